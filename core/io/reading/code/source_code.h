#pragma once

#include "core/io/reading/text/parsed_system.h"

namespace aitken {

/// Programs, and what their consoles show. Arrays are followed through the statements that only write or
/// arrange numbers. Nothing is computed: where A or b is, its printed value is used, or else it is refused.
ParsedSystem readSourceCode(std::string_view text, ReadContext& context);

} // namespace aitken
