#pragma once

#include "core/kernels/residual.h"
#include "core/methods/iteration_map.h"
#include "core/methods/small_lu.h"
#include "core/study/settings.h"

namespace aitken {

/// Inverse iteration eliminates in the full matrix.
inline constexpr int maxInverseIterationSize = 1000;

/// The largest sum of the sizes in a row, which bounds every eigenvalue.
double largestRowSum(const SparseMatrix& a);

/// The place of the entry of largest modulus; of equals, the first.
template <class T>
int placeOfLargest(const VectorOf<T>& x) {
    return static_cast<int>(
        std::max_element(x.begin(), x.end(), [](const T& a, const T& b) { return abs(a) < abs(b); }) -
        x.begin());
}

/// The λ that makes A x = λ x true in the largest entry of x.
template <class T>
T eigenvalueAt(const SparseMatrix& a, const VectorOf<T>& x) {
    const int place = placeOfLargest(x);
    return rowProduct<T>(a.stripeOf(place), place, x) / x[place];
}

template <class T>
SmallLu<T> shiftedElimination(const SparseMatrix& a, const T& shift) {
    std::vector<VectorOf<T>> rows(a.size(), VectorOf<T>(a.size(), T(0)));
    for (const MatrixEntry& entry : a.entries())
        rows[entry.row][entry.column] = static_cast<T>(entry.value);
    for (int i = 0; i < a.size(); ++i)
        rows[i][i] -= shift;
    const double size = largestRowSum(a);
    return SmallLu<T>(std::move(rows), static_cast<T>(unitRoundoff<T> * (size > 0 ? size : 1)));
}

/// y = B x and x ← y/μ, where μ is the largest entry of y, and B is A − s I or its inverse. The matrix must
/// outlive it.
template <class T>
class PowerStep {
public:
    PowerStep(const SparseMatrix& a, const Settings& settings)
        : a_(a), shift_(static_cast<T>(settings.shift)),
          inverse_(settings.method == MethodKind::InversePower
                       ? std::make_shared<const SmallLu<T>>(shiftedElimination(a, shift_))
                       : nullptr) {}

    struct Result {
        VectorOf<T> y;
        T mu;
    };

    Result operator()(const VectorOf<T>& x) const {
        VectorOf<T> y = inverse_ ? inverse_->solve(x) : multiply(a_, x);
        if (!inverse_)
            addScaled(y, -shift_, x);
        // Near an eigenvector such as (1, −1) the largest entry could change places for ever, and give μ the
        // wrong sign. So the entry that was scaled to 1 is kept while one of the other sign is barely larger.
        const T largest = y[placeOfLargest(y)];
        const T kept = y[std::max_element(x.begin(), x.end()) - x.begin()];
        const bool isNearTie = (kept < T(0)) != (largest < T(0)) && abs(kept) >= T(0.99) * abs(largest) &&
                               *std::max_element(x.begin(), x.end()) >= T(0.9) * abs(x[placeOfLargest(x)]) &&
                               *std::min_element(x.begin(), x.end()) <= T(-0.9) * abs(x[placeOfLargest(x)]);
        return {std::move(y), isNearTie ? kept : largest};
    }

    /// The eigenvalue of A that μ estimates.
    T eigenvalueFrom(const T& mu) const { return shift_ + (inverse_ ? T(1) / mu : mu); }
    bool isInverse() const { return inverse_ != nullptr; }

private:
    const SparseMatrix& a_;
    T shift_;
    std::shared_ptr<const SmallLu<T>> inverse_;
};

/// Its residual is relative already: ‖A x − λ x‖ / ‖λ x‖. The matrix must outlive the map.
AnyIterationMap makePowerMap(const SparseMatrix& a, const Settings& settings);

} // namespace aitken
