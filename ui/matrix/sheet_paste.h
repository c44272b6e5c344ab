#pragma once

#include "core/io/reading/reader.h"

namespace aitken {

/// Pastes into a system's sheet. A block of cells lands at `corner`, and the sheet grows to hold it. A whole
/// [A | b] at the first cell replaces the system, as does one in any other notation. Throws InputError.
Reading pasteInto(const Problem& problem, Cell corner, const QString& text);

} // namespace aitken
