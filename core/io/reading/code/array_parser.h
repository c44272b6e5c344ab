#pragma once

#include "core/io/reading/code/array.h"
#include "core/io/reading/code/tokenizer.h"
#include "core/io/reading/text/matrix_builder.h"

#include <functional>

namespace aitken {

/// Parses an expression that writes an array out: lists in any brackets, and the calls that only arrange
/// their numbers.
class ArrayParser {
public:
    /// The value of a variable, if it is known.
    using Lookup = std::function<std::optional<Array>(std::string_view name)>;

    /// A vector may be broken over lines in any way.
    ArrayParser(Tokenizer& tokens, Lookup lookup, bool wantsVector = false)
        : tokens_(tokens), lookup_(std::move(lookup)), wantsVector_(wantsVector) {}

    /// Nothing if it is a computation. Throws InputError for a list that is not rows of numbers.
    std::optional<Array> expression();
    /// The entries up to `closer`, after their opening bracket. Where it `isFlat`, lists in it are run
    /// together.
    Array list(std::string_view closer, bool isFlat = false);

    /// Whether the numbers were written column by column, which a reader could take for rows.
    bool wasByColumns() const { return wasByColumns_; }

private:
    enum class Gap { Comma, Space, Semicolon, LineEnd, Bar, Closer };

    std::optional<Array> primary();
    std::optional<Array> named();
    std::optional<Array> call(Maker maker, std::optional<Array> receiver, FillOrder order);
    std::optional<Array> allocation();
    Array numbers(std::string_view closer);
    Array lists(std::string_view closer, bool isFlat);
    Gap takeGap(std::string_view closer);
    std::string takeNumber(bool mayBeSpaced, bool allowsFraction);
    bool startsArray() const;
    [[noreturn]] void failEntry(Tokenizer from) const;

    Tokenizer& tokens_;
    Lookup lookup_;
    bool wantsVector_;
    bool wasByColumns_ = false;
    int depth_ = 0; ///< of expressions in one another
    int listDepth_ = 0;
};

} // namespace aitken
