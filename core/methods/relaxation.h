#pragma once

#include "core/kernels/sweep.h"
#include "core/methods/method.h"
#include "core/problem/grid_lines.h"

// The textbook loops that Jacobi, Gauss-Seidel, SOR and SSOR are made of.

namespace aitken {

/// The paper's equation 18: (1 − ω) x_i + ω (b_i − Σ_{j≠i} a_ij x_j) / a_ii.
template <class T>
T relaxed(const Stripe& row, int i, const VectorOf<T>& x, const VectorOf<T>& b, const T& omega) {
    const T solved = (b[i] - offDiagonalProduct<T>(row, i, x)) / T(row.diagonal);
    return (T(1) - omega) * x[i] + omega * solved;
}

/// Relaxes every unknown from the old values of the others.
template <class T>
void relaxAtOnce(const MethodSetup& setup, const VectorOf<T>& from, VectorOf<T>& to, const VectorOf<T>& b) {
    const T omega(setup.omega);
    setup.model.system->a.forEachRow(
        [&](int i, const Stripe& row) { to[i] = relaxed(row, i, from, b, omega); });
}

/// Relaxes every unknown in place, so that each sees the new values of those before it.
template <class T>
void relaxInTurn(const MethodSetup& setup, Direction direction, VectorOf<T>& x, const VectorOf<T>& b) {
    const SparseMatrix& a = setup.model.system->a;
    const T omega(setup.omega);
    const bool forward = direction == Direction::Forward;
    const auto pass = [&](auto isChosen) {
        for (int s = 0; s < a.stripeCount(); ++s) {
            const Stripe rows = a.stripe(forward ? s : a.stripeCount() - 1 - s);
            for (int k = 0; k < rows.end - rows.begin; ++k)
                if (const int i = forward ? rows.begin + k : rows.end - 1 - k; isChosen(i))
                    x[i] = relaxed(rows, i, x, b, omega);
        }
    };
    if (setup.ordering == Ordering::Natural) {
        pass([](int) { return true; });
    } else if (setup.ordering == Ordering::TopDown) {
        const std::vector<GridLine> lines = gridLinesFromTop(setup.model);
        Stripe rows;
        for (int l = 0; l < sizeOf(lines); ++l) {
            const GridLine& line = lines[forward ? l : sizeOf(lines) - 1 - l];
            for (int k = 0; k < line.end - line.begin; ++k) {
                const int i = forward ? line.begin + k : line.end - 1 - k;
                if (i < rows.begin || i >= rows.end)
                    rows = a.stripeOf(i);
                x[i] = relaxed(rows, i, x, b, omega);
            }
        }
    } else {
        pass([&](int i) { return setup.model.isRed(i) == forward; });
        pass([&](int i) { return setup.model.isRed(i) != forward; });
    }
}

} // namespace aitken
