#pragma once

#include "core/base/input_error.h"
#include "core/base/scalar.h"
#include "core/problem/matrix/sparse_matrix.h"

#include <algorithm>
#include <optional>

namespace aitken {

/// Elimination with row exchanges within the band of a matrix, in any of the three precisions.
template <class T>
class BandLu {
public:
    /// Throws InputError with that advice if it would take more than seconds.
    BandLu(int size, std::span<const MatrixEntry> entries, const Message& advice) : exchanges_(size) {
        int above = 0;
        for (const MatrixEntry& entry : entries) {
            below_ = std::max(below_, entry.row - entry.column);
            above = std::max(above, entry.column - entry.row);
        }
        reach_ = below_ + above; // exchanges widen U
        if (const double stored = (below_ + reach_ + 1.0) * size; stored > 1e8 || stored * below_ > 1e10)
            throw InputError(advice);
        values_.assign(static_cast<std::size_t>(below_ + reach_ + 1) * size, T(0));
        for (const MatrixEntry& entry : entries)
            values_[placeOf(entry.row, entry.column)] = T(entry.value);
        for (int k = 0, right = 0; k < size && !singularAt_; ++k) {
            const int last = std::min(k + below_, size - 1);
            int& pivot = exchanges_[k] = k;
            for (int i = k + 1; i <= last; ++i)
                pivot = abs(at(i, k)) > abs(at(pivot, k)) ? i : pivot;
            right = std::clamp(pivot + above, right, size - 1);
            eliminate(k, last, right);
        }
    }

    /// The column that has no pivot, if there is one. Nothing can then be solved.
    std::optional<int> singularAt() const { return singularAt_; }

    /// In place, for a diagonal block of the matrix that no entry joins to the rest.
    void solve(VectorOf<T>& x, int begin, int end) const {
        for (int k = begin; k < end; ++k) {
            std::swap(x[k], x[exchanges_[k]]);
            for (int i = k + 1; i < std::min(k + below_ + 1, end); ++i)
                x[i] -= at(i, k) * x[k];
        }
        for (int i = end - 1; i >= begin; --i) {
            for (int j = i + 1; j < std::min(i + reach_ + 1, end); ++j)
                x[i] -= at(i, j) * x[j];
            x[i] /= at(i, i);
        }
    }

private:
    std::size_t placeOf(int i, int j) const {
        return static_cast<std::size_t>(below_ + reach_) * i + below_ + j;
    }
    const T& at(int i, int j) const { return values_[placeOf(i, j)]; }

    /// Column k, from the rows down to `last`, which reach as far as column `right`.
    void eliminate(int k, int last, int right) {
        for (int j = k; j <= right && exchanges_[k] != k; ++j)
            std::swap(values_[placeOf(k, j)], values_[placeOf(exchanges_[k], j)]);
        if (at(k, k) == 0)
            singularAt_ = k;
        for (int i = k + 1; i <= last && !singularAt_; ++i) {
            const T factor = values_[placeOf(i, k)] /= at(k, k);
            for (int j = k + 1; factor != 0 && j <= right; ++j)
                values_[placeOf(i, j)] -= factor * at(k, j);
        }
    }

    int below_ = 0;
    int reach_ = 0;
    VectorOf<T> values_;
    std::vector<int> exchanges_;
    std::optional<int> singularAt_;
};

} // namespace aitken
