#include "core/kernels/sweep.h"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/red_black_order.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/sweep_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {
namespace {

#if HWY_TARGET != HWY_SCALAR
/// Relaxes rows `first`, `first` + 2 Step, … for `packs` registers, and copies the rows between them.
/// Those are the adjacent unknowns, which this colour leaves as they are, so they come from the registers.
template <int Step>
HWY_INLINE void relaxAlternateRows(const Sweep& sweep, int index, int first, int packs) {
    const Stripe stripe = sweep.a.stripe(index);
    const int begin = Step > 0 ? first : first + 1 - laneCount;
    const double scale = sweep.omega / stripe.diagonal;
    double behind = 0;
    double ahead = 0;
    Terms terms = rightSideTerms<Step>(sweep, index, begin, scale);
    for (int k = 0; k < sizeOf(stripe.offsets); ++k) {
        const int offset = stripe.offsets[k];
        const double weight = -scale * stripe.values[k];
        if (std::abs(offset) == 1)
            (offset == Step ? ahead : behind) = weight;
        else
            terms.add(weight, (offset * Step < 0 ? sweep.passed : sweep.from) + begin + offset);
    }
    const double own = 1 - sweep.omega;
    const double before = behind == 0 ? 0 : sweep.passed[first - Step];
    const double* const from = sweep.from + begin;
    double* const to = sweep.to + begin;
    terms.unrolledFor<2, 3, 6, 7>([=](auto sumAt) HWY_ATTR {
        const Many lanes;
        Pack last = lanes.all(before);
        const std::ptrdiff_t end = Step * laneCount * packs;
        for (std::ptrdiff_t k = 0; k != end; k += Step * laneCount) {
            const Pack old = lanes.load(from + k);
            Pack pairsBehind = last;
            if constexpr (laneCount == 4)
                pairsBehind = Step > 0 ? hn::ConcatLowerUpper(Tag{}, old, last)
                                       : hn::ConcatLowerUpper(Tag{}, last, old);
            const Pack adjacent = mulAdd(lanes.all(behind), pairsBehind, lanes.all(ahead) * old);
            const Pack relaxed = mulAdd(lanes.all(own), old, hn::Reverse2(Tag{}, adjacent)) + sumAt(lanes, k);
            lanes.store(Step > 0 ? hn::OddEven(old, relaxed) : hn::OddEven(relaxed, old), to + k);
            last = old;
        }
    });
}
#endif

/// Relaxes the rows of one colour in a chequer, and copies the others.
template <int Step>
HWY_INLINE void relaxColour(const Sweep& sweep, const Chequer& chequer, bool red) {
    const Stripe stripe = sweep.a.stripe(chequer.stripe);
    const int end = Step > 0 ? chequer.end : chequer.begin - 1;
    int i = Step > 0 ? chequer.begin : chequer.end - 1;
    const auto copyRow = [&] {
        sweep.to[i] = sweep.from[i];
        i += Step;
    };
    if (((i - chequer.begin) % 2 == 0) != (chequer.beginsRed == red))
        copyRow();
#if HWY_TARGET != HWY_SCALAR
    if (const int rows = (end - i) * Step;
        Terms::suit(stripe, rows) && isClearBehind<Step>(stripe, laneCount)) {
        relaxAlternateRows<Step>(sweep, chequer.stripe, i, rows / laneCount);
        i += Step * (rows - rows % laneCount);
    }
#endif
    while (i != end) {
        sweep.to[i] = relaxedRow<Step>(sweep, stripe, i);
        i += Step;
        if (i != end)
            copyRow();
    }
}

/// Whether a chequer is at least `margin` rows from both ends of the part.
HWY_INLINE bool isInside(const Chequer& chequer, std::span<const Chequer> part, int margin) {
    return chequer.begin - part.front().begin >= margin && part.back().end - chequer.end >= margin;
}

HWY_INLINE Sweep inPlace(Sweep sweep) {
    sweep.from = sweep.passed = sweep.to;
    return sweep;
}

/// Relaxes the first colour, and the second too but for the margins. The second follows at the distance of
/// the bandwidth: there it meets the same values as in a pass of its own, and they are still in the cache.
template <int Step>
HWY_FLATTEN void sweepPart(const Sweep& sweep, std::span<const Chequer> part, int bandwidth, int margin) {
    const Sweep again = inPlace(sweep);
    const int count = sizeOf(part);
    const auto after = [&](int done) -> const Chequer& { return part[Step > 0 ? done : count - 1 - done]; };
    const auto gap = [](const Chequer& follower, const Chequer& leader) {
        return Step > 0 ? leader.begin - follower.end : follower.begin - leader.end;
    };
    for (int first = 0, second = 0; second < count;) {
        if (first < count && gap(after(second), after(first)) < bandwidth)
            relaxColour<Step>(sweep, after(first++), Step > 0);
        else if (const Chequer& chequer = after(second++); isInside(chequer, part, margin))
            relaxColour<Step>(again, chequer, Step < 0);
    }
}

void sweepInside(const Sweep& sweep, std::span<const Chequer> part, int bandwidth, int margin) {
    const UnderflowScope scope(sweep.underflow);
    (sweep.direction == Direction::Forward ? sweepPart<1> : sweepPart<-1>)(sweep, part, bandwidth, margin);
}

/// Relaxes the second colour in the margins. No two of its unknowns may be linked, so any order will do.
void finishMargins(const Sweep& sweep, std::span<const Chequer> part, int margin) {
    const UnderflowScope scope(sweep.underflow);
    for (const Chequer& chequer : part)
        if (!isInside(chequer, part, margin))
            relaxColour<1>(inPlace(sweep), chequer, sweep.direction == Direction::Backward);
}

} // namespace
} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace aitken::kernels {

HWY_EXPORT(sweepInside);
HWY_EXPORT(finishMargins);

void sweepInRedBlackOrder(const Sweep& sweep, const Colouring& colouring) {
    const int bandwidth = colouring.bandwidth;
    if (colouring.linksLikeColours || sweep.from == sweep.to) {
        HWY_DYNAMIC_DISPATCH(sweepInside)(sweep, colouring.chequers, bandwidth, 0);
        return;
    }
    // The first colour needs old values only, so each block can go its own way, up to its margins.
    const auto partIn = [&](Range block) {
        const auto at = [&](int row) {
            return std::ranges::lower_bound(colouring.chequers, row, {}, &Chequer::begin);
        };
        return std::span(at(block.begin), at(block.end));
    };
    Sweep independent = sweep;
    independent.passed = sweep.from;
    constexpr int length = 4 * blockSize; // so that the margins are a small part of it
    forEachBlock(sweep.a.size(), length, [&](Range block) {
        HWY_DYNAMIC_DISPATCH(sweepInside)(independent, partIn(block), bandwidth, bandwidth);
    });
    for (int begin = 0; begin < sweep.a.size(); begin += length)
        HWY_DYNAMIC_DISPATCH(finishMargins)(sweep, partIn({begin, begin + length}), bandwidth);
}

} // namespace aitken::kernels
#endif
