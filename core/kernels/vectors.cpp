#include "core/kernels/vectors.h"

#include "core/kernels/underflow.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/vectors.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/lanes.h"

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {
namespace {

double dotIn(Range block, const double* x, const double* y) {
    ProductSum sum;
    forEachLane(block, [&](auto lanes, auto i) HWY_ATTR { sum.add(lanes.load(x + i), lanes.load(y + i)); });
    return sum.total();
}

double squaredDistanceIn(Range block, const double* x, const double* y) {
    ProductSum sum;
    forEachLane(block, [&](auto lanes, auto i) HWY_ATTR {
        const auto difference = lanes.load(x + i) - lanes.load(y + i);
        sum.add(difference, difference);
    });
    return sum.total();
}

void divideIn(Range block, double* x, double divisor) {
    forEachLane(block, [=](auto lanes, auto i)
                           HWY_ATTR { lanes.store(lanes.load(x + i) / lanes.all(divisor), x + i); });
}

void addScaledIn(Range block, const double* y, double factor, const double* x, double* result) {
    forEachLane(block, [=](auto lanes, auto i) HWY_ATTR {
        lanes.store(mulAdd(lanes.all(factor), lanes.load(x + i), lanes.load(y + i)), result + i);
    });
}

} // namespace
} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace aitken::kernels {

HWY_EXPORT(dotIn);
HWY_EXPORT(squaredDistanceIn);
HWY_EXPORT(divideIn);
HWY_EXPORT(addScaledIn);

double sumOfSquares(const Vector& x) {
    return sumOverBlocks<1>(sizeOf(x), [&](Range block) {
        const UnderflowScope scope(Underflow::ToZero);
        return HWY_DYNAMIC_DISPATCH(dotIn)(block, x.data(), x.data());
    })[0];
}

double squaredDistance(const Vector& x, const Vector& y) {
    return sumOverBlocks<1>(sizeOf(x), [&](Range block) {
        const UnderflowScope scope(Underflow::ToZero);
        return HWY_DYNAMIC_DISPATCH(squaredDistanceIn)(block, x.data(), y.data());
    })[0];
}

double dotOf(Range rows, const Vector& x, const Vector& y) {
    return HWY_DYNAMIC_DISPATCH(dotIn)(rows, x.data(), y.data());
}

double dot(const Vector& x, const Vector& y) {
    return sumOverBlocks<1>(sizeOf(x), [&](Range block) { return dotOf(block, x, y); })[0];
}

void divide(Vector& x, double divisor) {
    forEachBlock(sizeOf(x), [&](Range block) { HWY_DYNAMIC_DISPATCH(divideIn)(block, x.data(), divisor); });
}

void addScaledOf(Range rows, const Vector& y, double factor, const Vector& x, Vector& result) {
    HWY_DYNAMIC_DISPATCH(addScaledIn)(rows, y.data(), factor, x.data(), result.data());
}

void addScaled(const Vector& y, double factor, const Vector& x, Vector& result) {
    forEachBlock(sizeOf(x), [&](Range block) { addScaledOf(block, y, factor, x, result); });
}

} // namespace aitken::kernels
#endif
