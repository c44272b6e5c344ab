#pragma once

#include "core/problem/formula/tokens.h"

#include <set>

// Gives names their index and their step mark. x1, x_1, x_{1}, x(1) and x₁ all become "x1", T_{1,2} becomes
// "T1_2", and PR(A) becomes "PR_A".

namespace aitken::formula {

using NameSet = std::set<std::string, std::less<>>;

/// What a whole text shows of the brackets after its names. A formula alone shows nothing.
struct Notation {
    std::string counter;   ///< the n of xₙ₊₁, or "new" for x_new; empty if nothing counts steps
    NameSet stepped;       ///< those that carry a mark on a left side
    NameSet functions;     ///< those that the text defines
    NameSet indexed;       ///< those whose index is in brackets, as in PR(A) or PR(1)
    bool isJoined = false; ///< a left side has xn+1, as it is copied from a page
};

/// What may follow a name: `_1`, `_{1,2}`, `(3)`, `_A`, `_{n+1}`, `^(k)`, `[n-1]` or `_{1,k}`.
struct Suffix {
    char sign = '\0';   ///< _ or ^; 0 for brackets alone
    std::string digits; ///< with _ between the numbers
    std::string_view letters;
    int offset = 0;
    bool isBracketed = false;
    std::size_t end = 0; ///< the place after it
};
std::optional<Suffix> suffixAt(TokenSpan tokens, std::size_t place);

/// Returns whether a number after a letter, as in "x 2", was taken as its index.
bool joinNames(Tokens& tokens, const Notation& notation);

bool endsInOneOf(std::string_view name, const NameSet& names);
/// The name with one more index.
std::string indexed(std::string name, std::string_view index);

} // namespace aitken::formula
