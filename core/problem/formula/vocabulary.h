#pragma once

#include "core/problem/formula/functions.h"

#include <span>
#include <string>
#include <string_view>
#include <vector>

// The words and signs of formulas.

namespace aitken::formula {

struct FormulaToken {
    enum class Kind { Number, Variable, Word, Sign, End };
    Kind kind = Kind::End;
    std::string text; ///< a sign's is its plain spelling: "<=" for "≤"
    double number = 0;
    int variable = 0;
    const Word* word = nullptr;
};

/// Ends with an End. Letters run together, as in `xy` or `pix`, are split into known names.
/// Throws InputError for a name or a character that is not known.
std::vector<FormulaToken> tokensOf(std::string_view text, std::span<const std::string> variables);

} // namespace aitken::formula
