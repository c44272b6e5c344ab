#pragma once

#include "core/problem/formula/definitions.h"

namespace aitken {

/// The f of f(x) = 0.
struct RootFunction {
    Formula formula;
    std::string text;                   ///< of the formula, with its helpers written out
    std::vector<std::string> variables; ///< the unknown, and then the constants
    Vector constants;
};

struct EquationText {
    RootFunction f;
    Vector starts;            ///< none, one or two
    std::string text;         ///< the lines that f is made from, in plain text
    bool isBracketed = false; ///< the starts are the ends of an interval that the root is wanted in
    bool isWhole = false;     ///< the script has no other lines
};

/// Whether its one line is like `f(x) = …`, or like `x^3 = 2x + 5` and not linear.
bool definesEquation(const Script& script);
bool definesEquation(std::string_view text);

/// Adds to the script's remarks. Throws InputError, and LineError where one line is at fault.
EquationText readEquation(Script& whole, UnusedLines unused);

struct TypedEquation : TypedText {
    explicit TypedEquation(std::string typed);
    std::optional<RootFunction> f; ///< absent if there is a fault
};

} // namespace aitken
