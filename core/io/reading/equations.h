#pragma once

#include "core/io/reading/parsed_system.h"

namespace aitken {

/// Linear equations, one to a line or separated by semicolons or commas. The unknowns keep their names.
ParsedSystem readEquations(std::string_view text, Warnings& warnings);

} // namespace aitken
