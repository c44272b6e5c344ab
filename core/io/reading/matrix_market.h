#pragma once

#include "core/io/reading/parsed_system.h"

namespace aitken {

/// Whether a Matrix Market banner is among the first lines.
bool hasMatrixMarketBanner(std::string_view text);

ParsedSystem readMatrixMarket(std::string_view text, Wanted wanted, Warnings& warnings);

/// Throws InputError for a size line and its entries with no banner: their symmetry cannot be known.
void refuseBannerlessMatrixMarket(std::string_view text);

} // namespace aitken
