#pragma once

#include "core/io/reading/text/parsed_system.h"

namespace aitken {

/// The text must have a banner.
ParsedSystem readMatrixMarket(std::string_view text, ReadContext& context);

} // namespace aitken
