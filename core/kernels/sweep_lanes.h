// Included once for each instruction set, as lanes.h is.
#if defined(AITKEN_KERNELS_SWEEP_LANES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef AITKEN_KERNELS_SWEEP_LANES_H
#undef AITKEN_KERNELS_SWEEP_LANES_H
#else
#define AITKEN_KERNELS_SWEEP_LANES_H
#endif

#include "core/kernels/stencil_lanes.h"
#include "core/kernels/sweep.h"

// In these templates, Step is 1 for a forward sweep and −1 for a backward one. An offset is behind if the
// sweep has passed it, so that its new value counts, and ahead if not.

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {

/// The new value of unknown i. The nearest one behind, which was found last, is needed last.
template <int Step>
HWY_INLINE double relaxedRow(const Sweep& sweep, const Stripe& stripe, std::ptrdiff_t i) {
    const double scale = sweep.omega / stripe.diagonal;
    const int* offsets = stripe.offsets.data();
    const double* values = stripe.values.data();
    const std::ptrdiff_t count = std::ssize(stripe.offsets);
    const std::ptrdiff_t first = Step > 0 ? 0 : count - 1;
    const std::ptrdiff_t last = Step > 0 ? count - 1 : 0;
    double sum = scale * sweep.b[i];
    if (sweep.from) {
        sum += (1 - sweep.omega) * sweep.from[i];
        for (std::ptrdiff_t k = last; k != first - Step && offsets[k] * Step > 0; k -= Step)
            sum -= scale * values[k] * sweep.from[i + offsets[k]];
    }
    for (std::ptrdiff_t k = first; k != last + Step && offsets[k] * Step < 0; k += Step)
        sum -= scale * values[k] * sweep.to[i + offsets[k]];
    return sum;
}

/// Whether every unknown behind is either the adjacent one or at least `distance` away.
template <int Step>
HWY_INLINE bool isClearBehind(const Stripe& stripe, int distance) {
    for (const int offset : stripe.offsets)
        if (const int behind = -offset * Step; behind > 1 && behind < distance)
            return false;
    return true;
}

/// The terms of the new values from row `begin` on, but for the adjacent unknown behind: its weight is
/// returned.
template <int Step>
HWY_INLINE double addRelaxationTerms(const Sweep& sweep, const Stripe& stripe, int begin, Terms& terms) {
    const double scale = sweep.omega / stripe.diagonal;
    double adjacent = 0;
    terms.add(scale, sweep.b + begin);
    if (sweep.from && sweep.omega != 1)
        terms.add(1 - sweep.omega, sweep.from + begin);
    for (int k = 0; k < sizeOf(stripe.offsets); ++k) {
        const int offset = stripe.offsets[k];
        if (offset == -Step)
            adjacent = -scale * stripe.values[k];
        else if (const double* x = offset * Step < 0 ? sweep.to : sweep.from)
            terms.add(-scale * stripe.values[k], x + begin + offset);
    }
    return adjacent;
}

} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
