#pragma once

#include "core/problem/plate/plate_grid.h"

namespace aitken {

/// Takes the five-point links of the cells that an outline crosses from the drawing. Sets the grid's
/// `cutLinks`, and adds an exchange wherever a held outline ends a link.
void linkCutCells(PlateGrid& grid);

} // namespace aitken
