#include "core/kernels/products.h"

#include "core/kernels/underflow.h"

#include <algorithm>
#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/products.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/padded_lanes.h"
#include "core/kernels/square_lanes.h"
#include "core/kernels/stencil_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {
namespace {

struct Sums {
    // NOLINTNEXTLINE(modernize-use-equals-default): GCC compiles an implicit one for no instruction set
    HWY_INLINE Sums() {}
    ProductSum first;
    ProductSum second;
};

/// Calls `use(lanes, i, product, sums)` with these rows of A x. `stream` is the other vector that it goes
/// through. What it adds to its sums reaches `totals`.
template <class Use>
HWY_INLINE void forEachProductIn(const Stripe& stripe, Range rows, int size, const double* x,
                                 const double* stream, Sums& totals, Use use) {
    if (!Terms::suit(stripe, rows.end - rows.begin)) {
        for (std::ptrdiff_t i = rows.begin; i < rows.end; ++i) {
            double product = 0;
            for (std::size_t k = 0; k < stripe.offsets.size(); ++k)
                product += stripe.values[k] * x[i + stripe.offsets[k]];
            use(One{}, i, product + stripe.diagonal * x[i], totals);
        }
        return;
    }
    const Lead lead = leadOf<1>(stripe, size);
    Terms terms(stream + rows.begin + lead.ofRow, x + rows.begin + lead.ofStencil);
    const double* const own = x + rows.begin;
    const auto overRows = [use, rows](auto productAt) HWY_ATTR {
        Sums sums;
        forEachLane({0, rows.end - rows.begin}, [&](auto lanes, auto k) HWY_ATTR {
            use(lanes, rows.begin + k, productAt(lanes, k), sums);
        });
        return std::array{sums.first.total(), sums.second.total()};
    };
    const auto add = [&](const std::array<double, 2>& parts) HWY_ATTR {
        totals.first.add(parts[0], 1);
        totals.second.add(parts[1], 1);
    };
#if HWY_TARGET != HWY_SCALAR
    if (OuterLines::suit(stripe)) {
        terms.add(stripe.values[West], own - 1);
        terms.add(stripe.values[East], own + 1);
        terms.add(stripe.diagonal, own);
        return add(terms.unrolledFor<3>([overRows, own, &stripe](auto sumAt) HWY_ATTR {
            OuterLines lines(stripe, own, own, 1);
            return overRows([&](auto lanes, auto k)
                                HWY_ATTR { return lines.addTo(sumAt(lanes, k), lanes, k); });
        }));
    }
#endif
    for (int k = 0; k < sizeOf(stripe.offsets); ++k)
        terms.add(stripe.values[k], own + stripe.offsets[k]);
    terms.add(stripe.diagonal, own);
    add(terms.unrolledFor<5, 9>(overRows));
}

/// The same for padded rows. Returns the totals of the sums.
template <class Use>
HWY_NOINLINE HWY_FLATTEN Follower::Sums forEachPaddedProduct(Range block, const PaddedRows& a,
                                                             const double* x, Use use) {
    Sums sums;
    forEachPaddedRow(block, a, x, [&](auto lanes, auto i, auto diagonal, auto others) HWY_ATTR {
        use(lanes, i, mulAdd(diagonal, lanes.load(x + i), others), sums);
    });
    return {sums.first.total(), sums.second.total()};
}

/// The same for a block of any matrix, where no sums are wanted.
template <class Use>
HWY_INLINE void forEachProduct(Range block, const SparseMatrix& a, const double* x, const double* stream,
                               Use use) {
    if (const PaddedRows* padded = a.padded()) {
        forEachPaddedProduct(block, *padded, x, use);
        return;
    }
    Sums totals;
    forEachStripeIn(block, a, [&](int, const Stripe& stripe, Range rows) HWY_ATTR {
        forEachProductIn(stripe, rows, a.size(), x, stream, totals, use);
    });
}

HWY_FLATTEN void multiplyIn(Range block, const SparseMatrix& a, const double* x, double* result) {
    forEachProduct(block, a, x, result, [=](auto lanes, auto i, auto product, Sums&) HWY_ATTR {
        lanes.store(product, result + i);
    });
}

HWY_FLATTEN void residualIn(Range block, const SparseMatrix& a, const double* x, const double* b,
                            double* result) {
    forEachProduct(block, a, x, b, [=](auto lanes, auto i, auto product, Sums&) HWY_ATTR {
        lanes.store(lanes.load(b + i) - product, result + i);
    });
}

HWY_FLATTEN double residualOfFirstSweepIn(Range block, const SparseMatrix& a, const double* x,
                                          double* result) {
    double energy = 0;
    forEachStripeIn(block, a, [&](int, const Stripe& stripe, Range rows) HWY_ATTR {
        const double* const from = x + rows.begin;
        double* const to = result + (rows.begin - block.begin);
        const int count = rows.end - rows.begin;
        const double diagonal = stripe.diagonal;
        if (Terms::suit(stripe, count)) {
            const double* const ahead = from + leadOf<1>(stripe, a.size()).ofStencil;
            Terms terms(ahead, ahead);
            for (int k = stripe.lower; k < sizeOf(stripe.offsets); ++k)
                terms.add(-stripe.values[k], from + stripe.offsets[k]);
            energy += terms.unrolledFor<2, 4>([=](auto sumAt) HWY_ATTR {
                ProductSum sum;
                forEachLane({0, count}, [&](auto lanes, auto i) HWY_ATTR {
                    lanes.store(sumAt(lanes, i), to + i);
                    const auto own = lanes.load(from + i);
                    sum.add(lanes.all(diagonal) * own, own);
                });
                return sum.total();
            });
            return;
        }
        for (int i = 0; i < count; ++i) {
            double sum = 0;
            for (int k = stripe.lower; k < sizeOf(stripe.offsets); ++k)
                sum -= stripe.values[k] * from[i + stripe.offsets[k]];
            to[i] = sum;
            energy += diagonal * from[i] * from[i];
        }
    });
    return energy;
}

/// `uniformB` may be null. `previous` is read only `WithChange`.
template <bool WithChange>
HWY_INLINE Follower::Sums squaresIn(Range block, const SparseMatrix& a, const double* x, const double* b,
                                    const double* uniformB, const double* previous) {
    const auto squaring = [=](auto rightSide) HWY_ATTR {
        return [=](auto lanes, auto i, auto product, Sums& sums) HWY_ATTR {
            const auto residual = rightSide(lanes, i) - product;
            sums.first.add(residual, residual);
            if constexpr (WithChange) {
                const auto change = lanes.load(x + i) - lanes.load(previous + i);
                sums.second.add(change, change);
            }
        };
    };
    const auto readingB = squaring([b](auto lanes, auto i) HWY_ATTR { return lanes.load(b + i); });
    if (const PaddedRows* padded = a.padded())
        return forEachPaddedProduct(block, *padded, x, readingB);
    Sums totals;
    forEachStripeIn(block, a, [&](int index, const Stripe& stripe, Range rows) HWY_ATTR {
        if (const double value = uniformB ? uniformB[index] : noValue; std::isnan(value))
            forEachProductIn(stripe, rows, a.size(), x, WithChange ? previous : b, totals, readingB);
        else
            forEachProductIn(stripe, rows, a.size(), x, WithChange ? previous : x, totals,
                             squaring([value](auto lanes, auto) HWY_ATTR { return lanes.all(value); }));
    });
    return {totals.first.total(), totals.second.total()};
}

HWY_FLATTEN Follower::Sums residualAndChangeIn(Range block, const SparseMatrix& a, const double* x,
                                               const double* b, const double* uniformB,
                                               const double* previous) {
    return previous ? squaresIn<true>(block, a, x, b, uniformB, previous)
                    : squaresIn<false>(block, a, x, b, uniformB, nullptr);
}

} // namespace
} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace aitken::kernels {

HWY_EXPORT(multiplyIn);
HWY_EXPORT(residualIn);
HWY_EXPORT(residualOfFirstSweepIn);
HWY_EXPORT(residualAndChangeIn);

void multiplyOf(Range rows, const SparseMatrix& a, const Vector& x, Vector& product) {
    HWY_DYNAMIC_DISPATCH(multiplyIn)(rows, a, x.data(), product.data());
}

void multiply(const SparseMatrix& a, const Vector& x, Vector& product) {
    forEachBlock(a.size(), [&](Range block) { multiplyOf(block, a, x, product); });
}

int reachOf(const SparseMatrix& a) {
    int reach = a.padded() ? 1 : 0; // it reads the adjacent unknowns, if only to multiply them by zero
    for (int index = 0; index < a.stripeCount(); ++index)
        if (const Stripe stripe = a.stripe(index); !stripe.offsets.empty())
            reach = std::max({reach, stripe.offsets.back(), -stripe.offsets.front()});
    return reach;
}

void residualOf(Range rows, const SparseMatrix& a, const Vector& x, const Vector& b, Vector& result) {
    HWY_DYNAMIC_DISPATCH(residualIn)(rows, a, x.data(), b.data(), result.data());
}

double residualOfFirstSweep(Range rows, const SparseMatrix& a, const Vector& x, double* result) {
    return HWY_DYNAMIC_DISPATCH(residualOfFirstSweepIn)(rows, a, x.data(), result);
}

double squaredResidual(const SparseMatrix& a, const Vector& x, const Vector& b) {
    return sumOverBlocks<1>(a.size(), [&](Range block) {
        const UnderflowScope scope(Underflow::ToZero);
        return HWY_DYNAMIC_DISPATCH(residualAndChangeIn)(block, a, x.data(), b.data(), nullptr, nullptr)[0];
    })[0];
}

Vector uniformValues(const SparseMatrix& a, const Vector& b) {
    Vector values(a.stripeCount());
    forEachBlock(a.size(), [&](Range block) {
        const auto firstFrom = [&](int row) { return row == 0 ? 0 : a.stripeIndexOf(row - 1) + 1; };
        for (int index = firstFrom(block.begin), end = firstFrom(block.end); index < end; ++index) {
            const Stripe stripe = a.stripe(index);
            const double first = b[stripe.begin];
            // A count does not stop early, and so is done a register at a time.
            const bool isUniform = std::count(b.begin() + stripe.begin, b.begin() + stripe.end, first) ==
                                   stripe.end - stripe.begin;
            values[index] = isUniform ? first : noValue;
        }
    });
    return values;
}

Follower::Sums squaredResidualAndChangeOf(Range rows, const SparseMatrix& a, const Vector& x, const Vector& b,
                                          const Vector& uniformB, const Vector* previous) {
    const UnderflowScope scope(Underflow::ToZero);
    return HWY_DYNAMIC_DISPATCH(residualAndChangeIn)(rows, a, x.data(), b.data(), uniformB.data(),
                                                     previous ? previous->data() : nullptr);
}

} // namespace aitken::kernels
#endif
