#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

// The words and signs of formulas.

namespace aitken::formula {

/// Its slope is NaN at a corner or a jump.
struct Function {
    double (*value)(double) = nullptr;
    double (*slope)(double) = nullptr;
};

struct Operation {
    double (*value)(double, double) = nullptr;
    /// How fast the value changes as its operands change at the rates da and db.
    double (*slope)(double a, double b, double da, double db) = nullptr;
};

extern const Function absolute, factorial;
extern const Operation power;

/// A name that every formula knows: a constant, or a function of one value or of several.
struct Word {
    enum class Kind { Constant, OfOne, OfTwo, OfMany, Mean, If };
    std::string_view name;
    Kind kind = Kind::Constant;
    Function function;
    Operation operation;
    double value = 0;
};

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
