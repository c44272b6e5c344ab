#pragma once

#include "core/problem/matrix/sparse_matrix.h"

namespace aitken {

/// Unknowns that all depend on one another, in ascending order.
using Block = std::vector<int>;

/// The diagonal blocks of the block triangular form: the strongly connected components of the matrix's graph.
/// A block's equations use only its own unknowns and those of earlier blocks. A triangular matrix has a
/// block for each unknown, and an irreducible one has a single block.
std::vector<Block> irreducibleBlocks(const SparseMatrix& a);

/// The rows and columns of these unknowns, in the order given.
SparseMatrix submatrix(const SparseMatrix& a, const std::vector<int>& unknowns);

} // namespace aitken
