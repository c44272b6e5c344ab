#include "core/problem/typed_sequence.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace aitken {
namespace {

void addListedTerms(const Statement& statement, Vector& terms) {
    const formula::TokenSpan list = statement.right;
    for (const formula::TokenSpan item :
         formula::splitAtGaps(list.first(list.size() - (list.back().is(",") ? 1 : 0)))) {
        if (std::ranges::none_of(item, &formula::FormulaToken::isNumber))
            throw LineError(
                statement.line,
                Message::tr("This is neither a list of numbers nor a formula such as s(n) = 1/n."));
        terms.push_back(onLine(statement.line, [&] { return Formula(formula::Scope().resolved(item))(); }));
        if (!std::isfinite(terms.back()))
            throw LineError(statement.line,
                            Message::tr("%1 has no value.").arg(cited(formula::sourceOf(item))));
        if (sizeOf(terms) > maxListedTerms)
            throw LineError(statement.line,
                            Message::tr("The list is past the limit of %1 terms.").arg(maxListedTerms));
    }
}

/// The n of s(n) = … or of sₙ = …, if no other line uses that. Otherwise empty.
std::string indexOfTerms(const Script& script, const Statement& statement) {
    if (!statement.parameters.empty())
        return statement.parameters.size() == 1 && !isCalled(script, statement) ? statement.parameters[0]
                                                                                : "";
    const std::string& name = statement.name();
    if (name.size() < 3 || name[name.size() - 2] != '_' || !contains("nkimj", name.back()))
        return {};
    const auto isUser = [&](const Statement& other) {
        return std::ranges::any_of(other.right,
                                   [&](const auto& token) { return token.text.ends_with(name); });
    };
    return std::ranges::none_of(script.statements, isUser) ? std::string{name.back()} : "";
}

[[noreturn]] void failSecondSequence(const Statement& statement) {
    throw LineError(
        statement.line,
        Message::tr("There is more than one sequence. Keep one formula, or one list of numbers."));
}

/// Null for a list.
const Statement* formulaOfTerms(const Script& script) {
    const Statement* found = nullptr;
    bool hasList = false;
    int definitions = 0;
    for (const Statement& statement : script.statements) {
        if (statement.step())
            throw LineError(statement.line,
                            Message::tr("A term that comes from the one before it is an iteration. For a "
                                        "sequence, give a formula in n alone."));
        if (!statement.left.empty())
            checkDefinitionCount(definitions++, statement);
    }
    for (const Statement& statement : script.statements) {
        const bool isFormula = !indexOfTerms(script, statement).empty();
        if (isFormula ? found != nullptr || hasList : found != nullptr && statement.left.empty())
            failSecondSequence(statement);
        found = isFormula ? &statement : found;
        hasList |= statement.left.empty();
    }
    if (found != nullptr || hasList)
        return found;
    if (script.statements.empty())
        throw InputError(Message::tr(
            "There is no sequence. Type one such as s(n) = cos(1/n), or paste a column of numbers."));
    throw LineError(script.statements.front().line,
                    Message::tr("Write the terms like s(n) = 1/n, or a series like sum(n) = 1/n^2."));
}

/// Any other line in the index is a helper, and is worked out anew for each term.
void readFormulaOfTerms(Script& script, const Statement& terms, Definitions& definitions,
                        SequenceRule& rule) {
    formula::Scope& scope = definitions.scope;
    scope.helpers.erase(terms.name()); // sum(n) may use sum(a, b)
    for (const Statement* helper : definitions.equations)
        if (helper != &terms &&
            (helper->name().empty() ||
             !scope.helpers.try_emplace(helper->name(), formula::Helper{{}, helper->right}).second))
            failSecondSequence(*helper);
    scope.addVariable(rule.variables.front());
    TypedFormula typed(terms, scope, script.remarks);
    definitions.makeConstantsVariables(rule.constants);
    typed = TypedFormula(terms, scope, script.remarks);
    rule.variables = scope.variables();
    rule.formula = std::move(typed.formula);
    rule.formulaText = formula::spelt(typed.tokens);
    rule.isSum = lowerCase(terms.name()) == "sum";
}

} // namespace

double SequenceRule::term(int count, double previous) const {
    if (!formula)
        return count < sizeOf(listed) ? listed[count] : noValue;
    return (isSum && count > 0 ? previous : 0) + (*formula)(valuesAt(count));
}

bool SequenceRule::overflowsAt(int count) const {
    // In 2ⁿ/n! both parts overflow although their quotient is small, and that gives NaN.
    const double value = (*formula)(valuesAt(count));
    return std::isfinite(value) || (std::isinf(value) && formula->overflowsAt(valuesAt(count)));
}

Vector SequenceRule::valuesAt(int count) const {
    Vector values{static_cast<double>(firstIndex) + count};
    values.insert(values.end(), constants.begin(), constants.end());
    return values;
}

SequenceText readSequence(Script& script, UnusedLines unused) {
    const Statement* const terms = formulaOfTerms(script);
    const std::string index = terms ? indexOfTerms(script, *terms) : "n";
    SequenceText result{{.variables = {index}}};
    SequenceRule& rule = result.rule;
    Definitions definitions(script, rule.variables);
    if (terms)
        readFormulaOfTerms(script, *terms, definitions, rule);
    std::optional<double> first;
    for (const Statement& statement : script.statements) {
        const std::string& name = statement.name();
        const bool isNumber = !name.empty() && std::ranges::count(definitions.assignments, &statement) > 0;
        if (statement.left.empty()) {
            addListedTerms(statement, rule.listed);
        } else if (isNumber && (name == "limit" || name == index || name == index + '0')) {
            const Vector values = definitions.valuesOf(statement);
            if (std::exchange(name == "limit" ? rule.limit : first, values[0]) || values.size() > 1)
                failGivenTwice(statement.line, name);
        } else if (&statement != terms && !definitions.scope.used.contains(name) &&
                   !definitions.isNeeded(statement)) {
            if (statement.isRange) // of another letter than the index
                throw UnusedLine(statement, Message::tr("The index is %1, and %2 speaks of another.")
                                                .arg(index, cited(statement.source)));
            Definitions::leaveOut(statement, unused, script.remarks);
            continue;
        }
        result.text += (result.text.empty() ? "" : "\n") + statement.spelt({});
    }
    if (first && (*first != std::floor(*first) || std::abs(*first) > 1e9))
        throw InputError(
            Message::tr("The first %1 must be a whole number, of at most nine digits.").arg(index));
    rule.firstIndex = static_cast<int>(first.value_or(1));
    for (const Statement& words : terms ? script.prose : std::vector<Statement>())
        if (formula::picksTerms(words.right))
            refuseWords(words, "sum(n) = 1/(2n - 1)^2", unused, script.remarks);
        else if (formula::numberPointedAt(words.right).value_or(rule.firstIndex) != rule.firstIndex && !first)
            refuseWords(words, index + " = 0", unused, script.remarks);
    if (terms && !std::isfinite(rule.term(0, 0)))
        throw LineError(
            terms->line,
            Message::tr("The formula has no value at %1 = %2. To begin later, add a line such as %1 = %3.")
                .arg(index, rule.firstIndex, rule.firstIndex + 1));
    return result;
}

bool definesSequence(const Script& script) {
    const auto holdsIndex = [&](const std::string& index) {
        return std::ranges::any_of(script.statements,
                                   [&](const auto& line) { return formula::holds(line.right, {index}); });
    };
    return script.notation.counter.empty() && sizeOf(script.statements) <= maxDefinitions &&
           std::ranges::any_of(script.statements, [&](const Statement& statement) {
               const std::string index = indexOfTerms(script, statement);
               return lowerCase(statement.name()) == "sum"
                          ? !index.empty()
                          : isOneOf(index, {"n", "k", "i", "m", "j"}) && statement.name() != "g" &&
                                (!statement.parameters.empty() || holdsIndex(index));
           });
}

TypedSequence::TypedSequence(std::string typed)
    : TypedText(std::move(typed)),
      rule(attempt([](Script& script) { return readSequence(script, UnusedLines::Refuse).rule; })) {}

} // namespace aitken
