#pragma once

#include "core/io/reading/text/warnings.h"

namespace aitken {

/// A file's text as valid UTF-8, without a byte-order mark or a Markdown fence. Throws InputError, saying
/// what the file is where that can be told, if it is not text.
std::string decodeText(std::string bytes, Warnings& warnings);

} // namespace aitken
