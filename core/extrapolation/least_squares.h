#pragma once

#include "core/kernels/vector_algebra.h"

namespace aitken {

/// Minimises ‖target − Σ γ_j column_j‖ by a QR factorisation that grows a column at a time, so the best
/// fit by the columns so far is always at hand.
template <class T>
class LeastSquares {
public:
    explicit LeastSquares(VectorOf<T> target) : remainder_(std::move(target)) {}

    /// A column that adds nothing to the earlier ones gets the coefficient 0.
    void addColumn(VectorOf<T> column) {
        const Precise<T> before = norm(column);
        VectorOf<T> parts = orthogonalise(column, q_);
        const Precise<T> after = norm(column);
        used_.push_back(after > 8 * unitRoundoff<T> * before && isfinite(static_cast<T>(after)));
        if (!used_.back())
            return;
        parts.push_back(static_cast<T>(after));
        divide(column, parts.back());
        projections_.push_back(dot(column, remainder_));
        addScaled(remainder_, -projections_.back(), column);
        q_.push_back(std::move(column));
        r_.push_back(std::move(parts));
    }

    VectorOf<T> coefficients() const {
        const VectorOf<T> solved = backSubstitute(r_, projections_, sizeOf(r_));
        VectorOf<T> gamma;
        auto next = solved.begin();
        for (const bool used : used_)
            gamma.push_back(used ? *next++ : T(0));
        return gamma;
    }

private:
    VectorOf<T> remainder_;
    std::vector<VectorOf<T>> q_;
    std::vector<VectorOf<T>> r_;
    VectorOf<T> projections_;
    std::vector<bool> used_;
};

/// Multiplications per unknown to fit with that many columns and combine as many vectors.
inline double leastSquaresWork(int columns) {
    return columns * (2.0 * columns + 4);
}

} // namespace aitken
