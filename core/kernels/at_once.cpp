#include "core/kernels/sweep.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/at_once.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/padded_lanes.h"
#include "core/kernels/sweep_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {
namespace {

HWY_FLATTEN void relaxBlock(Range block, Sweep sweep) {
    const UnderflowScope scope(sweep.underflow);
    if (const PaddedRows* padded = sweep.a.padded())
        return forEachPaddedRow(block, *padded, sweep.from,
                                [&](auto lanes, auto i, auto diagonal, auto others) HWY_ATTR {
                                    const auto solved = (lanes.load(sweep.b + i) - others) / diagonal;
                                    lanes.store(relaxedValue(lanes, sweep.omega, lanes.load(sweep.from + i),
                                                             lanes.all(sweep.omega), solved),
                                                sweep.to + i);
                                });
    sweep.passed = sweep.from;
    forEachStripeIn(block, sweep.a, [&](int index, const Stripe& stripe, Range rows) HWY_ATTR {
        if (!Terms::suit(stripe, rows.end - rows.begin)) {
            for (int i = rows.begin; i < rows.end; ++i)
                sweep.to[i] = relaxedRow<1>(sweep, index, stripe, i);
            return;
        }
        const StripeUpdate<1> update{sweep, index, rows.begin};
        Terms terms = update.rightSideAndOwn();
        addNeighbours<0>(terms, update);
        terms.unrolledFor<4, 5, 6, 8, 9, 10>([rows, to = sweep.to + rows.begin](auto sumAt) HWY_ATTR {
            forEachLane({0, rows.end - rows.begin},
                        [&](auto lanes, auto k) HWY_ATTR { lanes.store(sumAt(lanes, k), to + k); });
        });
    });
}

} // namespace
} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace aitken::kernels {

HWY_EXPORT(relaxBlock);

void sweepAtOnce(const Sweep& sweep, const Follower& follower) {
    follower.followAtOnce(sweep.a.size(), [&](Range block) {
        HWY_DYNAMIC_DISPATCH(relaxBlock)(block, sweep);
    });
}

} // namespace aitken::kernels
#endif
