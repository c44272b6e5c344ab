#include "core/kernels/single_rows.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/single_rows.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/lanes.h"

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {
namespace {

struct Blend {
    double omega;
    double kept; ///< 1 − ω
};

/// The entries of one row, and the vectors of a sweep from that row on.
struct RowCursor {
    const int* offsets;
    const double* values;
    const double* from;
    double* to;

    HWY_INLINE double term(std::ptrdiff_t k, const double* x) const { return values[k] * x[offsets[k]]; }

    /// Writes the row's new value, and moves on to the next row. `sum` has all terms but the adjacent one's,
    /// whose value is `last`: stored and loaded again, it would make each row wait three times as long.
    HWY_INLINE double relax(Blend blend, double diagonal, double sum, double adjacent, double last,
                            std::ptrdiff_t length) {
        const double scale = blend.omega / diagonal;
        offsets += length;
        values += length;
        return *to++ = mulAdd(scale, sum, blend.kept * *from++) - scale * adjacent * last;
    }
};

HWY_INLINE RowCursor rowOf(const Sweep& sweep, std::ptrdiff_t i) {
    const SparseMatrix::Arrays a = sweep.a.arrays();
    return {a.offsets + a.firstEntry[i], a.values + a.firstEntry[i], sweep.from + i, sweep.to + i};
}

/// The rows of a grid have `Side` entries on either side of the diagonal, and the nearest behind is adjacent.
/// For as long as that holds there is no loop over the entries. Returns the first row that is left.
template <int Side>
HWY_NOINLINE std::ptrdiff_t relaxBalancedRows(const Sweep& sweep, std::ptrdiff_t i, std::ptrdiff_t end) {
    const SparseMatrix::Arrays a = sweep.a.arrays();
    const Blend blend{sweep.omega, 1 - sweep.omega};
    const double* const b = sweep.b;
    RowCursor row = rowOf(sweep, i);
    double last = row.to[-1];
    int next = a.firstEntry[i];
#pragma GCC unroll 2
    for (; i < end; ++i) {
        next += 2 * Side;
        if (HWY_UNLIKELY(a.firstEntry[i + 1] != next || row.offsets[Side - 1] != -1))
            break;
        double sum = b[i];
        for (int k = 0; k < Side - 1; ++k)
            sum -= row.term(k, row.to);
        for (int k = Side; k < 2 * Side; ++k)
            sum -= row.term(k, row.from);
        last = row.relax(blend, a.diagonal[i], sum, row.values[Side - 1], last, 2 * Side);
    }
    return i;
}

HWY_FLATTEN void relaxSingleRows(const Sweep& sweep, Range rows) {
    constexpr std::array balanced{&relaxBalancedRows<1>, &relaxBalancedRows<2>, &relaxBalancedRows<3>,
                                  &relaxBalancedRows<4>};
    const UnderflowScope scope(sweep.underflow);
    const SparseMatrix::Arrays a = sweep.a.arrays();
    const Blend blend{sweep.omega, 1 - sweep.omega};
    for (std::ptrdiff_t i = rows.begin; i < rows.end;) {
        RowCursor row = rowOf(sweep, i);
        double last = i > 0 ? row.to[-1] : 0;
        for (; i < rows.end; ++i) {
            const std::ptrdiff_t length = a.firstEntry[i + 1] - a.firstEntry[i];
            double sum = sweep.b[i];
            std::ptrdiff_t k = 0;
            for (; k < length && row.offsets[k] < -1; ++k)
                sum -= row.term(k, row.to);
            double adjacent = 0;
            if (k < length && row.offsets[k] == -1) {
                if (2 * (k + 1) == length && k < sizeOf(balanced)) {
                    i = balanced[k](sweep, i, rows.end);
                    break;
                }
                adjacent = row.values[k++];
            } else {
                last = 0; // which might not be finite
            }
            for (; k < length; ++k)
                sum -= row.term(k, row.from);
            last = row.relax(blend, a.diagonal[i], sum, adjacent, last, length);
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
