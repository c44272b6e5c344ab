#pragma once

#include "core/problem/sparse_matrix.h"

// The tuned loops that are built on A x. Each result is a different vector from x, and has its size already.

namespace aitken::kernels {

void multiply(const SparseMatrix& a, const Vector& x, Vector& product);

/// result ← b − A x.
void residual(const SparseMatrix& a, const Vector& x, const Vector& b, Vector& result);

/// ‖b − A x‖², to be checked with isSafeSumOfSquares.
double squaredResidual(const SparseMatrix& a, const Vector& x, const Vector& b);

} // namespace aitken::kernels
