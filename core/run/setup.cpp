#include "core/run/setup.h"

#include "core/analysis/eigen_iteration.h"
#include "core/analysis/fixed_point_iteration.h"
#include "core/analysis/linear_iteration.h"
#include "core/analysis/sequence_iteration.h"
#include "core/base/invariant.h"
#include "core/methods/power_method.h"
#include "core/problem/sheet.h"
#include "core/problem/typed_iteration.h"
#include "core/problem/typed_sequence.h"
#include "core/run/comparison.h"
#include "core/run/observations.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace aitken {
namespace {

constexpr int firstLook = 1000; // sweeps

/// Runs ahead, to see where these settings lead. Absent if they cannot be run, which the run itself will
/// tell.
std::optional<Run> scout(const Setup& setup, Settings settings, std::vector<int> traced,
                         const Cancellation& cancellation) {
    const Settings usual;
    settings.stopRule = usual.stopRule;
    if (settings.precision == Precision::HundredDigits)
        settings.precision = usual.precision;
    settings.tolerance = settings.precision == Precision::Single ? 1e-5 : usual.tolerance;
    settings.exactSweeps.reset();
    const RunOptions options{
        .traced = std::move(traced),
        .limits = TrialLimits{workFor(briefEffort / 300, *setup.iteration, settings.precision)},
        .checksAnswer = false};
    try {
        const int mostSweeps = std::max(std::exchange(settings.maxSweeps, firstLook), usual.maxSweeps);
        Run run = solve(setup, settings, options, cancellation);
        if (run.outcome != Outcome::MaxSweeps || run.sweeps() < firstLook || keepsItsSize(run))
            return run;
        settings.maxSweeps = mostSweeps;
        return solve(setup, settings, options, cancellation);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

/// A cycle, or a wandering that stays within bounds, surrounds the fixed point that it was driven from.
Vector middleOfLastIterates(const Run& run) {
    const int count = std::min(run.sweeps() + 1, 64);
    Vector middle(run.iteration().size());
    for (int unknown = 0; unknown < sizeOf(middle); ++unknown)
        for (int ago = 0; ago < count; ++ago)
            middle[unknown] += run.history.trace(run.sweeps() - ago, 0, unknown).value / count;
    return middle;
}

Setup setupOfIteration(const Problem& problem, const Settings& settings, const Cancellation& cancellation) {
    const auto typed = std::get<std::shared_ptr<const TypedIteration>>(problem.subject);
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

Setup setupOfEigenproblem(const Problem& problem, const Settings& settings,
                          const Cancellation& cancellation) {
    checkCells(problem);
    const auto matrix = std::get<std::shared_ptr<const Eigenproblem>>(problem.subject);
    Setup setup{makeEigenIteration(matrix), problem.start, {problem.subject, problem.start}};
    const bool isSmall = setup.iteration->canAffordReference(cancellation);
    const bool isFree = problem.start.kind == StartKind::Automatic && !favoursOnes(matrix->sheet.a, settings);
    std::optional<Run> run = isSmall || isFree ? scout(setup, settings, {}, cancellation) : std::nullopt;
    const auto findsFavourite = [&](const std::optional<Run>& tried) {
        return tried && tried->converged() &&
               setup.iteration
                       ->check({.x = tried->last->answer(),
                                .start = tried->setup.start,
                                .settings = tried->settings,
                                .hasMetTolerance = true},
                               cancellation)
                       .doubt != Doubt::NotDominant;
    };
    const auto reach = [&](const Run& tried) {
        return std::abs(eigenvalueAt(matrix->sheet.a, tried.last->answer()) - settings.shift);
    };
    // The first unit vector is the easier to work with by hand, and noise has a part along every eigenvector.
    Vector unit(setup.iteration->size());
    unit[0] = 1;
    const bool needsAnother = isFree && run && !findsFavourite(run);
    for (const Start& start : {Start{.kind = StartKind::List, .values = unit}, Start{StartKind::Noise, 1}}) {
        std::optional<Run> other =
            needsAnother ? scout({setup.iteration, start}, settings, {}, cancellation) : std::nullopt;
        // Ones that are merely slow are near the eigenvalue by now.
        if (findsFavourite(other) && (run->converged() || std::abs(reach(*run) / reach(*other) - 1) > 0.01)) {
            setup.start = start;
            run = std::move(other);
            break;
        }
    }
    if (isSmall && run && run->relativeResidual(run->sweeps()) < 1e-5)
        setup.iteration = makeEigenIteration(matrix, run->last->answer());
    return setup;
}

Setup setupOfSequence(const Problem& problem) {
    const auto typed = std::get<std::shared_ptr<const TypedSequence>>(problem.subject);
    if (!typed->rule)
        throw InputError(typed->fault);
    return {makeSequenceIteration({typed, &*typed->rule}), {.value = typed->rule->term(0, 0)}, problem};
}

} // namespace

Setup makeSetup(const Problem& problem, const Settings& settings, const Cancellation& cancellation) {
    switch (problem.kind()) {
    case ProblemKind::Iteration:
        return setupOfIteration(problem, settings, cancellation);
    case ProblemKind::Sequence:
        return setupOfSequence(problem);
    case ProblemKind::Eigenproblem:
        return setupOfEigenproblem(problem, settings, cancellation);
    case ProblemKind::System:
    case ProblemKind::Plate:
        break;
    }
    return {makeLinearIteration(makeModel(problem)), problem.start};
}

const Analysis& Setup::analysis() const {
    AITKEN_INVARIANT(iteration && iteration->linear());
    return *iteration->linear();
}

} // namespace aitken
