#include "core/problem/rules/difference_equation.h"

#include "core/problem/constants/coefficients.h"

#include <cmath>

namespace aitken {
namespace {

struct End {
    double value = 0;
    int line = 0;
};
using Ends = std::map<int, End>;

std::string nameAt(const DifferenceEquation& equation, int index) {
    return equation.unknown + '(' + std::to_string(index) + ')';
}

std::map<std::string, std::set<int>> offsetsIn(const Statement& statement, std::string_view letter) {
    std::map<std::string, std::set<int>> offsets;
    for (const formula::Tokens* side : {&statement.left, &statement.right})
        for (std::size_t place = 0; place < side->size(); ++place)
            if (const auto name = subscriptedAt(*side, place))
                if (const auto offset = offsetOf(*name, letter))
                    offsets[name->name].insert(*offset);
    return offsets;
}

/// The left side of u(0) = 1 or T_{n+1} = 20. T_0 may be a constant too, and T_a is only that.
std::optional<Subscripted> endIn(const Statement& statement, const DifferenceEquation& equation) {
    auto target = wholeSubscripted(statement.left);
    if (!target || &statement == equation.statement || target->name != equation.unknown ||
        target->indices.size() != 1)
        return std::nullopt;
    // Of an unknown called x, x_0 is no start.
    return target->isBracketed || (target->name == "x" && target->indices[0][0].isNumber()) ||
                   target->indices[0].size() > 1 || target->holds("n") || target->holds("N")
               ? target
               : std::nullopt;
}

Ends endsOf(const Script& script, const DifferenceEquation& equation, RuleScript& rule) {
    Ends ends;
    for (const Statement& statement : script.statements) {
        if (equation.unknown == "x" && statement.name() == "x0")
            throw LineError(
                statement.line,
                Message::tr(
                    "x0 may be an end or the start. Write x(0) for the one, and x0(i) for the other."));
        const auto end = endIn(statement, equation);
        if (!end)
            continue;
        for (std::size_t place = 0; place < statement.right.size(); ++place)
            if (const auto other = subscriptedAt(statement.right, place);
                other && other->name == equation.unknown && other->isBracketed)
                throw LineError(statement.line,
                                Message::tr("An end must be given a number. For another condition, give the "
                                            "matrix by lines such as a(n,n) = 1."));
        const int index = rule.wholeValueOf(end->indices[0], statement.line);
        if (!ends.try_emplace(index, End{rule.valueOf(statement.right, statement.line), statement.line})
                 .second)
            throw LineError(statement.line,
                            Message::tr("%1 is given a second time.").arg(nameAt(equation, index)));
    }
    // Beside ends in brackets, T0 is only a constant.
    const bool hasBrackets = std::ranges::any_of(script.statements, [&](const Statement& statement) {
        return endIn(statement, equation).value_or(Subscripted()).isBracketed;
    });
    if (!hasBrackets)
        for (const auto& [index, value] : rule.numbered(equation.unknown))
            ends.try_emplace(index, End{value, equation.statement->line});
    return ends;
}

/// The first and the last index of the unknowns: as a line gives them, or else 1 … n but for the ends that
/// are given.
std::pair<int, int> rangeOf(const Script& script, const DifferenceEquation& equation, const Ends& ends,
                            std::optional<int> size, RuleScript& rule) {
    std::pair range{ends.contains(1) ? 2 : 1, size ? *size - (ends.contains(*size) && *size > 1 ? 1 : 0) : 0};
    if (!size) // the unknowns lie in the gap between the ends
        if (const auto upper = ends.upper_bound(range.first); upper != ends.end())
            range.second = upper->first - 1;
    for (const Statement& statement : script.statements) {
        if (statement.name() != equation.letter)
            continue;
        std::vector<formula::TokenSpan> items = formula::splitOutside(statement.right, {",", "…", ".", ":"});
        std::erase_if(items, [](formula::TokenSpan item) { return item.empty(); });
        if (items.size() < 2 || (items.size() > 2 && rule.valueOf(items[1], statement.line) !=
                                                         rule.valueOf(items[0], statement.line) + 1))
            throw LineError(statement.line, Message::tr("Write the range like i = 1, …, n."));
        range = {rule.wholeValueOf(items.front(), statement.line),
                 rule.wholeValueOf(items.back(), statement.line)};
    }
    if (range.second < range.first)
        throw LineError(equation.statement->line,
                        Message::tr("The equation has no unknowns between its ends. Give their number with a "
                                    "line such as n = 9, or both ends, such as %1 = 0 and %2 = 1.")
                            .arg(nameAt(equation, 0), nameAt(equation, 10)));
    return range;
}

/// By the place of the offset, as formulas whose last variable is the index.
std::map<int, Formula> coefficientsIn(const DifferenceEquation& equation, RuleScript& rule, int first) {
    const Statement& statement = *equation.statement;
    const auto nameOf = [&](int offset) { return equation.unknown + '@' + std::to_string(offset); };
    formula::Scope scope = rule.scope();
    for (const int offset : equation.offsets)
        scope.addVariable(nameOf(offset));
    formula::Scope atFirst = scope;
    atFirst.constants[equation.letter] = first;
    scope.addVariable(equation.letter);
    std::vector<formula::Tokens> sides;
    for (const formula::Tokens* side : {&statement.left, &statement.right}) {
        formula::Tokens named;
        for (std::size_t place = 0; place < side->size();) {
            const auto name = subscriptedAt(*side, place);
            named.push_back((*side)[place++]);
            if (const auto offset = name && name->name == equation.unknown ? offsetOf(*name, equation.letter)
                                                                           : std::nullopt) {
                named.back().text = nameOf(*offset);
                place = name->end;
            }
        }
        if (std::vector<LinearTerm> terms;
            !addLinearTerms(Formula(rule.resolved(named, statement.line, atFirst)), 1, terms))
            throw LineError(
                statement.line,
                Message::tr("The difference equation is not linear in %1.").arg(equation.unknown));
        sides.push_back(rule.resolved(named, statement.line, scope));
    }
    std::map<int, Formula> formulas;
    for (const auto& [variable, tokens] : coefficientsOf(sides[0], sides[1], sizeOf(equation.offsets)))
        formulas.try_emplace(variable, tokens);
    return formulas;
}

} // namespace

std::optional<DifferenceEquation> differenceEquationIn(const Script& script) {
    formula::NameSet helpers; // as k(i) = 1 + i h is
    bool hasSize = false;
    for (const Statement& statement : script.statements) {
        hasSize |= isOneOf(statement.name(), {"n", "N"}) && !statement.isRange;
        if (const auto target = wholeSubscripted(statement.left);
            target && std::ranges::count(statement.right, target->name, &formula::FormulaToken::text) == 0 &&
            target->indices.size() == 1 && target->indices[0].size() == 1 &&
            isOneOf(target->indices[0][0].text, {"i", "j", "k", "x"}))
            helpers.insert(target->name);
    }
    for (const Statement& statement : script.statements)
        for (const char* letter : {"i", "j", "k", "m", "n"})
            for (const auto& [name, offsets] : offsetsIn(statement, letter)) {
                const int reach = *offsets.rbegin() - *offsets.begin();
                const auto alone = wholeSubscripted(statement.left);
                const bool isRecurrence =
                    (alone && offsetOf(*alone, letter) == *offsets.rbegin()) ||
                    (reach == 1 &&
                     (!hasSize || offsetsIn({.left = statement.left}, letter)[name].size() < 2));
                if (reach > 0 && !isRecurrence && !helpers.contains(name))
                    return DifferenceEquation{&statement, name, letter, offsets};
            }
    return std::nullopt;
}

RuleResult readDifferenceEquation(Script& script, const DifferenceEquation& equation) {
    const int line = equation.statement->line;
    RuleScript rule(script, {equation.letter}, [&](const Statement& statement) {
        return &statement == equation.statement || endIn(statement, equation) ||
               statement.name() == equation.letter;
    });
    const std::optional<int> size = rule.givenSize();
    const Ends ends = endsOf(script, equation, rule);
    const auto [first, last] = rangeOf(script, equation, ends, size, rule);
    const int count = last - first + 1;
    checkRuleSize(count, 1.0 * count * sizeOf(equation.offsets), line);
    for (const auto& [index, end] : ends)
        if ((index >= first && index <= last) || index < first + *equation.offsets.begin() ||
            index > last + *equation.offsets.rbegin())
            throw LineError(end.line,
                            Message::tr("%1 is no end value that the equations for %2 = %3 … %4 need.")
                                .arg(nameAt(equation, index), equation.letter, first, last));

    const std::vector<int> offsets(equation.offsets.begin(), equation.offsets.end());
    LinearSystem system{.b = Vector(count)};
    std::vector<MatrixEntry> entries;
    entries.reserve(count * offsets.size());
    const std::map<int, Formula> coefficients = coefficientsIn(equation, rule, first);
    Vector values(offsets.size() + 1);
    for (int i = first; i <= last; ++i) {
        values.back() = i;
        for (const auto& [variable, coefficient] : coefficients) {
            const double value = coefficient.strictly(values);
            if (!std::isfinite(value))
                throw LineError(line,
                                Message::tr("The equation has no value at %1 = %2.").arg(equation.letter, i));
            if (variable == LinearTerm::constant)
                system.b[i - first] += value;
            else if (const int index = i + offsets[variable]; index >= first && index <= last)
                entries.push_back({i - first, index - first, value});
            else if (ends.contains(index))
                system.b[i - first] -= value * ends.at(index).value;
        }
        system.names.push_back(formula::indexed(equation.unknown, std::to_string(i)));
    }
    system.a = SparseMatrix::fromEntries(count, entries);
    return rule.finish(std::move(system), first);
}

} // namespace aitken
