#include "core/classroom/exact_sweeps.h"

#include "core/methods/relaxation.h"
#include "core/run/setting_rules.h"

#include <algorithm>

namespace aitken {

ExactVector asFractions(const Vector& values) {
    return {values.begin(), values.end()};
}

ExactVector exactSweep(const Model& model, const Settings& settings, const ExactVector& x,
                       const ExactVector& b) {
    const MethodSetup setup{model, effectiveOmega(settings), settings.ordering};
    ExactVector next = x;
    if (splittingOf(settings) == Splitting::AllAtOnce)
        relaxAtOnce(setup, x, next, b);
    else
        relaxInTurn(setup, Direction::Forward, next, b);
    if (splittingOf(settings) == Splitting::Symmetric)
        relaxInTurn(setup, Direction::Backward, next, b);
    return next;
}

std::vector<ExactVector> exactIterates(const Run& run) {
    constexpr int mostSweeps = 100; // a run in a cycle would stay readable for ever
    std::vector<ExactVector> iterates;
    if (!run.iteration().linear() || run.iteration().size() > maxExactSize || !isPointwise(run.settings) ||
        feedsBack(run.settings))
        return iterates;
    const ExactVector b = asFractions(run.model().system->b);
    for (ExactVector x = asFractions(startVector(run.setup.start, sizeOf(b)));
         sizeOf(iterates) <= std::min(run.sweeps(), mostSweeps) &&
         std::ranges::all_of(x, &Fraction::isReadable);
         x = exactSweep(run.model(), run.settings, x, b))
        iterates.push_back(x);
    return iterates;
}

} // namespace aitken
