#include "core/io/reading/equations.h"

#include "core/base/number_text.h"
#include "core/io/reading/linear_expression.h"
#include "core/io/reading/side_values.h"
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
    bool isSolved = false; ///< its left side is one multiple of an unknown
};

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
    const std::string_view left = text.substr(0, equals);
    Equation equation{parser.parse(left.substr(0, left.size() - (left.ends_with(':') ? 1 : 0)), line), line};
    equation.isSolved = equation.terms.size() == 1;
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

/// The unknown that each equation starts with, if each starts with another.
std::optional<std::vector<int>> leadingUnknowns(const std::vector<Equation>& equations) {
    std::vector<int> order;
    std::vector<bool> isTaken(equations.size());
    for (const Equation& equation : equations) {
        const int unknown = equation.terms.front().unknown;
        if (unknown == ParsedTerm::constant || isTaken[unknown])
            return std::nullopt;
        isTaken[unknown] = true;
        order.push_back(unknown);
    }
    return order;
}

/// A sweep solves equation i for unknown i, so equations that say what they are solved for set the order.
std::vector<int> columnOrder(const std::vector<Equation>& equations, const UnknownNames& names,
                             Warnings& warnings) {
    std::vector<int> byName = names.columnOrder();
    const bool saysSo = std::ranges::all_of(equations, &Equation::isSolved) || !names.haveOneOrder();
    auto leading = saysSo ? leadingUnknowns(equations) : std::nullopt;
    if (!leading || *leading == byName)
        return byName;
    warnings.add(Message::tr(
        "Each equation starts with an unknown of its own, so the unknowns are taken in that order."));
    return std::move(*leading);
}

/// Those of the equations that do more than give numbers to names.
std::set<std::string> keysOfUnknowns(const std::vector<EquationText>& texts) {
    ExpressionParser parser;
    for (const EquationText& equation : texts)
        if (!givesNumbers(equation.text))
            parseEquation(parser, equation.text, equation.line);
    std::set<std::string> keys;
    for (int k = 0; k < parser.names().count(); ++k)
        keys.insert(keyOfUnknown(parser.names().spelling(k)));
    return keys;
}

} // namespace

ParsedSystem readEquations(std::string_view text, Warnings& warnings) {
    const std::string unmarked = withoutIterationMarks(text, warnings);
    std::vector<EquationText> texts = splitEquations(unmarked, warnings);
    GivenStart start;
    if (std::ranges::any_of(texts, givesNumbers, &EquationText::text))
        start = takeSideValues(texts, keysOfUnknowns(texts), warnings);
    if (texts.empty())
        throw InputError(
            Message::tr("No equation or matrix is found. Write one equation to a line, such as 2x + y = 7."));
    ExpressionParser parser;
    std::vector<Equation> equations;
    equations.reserve(texts.size());
    for (const EquationText& equation : texts)
        equations.push_back(parseEquation(parser, equation.text, equation.line));
    parser.checkAmbiguities();
    if (sizeOf(equations) != parser.names().count())
        failNotSquare(equations, parser.names());
    if (parser.lineOfLooseFraction() > 0)
        warnings.addAt(parser.lineOfLooseFraction(), Message::tr("a term such as 1/2x is read as (1/2)·x."));

    if (const int line = parser.names().lineOfSpacedIndex(); line > 0)
        warnings.addAt(line, Message::tr("a number after a letter, as in x 2, is read as its index."));

    const std::vector<int> order = columnOrder(equations, parser.names(), warnings);
    ParsedSystem parsed{.a = matrixOf(equations, order), .mayBeTransposed = false};
    for (const int unknown : order)
        parsed.names.push_back(parser.names().spelling(unknown));
    if (start.line > 0) {
        std::vector<std::string> keys;
        std::ranges::transform(parsed.names, std::back_inserter(keys), keyOfUnknown);
        parsed.start = start.column(keys, warnings);
    }
    return parsed;
}

} // namespace aitken
