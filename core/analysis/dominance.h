#pragma once

#include "core/problem/model.h"

// Two kinds of diagonal dominance that ask less than strict dominance by rows, and promise as much: Jacobi,
// Gauss-Seidel and under-relaxation converge.

namespace aitken {

/// Every row is at least weakly dominant, and leads through nonzero entries to a strictly dominant one.
bool isChainedDominant(const Model& model);

bool isStrictlyDominantByColumns(const SparseMatrix& a);

} // namespace aitken
