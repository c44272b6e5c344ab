#pragma once

#include "core/base/wide.h"
#include "core/problem/matrix/linear_system.h"

#include <functional>
#include <optional>

// Elimination, which gives the solution that iterates are judged against and never an answer of a run.
// Each function gives nothing for a matrix that is singular to working precision.

namespace aitken {

inline constexpr int maxDenseSolveSize = 400;

std::optional<Vector> solveDense(const LinearSystem& system);
std::optional<VectorOf<Wide>> solveDenseWide(const LinearSystem& system);

/// Whether a sparse factorisation would take seconds at most.
bool isCheapToFactor(const SparseMatrix& a);
std::optional<Vector> solveSparse(const LinearSystem& system);

/// Gives A⁻¹ b.
using LinearSolver = std::function<Vector(const Vector& b)>;

/// For a symmetric matrix. Empty unless it is definite, of either sign.
LinearSolver factorIfDefinite(const SparseMatrix& a);

} // namespace aitken
