#pragma once

#include "core/base/input_error.h"
#include "core/base/scalar.h"
#include "core/problem/matrix/sparse_matrix.h"

namespace aitken {

/// ILU(0): elimination without exchanges, which drops whatever falls outside the pattern of A. Immutable.
template <class T>
class IncompleteLu {
public:
    /// Throws InputError at a pivot of zero or, if the factors must be definite, at one that has lost its
    /// sign.
    IncompleteLu(const SparseMatrix& a, bool mustBeDefinite) {
        std::vector<int> placeOf(a.size(), -1); // of each column in the row at hand
        a.forEachRow([&](int i, const Stripe& row) {
            for (int k = 0; k <= sizeOf(row.offsets); ++k) {
                const int other = k - (k > row.lower ? 1 : 0);
                columns_.push_back(k == row.lower ? i : i + row.offsets[other]);
                values_.push_back(T(k == row.lower ? row.diagonal : row.values[other]));
                placeOf[columns_.back()] = sizeOf(values_) - 1;
            }
            diagonal_.push_back(placeOf[i]);
            first_.push_back(sizeOf(values_));
            eliminate(i, placeOf);
            const T& pivot = values_[diagonal_[i]];
            if (!(abs(pivot) > T(4 * unitRoundoff<T> * abs(row.diagonal))) || !isfinite(pivot))
                throw InputError(Message::tr("ILU(0) breaks down: the pivot of row %1 is zero. Reorder the "
                                             "equations, or choose another method.")
                                     .arg(i + 1));
            if (mustBeDefinite && (pivot > 0) != (row.diagonal > 0))
                throw InputError(Message::tr("ILU(0) breaks down: the pivot of row %1 has the wrong sign, so "
                                             "the factors are not definite. Precondition by SSOR.")
                                     .arg(i + 1));
        });
    }

    /// The multiplications that made the factors.
    double cost() const { return cost_; }

    /// x ← (L U)⁻¹ x.
    void solve(VectorOf<T>& x) const {
        const auto reduced = [&](int i, int begin, int end) {
            T sum = x[i];
            for (int place = begin; place < end; ++place)
                sum -= values_[place] * x[columns_[place]];
            return sum;
        };
        for (int i = 0; i < sizeOf(x); ++i)
            x[i] = reduced(i, first_[i], diagonal_[i]);
        for (int i = sizeOf(x) - 1; i >= 0; --i)
            x[i] = reduced(i, diagonal_[i] + 1, first_[i + 1]) / values_[diagonal_[i]];
    }

private:
    void eliminate(int i, const std::vector<int>& placeOf) {
        for (int place = first_[i]; place < diagonal_[i]; ++place) {
            const int k = columns_[place];
            const T factor = values_[place] /= values_[diagonal_[k]];
            for (int upper = diagonal_[k] + 1; upper < first_[k + 1]; ++upper)
                if (const int target = placeOf[columns_[upper]]; target >= first_[i]) {
                    values_[target] -= factor * values_[upper];
                    ++cost_;
                }
        }
    }

    // L below the diagonal and U from it on, in compressed rows.
    std::vector<int> first_{0};
    std::vector<int> diagonal_;
    std::vector<int> columns_;
    VectorOf<T> values_;
    double cost_ = 0;
};

} // namespace aitken
