#pragma once

#include "core/io/reading/text/parsed_system.h"

namespace aitken {

/// Whether a banner is among the first lines.
bool isMatrixMarket(std::string_view text);
ParsedSystem readMatrixMarket(std::string_view text, ReadContext& context);

/// Throws InputError for a size line and its entries with no banner: their symmetry cannot be known.
void refuseBannerlessMatrixMarket(std::string_view text);

} // namespace aitken
