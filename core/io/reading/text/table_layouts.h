#pragma once

#include "core/io/reading/text/grid.h"
#include "core/io/reading/text/warnings.h"

namespace aitken {

/// Brings a table as people lay it out to the plain one: without units or names in its cells and without a
/// table of iterates below it, with ? for a named node, and with one labelled row for a block of b or x0.
/// Throws InputError for units that differ.
void makePlain(Grid& grid, Warnings& warnings);

} // namespace aitken
