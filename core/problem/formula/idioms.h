#pragma once

#include "core/problem/formula/script.h"

// What stands around the formulas in a line, and other ways to write a definition. Each function here looks
// at tokens whose names are not joined yet.

namespace aitken::formula {

/// Whether it names nothing but functions and constants such as π.
bool isNumeric(TokenSpan tokens);
/// Three letters or more that are no function, with or without a variable after it.
bool isPlainWord(const FormulaToken& token);
/// One that leads to a formula, as "where" and "with" do.
bool isLinkingWord(const FormulaToken& token);
bool isStartWord(const FormulaToken& token);
/// "Take x0 as 2", "2 as the guess" or "first value 2".
bool hintsAtStart(TokenSpan tokens);
/// A title or a remark, as opposed to a piece of an equation or of a program.
bool isProse(TokenSpan tokens);

/// The number of tokens in the "eq 2:", "(2)", "2." or "b)" that they start with.
std::size_t lengthOfLabel(TokenSpan tokens);
/// Without a full stop or a "(2)" at the end.
TokenSpan withoutTail(TokenSpan tokens);
/// Removes the brackets, the name and the call of Solve that an algebra system puts around its equations.
void unwrapEquations(Tokens& tokens);

/// n ≥ 0, or n = 1, 2, …
struct CounterRange {
    std::string counter;
    std::optional<int> first;
    std::size_t length = 0;
};
std::optional<CounterRange> rangeIn(TokenSpan tokens);

/// `def g(x):`, `g = @(x)` and their kind.
struct FunctionHead {
    Tokens left;        ///< as g(x)
    std::string result; ///< MATLAB's name for the value
    std::size_t length = 0;
    bool isBlock = false; ///< it ends at an `end` or a brace
};
std::optional<FunctionHead> functionHeadIn(TokenSpan tokens);

/// A list such as (1, 2), without the np.array, c or ᵀ of a program or a book.
/// Elsewhere than in a start, c(0,5) may be a product.
Tokens asPlainList(TokenSpan tokens, bool isStart);

/// What a Σ comes to: sum(k) = …, k = … and perhaps limit = …. Throws InputError.
std::vector<std::pair<Tokens, Tokens>> definitionsOfSum(std::span<const TokenSpan> sides);

} // namespace aitken::formula
