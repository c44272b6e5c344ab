#pragma once

#include "core/io/reading/text/parsed_system.h"

#include <functional>

namespace aitken {

/// Whether the text starts as a JSON object does, unlike a Mathematica list.
bool isDocumentText(std::string_view text);

using TextNumbers = std::variant<ParsedSystem, Plate>;
using NumbersReader = std::function<TextNumbers(std::string_view text, ReadContext& context)>;

/// That of the first format which recognises the text. Empty for typed mathematics, whose statements decide
/// what it holds. Throws InputError if the text is empty.
NumbersReader readerOfNumbers(std::string_view text);

} // namespace aitken
