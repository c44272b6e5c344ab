#pragma once

#include <string>

// Neither function follows the locale.

namespace aitken {

/// The shortest text that reads back to the same double.
std::string exactText(double value);

/// At most `digits` significant digits, with no trailing zeros.
std::string roundedText(double value, int digits = 4);

} // namespace aitken
