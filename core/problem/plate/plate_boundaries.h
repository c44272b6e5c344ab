#pragma once

#include "core/problem/plate/plate_grid.h"

namespace aitken {

/// Adds the holds and exchanges of the outer edges and of the cut-outs' rims. Nodes that are held already
/// stay as they are. `cutters` gives, by cell, the shape that cut it out (negative for none), or is empty.
void applyBoundaries(const Plate& plate, const std::vector<int>& cutters, PlateGrid& grid);

} // namespace aitken
