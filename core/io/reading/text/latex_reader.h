#pragma once

#include "core/io/reading/text/parsed_system.h"

namespace aitken {

/// Whether the text holds a matrix, an array or a tabular that does more than align equations or give their
/// start. Rows that were copied without their environment count too.
bool holdsLatexMatrices(std::string_view text);

ParsedSystem readLatexMatrices(std::string_view text, ReadContext& context);

} // namespace aitken
