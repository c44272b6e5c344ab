#pragma once

#include "core/io/reading/text/grid.h"
#include "core/io/reading/text/parsed_system.h"

namespace aitken {

/// A right-hand side, in which a comma may be a decimal mark though nothing else separates.
ParsedSystem readVectorTable(std::string_view text, const Grid& grid, ReadContext& context);

} // namespace aitken
