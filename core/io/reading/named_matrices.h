#pragma once

#include "core/io/reading/parsed_system.h"

// For the formats in which a text holds several matrices: source code, a program's printout and LaTeX.

namespace aitken {

struct NamedMatrix {
    std::string name; ///< may be empty
    ParsedMatrix matrix;
    std::vector<std::string> columnNames;
};

bool namesMatrixA(std::string_view name);
bool namesRightHandSide(std::string_view name);
/// x0, x⁽⁰⁾, "initial guess" and the like.
bool namesStart(std::string_view name);

/// Decides which is A, which b and which the start, by name or else by shape, and reports the others.
/// `used` receives the names of A and b.
ParsedSystem chooseSystem(std::vector<NamedMatrix> matrices, Wanted wanted, Warnings& warnings,
                          std::vector<std::string>* used = nullptr);

} // namespace aitken
