#include "core/run/accuracy.h"

#include "core/base/invariant.h"
#include "core/kernels/chosen_norm.h"

namespace aitken {
namespace {

/// Elimination with 100 digits loses those of the condition number.
constexpr double wideDoubt = 1e-70;

int digitsOf(double relativeError) {
    return relativeError < 1 ? static_cast<int>(-std::log10(std::max(relativeError, 1e-300))) : 0;
}

void compare(const Run& run, const Reference& reference, Accuracy& accuracy) {
    const Vector& x = run.last->answer();
    const double measured = run.history.answer(run.sweeps()).error;
    accuracy.error = std::isnan(measured) ? distance(x, reference.x, run.settings.vectorNorm) : measured;
    accuracy.solutionIsZero = norm(reference.x, VectorNorm::Max) == 0;
    const Vector& yardstick = accuracy.solutionIsZero ? startVector(run.setup.start, sizeOf(x)) : reference.x;
    const double size = norm(yardstick, VectorNorm::Max);

    // A frame holds doubles, so of a run in 100 digits only the error's norm is known.
    const bool isWide = run.settings.precision == Precision::HundredDigits;
    const double doubt = (isWide ? wideDoubt : reference.doubt) * size;
    double largest = 0;
    double worst = 0;
    for (int i = 0; i < sizeOf(x); ++i) {
        const double gap = isWide ? accuracy.error : std::abs(x[i] - reference.x[i]);
        largest = std::max(largest, gap);
        worst = std::max(worst, (gap + doubt) / std::abs(reference.x[i]));
    }
    accuracy.relativeError =
        accuracy.error == 0
            ? 0
            : std::max(largest / size, accuracy.error / norm(yardstick, run.settings.vectorNorm));
    accuracy.digits = digitsOf((largest + doubt) / size);
    accuracy.digitsOfAll = digitsOf(worst);
}

} // namespace

Accuracy measureAccuracy(const Run& run, const Cancellation& cancellation) {
    AITKEN_INVARIANT(run.outcome && run.last);
    const Iteration& iteration = run.iteration();
    const Settings& settings = run.settings;
    const Vector& x = run.last->answer();
    Accuracy accuracy;
    const bool isAtHand = !std::isnan(run.history.answer(0).error);
    const Reference* reference =
        isAtHand || iteration.canAffordReference(cancellation) ? iteration.reference(cancellation) : nullptr;
    accuracy.singular = reference != nullptr && reference->singular;
    if (reference && !reference->x.empty())
        compare(run, *reference, accuracy);
    if (!run.converged())
        return accuracy;

    if (settings.stopRule == StopRule::Residual) {
        const double doubt =
            reference && settings.precision != Precision::HundredDigits ? reference->doubt : 0;
        accuracy.isInaccurate = accuracy.relativeError > std::sqrt(settings.tolerance) + doubt;
        if (iteration.linear() && !run.model().grid)
            accuracy.evenResidual = evenResidual(*run.model().system, x);
    } else {
        const double unit = settings.stopRule == StopRule::Change ? 1 : norm(x, settings.vectorNorm);
        const double promised =
            settings.tolerance * unit / (settings.stopRule == StopRule::Percent ? 100 : 1);
        accuracy.stoppedEarly = accuracy.error > 5 * promised && accuracy.error > 1e-13 * norm(x);
    }
    return accuracy;
}

} // namespace aitken
