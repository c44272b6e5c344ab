#pragma once

#include "core/problem/plate/plate_boxes.h"

namespace aitken {

/// Marks the shapes that are too small for the grid, and those that leave a way for heat that no links
/// follow.
void findUnresolvedShapes(const Plate& plate, const Boxes& boxes, PlateGrid& grid);

} // namespace aitken
