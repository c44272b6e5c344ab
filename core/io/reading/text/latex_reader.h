#pragma once

#include "core/io/reading/text/parsed_system.h"

namespace aitken {

/// Whether the line has commands, dollars or scripts that only LaTeX has.
bool isSignOfLatex(std::string_view line);

/// Whether the text holds a matrix, an array or a tabular that does more than align equations or give their
/// start. Rows that were copied without their environment count too.
bool holdsLatexMatrices(std::string_view text);

ParsedSystem readLatexMatrices(std::string_view text, ReadContext& context);

} // namespace aitken
