#pragma once

#include "core/io/reading/parsed_system.h"

namespace aitken {

/// An expression that is nothing but a bracketed list, perhaps transposed or inside a call such as
/// np.array( ). It points into the code.
struct MatrixLiteral {
    std::string_view list; ///< with its outer brackets
    int line = 0;
    bool isTransposed = false;
    bool isInCall = false;

    /// Nothing if the expression is anything more.
    static std::optional<MatrixLiteral> match(std::string_view expression, int line);

    /// Throws InputError unless it is rows of numbers. A vector may be broken over lines in any way.
    ParsedMatrix read(bool isVector) const;
};

} // namespace aitken
