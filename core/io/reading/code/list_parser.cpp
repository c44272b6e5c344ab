// The part of ArrayParser that reads what stands between brackets.

#include "core/io/reading/code/array_parser.h"
#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/matrix_builder.h"
#include "core/io/reading/text/text.h"
#include "core/problem/formula/number_spelling.h"

namespace aitken {
namespace {

/// Without the suffix that gives its type or precision. Any other stays, to be refused. Fortran's 1.0_8 names
/// a precision, but Python's 1_000 is a thousand.
std::string plainDecimal(std::string_view text) {
    std::string digits(text.substr(0, scanDecimal(text).length));
    const std::string_view suffix = text.substr(digits.size());
    if (isOneOf(suffix, {"", "f", "F", "d", "D", "L"}) ||
        match(contains(digits, '.') ? R"(^_(\D|\d$))" : R"(^_\D)", suffix))
        return digits;
    const Match mathematica = match(R"(^(?:`[`.\d]*)?(?:\*\^(.+))?$)", suffix);
    return !mathematica             ? std::string(text)
           : mathematica[1].empty() ? digits
                                    : digits + 'e' + std::string(mathematica[1]);
}

/// Sums, products and quotients of numbers, π and the usual functions, which every language reads alike.
/// Powers and products with no sign are not read alike.
constexpr const char* arithmetic = R"(^(([-+]?(?:[\d.]+(?:[eEdD][-+]?\d+)?|(?:(?:np|numpy|math|Math)\.)?)"
                                   R"((?:pi|π|(?:sqrt|exp|log|sin|cos|tan)?\((?1)\))))(?:[-+*/](?2))*+)$)";

[[noreturn]] void failBlocks(int line) {
    failAt(line,
           Message::tr("this list is made of blocks, or has more than two dimensions. Write plain rows."));
}

} // namespace

Array ArrayParser::list(std::string_view closer, bool isFlat) {
    const int line = tokens.peek().line;
    tokens.skipLineEnds();
    if (tokens.skip(closer))
        return {.matrix = {.line = line}, .isBlank = true};
    ++listDepth_;
    Array array = startsArray() ? lists(closer, isFlat) : numbers(closer);
    --listDepth_;
    return array;
}

bool ArrayParser::startsArray() const {
    const Token& first = tokens.peek();
    if (first.is("(")) // which may only group the terms of an entry
        return Tokenizer(tokens).skipGroup().find_first_of(",;[{") != npos;
    if (!first.isName())
        return first.depthChange() > 0 || first.is("<");
    return first.text == "new" || variables_.holdsArray(dialect_.keyOf(first.text)) ||
           (makerNamed(first.text, dialect_) && tokens.second().depthChange() > 0);
}

ArrayParser::Gap ArrayParser::takeGap(std::string_view closer) {
    const bool endsLine = tokens.skipLineEnds();
    Gap gap = endsLine ? Gap::LineEnd : Gap::Space;
    if (tokens.skip(","))
        gap = Gap::Comma;
    if (tokens.skip(";"))
        gap = Gap::Semicolon;
    else if (tokens.skip("|"))
        gap = Gap::Bar;
    const bool isRowEnd = tokens.skipLineEnds() || endsLine;
    if (tokens.skip(closer))
        return Gap::Closer;
    if (tokens.peek().depthChange() < 0)
        failAt(tokens.peek().line, Message::tr("“%1” is out of place.").arg(tokens.peek().text));
    if (tokens.peek().is(","))
        failAt(tokens.peek().line, Message::tr("an entry is missing before a comma. Write 0 for a zero."));
    return gap == Gap::Comma && isRowEnd && linesAreRows(closer) ? Gap::LineEnd : gap;
}

/// All up to the next gap, in its plain spelling. Where space parts entries, "4 - 1" may be meant as two.
std::string ArrayParser::takeEntry(std::string_view closer, bool followsSpace) {
    std::string text;
    for (int depth = 0; tokens.peek().kind != Token::Kind::End;) {
        const Token token = tokens.take();
        const Token& next = tokens.peek();
        text += token.isNumber() ? plainDecimal(token.text) : std::string(token.text);
        depth += token.depthChange();
        const bool isJoined =
            !next.followsSpace || next.isOneOf({"*", "/", "//"}) ||
            (token.isOneOf({"+", "-", "*", "/", "//"}) && (text.size() > 1 || !followsSpace)) ||
            (next.isOneOf({"+", "-"}) && !linesAreRows(closer) && tokens.second().followsSpace);
        if (depth <= 0 &&
            (!isJoined || next.endsLine() || next.depthChange() < 0 || next.isOneOf({",", ";", "|", closer})))
            break;
        // Neither "2 3" nor "1e- 5" may close up into a number.
        if (token.kind != Token::Kind::Symbol &&
            (next.kind != Token::Kind::Symbol || contains("eEdD", text.back())))
            text += ' ';
    }
    // Julia's 1//2 is a half. In Python's nested lists it is 0.
    if (contains(text, "//") && dialect_.linesAreRows && listDepth_ <= 1 && !match("[(p]|π", text))
        text.erase(text.find("//"), 1);
    return text;
}

/// Of a number, a fraction, or a formula such as a table's cell may hold.
std::optional<double> ArrayParser::valueOf(std::string_view entry, const Token& first) const {
    const bool isBracketed = entry.starts_with('(') && entry.ends_with(')');
    std::optional<double> value = parsePlainNumber(isBracketed ? entry.substr(1, entry.size() - 2) : entry);
    // The program may have a pi or an exp of its own, and in C and Fortran it must.
    const auto isOwn = [&](const char* name) {
        return contains(entry, name) && variables_.isMentioned(name);
    };
    if (!value && match(arithmetic, entry) && !(contains(entry, "pi") && !dialect_.types.empty()) &&
        std::ranges::none_of(std::array{"pi", "π", "sqrt", "exp", "log", "sin", "cos", "tan"}, isOwn))
        value = formulaIn(entry);
    if (value && dialect_.dividesWholeNumbers && contains(entry, '/') &&
        match(R"(((?<![\w.]|[eEdD][-+])\d+(?![\w.])).*(?1))", entry))
        failAt(first.line,
               Message::tr("%1 divides whole numbers, of which this language drops the remainder. "
                           "Write one of them with a decimal point.")
                   .arg(cited(tokens.textSince(first))));
    return value;
}

Array ArrayParser::numbers(std::string_view closer) {
    const bool isAngled = closer == ">";
    MatrixBuilder builder;
    std::set<Gap> gaps;
    bool hasFormula = false; // which no console prints
    for (Gap gap = Gap::Comma; gap != Gap::Closer;) {
        const Token first = tokens.peek();
        const int line = first.line;
        if (first.depthChange() > 0 && !first.is("("))
            failBlocks(line);
        const std::string text = takeEntry(closer, gap == Gap::Space);
        const std::optional<double> value = valueOf(text, first);
        if (!value)
            failNotANumber(line, tokens.textSince(first));
        builder.add(*value, text, line);
        hasFormula |= !linesAreRows(closer) && !parsePlainNumber(text);
        gap = takeGap(closer);
        if (gap == Gap::LineEnd && (!linesAreRows(closer) || wantsVector_))
            gap = Gap::Space;
        if (gap == Gap::Semicolon || gap == Gap::LineEnd || (gap == Gap::Bar && isAngled))
            builder.endRow();
        gaps.insert(gap);
        if (gaps.contains(Gap::Space) && !linesAreRows(closer) &&
            (gaps.contains(Gap::Comma) || hasFormula || closer == ")"))
            failAt(line, Message::tr("only space parts some entries of this row, which may be a sum or a "
                                     "product. Put a comma after each entry."));
    }
    Array array{.matrix = builder.finish(), .hasCommas = gaps.contains(Gap::Comma)};
    if (isAngled && gaps.contains(Gap::Bar) && gaps.contains(Gap::Semicolon))
        failBlocks(array.matrix.line);
    // Maple's <1, 2> is a column, and | parts columns.
    if (isAngled && !gaps.contains(Gap::Semicolon))
        return transposed(std::move(array));
    if (array.matrix.rows == 1)
        array.rank = closer == ")" && gaps.size() == 1 ? Array::Rank::Scalar : Array::Rank::List;
    return array;
}

Array ArrayParser::lists(std::string_view closer, bool isFlat) {
    const int line = tokens.peek().line;
    std::vector<Array> parts;
    std::optional<Gap> between;
    const bool isNamed = tokens.peek().isName();
    for (;;) {
        const Token first = tokens.peek();
        std::optional<Array> part = expression();
        // Only in MATLAB's [u -1] is the minus a sign.
        if (!part ||
            (tokens.peek().isOneOf({"+", "-"}) && !(tokens.peek().followsSpace && linesAreRows(closer))))
            failNotANumber(first.line, tokens.textSince(first));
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
            wasByColumns = true;
            return joined(std::move(parts), FillOrder::ByColumns);
        }
        if (between == Gap::Space && isNamed)
            failBlocks(line);
        return {joined(std::move(parts), FillOrder::ByRows).matrix, Array::Rank::Nested};
    }
    // Only MATLAB, Julia and Maple set blocks together. Elsewhere they would make a third dimension.
    if (closer != ">" && (closer != "]" || !dialect_.linesAreRows))
        failBlocks(line);
    const bool isSideBySide =
        between == Gap::Bar || between == Gap::Space || (between == Gap::Comma && closer == "]");
    wasByColumns |= isSideBySide && parts.front().matrix.columns == 1;
    return joined(std::move(parts), isSideBySide ? FillOrder::ByColumns : FillOrder::ByRows);
}

} // namespace aitken
