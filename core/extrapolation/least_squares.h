#pragma once

#include "core/kernels/vector_algebra.h"

#include <utility>

namespace aitken {

/// Minimises ‖target − Σ γ_j column_j‖ by a QR factorisation that is updated as columns come and go.
template <class T>
class LeastSquares {
public:
    int columnCount() const { return sizeOf(q_); }

    /// False, and it is left out, if it adds nothing to the others.
    bool addColumn(VectorOf<T> column) {
        const Precise<T> before = norm(column);
        VectorOf<T> parts = orthogonalise(column, q_);
        const Precise<T> after = norm(column);
        if (!(after > 8 * unitRoundoff<T> * before && isfinite(static_cast<T>(after))))
            return false;
        parts.push_back(static_cast<T>(after));
        divide(column, parts.back());
        q_.push_back(std::move(column));
        r_.push_back(std::move(parts));
        return true;
    }

    /// R is then Hessenberg, and Givens rotations of its rows and of Q's columns make it triangular again.
    void removeFirstColumn() {
        r_.erase(r_.begin());
        for (int j = 0; j < sizeOf(r_); ++j) {
            const auto length = static_cast<T>(norm(VectorOf<T>{r_[j][j], r_[j][j + 1]}));
            const T cosine = r_[j][j] / length;
            const T sine = r_[j][j + 1] / length;
            const auto rotate = [cosine, sine](T& a, T& b) {
                b = cosine * b - sine * std::exchange(a, cosine * a + sine * b);
            };
            for (int k = j; k < sizeOf(r_); ++k)
                rotate(r_[k][j], r_[k][j + 1]);
            r_[j].pop_back();
            for (int i = 0; i < sizeOf(q_[j]); ++i)
                rotate(q_[j][i], q_[j + 1][i]);
        }
        q_.pop_back();
    }

    VectorOf<T> coefficients(VectorOf<T> target) const {
        VectorOf<T> projections;
        for (const VectorOf<T>& direction : q_) {
            projections.push_back(dot(direction, target));
            addScaled(target, -projections.back(), direction);
        }
        return backSubstitute(r_, std::move(projections), columnCount());
    }

private:
    std::vector<VectorOf<T>> q_;
    std::vector<VectorOf<T>> r_;
};

} // namespace aitken
