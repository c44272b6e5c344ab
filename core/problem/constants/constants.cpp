#include "core/problem/constants/constants.h"

#include "core/base/number_text.h"

namespace aitken {
namespace {

/// As part of the text. Empty if no line gives the name anything.
std::string_view rightSideOf(std::string_view text, const std::string& name) {
    try {
        for (Statement& statement : splitScript(text).statements) {
            formula::joinNames(statement.left, {});
            if (statement.name() == name && !statement.isRange)
                return formula::sourceOf(statement.right);
        }
    } catch (const InputError&) { // NOLINT(bugprone-empty-catch): an unfinished text has no constants
    }
    return {};
}

std::string plainNumber(double value) {
    return value == std::floor(value) && std::abs(value) < 1e15 ? fixedText(value + 0.0, 0)
                                                                : exactText(value);
}

/// A cell may begin with =, as in a spreadsheet.
formula::Tokens joinedTokensOf(std::string_view text) {
    Formula::checkLength(text);
    formula::Tokens tokens = formula::tokensIn(text.substr(text.starts_with('=') ? 1 : 0));
    formula::joinNames(tokens, {});
    return tokens;
}

} // namespace

std::vector<Constant> constantsNamed(std::span<const std::string> names) {
    std::vector<Constant> constants;
    for (const std::string& name : names)
        constants.push_back({name});
    return constants;
}

std::optional<double> valueIn(std::string_view text, const std::string& name) {
    const std::string_view given = rightSideOf(text, name);
    return given.empty() ? std::nullopt : constantIn(given);
}

std::string withValueIn(std::string text, const std::string& name, double value) {
    const std::string_view given = rightSideOf(text, name);
    if (given.empty())
        return text + (text.empty() ? "" : "\n") + name + " = " + plainNumber(value);
    return text.replace(given.data() - text.data(), given.size(), plainNumber(value));
}

ConstantLines::ConstantLines(std::string text) : text_(std::move(text)) {
    try {
        definitions_.emplace(script_ = readScript(text_));
        if (!definitions_->equations.empty())
            throw LineError(definitions_->equations[0]->line,
                            Message::tr("%1 gives no constant. Write it like a = 0.4.")
                                .arg(cited(definitions_->equations[0]->source)));
    } catch (const InputError& error) {
        fault_ = error.what();
        definitions_.emplace(script_ = {});
    }
}

formula::Scope ConstantLines::scopeWith(std::span<const std::string> variables) const {
    formula::Scope scope = definitions_->scope;
    scope.used.clear();
    for (const std::string& variable : variables)
        scope.addVariable(variable);
    return scope;
}

Formula ConstantLines::read(std::string_view formula, std::span<const std::string> variables) {
    formula::Scope scope = scopeWith(variables);
    Formula result(scope.resolved(joinedTokensOf(formula)));
    definitions_->scope.used.merge(scope.used);
    return result;
}

std::optional<double> ConstantLines::valueOf(std::string_view formula) {
    try {
        formula::Scope scope = scopeWith({});
        const double value =
            Formula(scope.resolved(joinedTokensOf(formula))).strictly(std::span<const double>());
        if (scope.used.empty())
            return std::nullopt;
        definitions_->scope.used.merge(scope.used);
        return std::isfinite(value) ? value : noValue;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

std::optional<std::string> ConstantLines::missingIn(std::string_view formula,
                                                    std::span<const std::string> variables) {
    try {
        formula::Scope scope = scopeWith(variables);
        scope.isOpen = true;
        const Formula open(scope.resolved(joinedTokensOf(formula)));
        if (fault_.empty() && open.uses(sizeOf(variables)))
            return scope.variables()[variables.size()];
    } catch (const InputError&) { // NOLINT(bugprone-empty-catch): a name would not mend it
    }
    return std::nullopt;
}

std::vector<Constant> ConstantLines::used() {
    std::vector<Constant> constants;
    for (const Statement* assignment : definitions_->usedAssignments())
        constants.push_back({assignment->name()});
    return constants;
}

} // namespace aitken
