#pragma once

#include "core/base/vector.h"

#include <array>
#include <memory>
#include <span>

namespace aitken {

struct PaddedRows;

struct MatrixEntry {
    int row = 0;
    int column = 0;
    double value = 0;
};

/// Consecutive rows that share one stencil: row i holds `values[k]` in column `i + offsets[k]`.
struct Stripe {
    int begin = 0;
    int end = 0;
    double diagonal = 0;
    std::span<const int> offsets; ///< ascending, and never 0
    std::span<const double> values;
    int lower = 0; ///< how many of them are left of the diagonal

    // What suits the kernels, which take the rows of a stripe a register at a time.
    static constexpr int fewestRows = 8;
    static constexpr int mostOffsets = 26; ///< which a cube of 27 points has
};

/// A square matrix, stored as stripes. With every row different this is the usual compressed-row form;
/// a plate collapses to a few stripes per grid line, so one type serves as both matrix and stencil.
class SparseMatrix {
public:
    /// Entries come in any order. Duplicates are summed and zeros dropped.
    static SparseMatrix fromEntries(int size, std::span<const MatrixEntry> entries);
    static SparseMatrix fromRows(const std::vector<Vector>& rows);

    /// Adds `copies` rows, lengthening the last stripe if they match it.
    void appendRows(double diagonal, std::span<const int> offsets, std::span<const double> values,
                    int copies = 1);

    /// Adds the rows of `later` in the same way.
    void append(const SparseMatrix& later);

    int size() const { return firstRow_.back(); }
    /// Stored entries, counting the whole diagonal: the multiplications in one sweep.
    long long entryCount() const { return entryCount_; }

    int stripeCount() const { return sizeOf(diagonal_); }
    Stripe stripe(int index) const {
        const auto length = static_cast<std::size_t>(firstEntry_[index + 1] - firstEntry_[index]);
        return {firstRow_[index],
                firstRow_[index + 1],
                diagonal_[index],
                {offsets_.data() + firstEntry_[index], length},
                {values_.data() + firstEntry_[index], length},
                lower_[index]};
    }
    int stripeIndexOf(int row) const;
    Stripe stripeOf(int row) const { return stripe(stripeIndexOf(row)); }

    /// Null unless the matrix was made from entries, is not small, and has many rows in stripes that do not
    /// suit the kernels.
    const PaddedRows* padded() const { return padded_.get(); }

    double at(int row, int column) const;
    Vector diagonal() const;
    /// The nonzero entries, by row and then by column.
    std::vector<MatrixEntry> entries() const;

    /// Calls `visit(i, stripe)` for each row i, in order.
    template <class Visit>
    void forEachRow(Visit visit) const {
        for (int index = 0; index < stripeCount(); ++index) {
            const Stripe rows = stripe(index);
            for (int i = rows.begin; i < rows.end; ++i)
                visit(i, rows);
        }
    }

    bool operator==(const SparseMatrix& other) const;

private:
    std::vector<int> firstRow_{0};
    std::vector<int> firstEntry_{0};
    std::vector<int> lower_;
    Vector diagonal_;
    std::vector<int> offsets_;
    Vector values_;
    long long entryCount_ = 0;
    std::shared_ptr<const PaddedRows> padded_;
};

/// Σ a_k x_k, in several sums side by side, since one would wait for each addition.
template <class Sum, class T>
Sum productOfRun(std::span<const double> a, const T* x) {
    constexpr std::size_t width = 8;
    std::array<Sum, width> sums{};
    std::size_t k = 0;
    for (; k + width <= a.size(); k += width)
        for (std::size_t lane = 0; lane < width; ++lane)
            sums[lane] += Sum(a[k + lane]) * Sum(x[k + lane]);
    for (; k < a.size(); ++k)
        sums[0] += Sum(a[k]) * Sum(x[k]);
    return ((sums[0] + sums[2]) + (sums[4] + sums[6])) + ((sums[1] + sums[3]) + (sums[5] + sums[7]));
}

/// Σ a_ij x_j over j ≠ i, for a row i of the stripe, accumulated in `Sum`.
template <class Sum, class T>
Sum offDiagonalProduct(const Stripe& stripe, int i, const VectorOf<T>& x) {
    // A long row with no gap, as in a dense matrix, needs no look at its offsets.
    if (const int count = sizeOf(stripe.offsets);
        count > Stripe::mostOffsets &&
        std::max(stripe.offsets.back(), 0) - std::min(stripe.offsets.front(), 0) == count)
        return productOfRun<Sum>(stripe.values.first(stripe.lower), x.data() + i - stripe.lower) +
               productOfRun<Sum>(stripe.values.subspan(stripe.lower), x.data() + i + 1);
    Sum sum(0);
    for (int k = 0; k < sizeOf(stripe.offsets); ++k)
        sum += Sum(stripe.values[k]) * Sum(x[i + stripe.offsets[k]]);
    return sum;
}

/// Σ |a_ij| over j ≠ i.
double offDiagonalWeight(const Stripe& stripe);

} // namespace aitken
