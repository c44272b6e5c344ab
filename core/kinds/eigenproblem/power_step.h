#pragma once

#include "core/kernels/residual.h"
#include "core/methods/iteration_map.h"
#include "core/study/settings.h"

#include <mutex>

namespace aitken {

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

/// Gives (A − s I)⁻¹ x.
template <class T>
struct ShiftedInverse {
    std::function<VectorOf<T>(const VectorOf<T>&)> solve;
    double multiplications = 0; ///< in each solution
};

/// A matrix that keeps the sparse factors of its last shift, for all who step with it. Any thread may ask.
class ShiftedMatrix {
public:
    /// The matrix must outlive it.
    explicit ShiftedMatrix(const SparseMatrix& a) : a_(a) {}
    const SparseMatrix& matrix() const { return a_; }

    /// A shift that is an eigenvalue is moved by a rounding error. Throws InputError if that would take
    /// minutes.
    template <class T>
    ShiftedInverse<T> inverse(const T& shift) const;

private:
    ShiftedInverse<double> sparseInverse(double shift) const;

    const SparseMatrix& a_;
    mutable std::mutex mutex_;
    mutable std::optional<std::pair<double, ShiftedInverse<double>>> last_;
};

/// y = B x and x ← y/μ, where μ is the largest entry of y, and B is A − s I or its inverse. The matrix must
/// outlive it.
template <class T>
class PowerStep {
public:
    PowerStep(const ShiftedMatrix& a, const Settings& settings)
        : a_(a.matrix()), shift_(static_cast<T>(settings.shift)),
          inverse_(settings.method == MethodKind::InversePower ? a.inverse(shift_) : ShiftedInverse<T>()) {}

    struct Result {
        VectorOf<T> y;
        T mu;
    };

    Result operator()(const VectorOf<T>& x) const {
        VectorOf<T> y = isInverse() ? inverse_.solve(x) : multiply(a_, x);
        if (!isInverse())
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
    T eigenvalueFrom(const T& mu) const { return shift_ + (isInverse() ? T(1) / mu : mu); }
    bool isInverse() const { return static_cast<bool>(inverse_.solve); }
    /// In products with A.
    double work() const {
        return isInverse() ? inverse_.multiplications / static_cast<double>(a_.entryCount()) : 1;
    }

private:
    const SparseMatrix& a_;
    T shift_;
    ShiftedInverse<T> inverse_;
};

/// Its residual is relative already: ‖A x − λ x‖ / ‖λ x‖. The matrix must outlive the map.
AnyIterationMap makePowerMap(const ShiftedMatrix& a, const Settings& settings);

} // namespace aitken
