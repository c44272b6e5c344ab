#include "core/problem/typed_sequence.h"

#include <algorithm>
#include <cmath>

namespace aitken {
namespace {

/// Blanks part them, with or without a comma. A comma between digits is a decimal one.
void addListedTerms(const TypedLine& typed, Vector& terms) {
    for (std::string_view rest = typed.text; !rest.empty();) {
        std::string_view word = rest.substr(0, rest.find_first_of(" \t"));
        rest.remove_prefix(std::min(word.size() + 1, rest.size()));
        word.remove_suffix(word.ends_with(',') ? 1 : 0);
        if (word.empty())
            continue;
        if (word.find_first_of("0123456789") == std::string_view::npos)
            throw LineError(
                typed.line,
                Message::tr("This is neither a list of numbers nor a formula such as s(n) = 1/n."));
        terms.push_back(Definition{.line = typed.line, .formula = std::string(word)}.read({})());
        if (!std::isfinite(terms.back()))
            throw LineError(typed.line, Message::tr("“%1” has no value.").arg(word));
        if (sizeOf(terms) > maxListedTerms)
            throw LineError(typed.line,
                            Message::tr("The list is past the limit of %1 terms.").arg(maxListedTerms));
    }
}

/// Whether its formula holds an earlier term, as in aₙ = aₙ₋₁/2.
bool isRecurrence(const Definition& definition) {
    if (!definition.mark)
        return false;
    const std::string_view text = definition.formula;
    for (std::size_t at = text.find(definition.name); at != std::string_view::npos;
         at = text.find(definition.name, at + 1)) {
        const bool endsWord =
            at > 0 && text[at - 1] >= 'a' && text[at - 1] <= 'z' && text.substr(at + 1).starts_with('(');
        if (std::string_view rest = text.substr(at + definition.name.size());
            !endsWord && takeStepMark(rest, definition.mark->counter))
            return true;
    }
    return definition.mark->offset != 0;
}

void readFormulaOfTerm(const Definition& definition, const Constants& constants, SequenceRule& rule) {
    if (isRecurrence(definition))
        throw LineError(definition.line,
                        Message::tr("A term that comes from the one before it is an iteration. For a "
                                    "sequence, give a formula in n alone."));
    if (definition.arguments.size() > 1 ||
        (definition.arguments.empty() && (!definition.mark || definition.mark->counter == '\0')))
        throw LineError(definition.line,
                        Message::tr("Write the terms like s(n) = 1/n, or a series like sum(n) = 1/n^2."));
    const std::string index =
        definition.arguments.empty() ? std::string{definition.mark->counter} : definition.arguments[0];
    rule.variables = {index};
    rule.variables.insert(rule.variables.end(), constants.names.begin(), constants.names.end());
    rule.constants = constants.values;
    rule.formula = definition.read(rule.variables);
    rule.formulaText = definition.formula;
    rule.isSum = definition.name == "sum" || definition.name == "Sum" || definition.name == "Σ" ||
                 definition.name == "∑";
}

SequenceRule readSequenceText(std::string_view text) {
    SequenceRule rule{.variables = {"n"}};
    std::vector<Definition> definitions;
    for (const TypedLine& typed : typedLinesOf(text)) {
        if (auto definition = definitionIn(typed))
            definitions.push_back(std::move(*definition));
        else
            addListedTerms(typed, rule.listed);
        if (sizeOf(definitions) > maxDefinitions)
            throw LineError(typed.line,
                            Message::tr("The text is past the limit of %1 lines.").arg(maxDefinitions));
    }
    for (const Definition& definition : definitions) // s = 1/n would only be told that n is not known
        if (definition.isPlain() && definitions.size() == 1 && rule.listed.empty())
            readFormulaOfTerm(definition, {}, rule);
    const Constants constants = takeConstants(definitions, {});
    if (sizeOf(definitions) + (rule.listed.empty() ? 0 : 1) > 1)
        throw LineError(
            definitions.back().line,
            Message::tr("There is more than one sequence. Keep one formula, or one list of numbers."));
    if (definitions.empty() && rule.listed.empty())
        throw InputError(Message::tr(
            "There is no sequence. Type one such as s(n) = cos(1/n), or paste a column of numbers."));
    if (!definitions.empty())
        readFormulaOfTerm(definitions.front(), constants, rule);
    rule.limit = constants.valueOf("limit");
    const std::string& index = rule.variables.front();
    const double first = constants.valueOf(index).value_or(constants.valueOf(index + '0').value_or(1));
    if (first != std::floor(first) || std::abs(first) > 1e9)
        throw InputError(
            Message::tr("The first %1 must be a whole number, of at most nine digits.").arg(index));
    rule.firstIndex = static_cast<int>(first);
    if (!std::isfinite(rule.term(0, 0)))
        throw LineError(
            definitions.front().line,
            Message::tr("The formula has no value at %1 = %2. To begin later, add a line such as %1 = %3.")
                .arg(index, rule.firstIndex, rule.firstIndex + 1));
    return rule;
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

bool definesSequence(std::string_view text) {
    bool isFound = false;
    try {
        for (const TypedLine& typed : typedLinesOf(text)) {
            const std::optional<Definition> definition = definitionIn(typed);
            if (!definition || definition->isPlain())
                continue;
            if (!definition->mark || isRecurrence(*definition) || definition->name == "g" ||
                std::string_view("nkim").find(definition->mark->counter) == std::string_view::npos)
                return false;
            isFound = true;
        }
    } catch (const LineError&) {
        return false;
    }
    return isFound;
}

TypedSequence::TypedSequence(std::string typed)
    : TypedText(std::move(typed)), rule(attempt(readSequenceText)) {}

} // namespace aitken
