#pragma once

#include <string>

// None of these follows the locale.

namespace aitken {

/// The shortest text that reads back to the same double.
std::string exactText(double value);

/// At most `digits` significant digits, with no trailing zeros.
std::string roundedText(double value, int digits = 4);

/// Exactly so many decimals. A half goes away from zero, as it does by hand.
std::string fixedText(double value, int decimals);

} // namespace aitken
