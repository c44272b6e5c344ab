#pragma once

#include "core/kernels/follower.h"
#include "core/problem/matrix/sparse_matrix.h"

#include <array>

// The tuned loops that are built on A x. Each result is a different vector from x, and has its size already.

namespace aitken::kernels {

void multiply(const SparseMatrix& a, const Vector& x, Vector& product);

/// The largest |j − i| of an entry: how far past its own rows a product reads x.
int reachOf(const SparseMatrix& a);

/// These rows of product ← A x.
void multiplyOf(Range rows, const SparseMatrix& a, const Vector& x, Vector& product);

/// These rows of result ← b − A x.
void residualOf(Range rows, const SparseMatrix& a, const Vector& x, const Vector& b, Vector& result);

/// The same where x is a forward Gauss-Seidel sweep from zero, which leaves −U x, with U above the diagonal.
/// `result` begins at the first of the rows. Returns their Σ a_ii x_i².
double residualOfFirstSweep(Range rows, const SparseMatrix& a, const Vector& x, double* result);

/// ‖b − A x‖², to be checked with isSafeSumOfSquares.
double squaredResidual(const SparseMatrix& a, const Vector& x, const Vector& b);

/// By stripe: the value that b has in all its rows, or NaN if it varies.
Vector uniformValues(const SparseMatrix& a, const Vector& b);

/// These rows' parts of ‖b − A x‖² and ‖x − previous‖², in one pass that reads b only where `uniformValues`
/// found it to vary. `previous` may be null.
Follower::Sums squaredResidualAndChangeOf(Range rows, const SparseMatrix& a, const Vector& x, const Vector& b,
                                          const Vector& uniformB, const Vector* previous);

} // namespace aitken::kernels
