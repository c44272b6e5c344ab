#pragma once

#include "core/io/reading/text/grid.h"
#include "core/io/reading/text/parsed_system.h"

// The readers of tables.

namespace aitken {

/// Brings a table as people lay it out to the plain one: without units or names in its cells and without a
/// table of iterates below it, with ? for a named node, and with one labelled row for a block of b or x0.
/// Throws InputError for units that differ.
void makePlain(Grid& grid, Warnings& warnings);

/// A or [A | b], with whatever stands around it.
ParsedSystem readSystemTable(const Grid& grid, ReadContext& context);

/// One row or one column. `grid` is the text's, whose commas may turn out to be decimal ones.
ParsedSystem readVectorTable(std::string_view text, const Grid& grid, ReadContext& context);

/// Nodes, top row first: a number is a held temperature, ? or nothing an unknown, and x is outside.
Plate readPlateGrid(const Grid& grid, ReadContext& context);

} // namespace aitken
