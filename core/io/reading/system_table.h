#pragma once

#include "core/io/reading/grid.h"
#include "core/io/reading/parsed_system.h"

namespace aitken {

/// Finds the numbers among a table's titles, header, labels and padding. Empty cells are zeros.
ParsedSystem readSystemTable(const Grid& grid, Wanted wanted, Warnings& warnings);

/// The same for a right-hand side, in which a comma may be a decimal mark though nothing else separates.
ParsedSystem readVectorTable(std::string_view text, const Grid& grid, Warnings& warnings);

} // namespace aitken
