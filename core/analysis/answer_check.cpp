#include "core/analysis/answer_check.h"

#include "core/kernels/chosen_norm.h"

namespace aitken {

int rightDigits(double relativeError) {
    return relativeError < 1 ? static_cast<int>(-std::log10(std::max(relativeError, 1e-300))) : 0;
}

Accuracy compared(const Answer& answer, const Reference& reference, const WideReference* wide,
                  double sizeForZero) {
    const VectorNorm kind = answer.settings.vectorNorm;
    const bool isWide = wide != nullptr && !wide->x.empty() && !answer.wide.empty();
    const double largestUnknown = norm(reference.x, VectorNorm::Max);
    Accuracy accuracy{.error = isWide ? distance(answer.wide, wide->x, kind)
                                      : distance(answer.x, reference.x, kind),
                      .solutionIsZero = largestUnknown == 0};
    const double size = accuracy.solutionIsZero ? sizeForZero : largestUnknown;
    const double doubt = isWide ? wide->doubt : reference.doubt;
    double largest = 0;
    double worst = 0;
    for (int i = 0; i < sizeOf(answer.x); ++i) {
        const double gap = std::abs(isWide ? static_cast<double>(answer.wide[i] - wide->x[i])
                                           : answer.x[i] - reference.x[i]);
        largest = std::max(largest, gap);
        worst = std::max(worst, (gap + doubt * size) / std::abs(reference.x[i]));
    }
    accuracy.relativeError =
        accuracy.error == 0
            ? 0
            : std::max(largest / size,
                       accuracy.solutionIsZero ? 0 : accuracy.error / norm(reference.x, kind));
    if (!std::isfinite(accuracy.error))
        accuracy.relativeError = HUGE_VAL;
    accuracy.digits = rightDigits(largest / size + doubt);
    accuracy.digitsOfAll = rightDigits(worst);

    // A tolerance can ask for no more than the precision's own last digits.
    const double lastDigits = answer.wide.empty() ? 1e-11 : 1e-60;
    const double allowed = std::max(answer.allowedError(), std::min(4 * doubt, lastDigits));
    accuracy.isHopeless = doubt > allowed;
    accuracy.doubt = accuracy.isHopeless                         ? Doubt::Rounding
                     : accuracy.relativeError + doubt <= allowed ? Doubt::None
                                                                 : Doubt::Inaccurate;
    return accuracy;
}

} // namespace aitken
