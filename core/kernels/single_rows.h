#pragma once

#include "core/kernels/sweep.h"

// The loops for a matrix with no two rows alike, as most files hold, where looking for stripes would be all
// overhead.

namespace aitken::kernels {

inline bool hasSingleRows(const SparseMatrix& a) {
    return a.stripeCount() == a.size();
}

/// These rows of a forward sweep in natural order, from a vector that is given.
void sweepSingleRows(const Sweep& sweep, Range rows);

/// These rows' parts of ‖b − A x‖² and, unless `previous` is null, of ‖x − previous‖².
Follower::Sums squaresOfSingleRows(Range rows, const SparseMatrix& a, const double* x, const double* b,
                                   const double* previous);

} // namespace aitken::kernels
