#pragma once

#include <optional>
#include <string>
#include <string_view>

// The one scanner of numbers, for formulas, tables and code. Values are correctly rounded, and parsed ones
// finite.

namespace aitken {

enum class DecimalMark { Point, Comma };

struct ScannedDecimal {
    double value = 0;       ///< infinite past the limit of a double
    std::size_t length = 0; ///< 0 if there is none
};
/// The unsigned decimal that starts the text. Its exponent may be Fortran's, as in 1.0D+02.
ScannedDecimal scanDecimal(std::string_view text);

/// Digits and nothing else. It saturates far above every limit.
std::optional<long long> parseCount(std::string_view text);
/// The same, but 0 for anything else.
inline long long countIn(std::string_view text) {
    return parseCount(text).value_or(0);
}

/// A signed decimal and nothing else.
std::optional<double> parseDecimal(std::string_view text);

/// A decimal or a fraction, with any space around it.
std::optional<double> parsePlainNumber(std::string_view text);

/// The text with a decimal point and no thousands separators (the other mark, a space or an apostrophe).
/// Nothing if its digits are not grouped in threes.
std::optional<std::string> respelled(std::string_view text, DecimalMark mark);

std::optional<double> parseWithMark(std::string_view text, DecimalMark mark);

} // namespace aitken
