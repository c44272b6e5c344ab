#include "core/kernels/differences.h"

#include "core/kernels/underflow.h"

#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/differences.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/lanes.h"

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {
namespace {

/// Calls `use(lanes, i, oldest, d, d′, newest)` over the block, and sums the products on the way.
template <class Use>
HWY_INLINE Follower::Sums forEachDifference(Range block, const ThreeTerms& y, Use use) {
    ProductSum olderSquared;
    ProductSum mixed;
    ProductSum newerSquared;
    ProductSum newestSquared;
    forEachLane(block, [&, y2 = y.oldest.data(), y1 = y.middle.data(),
                        y0 = y.newest.data()](auto lanes, auto i) HWY_ATTR {
        const auto oldest = lanes.load(y2 + i);
        const auto middle = lanes.load(y1 + i);
        const auto newest = lanes.load(y0 + i);
        const auto older = middle - oldest;
        const auto newer = newest - middle;
        use(lanes, i, oldest, older, newer, newest);
        olderSquared.add(older, older);
        mixed.add(older, newer);
        newerSquared.add(newer, newer);
        newestSquared.add(newest, newest);
    });
    return {olderSquared.total(), mixed.total(), newerSquared.total(), newestSquared.total()};
}

/// `sum` if it is finite and the divisor is not 0. It rests on 0 · x being NaN unless x is finite.
HWY_INLINE Pack ifDefined(Pack sum, Pack divisor, Pack otherwise) {
    return hn::IfThenElse(sum * hn::Zero(Tag{}) < hn::Abs(divisor), sum, otherwise);
}
HWY_INLINE double ifDefined(double sum, double divisor, double otherwise) {
    return std::isfinite(sum) && divisor != 0 ? sum : otherwise;
}

/// The newest term is read only if a sum is not finite, which spares a third of the traffic.
HWY_FLATTEN void sharedRatioIn(Range block, const ThreeTerms& y, double ratio, double* result) {
    const double gain = 1 / (1 - ratio);
    ProductSum zeros;
    forEachLane(block, [&, oldest = y.oldest.data(), middle = y.middle.data()](auto lanes, auto i) HWY_ATTR {
        const auto first = lanes.load(oldest + i);
        const auto sum = mulAdd(lanes.load(middle + i) - first, lanes.all(gain), first);
        lanes.store(sum, result + i);
        zeros.add(sum, lanes.all(0));
    });
    if (std::isfinite(ratio) && zeros.total() == 0)
        return;
    for (int i = block.begin; i < block.end; ++i)
        if (!std::isfinite(ratio) || !std::isfinite(result[i]))
            result[i] = y.newest[i];
}

HWY_FLATTEN Follower::Sums componentRatiosIn(Range block, const ThreeTerms& y, double* result) {
    return forEachDifference(
        block, y, [=](auto lanes, auto i, auto oldest, auto older, auto newer, auto newest) HWY_ATTR {
            // 1 / (1 − d′/d) = d / (d − d′), with one division for two.
            lanes.store(ifDefined(mulAdd(older, older / (older - newer), oldest), older, newest), result + i);
        });
}

HWY_FLATTEN Follower::Sums productsIn(Range block, const ThreeTerms& y) {
    return forEachDifference(block, y, [](auto...) HWY_ATTR {});
}

} // namespace
} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace aitken::kernels {

HWY_EXPORT(sharedRatioIn);
HWY_EXPORT(componentRatiosIn);
HWY_EXPORT(productsIn);

Follower::Sums differenceProductsOf(Range rows, const ThreeTerms& y) {
    const UnderflowScope scope(Underflow::ToZero);
    return HWY_DYNAMIC_DISPATCH(productsIn)(rows, y);
}

void extrapolate(const ThreeTerms& y, double ratio, Vector& result, const Follower& follower) {
    follower.followAtOnce(sizeOf(result), [&](Range block) {
        HWY_DYNAMIC_DISPATCH(sharedRatioIn)(block, y, ratio, result.data());
    });
}

Follower::Sums extrapolateByComponent(Range rows, const ThreeTerms& y, Vector& result, Underflow underflow) {
    const UnderflowScope scope(underflow);
    return HWY_DYNAMIC_DISPATCH(componentRatiosIn)(rows, y, result.data());
}

} // namespace aitken::kernels
#endif
