#pragma once

#include "core/base/vector_algebra.h"
#include "core/problem/linear_system.h"

namespace aitken {

/// Row i of A x, accumulated in `Sum`.
template <class Sum, class T>
Sum rowProduct(const Stripe& stripe, int i, const VectorOf<T>& x) {
    return Sum(stripe.diagonal) * Sum(x[i]) + offDiagonalProduct<Sum>(stripe, i, x);
}

template <class T>
VectorOf<T> multiply(const SparseMatrix& a, const VectorOf<T>& x) {
    VectorOf<T> product(x.size());
    a.forEachRow([&](int i, const Stripe& stripe) { product[i] = rowProduct<T>(stripe, i, x); });
    return product;
}

/// b − A x.
template <class T>
VectorOf<T> residual(const SparseMatrix& a, const VectorOf<T>& x, const VectorOf<T>& b) {
    return difference(b, multiply(a, x));
}

/// ‖b − A x‖. The product is finished before b is subtracted: in another order a huge x could round b
/// away and leave a residual of zero.
template <class T>
double residualNorm(const LinearSystem& system, const VectorOf<T>& x) {
    using P = Precise<T>;
    return static_cast<double>(normOver<P>([&](auto take) {
        system.a.forEachRow(
            [&](int i, const Stripe& stripe) { take(P(system.b[i]) - rowProduct<P>(stripe, i, x)); });
    }));
}

} // namespace aitken
