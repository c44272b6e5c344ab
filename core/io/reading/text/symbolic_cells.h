#pragma once

#include "core/io/reading/text/parsed_system.h"
#include "core/problem/formula/definitions.h"

namespace aitken {

/// Keeps in a system the constants that its equations have used, and each cell that names one as a formula.
/// `columns` are the unknowns, and `lines` the equations.
void keepConstants(ParsedSystem& parsed, const Statements& lines, std::span<const std::string> columns,
                   Definitions definitions, const formula::NameSet& used);

} // namespace aitken
