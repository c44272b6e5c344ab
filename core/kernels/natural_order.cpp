#include "core/kernels/sweep.h"

#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/natural_order.cpp"
#include <hwy/foreach_target.h>
#include <utility>

#include "core/kernels/sweep_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {
namespace {

/// Along a stripe, SOR is the recurrence x_k = c_k + α x_{k−1}, where c needs no other new value from
/// nearby. This solves it a register at a time, by a prefix scan: the second of each pair takes in α times
/// the first, and the second pair α and α² times the end of the first, which leaves Σ α^j c_{k−j} in each
/// lane. The last x of the register before then enters with the powers of α, so only one multiply-add a
/// register has to wait.
template <int Step>
class Recurrence {
public:
    HWY_INLINE Recurrence(double alpha, double previous) : previous_(hn::Set(Tag{}, previous)) {
        const Pack lane = hn::Iota(Tag{}, 0);
        const Pack place = Step > 0 ? lane : hn::Set(Tag{}, laneCount - 1) - lane;
        const auto at = [&](double wanted) HWY_ATTR { return place == hn::Set(Tag{}, wanted); };
        const Pack one = hn::Set(Tag{}, alpha);
        const Pack two = one * one;
        const auto isSecond = hn::Or(at(1), at(3));
        const auto isInSecondPair = hn::Or(at(2), at(3));
        const Pack inPair = hn::IfThenElse(isSecond, two, one);
        withinPairs_ = hn::IfThenElseZero(isSecond, one);
        betweenPairs_ = hn::IfThenElseZero(isInSecondPair, inPair);
        powers_ = hn::IfThenElse(isInSecondPair, inPair * two, inPair);
        acrossRegister_ = laneCount == 4 ? two * two : laneCount == 2 ? two : one;
    }

    HWY_INLINE Pack next(Pack c) {
        if constexpr (laneCount > 1)
            c = hn::MulAdd(withinPairs_, ofEachPair<first>(c), c);
        if constexpr (laneCount > 2)
            c = hn::MulAdd(betweenPairs_, ofPair<first>(ofEachPair<second>(c)), c);
        const Pack x = hn::MulAdd(powers_, previous_, c);
        previous_ = hn::MulAdd(acrossRegister_, previous_, ofPair<second>(ofEachPair<second>(c)));
        return x;
    }

    HWY_INLINE double previous() const { return hn::GetLane(previous_); }

private:
    /// Which of two comes first in the order of the sweep. Shuffles by pairs are much cheaper than general
    /// ones.
    static constexpr int first = Step > 0 ? 0 : 1;
    static constexpr int second = 1 - first;

    /// Both lanes of each pair take the value of this one.
    template <int Lane>
    HWY_INLINE static Pack ofEachPair(Pack values) {
        return hn::Broadcast<std::min(Lane, laneCount - 1)>(values);
    }

    /// Both pairs, if there are two, take the values of this one.
    template <int Pair>
    HWY_INLINE static Pack ofPair(Pack values) {
#if HWY_MAX_BYTES > 16
        return Pair == 0 ? hn::ConcatLowerLower(Tag{}, values, values)
                         : hn::ConcatUpperUpper(Tag{}, values, values);
#else
        return values;
#endif
    }

    Pack withinPairs_;  ///< 0, α, 0, α
    Pack betweenPairs_; ///< 0, 0, α, α²
    Pack powers_;       ///< α, α², α³, α⁴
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
        forEachRegister(done, rows, [&](std::ptrdiff_t place) HWY_ATTR {
            const std::ptrdiff_t k = Step > 0 ? place : rows - laneCount - place;
            Many{}.store(recurrence.next(sumAt(Many{}, k)), to + k);
        });
        for (double x = recurrence.previous(); done < rows; ++done) {
            const std::ptrdiff_t k = Step > 0 ? done : rows - 1 - done;
            to[k] = x = sumAt(One{}, k) + alpha * x;
        }
    });
    return true;
}

template <int Step>
HWY_FLATTEN void sweepStripes(const Sweep sweep, Range stripes) {
    for (int done = 0; done < stripes.end - stripes.begin; ++done) {
        const int index = Step > 0 ? stripes.begin + done : stripes.end - 1 - done;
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
HWY_NOINLINE void sweepSingleRowsForward(const Sweep sweep, Range rows) {
    const auto [firstEntry, diagonal, offsets, values] = sweep.a.arrays();
    const double kept = 1 - sweep.omega;
    const std::ptrdiff_t entries = firstEntry[sweep.a.size()];
    // A value that is stored and loaded again would make each row wait three times as long for the last.
    double last = rows.begin > 0 ? sweep.to[rows.begin - 1] : 0;
    std::ptrdiff_t k = firstEntry[rows.begin];
    for (std::ptrdiff_t i = rows.begin; i < rows.end; ++i) {
        const std::ptrdiff_t end = firstEntry[i + 1];
        const std::ptrdiff_t ahead = std::min(end + 256, entries);
        hwy::Prefetch(values + ahead);
        hwy::Prefetch(offsets + ahead);
        const double* const from = sweep.from + i;
        double* const to = sweep.to + i;
        const double scale = sweep.omega / diagonal[i];
        double sum = sweep.b[i];
        for (; k < end && offsets[k] < -1; ++k)
            sum -= values[k] * to[offsets[k]];
        double alpha = 0;
        if (HWY_LIKELY(k < end && offsets[k] == -1))
            alpha = scale * values[k++];
        else
            last = 0; // which might not be finite
        for (; k < end; ++k)
            sum -= values[k] * from[offsets[k]];
        *to = last = mulAdd(-alpha, last, mulAdd(scale, sum, kept * *from));
    }
}

void sweepNaturally(const Sweep& sweep, Range stripes) {
    const UnderflowScope scope(sweep.underflow);
    if (sweep.direction == Direction::Forward && sweep.from && sweep.a.stripeCount() == sweep.a.size())
        sweepSingleRowsForward(sweep, stripes);
    else if (sweep.direction == Direction::Forward)
        sweepStripes<1>(sweep, stripes);
    else
        sweepStripes<-1>(sweep, stripes);
}

} // namespace
} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace aitken::kernels {

HWY_EXPORT(sweepNaturally);

void sweepInNaturalOrder(const Sweep& sweep, const Follower& follower) {
    const SparseMatrix& a = sweep.a;
    // A stripe goes whole with the first block that meets it, so that its rounding is the same in any case.
    if (sweep.direction == Direction::Backward) {
        int left = a.stripeCount();
        return follower.followBackwards(a.size(), [&](Range block) {
            const int end = std::exchange(left, a.stripeIndexOf(block.begin));
            HWY_DYNAMIC_DISPATCH(sweepNaturally)(sweep, {left, end});
        });
    }
    int begun = 0;
    follower.followInTurn(a.size(), [&](Range block) {
        const int first = std::exchange(begun, a.stripeIndexOf(block.end - 1) + 1);
        HWY_DYNAMIC_DISPATCH(sweepNaturally)(sweep, {first, begun});
    });
}

} // namespace aitken::kernels
#endif
