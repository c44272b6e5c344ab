#pragma once

#include "core/problem/formula/script.h"

namespace aitken {

/// A name with formulas for its indices: a(i,i-1), u[i+1], T_{i-1} or b_i.
struct Subscripted {
    std::string name;
    std::vector<formula::Tokens> indices;
    std::size_t end = 0;      ///< the place after it
    bool isBracketed = false; ///< and not lowered

    bool holds(std::string_view letter) const;
};

/// Of tokens whose names are still in pieces.
std::optional<Subscripted> subscriptedAt(formula::TokenSpan tokens, std::size_t place);
/// If that is all there is.
std::optional<Subscripted> wholeSubscripted(formula::TokenSpan tokens);

/// The k of an index that is `letter` + k.
std::optional<int> offsetOf(const Subscripted& name, std::string_view letter);

} // namespace aitken
