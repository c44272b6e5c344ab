#pragma once

#include "core/problem/plate/plate_boxes.h"

// The heat that the nodes are given.

namespace aitken {

/// Adds the exchanges of flux and convective boundaries, each by its true length.
void addRims(const Plate& plate, const Boxes& boxes, PlateGrid& grid);

/// Painted sources are integrated over their true area. The plate's own is taken at the nodes, as textbooks
/// do.
void addSources(const CellSurvey& cells, const Boxes& boxes, PlateGrid& grid);

} // namespace aitken
