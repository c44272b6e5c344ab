#pragma once

#include "core/io/reading/warnings.h"

// Finding the equations in a text, before any of them is parsed.

namespace aitken {

struct EquationText {
    std::string_view text; ///< without its label and its remark
    int line = 0;
    bool isCaptionedStart = false; ///< it follows words such as "Initial guess:"
};

/// Reports titles and remarks.
std::vector<EquationText> splitEquations(std::string_view text, Warnings& warnings);

/// x^(k+1), x_{k}, x(k+1), x_new and their kind become plain x, where the text shows that k counts sweeps.
std::string withoutIterationMarks(std::string_view text, Warnings& warnings);

} // namespace aitken
