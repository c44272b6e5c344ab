#pragma once

#include "core/io/reading/code/tokenizer.h"
#include "core/io/reading/code/variables.h"

namespace aitken {

/// Parses an expression that writes an array out: lists in any brackets, and the calls that only arrange
/// their numbers.
class ArrayParser {
public:
    /// A vector may be broken over lines in any way.
    ArrayParser(const Tokenizer& start, Variables& variables, bool wantsVector = false)
        : tokens(start), dialect_(start.dialect()), variables_(variables), wantsVector_(wantsVector) {}

    /// Nothing if it is a computation. Throws InputError for a list that is not rows of numbers.
    std::optional<Array> expression();
    /// The entries up to `closer`, after their opening bracket. If it `isFlat`, lists in it are run together.
    Array list(std::string_view closer, bool isFlat = false);

    Tokenizer tokens;
    bool wasByColumns = false; ///< numbers were written column by column, which a reader could take for rows
    bool isCopy = false;       ///< another array has been used

private:
    enum class Gap { Comma, Space, Semicolon, LineEnd, Bar, Closer };

    std::optional<Array> primary();
    std::optional<Array> named();
    std::optional<Array> call(std::optional<Maker> maker, std::optional<Array> receiver);
    // In list_parser.cpp.
    Array numbers(std::string_view closer);
    Array lists(std::string_view closer, bool isFlat);
    Gap takeGap(std::string_view closer);
    std::string takeEntry(std::string_view closer, bool followsSpace);
    std::optional<double> valueOf(std::string_view entry, const Token& first) const;
    bool startsArray() const;
    bool linesAreRows(std::string_view closer) const {
        return dialect_.linesAreRows && closer == "]" && listDepth_ == 1;
    }

    const Dialect& dialect_;
    Variables& variables_;
    bool wantsVector_;
    int depth_ = 0; ///< of expressions in one another
    int listDepth_ = 0;
};

/// Throws InputError if the depth of brackets is past the limit.
void checkNesting(int depth, int line);

} // namespace aitken
