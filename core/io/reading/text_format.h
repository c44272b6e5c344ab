#pragma once

#include <string_view>

namespace aitken {

enum class TextFormat { MatrixMarket, OctaveSave, LatexMatrices, SourceCode, Mathematics, Table };

/// Whether the text starts as a JSON object does, unlike a Mathematica list.
bool isDocumentText(std::string_view text);

/// Tells the format from the first few hundred lines. Throws InputError if there are none.
TextFormat formatOf(std::string_view text);

} // namespace aitken
