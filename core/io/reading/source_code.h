#pragma once

#include "core/io/reading/parsed_system.h"

namespace aitken {

/// Whether the line opens a list of numbers in brackets, or assigns something that may be one.
bool opensMatrixLiteral(std::string_view line);

/// The matrix literals of MATLAB, Octave, Julia, NumPy and Mathematica. Nothing is executed: other
/// statements are skipped, and one that would compute or change A or b is refused.
ParsedSystem readSourceCode(std::string_view text, Wanted wanted, Warnings& warnings);

} // namespace aitken
