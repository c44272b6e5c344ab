#pragma once

#include "core/problem/matrix/sparse_matrix.h"

#include <functional>

// Elimination, which gives the solution that iterates are judged against, and the step of inverse iteration.

namespace aitken {

/// Gives A⁻¹ b, with the rounding errors of elimination.
using LinearSolver = std::function<Vector(const Vector& b)>;

// Each of these two gives nothing for a matrix that is singular to working precision: one that a change of
// its entries in their last few digits makes singular. That does not depend on the units of the equations
// or of the unknowns.

inline constexpr int maxDenseFactorSize = 400;
LinearSolver factorDense(const SparseMatrix& a);
LinearSolver factorSparse(const SparseMatrix& a);

/// For a singular matrix of at most that size: one of the d with A d = r, if there is any.
Vector anySolution(const SparseMatrix& a, const Vector& r);

/// Roughly the multiplications of either.
double factorisationCost(const SparseMatrix& a);
/// What takes seconds.
inline constexpr double maxFactorisationCost = 1e10;

/// For a symmetric matrix. Empty unless it is definite, of either sign.
LinearSolver factorIfDefinite(const SparseMatrix& a);

struct SparseFactors {
    LinearSolver solve; ///< empty if a pivot is exactly zero
    double entries = 0;
};
/// Of A − s I, however nearly singular that is.
SparseFactors factorShifted(const SparseMatrix& a, double shift);
/// Whether that would take minutes, even in a good order.
bool fillsInTooMuch(const SparseMatrix& a);

} // namespace aitken
