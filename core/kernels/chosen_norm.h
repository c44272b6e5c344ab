#pragma once

#include "core/kernels/residual.h"
#include "core/study/settings.h"

// Norms of the kind that the user has chosen. The 2-norm goes to the tuned loops.

namespace aitken {

/// The maximum norm or the 1-norm of the values that `forEach(take)` passes to `take`. A NaN stays.
template <class ForEach>
double unsquaredNorm(VectorNorm kind, ForEach forEach) {
    double result = 0;
    forEach([&](const auto& value) {
        const double size = std::abs(static_cast<double>(value));
        result = kind == VectorNorm::One ? result + size : result < size || std::isnan(size) ? size : result;
    });
    return result;
}

template <class T>
double norm(const VectorOf<T>& x, VectorNorm kind) {
    return kind == VectorNorm::Two ? static_cast<double>(norm(x))
                                   : unsquaredNorm(kind, [&](auto take) { std::ranges::for_each(x, take); });
}

template <class T, class U>
double distance(const VectorOf<T>& x, const VectorOf<U>& y, VectorNorm kind) {
    if (kind == VectorNorm::Two)
        return static_cast<double>(aitken::distance(x, y));
    return unsquaredNorm(kind, [&](auto take) {
        for (int i = 0; i < sizeOf(x); ++i)
            take(Precise<T>(x[i]) - Precise<T>(y[i]));
    });
}

template <class T>
double residualNorm(const LinearSystem& system, const VectorOf<T>& x, VectorNorm kind) {
    if (kind == VectorNorm::Two)
        return residualNorm(system, x);
    return unsquaredNorm(kind, [&](auto take) {
        system.a.forEachRow([&](int i, const Stripe& row) {
            take(Precise<T>(system.b[i]) - rowProduct<Precise<T>>(row, i, x));
        });
    });
}

} // namespace aitken
