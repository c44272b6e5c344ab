#pragma once

#include "core/io/reading/code/array.h"

namespace aitken {

struct Argument {
    std::string keyword;        ///< in lower case; empty if it goes by position
    std::optional<Array> value; ///< absent for a word such as TRUE or float, and for a computation
    std::string_view text;
};

/// What the call makes. Nothing if an argument is not understood, since it could change the numbers.
std::optional<Array> made(Maker maker, std::vector<Argument> arguments, FillOrder order, int line,
                          bool isListARow);

/// The whole numbers from 1, or −1, that a scalar or a short list holds. Nothing if it holds anything else.
std::optional<std::vector<int>> sizesIn(const Array& array);

} // namespace aitken
