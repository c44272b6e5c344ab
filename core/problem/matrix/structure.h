#pragma once

#include "core/problem/matrix/sparse_matrix.h"

#include <optional>

// What can be read off a matrix without solving anything.

namespace aitken {

/// How |a_ii| compares with the sum of the other |a_ij| in its row.
enum class Dominance { None, Weak, Strict };

Dominance dominanceOf(const Stripe& row);
bool isStrictlyDominant(const SparseMatrix& a);

std::optional<int> firstZeroOnDiagonal(const SparseMatrix& a);

/// To rounding.
bool isSymmetric(const SparseMatrix& a);

/// Symmetric, with a diagonal that is all positive or all negative.
bool isSymmetricWithOneSign(const SparseMatrix& a);

/// Young's condition, for a symmetric matrix: the unknowns can be given levels so that each is coupled only
/// to earlier ones on the level below and later ones on the level above.
bool isConsistentlyOrdered(const SparseMatrix& a);

} // namespace aitken
