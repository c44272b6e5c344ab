#pragma once

#include "core/problem/matrix/linear_system.h"
#include "core/problem/plate/plate_grid.h"

namespace aitken {

/// The conductance from a node to one of its eight neighbours, W/(m·K).
struct Link {
    int offset = 0; ///< between the two nodes' numbers
    double conductance = 0;
};

/// By ascending offset. A cell of conductivity k joins its corners with k/2 along each side (5-point), or
/// with k/3 along each side and k/6 across each diagonal (9-point).
std::array<Link, 8> linksOf(const PlateGrid& grid, int column, int row);

/// The heat made in the quarter cells around a node, W/m.
double heatMadeAt(const PlateGrid& grid, int column, int row);

/// The heat balance at each unknown node: a symmetric positive definite system.
/// Throws InputError if it has no unknowns, or no unique solution.
LinearSystem assemble(const PlateGrid& grid);

} // namespace aitken
