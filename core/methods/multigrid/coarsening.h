#pragma once

#include "core/methods/multigrid/interpolation.h"
#include "core/problem/grid_lines.h"

#include <optional>

// The two ways to choose a coarser level. Both take their weights from the matrix, so that a correction
// bends where the conductivity jumps and does not cross a cut.

namespace aitken {

/// The nodes in even columns of even rows, as a grid of their own.
std::vector<GridLine> everyOtherNode(const std::vector<GridLine>& nodes);

/// Dendy's interpolation from `everyOtherNode`, for a matrix that links each node to its eight neighbours
/// at most. It is quick and keeps stripes long. There is none if a part of the plate is so thin that it
/// passes between the coarse nodes.
std::optional<Interpolation> coarsenGrid(const SparseMatrix& a, const std::vector<GridLine>& nodes);

/// Ruge and Stüben's coarsening, which follows the strong links wherever they lead.
Interpolation coarsenGraph(const SparseMatrix& a);

} // namespace aitken
