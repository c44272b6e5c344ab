#pragma once

#include "core/io/reading/text/parsed_system.h"

#include <functional>

// For the formats in which a text holds several matrices: source code, a program's printout and LaTeX.

namespace aitken {

struct NamedMatrix {
    enum class Use { Stated, Written /* in a program */, Shown /* by a program */ };

    std::string name; ///< may be empty
    ParsedMatrix matrix;
    std::vector<std::string> columnNames;
    Use use = Use::Stated;
};

bool namesMatrixA(std::string_view name);
bool namesRightHandSide(std::string_view name);

/// What only a program can tell of its matrices.
struct ProgramNames {
    std::function<bool(std::string_view name)> isUsed;
    std::vector<std::string>* chosen = nullptr; ///< receives the names of A and b
};

/// Decides which is A, which b and which the start, by name or else by shape. Another vector that nothing
/// uses could be either, and is refused.
ParsedSystem chooseSystem(std::vector<NamedMatrix> matrices, ReadContext& context,
                          const ProgramNames& program = {});

} // namespace aitken
