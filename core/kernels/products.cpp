#include "core/kernels/products.h"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/products.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/stencil_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {
namespace {

/// Calls `use(lanes, i, product, diagonal)` with the rows of A x in the block.
template <class Use>
HWY_INLINE void forEachProduct(Range block, const SparseMatrix& a, const double* x, Use use) {
    for (int index = a.stripeIndexOf(block.begin), begin = block.begin; begin < block.end; ++index) {
        const Stripe stripe = a.stripe(index);
        const int end = std::min(stripe.end, block.end);
        if (Terms::suit(stripe, end - begin)) {
            Terms terms;
            for (int k = 0; k < sizeOf(stripe.offsets); ++k)
                terms.add(stripe.values[k], x + begin + stripe.offsets[k]);
            terms.add(stripe.diagonal, x + begin);
            terms.unrolledFor<5, 9>([&](auto sumAt) HWY_ATTR {
                forEachLane({0, end - begin}, [&](auto lanes, auto k) HWY_ATTR {
                    use(lanes, begin + k, sumAt(lanes, k), stripe.diagonal);
                });
            });
        } else {
            for (int i = begin; i < end; ++i) {
                double sum = 0;
                for (int k = 0; k < sizeOf(stripe.offsets); ++k)
                    sum += stripe.values[k] * x[i + stripe.offsets[k]];
                use(One{}, i, sum + stripe.diagonal * x[i], stripe.diagonal);
            }
        }
        begin = end;
    }
}

HWY_FLATTEN void multiplyIn(Range block, const SparseMatrix& a, const double* x, double* result) {
    forEachProduct(block, a, x, [=](auto lanes, auto i, auto product, double) HWY_ATTR {
        lanes.store(product, result + i);
    });
}

HWY_FLATTEN void residualIn(Range block, const SparseMatrix& a, const double* x, const double* b,
                            double* result) {
    forEachProduct(block, a, x, [=](auto lanes, auto i, auto product, double) HWY_ATTR {
        lanes.store(lanes.load(b + i) - product, result + i);
    });
}

HWY_FLATTEN double squaredResidualIn(Range block, const SparseMatrix& a, const double* x, const double* b) {
    ProductSum sum;
    forEachProduct(block, a, x, [&](auto lanes, auto i, auto product, double) HWY_ATTR {
        const auto residual = lanes.load(b + i) - product;
        sum.add(residual, residual);
    });
    return sum.total();
}

HWY_FLATTEN void jacobiIn(Range block, const SparseMatrix& a, const double* x, const double* b, double omega,
                          double* next) {
    forEachProduct(block, a, x, [=](auto lanes, auto i, auto product, double diagonal) HWY_ATTR {
        lanes.store(mulAdd(lanes.all(omega / diagonal), lanes.load(b + i) - product, lanes.load(x + i)),
                    next + i);
    });
}

} // namespace
} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace aitken::kernels {

HWY_EXPORT(multiplyIn);
HWY_EXPORT(residualIn);
HWY_EXPORT(squaredResidualIn);
HWY_EXPORT(jacobiIn);

void multiply(const SparseMatrix& a, const Vector& x, Vector& product) {
    forEachBlock(a.size(), [&](Range block) {
        HWY_DYNAMIC_DISPATCH(multiplyIn)(block, a, x.data(), product.data());
    });
}

void residual(const SparseMatrix& a, const Vector& x, const Vector& b, Vector& result) {
    forEachBlock(a.size(), [&](Range block) {
        HWY_DYNAMIC_DISPATCH(residualIn)(block, a, x.data(), b.data(), result.data());
    });
}

double squaredResidual(const SparseMatrix& a, const Vector& x, const Vector& b) {
    return sumOverBlocks<1>(a.size(), [&](Range block) {
        const UnderflowScope scope(Underflow::ToZero);
        return HWY_DYNAMIC_DISPATCH(squaredResidualIn)(block, a, x.data(), b.data());
    })[0];
}

void jacobiSweep(const SparseMatrix& a, const Vector& x, const Vector& b, double omega, Underflow underflow,
                 Vector& next) {
    forEachBlock(a.size(), [&](Range block) {
        const UnderflowScope scope(underflow);
        HWY_DYNAMIC_DISPATCH(jacobiIn)(block, a, x.data(), b.data(), omega, next.data());
    });
}

} // namespace aitken::kernels
#endif
