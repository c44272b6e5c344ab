#include "core/kernels/sweep.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/red_black_order.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/sweep_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {
namespace {

/// Relaxes the rows of one colour in a chequer, and copies the others.
template <int Step>
HWY_INLINE void relaxColour(const Sweep& sweep, const Chequer& chequer, bool red) {
    const Stripe stripe = sweep.a.stripe(chequer.stripe);
    const int rows = chequer.end - chequer.begin;
    const auto rowAfter = [&](int done) { return Step > 0 ? chequer.begin + done : chequer.end - 1 - done; };
    const auto isChosen = [&](int i) { return ((i - chequer.begin) % 2 == 0) == (chequer.beginsRed == red); };
    const auto relaxOne = [&](int i) HWY_ATTR {
        sweep.to[i] = isChosen(i) ? relaxedRow<Step>(sweep, stripe, i) : sweep.from[i];
    };

    // After the first row, the adjacent unknown has the other colour, so its old value is its new one.
    relaxOne(rowAfter(0));
    int done = 1;
    if (laneCount > 1 && Terms::suit(stripe, rows - 1) && isClearBehind<Step>(stripe, 2 * laneCount)) {
        const int packs = (rows - 1) / laneCount;
        const int begin = Step > 0 ? chequer.begin + 1 : chequer.end - 1 - laneCount;
        Terms terms;
        const double adjacent = addRelaxationTerms<Step>(sweep, stripe, begin, terms);
        terms.add(adjacent, sweep.from + begin - Step);
        const Pack evenLanes = hn::OddEven(hn::Zero(Tag{}), hn::Set(Tag{}, 1));
        const auto chosen = evenLanes == hn::Set(Tag{}, isChosen(begin) ? 1 : 0);
        const double* const from = sweep.from + begin;
        double* const to = sweep.to + begin;
        terms.unrolledFor<5, 6, 9, 10>([&](auto sumAt) HWY_ATTR {
            const auto relaxedAt = [&](std::ptrdiff_t k) HWY_ATTR {
                return hn::IfThenElse(chosen, sumAt(Many{}, k), Many{}.load(from + k));
            };
            // Each register is stored after the next is loaded: a load that overlaps a fresh store stalls.
            Pack pending = relaxedAt(0);
            std::ptrdiff_t k = 0;
            for (int pack = 1; pack < packs; ++pack, k += Step * laneCount) {
                const Pack next = relaxedAt(k + Step * laneCount);
                Many{}.store(pending, to + k);
                pending = next;
            }
            Many{}.store(pending, to + k);
        });
        done += packs * laneCount;
    }
    for (; done < rows; ++done)
        relaxOne(rowAfter(done));
}

/// The second colour follows the first at the distance of the bandwidth, where each gets the same values
/// as if it had a pass of its own, and the rows are still in the cache.
template <int Step>
HWY_FLATTEN void sweepChequers(const Sweep sweep, const Colouring& colouring) {
    Sweep inPlace = sweep;
    inPlace.from = sweep.to;
    const int count = sizeOf(colouring.chequers);
    const auto chequerAfter = [&](int done) -> const Chequer& {
        return colouring.chequers[Step > 0 ? done : count - 1 - done];
    };
    const auto isClear = [&](const Chequer& follower, const Chequer& leader) {
        return (Step > 0 ? leader.begin - follower.end : follower.begin - leader.end) >= colouring.bandwidth;
    };
    for (int first = 0, second = 0; second < count;) {
        const bool follows = first == count || isClear(chequerAfter(second), chequerAfter(first));
        relaxColour<Step>(follows ? inPlace : sweep, chequerAfter(follows ? second++ : first++),
                          follows == (Step < 0));
    }
}

void sweepByColour(const Sweep& sweep, const Colouring& colouring) {
    if (sweep.direction == Direction::Forward)
        sweepChequers<1>(sweep, colouring);
    else
        sweepChequers<-1>(sweep, colouring);
}

} // namespace
} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace aitken::kernels {

HWY_EXPORT(sweepByColour);

void sweepInRedBlackOrder(const Sweep& sweep, const Colouring& colouring) {
    HWY_DYNAMIC_DISPATCH(sweepByColour)(sweep, colouring);
}

} // namespace aitken::kernels
#endif
