// Included once for each instruction set, as lanes.h is.
#if defined(AITKEN_KERNELS_SWEEP_LANES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef AITKEN_KERNELS_SWEEP_LANES_H
#undef AITKEN_KERNELS_SWEEP_LANES_H
#else
#define AITKEN_KERNELS_SWEEP_LANES_H
#endif

#include "core/kernels/square_lanes.h"
#include "core/kernels/stencil_lanes.h"
#include "core/kernels/sweep.h"

#include <cmath>

// The relaxation's update is written here, in two forms: `relaxedValue` for rows whose sums are taken one by
// one, and `StripeUpdate` for rows that share their weights. The sweeps differ only in how they come by the
// new values that a row needs.
//
// In these templates, Step is 1 for a forward sweep and −1 for a backward one. An offset is behind if the
// sweep has passed it, so that its new value counts, and ahead if not.

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {

HWY_INLINE bool hasUniformB(const Sweep& sweep, int index) {
    return sweep.uniformB != nullptr && !std::isnan(sweep.uniformB[index]);
}

/// (1 − ω) · old + scale · rest, where the second product is ω (b_i − Σ a_ij x_j) / a_ii.
template <class Lanes, class Value>
HWY_INLINE Value relaxedValue(Lanes lanes, double omega, Value old, Value scale, Value rest) {
    return mulAdd(scale, rest, lanes.all(1 - omega) * old);
}

/// The new value of unknown i, in the stripe at `index`. The nearest one behind, which was found last, is
/// needed last.
template <int Step>
HWY_INLINE double relaxedRow(const Sweep& sweep, int index, const Stripe& stripe, std::ptrdiff_t i) {
    const int* const offsets = stripe.offsets.data();
    const double* const values = stripe.values.data();
    // With `lower` of the `count` entries left of the diagonal.
    const auto relax = [&](int lower, int count) HWY_ATTR {
        const auto term = [&](int place, const double* x) {
            const int k = Step > 0 ? place : count - 1 - place;
            return values[k] * (x + i)[offsets[k]];
        };
        const int behind = Step > 0 ? lower : count - lower;
        double sum = hasUniformB(sweep, index) ? sweep.uniformB[index] : sweep.b[i];
        double old = 0;
        if (sweep.from) {
            old = sweep.from[i];
            for (int place = behind; place < count; ++place)
                sum -= term(place, sweep.from);
        }
        for (int place = 0; place < behind; ++place)
            sum -= term(place, sweep.passed);
        return relaxedValue(One{}, sweep.omega, old, sweep.omega / stripe.diagonal, sum);
    };
    // The loops unroll for the numbers of entries that rows beside a drawn outline have.
    const int count = sizeOf(stripe.offsets);
    const auto withLower = [&](auto lower) HWY_ATTR {
        switch (count - lower) {
        case 1:
            return relax(lower, lower + 1);
        case 2:
            return relax(lower, lower + 2);
        case 3:
            return relax(lower, lower + 3);
        case 4:
            return relax(lower, lower + 4);
        default:
            return relax(lower, count);
        }
    };
    switch (stripe.lower) {
    case 1:
        return withLower(1);
    case 2:
        return withLower(2);
    case 3:
        return withLower(3);
    case 4:
        return withLower(4);
    default:
        return relax(stripe.lower, count);
    }
}

/// Whether every unknown behind is either the adjacent one or at least `distance` away.
template <int Step>
HWY_INLINE bool isClearBehind(const Stripe& stripe, int distance) {
    const auto isClear = [&](int k) {
        return k < 0 || k >= sizeOf(stripe.offsets) || stripe.offsets[k] == -Step ||
               -stripe.offsets[k] * Step >= distance;
    };
    const int nearest = Step > 0 ? stripe.lower - 1 : stripe.lower;
    return isClear(nearest) && isClear(nearest - Step);
}

/// The update multiplied out, for the rows of the stripe at `index` from `begin` on:
/// x_i ← scale · b_i + ownWeight · x_i + Σ weight(k) · x_{i + offsets[k]}.
template <int Step>
struct StripeUpdate {
    const Sweep& sweep;
    int index;
    int begin;
    Stripe stripe = sweep.a.stripe(index);
    double scale = sweep.omega / stripe.diagonal;
    double ownWeight = 1 - sweep.omega;

    HWY_INLINE double weight(int k) const { return -scale * stripe.values[k]; }

    HWY_INLINE Terms rightSide() const {
        const Lead lead = leadOf<Step>(stripe, sweep.a.size());
        const double* const x = (sweep.from ? sweep.from : sweep.to) + begin + lead.ofStencil;
        const bool isUniform = hasUniformB(sweep, index);
        Terms terms((isUniform ? sweep.to : sweep.b) + begin + lead.ofRow, x,
                    isUniform ? scale * sweep.uniformB[index] : 0);
        if (!isUniform)
            terms.add(scale, sweep.b + begin);
        return terms;
    }

    HWY_INLINE Terms rightSideAndOwn() const {
        Terms terms = rightSide();
        if (sweep.from && ownWeight != 0)
            terms.add(ownWeight, sweep.from + begin);
        return terms;
    }
};

/// Adds the neighbours' terms, but for the `Behind` nearest behind and the `Ahead` nearest ahead, which a
/// sweep has in its registers. It returns their weights, in the order of the sweep.
template <int Behind, int Ahead = 0, int Step>
HWY_INLINE std::array<double, Behind + Ahead> addNeighbours(Terms& terms, const StripeUpdate<Step>& update) {
    std::array<double, Behind + Ahead> nearest{};
    for (int k = 0; k < sizeOf(update.stripe.offsets); ++k) {
        const int ahead = update.stripe.offsets[k] * Step;
        if (ahead >= -Behind && ahead <= Ahead)
            nearest[Behind + (ahead > 0 ? ahead - 1 : ahead)] = update.weight(k);
        else if (const double* x = ahead < 0 ? update.sweep.passed : update.sweep.from)
            terms.add(update.weight(k), x + update.begin + update.stripe.offsets[k]);
    }
    return nearest;
}

} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
