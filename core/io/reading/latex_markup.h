#pragma once

#include <string>
#include <string_view>

namespace aitken {

// Control characters that stand for the structure that withoutLatexMarkup() keeps.
inline constexpr char matrixBegin = '\x01';
inline constexpr char matrixEnd = '\x02';
inline constexpr char latexRowEnd = '\x03';
inline constexpr char mathEdge = '\x04'; ///< where a formula starts or ends, or a wide space parts it

/// LaTeX as it would be typed in plain text, on the same lines: \frac{1}{2} is (1/2) and 2 \times 10^{3}
/// is 2e3. Fonts and spacing go. A command that may carry meaning stays, to be refused later.
std::string withoutLatexMarkup(std::string_view text);

} // namespace aitken
