#pragma once

#include "core/base/scalar.h"

#include <algorithm>

namespace aitken {

/// Elimination with row exchanges, in any of the three precisions.
template <class T>
class SmallLu {
public:
    /// A pivot smaller than `least` is replaced by that, which is how inverse iteration gets past a singular
    /// matrix. With 0, a singular matrix gives solutions that are not finite.
    explicit SmallLu(std::vector<VectorOf<T>> rows, const T& least = T{}) : rows_(std::move(rows)) {
        for (int k = 0; k < sizeOf(rows_); ++k) {
            const auto largest =
                std::max_element(rows_.begin() + k, rows_.end(),
                                 [k](const auto& a, const auto& b) { return abs(a[k]) < abs(b[k]); });
            exchanges_.push_back(static_cast<int>(largest - rows_.begin()));
            rows_[k].swap(*largest);
            if (abs(rows_[k][k]) < least)
                rows_[k][k] = least;
            for (int i = k + 1; i < sizeOf(rows_); ++i) {
                const T factor = rows_[i][k] /= rows_[k][k];
                for (int j = k + 1; factor != T(0) && j < sizeOf(rows_); ++j)
                    rows_[i][j] -= factor * rows_[k][j];
            }
        }
    }

    VectorOf<T> solve(VectorOf<T> x) const {
        for (int i = 0; i < sizeOf(x); ++i) {
            std::swap(x[i], x[exchanges_[i]]);
            for (int j = 0; j < i; ++j)
                x[i] -= rows_[i][j] * x[j];
        }
        for (int i = sizeOf(x) - 1; i >= 0; --i) {
            for (int j = i + 1; j < sizeOf(x); ++j)
                x[i] -= rows_[i][j] * x[j];
            x[i] /= rows_[i][i];
        }
        return x;
    }

private:
    std::vector<VectorOf<T>> rows_;
    std::vector<int> exchanges_;
};

} // namespace aitken
