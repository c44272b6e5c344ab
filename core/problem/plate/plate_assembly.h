#pragma once

#include "core/problem/matrix/linear_system.h"
#include "core/problem/plate/plate_grid.h"

namespace aitken {

/// The conductance from a node to one of its eight neighbours, W/(m·K).
struct Link {
    int offset = 0; ///< between the two nodes' numbers
    double conductance = 0;
};

/// By ascending offset. A whole square cell of conductivity k joins its corners with k/2 along each side
/// (5-point), or with k/3 along each side and k/6 across each diagonal (9-point). An oblong one whose height
/// is r times its width has k r/2 and k/2r along its sides, and nine points move k (r + 1/r)/12 from each
/// side to the diagonals.
std::array<Link, 8> linksOf(const PlateGrid& grid, int column, int row);

/// The five-point conductance from a node to its neighbour on one side.
double conductanceOf(const PlateGrid& grid, int node, Side side);

/// The heat balance at each unknown node: a symmetric positive definite system.
/// Throws InputError if it has no unknowns, or no unique solution.
LinearSystem assemble(const PlateGrid& grid);

} // namespace aitken
