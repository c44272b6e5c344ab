#pragma once

#include "core/problem/sparse_matrix.h"

// The tuned sweeps in which each unknown sees the new values of those before it.

namespace aitken {

enum class Direction { Forward, Backward };

namespace kernels {

/// One sweep of SOR, from one vector into another or into the same.
struct Sweep {
    const SparseMatrix& a;
    const double* b = nullptr;
    const double* from = nullptr;
    double* to = nullptr;
    double omega = 1;
    Direction direction = Direction::Forward;
};

/// A null `from` stands for zeros.
void sweepInNaturalOrder(const Sweep& sweep);

/// Rows of one stripe whose colours alternate.
struct Chequer {
    int stripe = 0;
    int begin = 0;
    int end = 0;
    bool beginsRed = true;
};

struct Colouring {
    std::vector<Chequer> chequers; ///< they cover the rows, in order
    int bandwidth = 0;             ///< the largest |i − j| of an entry
};

/// Forward, the red unknowns come first; backward, the black.
void sweepInRedBlackOrder(const Sweep& sweep, const Colouring& colouring);

} // namespace kernels
} // namespace aitken
