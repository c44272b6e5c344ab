#pragma once

#include "core/io/reading/text/parsed_system.h"

// For the formats in which a text holds several matrices: source code, a program's printout and LaTeX.

namespace aitken {

/// Where the numbers of a matrix come from.
enum class Source {
    Stated,  ///< outside any program
    Written, ///< in a program
    Copied,  ///< from another of its variables
    Printed, ///< by the program, and so perhaps rounded
};

struct NamedMatrix {
    std::string name; ///< may be empty
    ParsedMatrix matrix;
    std::vector<std::string> columnNames;
    Source source = Source::Stated;
    bool isUsed = false; ///< by its program
    std::string failure; ///< why it cannot be A or b: the program goes on to change it
};

bool namesMatrixA(std::string_view name);
bool namesRightHandSide(std::string_view name);

/// Decides which is A, which b and which the start, by name or else by shape. Another vector that nothing
/// uses could be either, and is refused.
ParsedSystem chooseSystem(std::vector<NamedMatrix> matrices, ReadContext& context);

} // namespace aitken
