#pragma once

#include "core/io/reading/text/text.h"
#include "core/io/reading/text/warnings.h"

namespace aitken {

enum class Symmetry { General, Symmetric, Skew };

/// What the first line of a Matrix Market file declares.
struct Banner {
    bool isArray = false;
    bool isVector = false; ///< one index instead of two
    bool isPattern = false;
    Symmetry symmetry = Symmetry::General;
};

/// Whether a banner is among the first lines.
bool hasMatrixMarketBanner(std::string_view text);

/// Moves to the banner, and reports whatever stood before it.
Banner takeBanner(Lines& lines, Warnings& warnings);

/// Moves past comments and blank lines; false if nothing else is left.
bool nextDataLine(Lines& lines);

/// Throws InputError for a size line and its entries with no banner: their symmetry cannot be known.
void refuseBannerlessMatrixMarket(std::string_view text);

} // namespace aitken
