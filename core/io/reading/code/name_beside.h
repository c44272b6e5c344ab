#pragma once

#include <string>

namespace aitken {

/// Books set "A =" beside the middle row of a matrix. Such a matrix is rewritten as A = [ …; … ] on its first
/// line.
std::string withNamesBeforeRows(std::string text);

} // namespace aitken
