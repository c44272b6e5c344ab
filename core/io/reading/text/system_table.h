#pragma once

#include "core/io/reading/text/grid.h"
#include "core/io/reading/text/parsed_system.h"

namespace aitken {

/// Finds the numbers among a table's titles, header, labels and padding. Empty cells are zeros.
ParsedSystem readSystemTable(const Grid& grid, ReadContext& context);

} // namespace aitken
