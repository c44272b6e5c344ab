#pragma once

#include "core/io/reading/text/parsed_system.h"

namespace aitken {

/// Whether the text starts as a JSON object does, unlike a Mathematica list.
bool isDocumentText(std::string_view text);

enum class TextFormat { MatrixMarket, OctaveSave, LatexMatrices, SourceCode, Mathematics, Table };

/// Tells the format from the first few hundred lines. Throws InputError if there are none.
TextFormat formatOf(std::string_view text);

/// Of any format but typed mathematics, whose statements decide what it holds.
std::variant<ParsedSystem, Plate> readNumbers(std::string_view text, TextFormat format, ReadContext& context);

} // namespace aitken
