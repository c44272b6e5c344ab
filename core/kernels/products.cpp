#include "core/kernels/products.h"

#include "core/kernels/underflow.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/products.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/stencil_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {
namespace {

/// Calls `use(lanes, i, product, sum)` with the rows of A x in the block, and returns the total of what it
/// adds to `sum`. `stream` is the other vector that it goes through.
template <class Use>
HWY_INLINE double forEachProduct(Range block, const SparseMatrix& a, const double* x, const double* stream,
                                 Use use) {
    double total = 0;
    ProductSum ofShortStripes;
    forEachStripeIn(block, a, [&](int, const Stripe& stripe, Range rows) HWY_ATTR {
        if (!Terms::suit(stripe, rows.end - rows.begin)) {
            for (std::ptrdiff_t i = rows.begin; i < rows.end; ++i) {
                double product = 0;
                for (std::size_t k = 0; k < stripe.offsets.size(); ++k)
                    product += stripe.values[k] * x[i + stripe.offsets[k]];
                use(One{}, i, product + stripe.diagonal * x[i], ofShortStripes);
            }
            return;
        }
        const Lead lead = leadOf<1>(stripe, a.size());
        Terms terms(stream + rows.begin + lead.ofRow, x + rows.begin + lead.ofStencil);
        for (int k = 0; k < sizeOf(stripe.offsets); ++k)
            terms.add(stripe.values[k], x + rows.begin + stripe.offsets[k]);
        terms.add(stripe.diagonal, x + rows.begin);
        total += terms.unrolledFor<5, 9>([use, rows](auto sumAt) HWY_ATTR {
            ProductSum sum;
            forEachLane({0, rows.end - rows.begin}, [&](auto lanes, auto k) HWY_ATTR {
                use(lanes, rows.begin + k, sumAt(lanes, k), sum);
            });
            return sum.total();
        });
    });
    return total + ofShortStripes.total();
}

HWY_FLATTEN void multiplyIn(Range block, const SparseMatrix& a, const double* x, double* result) {
    forEachProduct(block, a, x, result, [=](auto lanes, auto i, auto product, ProductSum&) HWY_ATTR {
        lanes.store(product, result + i);
    });
}

HWY_FLATTEN void residualIn(Range block, const SparseMatrix& a, const double* x, const double* b,
                            double* result) {
    forEachProduct(block, a, x, b, [=](auto lanes, auto i, auto product, ProductSum&) HWY_ATTR {
        lanes.store(lanes.load(b + i) - product, result + i);
    });
}

HWY_FLATTEN double squaredResidualIn(Range block, const SparseMatrix& a, const double* x, const double* b) {
    return forEachProduct(block, a, x, b, [=](auto lanes, auto i, auto product, ProductSum& sum) HWY_ATTR {
        const auto residual = lanes.load(b + i) - product;
        sum.add(residual, residual);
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

} // namespace aitken::kernels
#endif
