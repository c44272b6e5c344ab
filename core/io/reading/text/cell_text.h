#pragma once

#include <optional>
#include <string>
#include <string_view>

// What the text of one cell looks like.

namespace aitken {

/// The value of a cell such as sqrt(2) or pi/4. One without a function or π is not worked out: 1-2 may be a
/// date.
std::optional<double> formulaIn(std::string_view cell);

/// With either decimal mark, with or without thousands separators, or as such a formula.
bool isNumberInAnySpelling(std::string_view cell);

/// The "-4.5" that accountants write as "(4.5)" or "4.5-". Empty for any other cell.
std::string accountantsNegative(std::string_view cell);

/// "kN", "[m]", "1/s", "%" and the like.
bool isUnit(std::string_view cell);

/// A plate's unknown or outside node.
constexpr bool isNodeMark(std::string_view cell) {
    return cell.size() == 1 && (cell[0] == '?' || cell[0] == 'x' || cell[0] == 'X');
}

/// What stands between A and b.
constexpr bool isBar(std::string_view cell) {
    return cell.size() == 1 && (cell[0] == '|' || cell[0] == '=');
}

/// What programs write for a number they do not have: NaN, inf, #DIV/0! and the like.
bool isMissingValue(std::string_view cell);

/// A name such as "eq 2", or a marked number such as "(2)", "2)", "#2" or R's "[,2]". Never a damaged number.
bool isLabel(std::string_view cell);

/// Throws InputError for a cell that should have been a number, with the likeliest remedy.
[[noreturn]] void failNotANumber(int line, std::string_view cell);

/// A decimal or a fraction. Anything else is refused in that way.
double numberAt(int line, std::string_view cell);

} // namespace aitken
