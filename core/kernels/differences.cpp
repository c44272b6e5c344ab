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

/// Calls `use(lanes, i, oldest, middle, newest)` over the block.
template <class Use>
HWY_INLINE void forEachTriple(Range block, const ThreeTerms& y, Use use) {
    forEachLane(block, [&, oldest = y.oldest.data(), middle = y.middle.data(),
                        newest = y.newest.data()](auto lanes, auto i) HWY_ATTR {
        use(lanes, i, lanes.load(oldest + i), lanes.load(middle + i), lanes.load(newest + i));
    });
}

HWY_INLINE Pack ifFinite(Pack ratio, Pack sum, Pack otherwise) {
    return hn::IfThenElse(hn::And(hn::IsFinite(ratio), hn::IsFinite(sum)), sum, otherwise);
}
HWY_INLINE double ifFinite(double ratio, double sum, double otherwise) {
    return std::isfinite(ratio) && std::isfinite(sum) ? sum : otherwise;
}

/// `ratioOf(lanes, d, d′)` gives the ratio.
template <class RatioOf>
HWY_INLINE void extrapolateWith(Range block, const ThreeTerms& y, double* result, RatioOf ratioOf) {
    forEachTriple(block, y, [=](auto lanes, auto i, auto oldest, auto middle, auto newest) HWY_ATTR {
        const auto step = middle - oldest;
        const auto ratio = ratioOf(lanes, step, newest - middle);
        lanes.store(ifFinite(ratio, oldest + step / (lanes.all(1) - ratio), newest), result + i);
    });
}

HWY_FLATTEN void sharedRatioIn(Range block, const ThreeTerms& y, double ratio, double* result) {
    extrapolateWith(block, y, result, [=](auto lanes, auto, auto) HWY_ATTR { return lanes.all(ratio); });
}

HWY_FLATTEN void componentRatiosIn(Range block, const ThreeTerms& y, double* result) {
    extrapolateWith(block, y, result, [](auto, auto older, auto newer) HWY_ATTR { return newer / older; });
}

HWY_FLATTEN std::array<double, 3> productsIn(Range block, const ThreeTerms& y) {
    const UnderflowScope scope(Underflow::ToZero);
    ProductSum olderSquared;
    ProductSum mixed;
    ProductSum newerSquared;
    forEachTriple(block, y, [&](auto, auto, auto oldest, auto middle, auto newest) HWY_ATTR {
        const auto older = middle - oldest;
        const auto newer = newest - middle;
        olderSquared.add(older, older);
        mixed.add(older, newer);
        newerSquared.add(newer, newer);
    });
    return {olderSquared.total(), mixed.total(), newerSquared.total()};
}

} // namespace
} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace aitken::kernels {

HWY_EXPORT(sharedRatioIn);
HWY_EXPORT(componentRatiosIn);
HWY_EXPORT(productsIn);

std::array<double, 3> differenceProducts(const ThreeTerms& y) {
    return sumOverBlocks<3>(sizeOf(y.newest),
                            [&](Range block) { return HWY_DYNAMIC_DISPATCH(productsIn)(block, y); });
}

void extrapolate(const ThreeTerms& y, double ratio, Vector& result) {
    forEachBlock(sizeOf(result), [&](Range block) {
        HWY_DYNAMIC_DISPATCH(sharedRatioIn)(block, y, ratio, result.data());
    });
}

std::array<double, 3> extrapolateByComponent(const ThreeTerms& y, Vector& result) {
    return sumOverBlocks<3>(sizeOf(result), [&](Range block) {
        HWY_DYNAMIC_DISPATCH(componentRatiosIn)(block, y, result.data());
        return HWY_DYNAMIC_DISPATCH(productsIn)(block, y);
    });
}

} // namespace aitken::kernels
#endif
