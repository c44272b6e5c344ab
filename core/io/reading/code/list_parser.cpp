// The part of ArrayParser that reads what stands between brackets.

#include "core/io/reading/code/array_parser.h"
#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/text.h"
#include "core/problem/formula/number_spelling.h"

#include <algorithm>

namespace aitken {
namespace {

/// Without the suffix that gives its type or precision. Any other stays, to be refused.
std::string plainDecimal(std::string_view text) {
    const std::size_t length = scanDecimal(text).length;
    std::string_view suffix = text.substr(length);
    std::string plain(text.substr(0, length));
    // Fortran's 1.0_8 names a precision, but Python's 1_000 is a thousand.
    const bool isKind = suffix.starts_with('_') && suffix.size() > 1 &&
                        (!isDigit(suffix[1]) || (suffix.size() == 2 && contains(plain, '.')));
    if (suffix.empty() || isKind || isOneOf(suffix, {"f", "F", "d", "D", "L"}))
        return plain;
    if (suffix.starts_with('`'))
        suffix.remove_prefix(std::min(suffix.find('*'), suffix.size()));
    if (skipPrefix(suffix, "*^"))
        plain += 'e';
    return plain.append(suffix);
}

[[noreturn]] void failBlocks(int line) {
    failAt(line,
           Message::tr("this list is made of blocks, or has more than two dimensions. Write plain rows."));
}

} // namespace

Array ArrayParser::list(std::string_view closer, bool isFlat) {
    const int line = tokens_.peek().line;
    tokens_.skipLineEnds();
    if (tokens_.skip(closer))
        return {.matrix = {.line = line}, .isBlank = true};
    ++listDepth_;
    Array array = startsArray() ? lists(closer, isFlat) : numbers(closer);
    --listDepth_;
    return array;
}

bool ArrayParser::startsArray() const {
    Tokenizer ahead = tokens_;
    const Token first = ahead.take();
    if (!first.isName())
        return first.depthChange() > 0 || first.is("<");
    const std::optional<Array> variable = lookup_(first.text);
    return first.text == "new" || (variable && variable->rank != Array::Rank::Scalar) ||
           (makerNamed(first.text, tokens_.dialect()) != nullptr && ahead.peek().depthChange() > 0);
}

ArrayParser::Gap ArrayParser::takeGap(std::string_view closer) {
    const bool endsLine = tokens_.skipLineEnds();
    Gap gap = endsLine ? Gap::LineEnd : Gap::Space;
    if (tokens_.skip(","))
        gap = Gap::Comma;
    if (tokens_.skip(";"))
        gap = Gap::Semicolon;
    else if (tokens_.skip("|"))
        gap = Gap::Bar;
    const bool isRowEnd = tokens_.skipLineEnds() || endsLine;
    if (tokens_.skip(closer))
        return Gap::Closer;
    if (tokens_.peek().is(","))
        failAt(tokens_.peek().line, Message::tr("an entry is missing before a comma. Write 0 for a zero."));
    const bool linesAreRows = tokens_.dialect().linesAreRows && closer == "]" && listDepth_ == 1;
    return gap == Gap::Comma && isRowEnd && linesAreRows ? Gap::LineEnd : gap;
}

/// Empty if no number is next. Between entries that only space separates, "- 1" is a subtraction.
std::string ArrayParser::takeNumber(bool mayBeSpaced, bool allowsFraction) {
    const auto takeSigned = [&](std::string& text) {
        const bool isSigned = tokens_.peek().is("-") || tokens_.peek().is("+");
        if (isSigned)
            text += tokens_.take().text;
        const Token digits = tokens_.peek();
        if (digits.kind != Token::Kind::Number || (isSigned && digits.followsSpace && !mayBeSpaced))
            return false;
        text += plainDecimal(tokens_.take().text);
        return true;
    };
    std::string text;
    const Token first = tokens_.peek();
    if (!takeSigned(text))
        return {};
    // Julia's 1//2 is a half. In Python's nested lists it is 0.
    const bool mayBeRational = tokens_.dialect().linesAreRows && listDepth_ <= 1;
    if (!allowsFraction || !(tokens_.skip("/") || (mayBeRational && tokens_.skip("//"))))
        return text;
    if (!takeSigned(text += '/'))
        return {};
    const std::string_view written = tokens_.textSince(first);
    if (tokens_.dialect().dividesWholeNumbers && written.find_first_not_of("0123456789+-/ ") == npos)
        failAt(first.line,
               Message::tr("%1 divides whole numbers, of which this language drops the remainder. "
                           "Write one of them with a decimal point.")
                   .arg(cited(written)));
    return text;
}

void ArrayParser::failEntry(Tokenizer from) const {
    const Token first = from.peek();
    const auto endsEntry = [&](const Token& token) {
        return token.endsLine() || token.is(",") || token.is(";") || token.depthChange() < 0 ||
               (token.followsSpace && tokens_.dialect().linesAreRows);
    };
    do
        from.skipGroup();
    while (!endsEntry(from.peek()));
    failNotANumber(first.line, from.textSince(first));
}

Array ArrayParser::numbers(std::string_view closer) {
    const bool isAngled = closer == ">";
    const bool linesAreRows = tokens_.dialect().linesAreRows && closer == "]" && listDepth_ == 1;
    MatrixBuilder builder;
    std::vector<Gap> gaps; // each kind once
    const auto has = [&](Gap gap) { return std::ranges::find(gaps, gap) != gaps.end(); };
    for (Gap gap = Gap::Comma; gap != Gap::Closer;) {
        const Tokenizer start = tokens_;
        const int line = start.peek().line;
        if (tokens_.peek().depthChange() > 0 && !tokens_.peek().is("("))
            failBlocks(line);
        const std::string text = takeNumber(gap != Gap::Space, closer != "/");
        const Token& next = tokens_.peek();
        const bool isParted = next.followsSpace || next.endsLine() || next.is(",") || next.is(";") ||
                              next.is("|") || next.is(closer);
        if (text.empty() || !isParted)
            failEntry(start);
        builder.add(text, line);
        gap = takeGap(closer);
        if (gap == Gap::LineEnd && (!linesAreRows || wantsVector_))
            gap = Gap::Space;
        if (gap == Gap::Semicolon || gap == Gap::LineEnd || (gap == Gap::Bar && isAngled))
            builder.endRow();
        if (gap != Gap::Closer && !has(gap))
            gaps.push_back(gap);
        if (has(Gap::Space) && !linesAreRows && (has(Gap::Comma) || closer == ")"))
            failAt(line, Message::tr("only space parts some entries of this row, which may be a sum or a "
                                     "product. Put a comma after each entry."));
    }
    Array array{.matrix = builder.finish(), .hasCommas = has(Gap::Comma)};
    if (isAngled && has(Gap::Bar) && has(Gap::Semicolon))
        failBlocks(array.matrix.line);
    // Maple's <1, 2> is a column, and | parts columns.
    if (isAngled && !has(Gap::Semicolon))
        return transposed(std::move(array));
    if (array.matrix.rows == 1)
        array.rank = closer == ")" && gaps.empty() ? Array::Rank::Scalar : Array::Rank::List;
    return array;
}

Array ArrayParser::lists(std::string_view closer, bool isFlat) {
    const int line = tokens_.peek().line;
    std::vector<Array> parts;
    std::optional<Gap> between;
    const bool isNamed = tokens_.peek().isName();
    for (;;) {
        const Tokenizer start = tokens_;
        std::optional<Array> part = expression();
        if (!part)
            failEntry(start);
        if (part->rank == Array::Rank::Nested && closer != ")" && !isFlat)
            failBlocks(line);
        parts.push_back(std::move(*part));
        Gap gap = takeGap(closer);
        if (gap == Gap::Closer)
            break;
        // In a list of lists, only the sort of the parts tells what a line end means.
        gap = gap == Gap::LineEnd ? between.value_or(gap) : gap;
        if (between.value_or(gap) != gap && between != Gap::LineEnd)
            failBlocks(line);
        between = gap;
    }
    const auto all = [&](Array::Rank rank) {
        return std::ranges::all_of(parts, [&](const Array& part) { return part.rank == rank; });
    };
    if (isFlat) {
        for (Array& part : parts)
            part = reshaped(std::move(part), 1, -1, FillOrder::ByColumns);
        return {joined(std::move(parts), FillOrder::ByColumns).matrix, Array::Rank::List};
    }
    if (closer == ")" && parts.size() == 1)
        return std::move(parts.front());
    if (all(Array::Rank::Scalar) && between != Gap::Semicolon && between != Gap::LineEnd)
        return {joined(std::move(parts), FillOrder::ByColumns).matrix, Array::Rank::List};
    if (all(Array::Rank::List)) {
        // Julia sets vectors side by side: [[1, 2] [3, 4]]. NumPy prints rows so, but with no commas.
        if (between == Gap::Space && parts.back().hasCommas && closer == "]") {
            wasByColumns_ = true;
            return joined(std::move(parts), FillOrder::ByColumns);
        }
        if (between == Gap::Space && isNamed)
            failBlocks(line);
        return {joined(std::move(parts), FillOrder::ByRows).matrix, Array::Rank::Nested};
    }
    // Only MATLAB, Julia and Maple set blocks together. Elsewhere they would make a third dimension.
    if (closer != ">" && (closer != "]" || !tokens_.dialect().linesAreRows))
        failBlocks(line);
    const bool isSideBySide =
        between == Gap::Bar || between == Gap::Space || (between == Gap::Comma && closer == "]");
    wasByColumns_ |= isSideBySide && parts.front().matrix.columns == 1;
    return joined(std::move(parts), isSideBySide ? FillOrder::ByColumns : FillOrder::ByRows);
}

} // namespace aitken
