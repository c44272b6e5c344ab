#pragma once

// What the words beside a formula may say of the problem: where a root lies, or where to begin. Each function
// here looks at tokens whose names are not joined yet.

#include "core/problem/formula/tokens.h"

namespace aitken::formula {

/// "on [1, 2]", "between 1 and 2", "1 ≤ x ≤ 2" or "near 2".
struct Place {
    std::vector<Tokens> values; ///< two for an interval
    std::string name;           ///< the x of x ∈ [1, 2]; empty if none is named
    std::string_view source;
};
/// Takes the first out of a line. The range of an index, such as 1 ≤ i ≤ 9, stays.
std::optional<Place> takePlace(Tokens& line);

/// The 2 of "first try 2" or "from 2 on", but not that of "Exercise 2", "with 2 steps" or a tolerance.
std::optional<double> numberPointedAt(TokenSpan words);
/// As "the negative root" does.
bool picksRoot(TokenSpan words);
/// As "for odd n" or "for i in [1, 9]" does.
bool picksTerms(TokenSpan words);

} // namespace aitken::formula
