#pragma once

#include "core/io/reading/code/dialect.h"

namespace aitken {

/// Whether the line starts to write out an array, or makes one, other than the start x0.
bool writesArray(std::string_view line, const Dialect& dialect);

} // namespace aitken
