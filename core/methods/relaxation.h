#pragma once

#include "core/methods/method.h"

// The textbook loops that Jacobi, Gauss-Seidel, SOR and SSOR are made of.

namespace aitken {

/// The paper's equation 18: (1 − ω) x_i + ω (b_i − Σ_{j≠i} a_ij x_j) / a_ii.
template <class T>
T relaxed(const Stripe& row, int i, const VectorOf<T>& x, const VectorOf<T>& b, const T& omega) {
    const T solved = (b[i] - offDiagonalProduct<T>(row, i, x)) / T(row.diagonal);
    return (T(1) - omega) * x[i] + omega * solved;
}

enum class Direction { Forward, Backward };

/// Relaxes the chosen unknowns in place, so that each sees the new values of those before it.
template <class T, class IsChosen>
void relaxChosen(const SparseMatrix& a, const T& omega, Direction direction, VectorOf<T>& x,
                 const VectorOf<T>& b, IsChosen isChosen) {
    const bool forward = direction == Direction::Forward;
    for (int s = 0; s < a.stripeCount(); ++s) {
        const Stripe rows = a.stripe(forward ? s : a.stripeCount() - 1 - s);
        for (int k = 0; k < rows.end - rows.begin; ++k)
            if (const int i = forward ? rows.begin + k : rows.end - 1 - k; isChosen(i))
                x[i] = relaxed(rows, i, x, b, omega);
    }
}

/// Relaxes every unknown, in the order of the setup or in its reverse.
template <class T>
void relaxInTurn(const MethodSetup& setup, Direction direction, VectorOf<T>& x, const VectorOf<T>& b) {
    const bool forward = direction == Direction::Forward;
    const auto pass = [&](auto isChosen) {
        relaxChosen(setup.model.system->a, T(setup.omega), direction, x, b, isChosen);
    };
    if (setup.ordering == Ordering::Natural) {
        pass([](int) { return true; });
    } else {
        pass([&](int i) { return setup.model.isRed(i) == forward; });
        pass([&](int i) { return setup.model.isRed(i) != forward; });
    }
}

} // namespace aitken
