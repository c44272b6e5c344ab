#include "core/kinds/iteration/iteration_run.h"

#include "core/analysis/best_omega.h"
#include "core/base/input_error.h"
#include "core/kinds/iteration/fixed_point_iteration.h"
#include "core/problem/typed_iteration.h"
#include "core/run/setting_rules.h"

#include <numeric>

namespace aitken {
namespace {

/// A cycle, or a wandering that stays within bounds, surrounds the fixed point that it was driven from.
Vector middleOfLastIterates(const Run& run) {
    const int count = std::min(run.sweeps() + 1, 64);
    Vector middle(run.iteration().size());
    for (int unknown = 0; unknown < sizeOf(middle); ++unknown)
        for (int ago = 0; ago < count; ++ago)
            middle[unknown] += run.history.trace(run.sweeps() - ago, 0, unknown).value / count;
    return middle;
}

} // namespace

Setup setUpIteration(const Problem& problem, const Settings& settings, const Cancellation& cancellation) {
    const auto typed = problem.shared<TypedIteration>();
    if (!typed->map)
        throw InputError(typed->fault);
    const Vector start = startVector(problem.start, typed->map->size());
    Setup setup{makeFixedPointIteration(typed, start), problem.start, problem};
    std::vector<int> all(start.size());
    std::iota(all.begin(), all.end(), 0);
    const std::optional<Run> run = scout(setup, settings, all, cancellation);
    if (!run)
        return {makeFixedPointIteration(typed, start, {start}), problem.start, problem};
    const bool isBounded = run->outcome == Outcome::MaxSweeps || run->outcome == Outcome::Stagnated;
    const Vector end = isBounded ? middleOfLastIterates(*run) : run->last->answer();
    setup.iteration = makeFixedPointIteration(
        typed, start, run->converged() || isBounded ? std::vector{end, start} : std::vector{start, end});
    return setup;
}

std::vector<Remedy> remediesOfIteration(const Setup& setup, const Settings& settings, Patience,
                                        const Cancellation& cancellation) {
    const Iteration& iteration = *setup.iteration;
    Candidates groups{{{RemedyKind::UseAccelerator, withAcceleration(settings, Acceleration::Steffensen)}},
                      {{RemedyKind::UseAccelerator, withAcceleration(settings, Acceleration::IronsTuck)},
                       {RemedyKind::UseAccelerator, withAcceleration(settings, Acceleration::Anderson)}}};
    groups[1][1].settings.order = iteration.size();
    const auto radiusAt = [&](double omega) {
        return iteration.roughRadius(withOmega(settings, omega), cancellation);
    };
    if (const auto best = searchBestOmega(radiusAt); best && best->converges) {
        const double perUnit = best->omega < 0.1 ? 1000 : 100;
        groups.push_back(
            {{RemedyKind::ChangeOmega, withOmega(settings, std::round(best->omega * perUnit) / perUnit)}});
    }
    return bestOf(groups, setup, settings, cancellation);
}

} // namespace aitken
