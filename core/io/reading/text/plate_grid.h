#pragma once

#include "core/io/reading/text/grid.h"
#include "core/io/reading/text/read_context.h"
#include "core/problem/plate/plate.h"

namespace aitken {

/// Nodes, top row first: a number is a held temperature, ? or nothing an unknown, and x is outside.
Plate readPlateGrid(const Grid& grid, ReadContext& context);

} // namespace aitken
