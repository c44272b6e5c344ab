#include "core/io/reading/equations.h"

#include "core/base/number_text.h"
#include "core/io/reading/file_limits.h"
#include "core/io/reading/linear_expression.h"
#include "core/io/reading/text.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace aitken {
namespace {

/// Everything moved to the left: the terms add up to zero.
struct Equation {
    std::vector<ParsedTerm> terms;
    int line = 0;
};

/// A title or a remark, as opposed to a piece of an equation.
bool isProse(std::string_view line) {
    if (line.ends_with(':'))
        return true;
    if (line.find_first_of("=+<>") != npos)
        return false;
    int run = 0;
    for (const char c : line)
        if (run = isAsciiLetter(c) || !isAscii(c) ? run + 1 : 0; run >= 4)
            return !line.ends_with('-') && !line.starts_with('-');
    return line.find_first_not_of("{}[]()-_ ") == npos;
}

/// As opposed to the "2x " of "2x : 3", where the colon divides.
bool isCaption(std::string_view text) {
    const std::string_view bare = trimmed(text);
    const bool isTerm = bare.size() == 1
                            ? text.ends_with(' ') && !isDigit(bare.front())
                            : !bare.empty() && isDigit(bare.front()) && isAsciiLetter(bare.back());
    return !isTerm && bare.find_first_of("+-*/") == npos;
}

/// Without a remark after #, // or %. Unless words follow, the last two may be arithmetic.
std::string_view withoutRemark(std::string_view line) {
    line = line.substr(0, line.find('#'));
    for (const std::string_view mark : {"//", " % "})
        if (const std::size_t at = line.find(mark); at != npos)
            if (const std::string_view remark = trimmed(line.substr(at + mark.size()));
                at == 0 || remark.empty() || isProse(remark))
                line = line.substr(0, at);
    return trimmed(line);
}

/// Without "(2)", "2.", "2)" or "eq 2:" before it, or "(2)" after it.
std::string_view withoutLabel(std::string_view text) {
    if (const std::size_t colon = text.find(':'); colon < text.find('=') && colon + 1 < text.size() &&
                                                  !isDigit(text[colon + 1]) &&
                                                  isCaption(text.substr(0, colon)))
        return trimmed(text.substr(colon + 1));
    std::string_view rest = text;
    std::string_view word = takeWord(rest);
    rest = trimmed(rest);
    const bool isOpened = skipPrefix(word, "(");
    if (word.size() > 1 && !rest.empty() && !contains("*/=", rest.front())) {
        const std::string_view inner = word.substr(0, word.size() - 1);
        if (isWholeNumber(inner)
                ? word.back() == ')' || (word.back() == '.' && !isOpened)
                : word.back() == ')' && !isOpened && std::ranges::all_of(inner, isAsciiLetter))
            return rest;
    }
    const std::size_t open = text.rfind('(');
    if (open != npos && open > 0 && text.ends_with(')') && isSpace(text[open - 1]) &&
        isWholeNumber(text.substr(open + 1, text.size() - open - 2))) {
        const std::string_view before = trimmed(text.substr(0, open));
        if (!contains("+-*/=^", before.back()))
            return before;
    }
    return text;
}

/// Takes up to a semicolon, or a comma that is not between digits.
std::string_view takeEquationText(std::string_view& line) {
    std::size_t end = 0;
    const auto isDecimalComma = [&](std::size_t at) {
        return at > 0 && at + 1 < line.size() && isDigit(line[at - 1]) && isDigit(line[at + 1]);
    };
    while (end < line.size() && line[end] != ';' && (line[end] != ',' || isDecimalComma(end)))
        ++end;
    std::string_view text = trimmed(line.substr(0, end));
    line.remove_prefix(std::min(end + 1, line.size()));
    // A system may stand in braces, a spreadsheet's quotes or a sentence.
    while (skipPrefix(text, "{") || skipPrefix(text, "\"")) {
    }
    while (text.ends_with('"') || text.ends_with('.'))
        text.remove_suffix(1);
    if (text.ends_with('}') && std::ranges::count(text, '}') > std::ranges::count(text, '{'))
        text.remove_suffix(1);
    return trimmed(text);
}

Equation parseEquation(ExpressionParser& parser, std::string_view text, int line) {
    const std::size_t equals = text.find('=');
    if (equals == npos)
        failAt(line,
               Message::tr(
                   "%1 has no equals sign. Keep each equation whole on one line, or start a remark with #.")
                   .arg(cited(text)));
    std::string_view right = text.substr(equals + 1);
    skipPrefix(right, "=");
    if (contains(right, '='))
        failAt(line, Message::tr("%1 has more than one equals sign. Put each equation on a line of its own.")
                         .arg(cited(text)));
    Equation equation{parser.parse(text.substr(0, equals), line), line};
    for (const ParsedTerm& term : parser.parse(right, line))
        equation.terms.push_back({term.unknown, -term.above, term.below});
    for (const ParsedTerm& term : equation.terms)
        if (!std::isfinite(term.value()) || !std::isfinite(term.below))
            failAt(line,
                   Message::tr(
                       "a term is not a real number within 1.8e308, the limit of a double. Correct it."));
    return equation;
}

std::string fractionText(const ParsedTerm& term) {
    const bool isFraction =
        term.below != 1 && term.above == std::trunc(term.above) && term.below == std::trunc(term.below);
    return isFraction ? exactText(term.above) + '/' + exactText(term.below) : "";
}

/// [A | b].
ParsedMatrix matrixOf(const std::vector<Equation>& equations, const std::vector<int>& order) {
    const int n = sizeOf(order);
    std::vector<int> columnOf(n);
    for (int column = 0; column < n; ++column)
        columnOf[order[column]] = column;
    ParsedMatrix matrix{.line = equations.front().line, .rows = n, .columns = n + 1};
    std::vector<int> lastRowOf(n + 1, -1);
    for (int row = 0; row < n; ++row) {
        for (ParsedTerm term : equations[row].terms) {
            const int column = term.unknown == ParsedTerm::constant ? n : columnOf[term.unknown];
            term.above = column == n ? -term.above : term.above;
            if (term.above == 0)
                continue;
            matrix.add(row, column, term.value(), fractionText(term));
            if (std::exchange(lastRowOf[column], row) == row)
                matrix.fractions.erase({row, column}); // a sum of terms is no longer that fraction
        }
    }
    return matrix;
}

[[noreturn]] void failNotSquare(const std::vector<Equation>& equations, const UnknownNames& names) {
    constexpr int mostListed = 12;
    const int line = equations.back().line;
    if (names.count() == 0)
        failAt(line, Message::tr("the system ends with %n equation(s), but has no unknowns. Give one "
                                 "equation for each unknown, and check their spelling.",
                                 nullptr, sizeOf(equations)));
    std::string list;
    for (int k = 0; k < std::min(names.count(), mostListed); ++k)
        list += (k == 0 ? "" : ", ") + names.spelling(k).substr(0, 40);
    if (names.count() > mostListed)
        list += ", …";
    failAt(line, Message::tr("the system ends with %n equation(s), but the number of unknowns is %1 (%2). "
                             "Give one equation for each unknown, and check their spelling.",
                             "%2 lists their names", sizeOf(equations))
                     .arg(names.count(), list));
}

} // namespace

ParsedSystem readEquations(std::string_view text, Warnings& warnings) {
    ExpressionParser parser;
    std::vector<Equation> equations;
    bool hasLabels = false;
    for (Lines lines(text); lines.next();) {
        const std::string_view whole = trimmed(lines.text());
        std::string_view line = withoutRemark(whole);
        if (whole.starts_with('%') || isProse(line)) {
            if (!whole.empty())
                warnings.skipped(lines.number(), whole);
            continue;
        }
        while (!line.empty()) {
            const std::string_view piece = takeEquationText(line);
            if (piece.find_first_not_of("[]() ") == npos)
                continue;
            if (sizeOf(equations) == maxUnknowns)
                failAt(lines.number(),
                       Message::tr("the system is past the limit of %n equation(s). Use a smaller one.",
                                   nullptr, maxUnknowns));
            const std::string_view bare = withoutLabel(piece);
            if (bare.size() < piece.size() && !std::exchange(hasLabels, true))
                warnings.addAt(lines.number(),
                               Message::tr("%1 is read as %2 with a label.").arg(cited(piece), cited(bare)));
            equations.push_back(parseEquation(parser, bare, lines.number()));
        }
    }
    if (equations.empty())
        throw InputError(
            Message::tr("No equation or matrix is found. Write one equation to a line, such as 2x + y = 7."));
    parser.checkAmbiguities();
    if (sizeOf(equations) != parser.names().count())
        failNotSquare(equations, parser.names());
    if (parser.lineOfLooseFraction() > 0)
        warnings.addAt(parser.lineOfLooseFraction(), Message::tr("a term such as 1/2x is read as (1/2)·x."));

    const std::vector<int> order = parser.names().columnOrder();
    ParsedSystem parsed{.a = matrixOf(equations, order)};
    for (const int unknown : order)
        parsed.names.push_back(parser.names().spelling(unknown));
    return parsed;
}

} // namespace aitken
