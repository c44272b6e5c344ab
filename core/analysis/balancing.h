#pragma once

#include "core/problem/matrix/sparse_matrix.h"

#include <optional>

namespace aitken {

/// S⁻¹AS for the diagonal S that makes |a_ij| = |a_ji|, if there is one. There is for any tridiagonal matrix
/// with no zero beside its diagonal, and for convection and diffusion with constant coefficients.
std::optional<SparseMatrix> balanced(const SparseMatrix& a);

} // namespace aitken
