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
/// nearby. Put into itself, it gives x_k = d_k + α² x_{k−2} with d_k = c_k + α c_{k−1}, and again x_k = e_k +
/// α⁴ x_{k−4} with e_k = d_k + α² d_{k−2}. That reaches back a whole register, so only one multiply-add a
/// register has to wait.
template <int Step>
class Recurrence {
public:
    /// `previous` is the x before the first, and is taken as a c that had only zeros before it.
    HWY_INLINE Recurrence(double alpha, double previous)
        : alpha_(hn::Set(Tag{}, alpha)), squared_(alpha_ * alpha_),
          acrossRegister_(laneCount == 4   ? squared_ * squared_
                          : laneCount == 2 ? squared_
                                           : alpha_),
          c_(hn::IfThenElseZero(hn::Iota(Tag{}, 0) == hn::Set(Tag{}, lastLane), hn::Set(Tag{}, previous))),
          d_(c_), x_(c_) {}

    HWY_INLINE Pack next(Pack c) {
#if HWY_TARGET != HWY_SCALAR
        const Pack before = lanesBehind<Step>(c, pairsBehind<Step>(c, c_));
        c_ = c;
        c = hn::MulAdd(alpha_, before, c);
        if constexpr (laneCount == 4) {
            const Pack d = c;
            c = hn::MulAdd(squared_, pairsBehind<Step>(d, d_), d);
            d_ = d;
        }
#endif
        return x_ = hn::MulAdd(acrossRegister_, x_, c);
    }

    HWY_INLINE double previous() const {
        return hn::GetLane(Step > 0 ? hn::Reverse(Tag{}, x_) : x_);
    }

private:
    static constexpr int lastLane = Step > 0 ? laneCount - 1 : 0;

    Pack alpha_;
    Pack squared_;
    Pack acrossRegister_;
    Pack c_; ///< these three are of the register before
    Pack d_;
    Pack x_;
};

/// The rows left over from whole registers would cost branches that cannot be foreseen. In a forward sweep,
/// the registers may run on into the rows after them if those are yet to be written.
HWY_INLINE bool canRunOn(const Sweep& sweep, const Stripe& stripe) {
    const int ahead = stripe.offsets.empty() ? 0 : std::max(stripe.offsets.back(), 0);
    return sweep.from != sweep.to && stripe.end + ahead + 3 * laneCount <= sweep.a.size() &&
           isClearBehind<1>(stripe, 2 * laneCount);
}

/// The scan of such a stripe. Each c is made a register early, so that fewer instructions wait.
template <class Known>
HWY_INLINE void scanRunningOn(double alpha, double* to, std::ptrdiff_t rows, Known knownAt) {
    Recurrence<1> recurrence(alpha, alpha == 0 ? 0 : to[-1]);
    Pack coming = knownAt(Many{}, 0);
    const auto solve = [&](std::ptrdiff_t k) HWY_ATTR {
        const Pack c = coming;
        coming = knownAt(Many{}, k + laneCount);
        Many{}.store(recurrence.next(c), to + k);
    };
    for (std::ptrdiff_t k = 0; k < rows; k += laneCount + laneCount) {
        solve(k);
        solve(k + laneCount);
    }
}

/// False, with nothing done, if the powers of α could swamp the terms that they multiply.
template <int Step>
HWY_INLINE bool scanStripe(const Sweep& sweep, int index) {
    const Stripe stripe = sweep.a.stripe(index);
    const StripeUpdate<Step> update{sweep, index, stripe.begin};
    double* const to = sweep.to + stripe.begin;
    const std::ptrdiff_t rows = stripe.end - stripe.begin;
    const bool runsOn = Step > 0 && canRunOn(sweep, stripe);
    Terms terms = update.rightSideAndOwn();
#if HWY_TARGET != HWY_SCALAR
    if (runsOn && sweep.from != nullptr && OuterLines::suit(stripe) && std::abs(update.weight(West)) <= 2) {
        const double* const from = sweep.from + stripe.begin;
        terms.add(update.weight(East), from + 1);
        terms.unrolledFor<1, 2, 3>([=, &stripe, scale = update.scale, alpha = update.weight(West),
                                    passed = sweep.passed + stripe.begin](auto sumAt) HWY_ATTR {
            OuterLines lines(stripe, passed, from, -scale);
            scanRunningOn(alpha, to, rows, [&](Many lanes, std::ptrdiff_t k) HWY_ATTR {
                return lines.addTo(sumAt(lanes, k), lanes, k);
            });
        });
        return true;
    }
#endif
    const double alpha = addNeighbours<1>(terms, update).front();
    if (!(std::abs(alpha) <= 2))
        return false;
    if (runsOn) {
        terms.unrolledFor<2, 3, 4, 5, 7, 8, 9>([=](auto sumAt)
                                                   HWY_ATTR { scanRunningOn(alpha, to, rows, sumAt); });
        return true;
    }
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

/// For a stripe that cannot be scanned. What lies a register or more away is still summed a register at a
/// time, and the three nearest new values are passed on from row to row.
template <int Step>
HWY_NOINLINE HWY_FLATTEN void substituteAlong(const Sweep& sweep, int index) {
    const Stripe stripe = sweep.a.stripe(index);
    const StripeUpdate<Step> update{sweep, index, stripe.begin};
    Terms terms = update.rightSideAndOwn();
    const auto weights = addNeighbours<3>(terms, update);
    const auto foundAt = [&](int behind) {
        const int i = (Step > 0 ? stripe.begin : stripe.end - 1) - Step * behind;
        return i >= 0 && i < sweep.a.size() ? sweep.to[i] : 0;
    };
    const std::array before{foundAt(3), foundAt(2), foundAt(1)};
    double* const to = sweep.to + stripe.begin;
    const std::ptrdiff_t rows = stripe.end - stripe.begin;
    terms.unrolledFor([=](auto sumAt) HWY_ATTR {
        std::array found = before;
        forEachLane({0, static_cast<int>(rows)}, [&](auto lanes, std::ptrdiff_t done) HWY_ATTR {
            constexpr int count = decltype(lanes)::count;
            const std::ptrdiff_t first = Step > 0 ? done : rows - count - done;
            std::array<double, count> known;
            lanes.store(sumAt(lanes, first), known.data());
            for (int place = 0; place < count; ++place) {
                const int k = Step > 0 ? place : count - 1 - place;
                double x = known[k];
                for (int j = 0; j < sizeOf(found); ++j)
                    x = mulAdd(weights[j], found[j], x);
                to[first + k] = x;
                found = {found[1], found[2], x};
            }
        });
    });
}

template <int Step>
HWY_FLATTEN void sweepStripes(const Sweep sweep, Range stripes) {
    for (int done = 0; done < stripes.end - stripes.begin; ++done) {
        const int index = Step > 0 ? stripes.begin + done : stripes.end - 1 - done;
        const Stripe stripe = sweep.a.stripe(index);
        const int rows = stripe.end - stripe.begin;
        if (Terms::suit(stripe, rows)) {
            if (!isClearBehind<Step>(stripe, laneCount) || !scanStripe<Step>(sweep, index))
                substituteAlong<Step>(sweep, index);
            continue;
        }
        for (int k = 0; k < rows; ++k) {
            const int i = Step > 0 ? stripe.begin + k : stripe.end - 1 - k;
            sweep.to[i] = relaxedRow<Step>(sweep, index, stripe, i);
        }
    }
}

void sweepNaturally(const Sweep& sweep, Range stripes) {
    const UnderflowScope scope(sweep.underflow);
    if (sweep.direction == Direction::Forward)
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
    if (sweep.from && a.padded())
        return sweepPaddedRows(sweep, follower);
    // A stripe goes whole with the first block that meets it.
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
