#pragma once

#include <string>
#include <vector>

namespace aitken {

inline constexpr int maxKnownSequences = 12;

/// The formulas of a list such as "1/n, 1/n^2", which commas outside brackets part.
std::vector<std::string> splitKnown(std::string_view list);
/// The first `count` of them, as a list again.
std::string firstKnown(std::string_view list, int count);

/// Throws InputError unless the list holds a few formulas in n that the transformation can use.
void checkKnown(std::string_view list, int firstIndex);

} // namespace aitken
