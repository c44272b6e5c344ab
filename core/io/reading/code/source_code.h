#pragma once

#include "core/io/reading/code/dialect.h"
#include "core/io/reading/text/parsed_system.h"

// What the other readers see of this folder.

namespace aitken {

/// Whether the line starts to write out an array other than the start x0, or is one that only a console
/// shows.
bool isSignOfCode(std::string_view line, const Dialect& dialect);

/// Programs, and what their consoles show. Arrays are followed through the statements that only write or
/// arrange numbers. Nothing is run: where A or b is computed, its printed value is used, or else it is
/// refused.
ParsedSystem readSourceCode(std::string_view text, ReadContext& context);

/// Whether a "# name:" line is followed by "# type:", as Octave's `save` writes.
bool isOctaveSave(std::string_view text);
/// Full, diagonal and sparse matrices. Variables of other types are skipped.
ParsedSystem readOctaveSave(std::string_view text, ReadContext& context);

/// Books set "A =" beside the middle row of a matrix. This rewrites it as A = [ …; … ] on its first line.
std::string withNamesBeforeRows(std::string text);

} // namespace aitken
