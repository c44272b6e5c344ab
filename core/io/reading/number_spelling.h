#pragma once

#include <optional>
#include <string>
#include <string_view>

// Numbers in text that has been through plainText(). All values are finite and correctly rounded.

namespace aitken {

enum class DecimalMark { Point, Comma };

/// The length of the unsigned decimal, with its exponent, that starts the text; 0 if there is none.
std::size_t decimalLength(std::string_view text);

/// Digits and nothing else. It saturates far above every limit.
std::optional<long long> parseCount(std::string_view text);

/// A signed decimal and nothing else.
std::optional<double> parseDecimal(std::string_view text);

/// A decimal or a fraction, with any space around it.
std::optional<double> parsePlainNumber(std::string_view text);

/// The text with a decimal point and no thousands separators (the other mark, a space or an apostrophe).
/// Nothing if its digits are not grouped in threes.
std::optional<std::string> respelled(std::string_view text, DecimalMark mark);

std::optional<double> parseWithMark(std::string_view text, DecimalMark mark);

} // namespace aitken
