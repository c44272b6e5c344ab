#pragma once

#include "core/io/reading/parsed_system.h"

namespace aitken {

/// Whether the line is one that MATLAB or Octave print around a matrix: "A =", a scale factor such as
/// "1.0e+03 *", or "Columns 1 through 6".
bool isPrintoutHeading(std::string_view line);

ParsedSystem readPrintout(std::string_view text, Wanted wanted, Warnings& warnings);

} // namespace aitken
