#include "core/kernels/single_rows.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/single_rows.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/lanes.h"

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {
namespace {

/// The rows of a grid have `Side` entries on either side of the diagonal, and the nearest behind is adjacent.
/// For as long as that holds there is no loop over the entries. Returns the first row that is left.
template <int Side>
HWY_NOINLINE std::ptrdiff_t relaxBalancedRows(const Sweep& sweep, std::ptrdiff_t i, std::ptrdiff_t end) {
    constexpr int length = 2 * Side;
    const SparseMatrix::Arrays a = sweep.a.arrays();
    const double omega = sweep.omega;
    const double kept = 1 - omega;
    const double* const b = sweep.b;
    const double* from = sweep.from + i;
    double* to = sweep.to + i;
    int next = a.firstEntry[i];
    const int* offsets = a.offsets + next;
    const double* values = a.values + next;
    // A value that is stored and loaded again would make each row wait three times as long for the last.
    double last = i > 0 ? to[-1] : 0;
#pragma GCC unroll 2
    for (; i < end; ++i, offsets += length, values += length) {
        next += length;
        if (HWY_UNLIKELY(a.firstEntry[i + 1] != next || offsets[Side - 1] != -1))
            break;
        double sum = b[i];
        for (int k = 0; k < Side - 1; ++k)
            sum -= values[k] * to[offsets[k]];
        for (int k = Side; k < length; ++k)
            sum -= values[k] * from[offsets[k]];
        const double scale = omega / a.diagonal[i];
        *to++ = last = mulAdd(scale, sum, kept * *from++) - scale * values[Side - 1] * last;
    }
    return i;
}

/// Where the rows' lengths vary, a branch that cannot be foreseen costs as much as a row. So one loop takes
/// both sides of the diagonal, and a table picks the vector.
HWY_NOINLINE void relaxUnevenRows(const Sweep& sweep, std::ptrdiff_t i, std::ptrdiff_t end) {
    const SparseMatrix::Arrays a = sweep.a.arrays();
    const double omega = sweep.omega;
    const double kept = 1 - omega;
    const std::array<const double*, 2> vectors{sweep.from, sweep.to};
    for (; i < end; ++i) {
        double sum = sweep.b[i];
        for (std::ptrdiff_t k = a.firstEntry[i + 1] - 1; k >= a.firstEntry[i]; --k)
            sum -= a.values[k] * vectors[a.offsets[k] < 0 ? 1 : 0][i + a.offsets[k]];
        sweep.to[i] = mulAdd(omega / a.diagonal[i], sum, kept * sweep.from[i]);
    }
}

void relaxSingleRows(const Sweep& sweep, Range rows) {
    constexpr std::array balanced{&relaxBalancedRows<1>, &relaxBalancedRows<2>, &relaxBalancedRows<3>,
                                  &relaxBalancedRows<4>};
    constexpr int batch = 8;
    const UnderflowScope scope(sweep.underflow);
    const int* const firstEntry = sweep.a.arrays().firstEntry;
    for (std::ptrdiff_t i = rows.begin; i < rows.end;) {
        const std::ptrdiff_t end = std::min<std::ptrdiff_t>(i + batch, rows.end);
        const int side = (firstEntry[i + 1] - firstEntry[i]) / 2;
        const bool looksEven =
            firstEntry[end] - firstEntry[i] == 2 * side * batch && side > 0 && side <= sizeOf(balanced);
        if (const std::ptrdiff_t left = looksEven ? balanced[side - 1](sweep, i, rows.end) : i; left > i) {
            i = left;
        } else {
            relaxUnevenRows(sweep, i, end);
            i = end;
        }
    }
}

HWY_FLATTEN Follower::Sums squaresOfRows(Range rows, const SparseMatrix& matrix, const double* x,
                                         const double* b, const double* previous) {
    const SparseMatrix::Arrays a = matrix.arrays();
    double residuals = 0;
    std::ptrdiff_t k = a.firstEntry[rows.begin];
    for (std::ptrdiff_t i = rows.begin; i < rows.end; ++i) {
        double product = 0;
        for (const std::ptrdiff_t end = a.firstEntry[i + 1]; k < end; ++k)
            product += a.values[k] * (x + i)[a.offsets[k]];
        const double residual = b[i] - (product + a.diagonal[i] * x[i]);
        residuals += residual * residual;
    }
    ProductSum changes;
    if (previous)
        forEachLane(rows, [&](auto lanes, auto i) HWY_ATTR {
            const auto change = lanes.load(x + i) - lanes.load(previous + i);
            changes.add(change, change);
        });
    return {residuals, changes.total()};
}

} // namespace
} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace aitken::kernels {

HWY_EXPORT(relaxSingleRows);
HWY_EXPORT(squaresOfRows);

void sweepSingleRows(const Sweep& sweep, Range rows) {
    HWY_DYNAMIC_DISPATCH(relaxSingleRows)(sweep, rows);
}

Follower::Sums squaresOfSingleRows(Range rows, const SparseMatrix& a, const double* x, const double* b,
                                   const double* previous) {
    return HWY_DYNAMIC_DISPATCH(squaresOfRows)(rows, a, x, b, previous);
}

} // namespace aitken::kernels
#endif
