#include "core/kernels/sweep.h"

#include <bit>
#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/natural_order.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/sweep_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {
namespace {

/// Along a stripe, SOR is the recurrence x_k = c_k + α x_{k−1}, where c needs no other new value from
/// nearby. This solves it a register at a time, by a prefix scan: adding α times the lane before, then α²
/// times the second before, then α⁴ times the fourth, leaves Σ α^j c_{k−j} in each lane. The last x of
/// the register before then enters with the powers of α, so only one multiply-add a register has to wait.
template <int Step>
class Recurrence {
public:
    HWY_INLINE Recurrence(double alpha, double previous) : previous_(hn::Set(Tag{}, previous)) {
        const Pack place = placeOfEachLane();
        powers_ = hn::Set(Tag{}, alpha);
        for (int round = 0; round < rounds; ++round) {
            const auto isReached = place >= hn::Set(Tag{}, 1 << round);
            factors_[round] = hn::IfThenElseZero(isReached, hn::Set(Tag{}, alpha));
            powers_ = hn::IfThenElse(isReached, powers_ * laneBefore(powers_, 1 << round), powers_);
            alpha *= alpha;
        }
        acrossRegister_ = hn::Set(Tag{}, alpha);
    }

    HWY_INLINE Pack next(Pack c) {
        for (int round = 0; round < rounds; ++round)
            c = hn::MulAdd(factors_[round], laneBefore(c, 1 << round), c);
        const Pack x = hn::MulAdd(powers_, previous_, c);
        previous_ = hn::MulAdd(acrossRegister_, previous_, fromPlaces(c, [](int) { return laneCount - 1; }));
        return x;
    }

    HWY_INLINE double previous() const { return hn::GetLane(previous_); }

private:
    static constexpr int rounds = std::countr_zero(static_cast<unsigned>(laneCount));

    /// A lane's place in the order of the sweep; and, being its own inverse, the lane at a place.
    static constexpr int placeOf(int lane) { return Step > 0 ? lane : laneCount - 1 - lane; }

    HWY_INLINE static Pack placeOfEachLane() {
        const Pack lane = hn::Iota(Tag{}, 0);
        return Step > 0 ? lane : hn::Set(Tag{}, laneCount - 1) - lane;
    }

    /// Each place takes the value at `source(place)`.
    template <class Source>
    HWY_INLINE static Pack fromPlaces(Pack values, Source source) {
        std::array<std::int64_t, laneCount> lanes{};
        for (int lane = 0; lane < laneCount; ++lane)
            lanes[lane] = placeOf(source(placeOf(lane)));
        return hn::TableLookupLanes(values, hn::SetTableIndices(Tag{}, lanes.data()));
    }

    HWY_INLINE static Pack laneBefore(Pack values, int distance) {
        return fromPlaces(values, [=](int place) { return place < distance ? place : place - distance; });
    }

    /// α, α², α⁴, and 0 in the lanes that have none so far before them. The constructor of a std::array is
    /// not compiled for NEON's target, and so could not inline that of a Pack.
    Pack factors_[rounds > 0 ? rounds : 1]; // NOLINT(modernize-avoid-c-arrays)
    Pack powers_;                           ///< α, α², α³, …
    Pack acrossRegister_;
    Pack previous_;
};

/// False, with nothing done, if the powers of α could swamp the terms that they multiply.
template <int Step>
HWY_INLINE bool scanStripe(const Sweep& sweep, int index) {
    const Stripe stripe = sweep.a.stripe(index);
    const double scale = sweep.omega / stripe.diagonal;
    double alpha = 0;
    Terms terms = rightSideTerms<Step>(sweep, index, stripe.begin, scale);
    if (sweep.from && sweep.omega != 1)
        terms.add(1 - sweep.omega, sweep.from + stripe.begin);
    for (int k = 0; k < sizeOf(stripe.offsets); ++k) {
        const int offset = stripe.offsets[k];
        if (offset == -Step)
            alpha = -scale * stripe.values[k];
        else if (const double* x = offset * Step < 0 ? sweep.passed : sweep.from)
            terms.add(-scale * stripe.values[k], x + stripe.begin + offset);
    }
    if (!(std::abs(alpha) <= 2))
        return false;
    double* const to = sweep.to + stripe.begin;
    const std::ptrdiff_t rows = stripe.end - stripe.begin;
    terms.unrolledFor<2, 3, 4, 5, 7, 8, 9>([=](auto sumAt) HWY_ATTR {
        Recurrence<Step> recurrence(alpha, alpha == 0 ? 0 : to[Step > 0 ? -1 : rows]);
        std::ptrdiff_t done = 0;
        for (; done + laneCount <= rows; done += laneCount) {
            const std::ptrdiff_t k = Step > 0 ? done : rows - laneCount - done;
            Many{}.store(recurrence.next(sumAt(Many{}, k)), to + k);
        }
        for (double x = recurrence.previous(); done < rows; ++done) {
            const std::ptrdiff_t k = Step > 0 ? done : rows - 1 - done;
            to[k] = x = sumAt(One{}, k) + alpha * x;
        }
    });
    return true;
}

template <int Step>
HWY_FLATTEN void sweepStripes(const Sweep sweep) {
    const int stripes = sweep.a.stripeCount();
    for (int done = 0; done < stripes; ++done) {
        const int index = Step > 0 ? done : stripes - 1 - done;
        const Stripe stripe = sweep.a.stripe(index);
        const int rows = stripe.end - stripe.begin;
        if (Terms::suit(stripe, rows) && isClearBehind<Step>(stripe, laneCount) &&
            scanStripe<Step>(sweep, index))
            continue;
        for (int k = 0; k < rows; ++k) {
            const int i = Step > 0 ? stripe.begin + k : stripe.end - 1 - k;
            sweep.to[i] = relaxedRow<Step>(sweep, index, stripe, i);
        }
    }
}

/// For a matrix with no two rows alike, as most files hold, where looking for stripes would be all overhead.
HWY_FLATTEN void sweepSingleRowsForward(const Sweep sweep) {
    const int size = sweep.a.size();
    for (int i = 0; i < size; ++i) {
        const Stripe row = sweep.a.stripe(i);
        const double scale = sweep.omega / row.diagonal;
        double sum = sweep.b[i];
        std::ptrdiff_t nearest = std::ssize(row.offsets) - 1;
        for (; nearest >= 0 && row.offsets[nearest] > 0; --nearest)
            sum -= row.values[nearest] * sweep.from[i + row.offsets[nearest]];
        for (std::ptrdiff_t k = 0; k < nearest; ++k)
            sum -= row.values[k] * sweep.passed[i + row.offsets[k]];
        const double rest = scale * sum + (1 - sweep.omega) * sweep.from[i];
        sweep.to[i] =
            nearest < 0 ? rest : rest - scale * row.values[nearest] * sweep.passed[i + row.offsets[nearest]];
    }
}

void sweepNaturally(const Sweep& sweep) {
    const UnderflowScope scope(sweep.underflow);
    if (sweep.direction == Direction::Forward && sweep.from && sweep.a.stripeCount() == sweep.a.size())
        sweepSingleRowsForward(sweep);
    else if (sweep.direction == Direction::Forward)
        sweepStripes<1>(sweep);
    else
        sweepStripes<-1>(sweep);
}

} // namespace
} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace aitken::kernels {

HWY_EXPORT(sweepNaturally);

void sweepInNaturalOrder(const Sweep& sweep) {
    HWY_DYNAMIC_DISPATCH(sweepNaturally)(sweep);
}

} // namespace aitken::kernels
#endif
