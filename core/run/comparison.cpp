#include "core/run/comparison.h"

#include "core/analysis/best_omega.h"
#include "core/extrapolation/accelerator.h"
#include "core/extrapolation/known.h"
#include "core/kernels/products.h"
#include "core/run/preparation.h"

#include <algorithm>

namespace aitken {
namespace {

/// Where the problem leaves little choice of method, its accelerators race.
std::vector<Settings> acceleratorsInRace(const Iteration& iteration, Settings base) {
    base.exactSweeps.reset();
    base.feedback = Feedback::Watching;
    base.order = 2;
    std::vector<Settings> entrants;
    if (infoOf(base.method).requirement == Requirement::Equation) {
        for (const auto& method : choices<MethodKind>())
            if (infoOf(method.value).requirement == Requirement::Equation)
                entrants.push_back(withAcceleration(withMethod(base, method.value), Acceleration::None));
        for (const MethodKind method : {MethodKind::Newton, MethodKind::FalsePosition})
            entrants.push_back(withAcceleration(withMethod(base, method), Acceleration::Steffensen));
        return entrants;
    }
    for (const Acceleration acceleration :
         {Acceleration::None, Acceleration::Aitken, Acceleration::Shanks, Acceleration::Steffensen,
          Acceleration::IronsTuck, Acceleration::Anderson, Acceleration::Known})
        if (const Settings settings = withAcceleration(base, acceleration);
            !objectionTo(iteration.kind(), settings))
            entrants.push_back(settings);
    return entrants;
}

} // namespace

std::vector<Settings> lowerOrders(const Settings& settings) {
    Settings lower = effective(settings);
    std::vector<Settings> all;
    if (lower.acceleration != Acceleration::None && !isPlainGmres(lower))
        all.push_back(withAcceleration(lower, Acceleration::None));
    for (lower.order = 1; infoOf(lower.acceleration).isLadder && lower.order < effective(settings).order;
         ++lower.order) {
        all.push_back(lower);
        if (infoOf(lower.acceleration).needs == Knowledge::KnownSequences)
            all.back().known = firstKnown(settings.known, lower.order);
    }
    all.push_back(effective(settings));
    return all;
}

std::optional<int> sweepsToReach(const Run& run, double level) {
    for (int sweep = 0; sweep <= run.sweeps(); ++sweep)
        if (run.relativeResidual(sweep) <= level)
            return sweep;
    return std::nullopt;
}

std::vector<Settings> raceEntrants(const Iteration& iteration, const Settings& base,
                                   const Cancellation& cancellation) {
    if (!iteration.linear())
        return acceleratorsInRace(iteration, base);
    const Analysis& analysis = *iteration.linear();
    const Settings plain{.ordering = base.ordering,
                         .stopRule = base.stopRule,
                         .vectorNorm = base.vectorNorm,
                         .tolerance = base.tolerance,
                         .maxSweeps = base.maxSweeps};
    std::vector<Settings> entrants;
    for (const auto& method : choices<MethodKind>()) {
        Settings settings = withMethod(plain, method.value);
        const bool isAlongLine = analysis.size() >= 7 && kernels::reachOf(analysis.system().a) <= 2;
        if ((infoOf(method.value).usesCycle && !analysis.model().grid && !isAlongLine) ||
            findUnmetRequirement(analysis, settings, cancellation))
            continue;
        if (method.value == MethodKind::Richardson) {
            const BestOmega best = findBestOmega(analysis, settings, cancellation);
            if (!best.converges)
                continue;
            settings.omega = readableOmega(best.omega);
        } else if (infoOf(method.value).usesOmega && infoOf(method.value).relaxes() &&
                   usesOrdering(settings)) {
            const BestOmega best = findBestOmega(analysis, settings, cancellation);
            settings.omega = best.converges ? std::max(std::round(best.omega * 1000) / 1000, 1e-3) : 1;
        }
        if (std::ranges::none_of(entrants,
                                 [&](const Settings& other) { return haveSameSweep(other, settings); }))
            entrants.push_back(settings);
    }
    if (findUnmetRequirement(analysis, plain, cancellation))
        return entrants;
    for (const auto& [acceleration, order] :
         {std::pair{Acceleration::Aitken, 2}, {Acceleration::Anderson, 5}, {Acceleration::Gmres, 20}}) {
        entrants.push_back(withAcceleration(plain, acceleration));
        entrants.back().order = std::min(order, analysis.size());
        if (analysis.model().grid)
            entrants.back() = suitedToPlate(entrants.back());
        entrants.back().ratio = RatioKind::Projection;
    }
    if (analysis.structure(cancellation).definiteness == Definiteness::Definite)
        entrants.push_back(withAcceleration(withMethod(plain, relaxationWith(Splitting::AllAtOnce)),
                                            Acceleration::Chebyshev));
    return entrants;
}

double workFor(double multiplications, const Iteration& iteration, Precision precision) {
    const double slowness = precision == Precision::HundredDigits ? 200 : 1;
    return std::max(multiplications / (slowness * (iteration.sweepCost() + 100)), 100.0);
}

} // namespace aitken
