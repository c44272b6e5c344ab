#pragma once

#include "core/problem/plate/plate_boxes.h"

namespace aitken {

/// Marks the shapes that are too small for the grid, and those that leave a way for heat that no links
/// follow.
void findUnresolvedShapes(const Plate& plate, const Boxes& boxes, PlateGrid& grid);

/// The narrowest layer, slit or gap, if one is under a cell and a half wide. The links take these into
/// account, so the numbers may well be right, but only a finer grid can show it.
std::optional<UnresolvedShape> narrowestDetail(const PlateGrid& grid);

} // namespace aitken
