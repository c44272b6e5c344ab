#pragma once

#include "core/io/reading/parsed_system.h"

namespace aitken {

/// Matrices, arrays and tabulars, or equations in any environment.
ParsedSystem readLatex(std::string_view text, Wanted wanted, Warnings& warnings);

} // namespace aitken
