#include "core/kernels/sweep.h"
#include "core/kernels/waiting.h"

#include <algorithm>
#include <atomic>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/red_black_order.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/sweep_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {
namespace {

#if HWY_TARGET != HWY_SCALAR
// A register holds pairs: a row that is relaxed, and the next one in the sweep, which is kept.

template <int Step>
HWY_INLINE Pack paired(Pack relaxed, Pack kept) {
    return Step > 0 ? hn::OddEven(kept, relaxed) : hn::OddEven(relaxed, kept);
}

/// Relaxes rows `first`, `first` + 2 Step, … for `packs` registers, and copies the rows between them.
/// Those are the adjacent unknowns, which this colour leaves as they are, so they come from the registers.
template <int Step>
HWY_INLINE void relaxAlternateRows(const Sweep& sweep, int index, int first, int packs) {
    const int begin = Step > 0 ? first : first + 1 - laneCount;
    const StripeUpdate<Step> update{sweep, index, begin};
    Terms terms = update.rightSide();
    const std::array adjacentWeights = addNeighbours<1, 1>(terms, update);
    const double behind = adjacentWeights.front();
    const double ahead = adjacentWeights.back();
    const double own = update.ownWeight;
    const double before = behind == 0 ? 0 : sweep.passed[first - Step];
    const double* const from = sweep.from + begin;
    double* const to = sweep.to + begin;
    terms.unrolledFor<2, 3, 6, 7>([=](auto sumAt) HWY_ATTR {
        const Many lanes;
        Pack last = lanes.all(before);
        const std::ptrdiff_t end = Step * laneCount * packs;
        for (std::ptrdiff_t k = 0; k != end; k += Step * laneCount) {
            const Pack old = lanes.load(from + k);
            const Pack adjacent =
                mulAdd(lanes.all(behind), pairsBehind<Step>(old, last), lanes.all(ahead) * old);
            const Pack relaxed = mulAdd(lanes.all(own), old, hn::Reverse2(Tag{}, adjacent)) + sumAt(lanes, k);
            lanes.store(paired<Step>(relaxed, old), to + k);
            last = old;
        }
    });
}

/// The same for a square stencil, with one load from each grid line. The lanes that are kept hold the
/// stencil's side columns: one weighted sum of them goes to the row of their own pair, and another to the
/// row of the next.
template <int Step>
HWY_INLINE void relaxAlternateSquares(const Sweep& sweep, int index, int first, int packs) {
    struct Line {
        const double* x;
        double behind, middle, ahead;
    };
    const int begin = Step > 0 ? first : first + 1 - laneCount;
    const StripeUpdate<Step> update{sweep, index, begin};
    // A backward sweep sees the stencil turned half way round.
    const auto weight = [&](Compass k) { return update.weight(Step > 0 ? k : NorthEast - k); };
    const auto offset = [&](Compass k) { return update.stripe.offsets[Step > 0 ? k : NorthEast - k]; };
    const Line passed{sweep.passed + begin + offset(South), weight(SouthWest), weight(South),
                      weight(SouthEast)};
    const Line own{sweep.from + begin, weight(West), update.ownWeight, weight(East)};
    const Line coming{sweep.from + begin + offset(North), weight(NorthWest), weight(North),
                      weight(NorthEast)};
    const double before = passed.behind * sweep.passed[first + offset(SouthWest)] +
                          own.behind * sweep.passed[first - Step] +
                          coming.behind * sweep.from[first + offset(NorthWest)];
    double* const to = sweep.to + begin;
    const Terms terms = update.rightSide();
    terms.unrolledFor<0, 1>([=](auto sumAt) HWY_ATTR {
        const Many lanes;
        const auto forOwnPair = [&](const Line& line) HWY_ATTR {
            return paired<Step>(lanes.all(line.middle), lanes.all(line.ahead));
        };
        Pack last = lanes.all(before);
        const std::ptrdiff_t end = Step * laneCount * packs;
        for (std::ptrdiff_t k = 0; k != end; k += Step * laneCount) {
            const Pack a = lanes.load(passed.x + k);
            const Pack old = lanes.load(own.x + k);
            const Pack c = lanes.load(coming.x + k);
            const Pack here =
                mulAdd(forOwnPair(passed), a, mulAdd(forOwnPair(own), old, forOwnPair(coming) * c));
            const Pack onward = mulAdd(lanes.all(passed.behind), a,
                                       mulAdd(lanes.all(own.behind), old, lanes.all(coming.behind) * c));
            const Pack sides = hn::Reverse2(Tag{}, here + pairsBehind<Step>(onward, last));
            lanes.store(paired<Step>(here + sumAt(lanes, k) + sides, old), to + k);
            last = onward;
        }
    });
}
#endif

/// Relaxes the rows of one colour in a segment, and copies the others.
template <int Step>
HWY_INLINE void relaxColour(const Sweep& sweep, const ColourSegment& segment, bool red) {
    const Stripe stripe = sweep.a.stripe(segment.stripe);
    const int end = Step > 0 ? segment.end : segment.begin - 1;
    int i = Step > 0 ? segment.begin : segment.end - 1;
    const auto copyRow = [&] {
        sweep.to[i] = sweep.from[i];
        i += Step;
    };
    if (((i - segment.begin) % 2 == 0) != (segment.beginsRed == red))
        copyRow();
#if HWY_TARGET != HWY_SCALAR
    if (const int rows = (end - i) * Step;
        Terms::suit(stripe, rows) && isClearBehind<Step>(stripe, laneCount)) {
        if (isSquare(stripe))
            relaxAlternateSquares<Step>(sweep, segment.stripe, i, rows / laneCount);
        else
            relaxAlternateRows<Step>(sweep, segment.stripe, i, rows / laneCount);
        i += Step * (rows - rows % laneCount);
    }
#endif
    while (i != end) {
        sweep.to[i] = relaxedRow<Step>(sweep, segment.stripe, stripe, i);
        i += Step;
        if (i != end)
            copyRow();
    }
}

HWY_INLINE Sweep inPlace(Sweep sweep) {
    sweep.from = sweep.passed = sweep.to;
    return sweep;
}

template <int Step>
HWY_FLATTEN void relaxColourSegments(const Sweep& sweep, std::span<const ColourSegment> part, bool red) {
    for (int done = 0; done < sizeOf(part); ++done)
        relaxColour<Step>(sweep, part[Step > 0 ? done : sizeOf(part) - 1 - done], red);
}

void sweepOneColour(const Sweep& sweep, std::span<const ColourSegment> part, Pass pass) {
    const bool isFirst = pass == Pass::First;
    const UnderflowScope scope(sweep.underflow);
    const bool isForward = sweep.direction == Direction::Forward;
    (isForward ? relaxColourSegments<1> : relaxColourSegments<-1>)(isFirst ? sweep : inPlace(sweep), part,
                                                                   isFirst == isForward);
}

} // namespace
} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace aitken::kernels {

HWY_EXPORT(sweepOneColour);

namespace {

/// The segments that begin in the block.
std::span<const ColourSegment> partIn(const Colouring& colouring, Range block) {
    const auto at = [&](int row) {
        return std::ranges::lower_bound(colouring.segments, row, {}, &ColourSegment::begin);
    };
    return {at(block.begin), at(block.end)};
}

/// If no two unknowns of one colour are linked, each block can go its own way. Only in its margins must the
/// second colour wait for the blocks around it.
void sweepByBlocks(const Sweep& sweep, const Colouring& colouring) {
    constexpr int length = 4 * blockSize; // so that the margins are a small part of it
    // The segments of a block's lower margin, of its inside and of its upper margin.
    const auto zonesOf = [&](std::span<const ColourSegment> part) {
        const auto low = std::ranges::partition_point(part, [&](const ColourSegment& segment) {
            return segment.begin - part.front().begin < colouring.bandwidth;
        });
        const auto high = std::partition_point(low, part.end(), [&](const ColourSegment& segment) {
            return part.back().end - segment.end >= colouring.bandwidth;
        });
        return std::array<std::span<const ColourSegment>, 3>{
            {{part.begin(), low}, {low, high}, {high, part.end()}}};
    };
    Sweep independent = sweep;
    independent.passed = sweep.from;
    forEachBlock(sweep.a.size(), length, [&](Range block) {
        const std::span<const ColourSegment> part = partIn(colouring, block);
        HWY_DYNAMIC_DISPATCH(sweepOneColour)(independent, part, Pass::First);
        HWY_DYNAMIC_DISPATCH(sweepOneColour)(sweep, zonesOf(part)[1], Pass::Second);
    });
    for (int begin = 0; begin < sweep.a.size(); begin += length) {
        const auto zones = zonesOf(partIn(colouring, {begin, begin + length}));
        for (const std::span<const ColourSegment> margin : {zones.front(), zones.back()})
            HWY_DYNAMIC_DISPATCH(sweepOneColour)(sweep, margin, Pass::Second);
    }
}

/// Otherwise each colour must go in order, but the second can follow the first on another core.
void sweepInTandem(const Sweep& sweep, const Colouring& colouring) {
    const int size = sweep.a.size();
    const bool isForward = sweep.direction == Direction::Forward;
    // Calls `visit(part, rows)` in the order of the sweep, with the number of rows up to the part's far end.
    const auto forEachPart = [&](auto visit) {
        for (int done = 0; done < size; done += blockSize) {
            const int begin = isForward ? done : size - done - blockSize;
            if (const auto part = partIn(colouring, {begin, begin + blockSize}); !part.empty())
                visit(part, isForward ? part.back().end : size - part.front().begin);
        }
    };
    std::atomic_int passed = 0; // rows, by the first colour
    const auto lead = [&](std::span<const ColourSegment> part, int rows) {
        HWY_DYNAMIC_DISPATCH(sweepOneColour)(sweep, part, Pass::First);
        passed.store(rows, std::memory_order_release);
    };
    const auto follow = [&](std::span<const ColourSegment> part, int rows) {
        waitUntil([&] {
            return passed.load(std::memory_order_acquire) >= std::min(rows + colouring.bandwidth, size);
        });
        HWY_DYNAMIC_DISPATCH(sweepOneColour)(sweep, part, Pass::Second);
    };
    inTandem(
        size, [&] { forEachPart(lead); }, [&] { forEachPart(follow); });
}

} // namespace

void sweepInRedBlackOrder(const Sweep& sweep, const Colouring& colouring) {
    if (colouring.linksLikeColours || sweep.from == sweep.to)
        sweepInTandem(sweep, colouring);
    else
        sweepByBlocks(sweep, colouring);
}

} // namespace aitken::kernels
#endif
