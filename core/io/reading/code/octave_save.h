#pragma once

#include "core/io/reading/text/parsed_system.h"

namespace aitken {

/// Whether a "# name:" line is followed by "# type:", as Octave's `save` writes.
bool isOctaveSave(std::string_view text);

/// Full, diagonal and sparse matrices. Variables of other types are skipped.
ParsedSystem readOctaveSave(std::string_view text, ReadContext& context);

} // namespace aitken
