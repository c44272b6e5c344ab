#pragma once

#include "core/problem/plate/plate_grid.h"

namespace aitken {

/// Holds the nodes that the plate's node table holds, but for those that are erased or under held paint. On
/// another grid than its own, a table holds the nodes that lie on or between its held nodes.
void holdTabledNodes(const Plate& plate, PlateGrid& grid);

} // namespace aitken
