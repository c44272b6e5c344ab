#pragma once

#include "core/base/scalar.h"
#include "core/kernels/blocks.h"
#include "core/kernels/vectors.h"

#include <algorithm>

namespace aitken {

/// Whether loops over so many values of T are left to the tuned kernels.
template <class T>
constexpr bool isTuned(int size) {
    return std::is_same_v<T, double> && size >= kernels::minimumSize;
}

/// Whether a sum of squares has neither overflowed nor lost its terms to underflow.
template <class T>
bool isSafeSumOfSquares(const T& sum) {
    return std::is_same_v<T, Wide> || (sum > 1e-280 && sum < 1e300);
}

/// The 2-norm of the values that `forEach(take)` passes to `take`. If their squares leave the range of a
/// double, it goes over them again, scaled by the largest.
template <class P, class ForEach>
P normOver(ForEach forEach) {
    P sum(0);
    forEach([&](const P& value) { sum += value * value; });
    if (isSafeSumOfSquares(sum) || !(sum >= 0))
        return sqrt(sum);
    P scale(0);
    forEach([&](const P& value) { scale = std::max(scale, abs(value)); });
    if (scale == 0 || !isfinite(scale))
        return scale;
    sum = 0;
    forEach([&](const P& value) { sum += (value / scale) * (value / scale); });
    return scale * sqrt(sum);
}

template <class T>
Precise<T> norm(const VectorOf<T>& x) {
    if constexpr (std::is_same_v<T, double>) {
        if (isTuned<T>(sizeOf(x)))
            if (const double sum = kernels::sumOfSquares(x); isSafeSumOfSquares(sum))
                return sqrt(sum);
    }
    return normOver<Precise<T>>([&](auto take) {
        for (const T& value : x)
            take(value);
    });
}

/// ‖x − y‖.
template <class T, class U>
Precise<T> distance(const VectorOf<T>& x, const VectorOf<U>& y) {
    if constexpr (std::is_same_v<T, double> && std::is_same_v<U, double>) {
        if (isTuned<T>(sizeOf(x)))
            if (const double sum = kernels::squaredDistance(x, y); isSafeSumOfSquares(sum))
                return sqrt(sum);
    }
    using P = Precise<T>;
    return normOver<P>([&](auto take) {
        for (int i = 0; i < sizeOf(x); ++i)
            take(P(x[i]) - P(y[i]));
    });
}

/// Callers keep one of the two near unit length, so that this cannot overflow.
template <class T>
T dot(const VectorOf<T>& x, const VectorOf<T>& y) {
    if constexpr (std::is_same_v<T, double>) {
        if (isTuned<T>(sizeOf(x)))
            return kernels::dot(x, y);
    }
    Precise<T> sum(0);
    for (int i = 0; i < sizeOf(x); ++i)
        sum += Precise<T>(x[i]) * Precise<T>(y[i]);
    return static_cast<T>(sum);
}

/// result ← y + factor · x, where the result has the right size and may be either of the two.
template <class T>
void setSum(VectorOf<T>& result, const VectorOf<T>& y, const T& factor, const VectorOf<T>& x) {
    if constexpr (std::is_same_v<T, double>) {
        if (isTuned<T>(sizeOf(x)))
            return kernels::addScaled(y, factor, x, result);
    }
    for (int i = 0; i < sizeOf(x); ++i)
        result[i] = y[i] + factor * x[i];
}

/// y ← y + factor · x.
template <class T>
void addScaled(VectorOf<T>& y, const T& factor, const VectorOf<T>& x) {
    setSum(y, y, factor, x);
}

template <class T>
void divide(VectorOf<T>& x, const T& divisor) {
    if constexpr (std::is_same_v<T, double>) {
        if (isTuned<T>(sizeOf(x)))
            return kernels::divide(x, divisor);
    }
    for (T& value : x)
        value /= divisor;
}

/// x − y.
template <class T>
VectorOf<T> difference(VectorOf<T> x, const VectorOf<T>& y) {
    addScaled(x, T(-1), y);
    return x;
}

/// Removes from v its parts along the orthonormal `basis`, and returns their sizes. Gram-Schmidt is done
/// twice, which leaves v orthogonal to working precision.
template <class T>
VectorOf<T> orthogonalise(VectorOf<T>& v, const std::vector<VectorOf<T>>& basis) {
    VectorOf<T> parts(basis.size(), T(0));
    for (int pass = 0; pass < 2; ++pass) {
        for (int j = 0; j < sizeOf(basis); ++j) {
            const T part = dot(basis[j], v);
            addScaled(v, -part, basis[j]);
            parts[j] += part;
        }
    }
    return parts;
}

/// Solves R y = g in its first `count` unknowns, for an upper triangular R given by columns.
template <class T>
VectorOf<T> backSubstitute(const std::vector<VectorOf<T>>& columns, VectorOf<T> g, int count) {
    g.resize(count);
    for (int j = count - 1; j >= 0; --j) {
        g[j] /= columns[j][j];
        for (int i = 0; i < j; ++i)
            g[i] -= columns[j][i] * g[j];
    }
    return g;
}

} // namespace aitken
