#pragma once

#include "core/problem/plate/disjoint_sets.h"
#include "core/problem/plate/plate_grid.h"

namespace aitken {

/// The sets of nodes that heat can pass between. Of the grid it reads only the size and the links.
DisjointSets connectedPieces(const PlateGrid& grid);

/// Sets the grid's `floatingNodes`. A crumb that nothing ties to a temperature, and that is too small for the
/// grid, is left out of the plate instead.
void findFloatingPieces(PlateGrid& grid, DisjointSets pieces);

/// Says where the floating piece is, and what would tie it.
std::string describeFloatingPiece(const PlateGrid& grid);

} // namespace aitken
