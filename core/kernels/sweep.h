#pragma once

#include "core/kernels/follower.h"
#include "core/kernels/underflow.h"
#include "core/problem/matrix/sparse_matrix.h"

// The tuned sweeps. relaxation.h has the loops that define what they compute.

namespace aitken {

enum class Direction { Forward, Backward };

namespace kernels {

/// One sweep, from one vector into another or into the same.
struct Sweep {
    const SparseMatrix& a;
    const double* b = nullptr;
    const double* from = nullptr;
    double* to = nullptr;
    double omega = 1;
    Direction direction = Direction::Forward;
    Underflow underflow = Underflow::Gradual;
    /// If given, by stripe: the value that b has in all its rows, or NaN if it varies. A plate's b is zero
    /// but at its rim and its heaters, and not reading it saves a third of a sweep's traffic.
    const double* uniformB = nullptr;
    const double* passed = to; ///< where the values of the unknowns that the sweep has passed are read
};

/// Jacobi's sweep, which needs two different vectors.
void sweepAtOnce(const Sweep& sweep, const Follower& follower = {});

/// A null `from` stands for zeros.
void sweepInNaturalOrder(const Sweep& sweep, const Follower& follower = {});

/// What that does with a matrix that has padded rows, and a `from`.
void sweepPaddedRows(const Sweep& sweep, const Follower& follower);

/// Rows of one stripe whose colours alternate.
struct ColourSegment {
    int stripe = 0;
    int begin = 0;
    int end = 0;
    bool beginsRed = true;
};

struct Colouring {
    std::vector<ColourSegment> segments; ///< they cover the rows, in order
    int bandwidth = 0;                   ///< the largest |i − j| of an entry
    bool linksLikeColours = false;       ///< whether an entry may join two unknowns of one colour
};

/// One for each colour. Forward, the red unknowns come first; backward, the black.
enum class Pass { First, Second };

void sweepInRedBlackOrder(const Sweep& sweep, const Colouring& colouring);

} // namespace kernels
} // namespace aitken
