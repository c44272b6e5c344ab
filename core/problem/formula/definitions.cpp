#include "core/problem/formula/definitions.h"

#include <cmath>
#include <utility>

namespace aitken {
namespace {

using namespace formula;

std::string inSmallLetters(std::string_view word) {
    std::string small = lowerCase(word.substr(0, 40));
    std::erase_if(small, [](char c) { return contains("_^(){}:= ", c); });
    return small;
}

/// For each statement that may give numbers, the names that its formula holds.
std::map<const Statement*, NameSet> namesUsedBy(const Statements& candidates, const Script& script,
                                                Scope scope) {
    scope.isOpen = true;
    for (const Statement& statement : script.statements)
        if (!statement.name().empty() && statement.parameters.empty())
            scope.addVariable(statement.name());
    std::map<const Statement*, NameSet> names;
    for (const Statement* statement : candidates) {
        NameSet& used = names[statement];
        for (const FormulaToken& token :
             onLine(statement->line, [&] { return scope.resolved(statement->right); }))
            if (token.kind == FormulaToken::Kind::Variable)
                used.insert(token.text);
    }
    return names;
}

} // namespace

bool namesSetting(std::string_view word) {
    const std::string name = inSmallLetters(word);
    return isOneOf(name, {"n", "size", "eps", "epsilon", "ε", "es", "err", "error", "omega", "ω", "lambda",
                          "λ", "nmax", "kmax", "itmax", "imax", "niter", "steps"}) ||
           name.starts_with("tol") || name.starts_with("maxit") || name.starts_with("iter");
}

bool namesStart(std::string_view word) {
    const std::string name = inSmallLetters(word);
    return isOneOf(name, {"x0", "x₀", "x⁰", "x⁽⁰⁾", "xinit", "xstart"}) || name.starts_with("start") ||
           name.starts_with("initial") || contains(name, "guess");
}

void failGivenTwice(int line, std::string_view name) {
    throw LineError(line, Message::tr("%1 is given a second time.").arg(cited(name)));
}

void checkDefinitionCount(int earlier, const Statement& statement) {
    if (earlier >= maxDefinitions)
        throw LineError(statement.line,
                        Message::tr("The text is past the limit of %1 lines.").arg(maxDefinitions));
}

void refuseWords(const Statement& words, std::string_view remedy, UnusedLines unused,
                 std::vector<Remark>& remarks) {
    if (unused != UnusedLines::Skip)
        throw UnusedLine(words, Message::tr("%1 may change the problem, and words are not read. Say it in a "
                                            "formula, such as %2, or begin the line with # to leave it out.")
                                    .arg(cited(words.source), remedy));
    if (std::ranges::count(remarks, words.source, &Remark::skipped) == 0)
        remarks.push_back({words.line, words.source});
}

bool isCalled(const Script& script, const Statement& function) {
    const auto calls = [&](const FormulaToken& token, const FormulaToken& next) {
        return token.text.ends_with(function.name()) && next.is("(") &&
               (token.text == function.name() || wordNamed(token.text) == nullptr);
    };
    return std::ranges::any_of(script.statements, [&](const Statement& other) {
        return &other != &function && !other.name().ends_with('0') &&
               (std::ranges::adjacent_find(other.right, calls) != other.right.end() ||
                std::ranges::adjacent_find(other.left, calls) != other.left.end());
    });
}

Definitions::Definitions(Script& script, std::span<const std::string> variables) {
    Statements candidates;
    for (const Statement& statement : script.statements) {
        if (!statement.parameters.empty()) {
            checkDefinitionCount(sizeOf(functions), statement);
            functions.push_back(&statement);
            if (!scope.helpers.try_emplace(statement.name(), Helper{statement.parameters, statement.right})
                     .second)
                failGivenTwice(statement.line, statement.name());
        } else if (!statement.name().empty() &&
                   (!statement.step() || (script.notation.counter == "new" && statement.step() == 0))) {
            candidates.push_back(&statement);
        }
    }
    // A large system has no constants but plain numbers, and is spared the search for more.
    if (sizeOf(candidates) > maxDefinitions)
        std::erase_if(candidates, [](const Statement* statement) {
            return std::ranges::any_of(statement->right, &FormulaToken::isName);
        });
    std::map<std::string_view, int> unsettled; // the statements for each name that are no assignments yet
    for (const Statement* candidate : candidates)
        unsettled[candidate->name()] = static_cast<int>(std::ranges::count(variables, candidate->name()));
    for (const Statement& statement : script.statements)
        if (const auto found = unsettled.find(statement.name());
            found != unsettled.end() && statement.parameters.empty())
            ++found->second;
    auto pending = candidates.empty() ? decltype(needs_)() : namesUsedBy(candidates, script, scope);
    const auto isConstant = [&](const std::string& name) { return scope.constants.contains(name); };
    for (std::size_t before = 0; std::exchange(before, pending.size()) != pending.size();)
        for (auto next = pending.begin(); next != pending.end();) {
            const auto current = next++;
            const Statement& assignment = *current->first;
            if (!std::ranges::all_of(current->second, isConstant))
                continue;
            needed_.insert(current->second.begin(), current->second.end());
            needs_.insert(pending.extract(current));
            // A setting is never worked out, and may be typed as 0.1%.
            if (--unsettled[assignment.name()] == 0 && itemsOf(assignment.right).size() == 1 &&
                !(namesSetting(assignment.name()) &&
                  tokenAt(assignment.right, assignment.right.size() - 1).is("%")))
                scope.constants[assignment.name()] = valuesOf(assignment, &script.remarks).front();
        }
    for (const Statement& statement : script.statements)
        if (statement.parameters.empty())
            (needs_.contains(&statement) ? assignments : equations).push_back(&statement);
}

Statements Definitions::usedAssignments() const {
    NameSet names = scope.used;
    for (std::size_t before = 0; std::exchange(before, names.size()) != names.size();)
        for (const auto& [assignment, needs] : needs_)
            if (names.contains(assignment->name()))
                names.insert(needs.begin(), needs.end());
    Statements used;
    std::ranges::copy_if(assignments, std::back_inserter(used), [&](const Statement* assignment) {
        return names.contains(assignment->name()) && scope.constants.contains(assignment->name());
    });
    return used;
}

Statements Definitions::makeConstantsVariables(Vector& values) {
    Statements used = usedAssignments();
    for (const Statement* constant : used) {
        if (scope.placeOf(constant->name()) >= 0)
            failGivenTwice(constant->line, constant->name());
        scope.addVariable(constant->name());
        values.push_back(scope.constants.at(constant->name()));
    }
    return used;
}

bool Definitions::isNeeded(const Statement& assignment) const {
    return needed_.contains(assignment.name());
}

Vector Definitions::valuesOf(const Statement& assignment, std::vector<Remark>* remarks) const {
    Scope known;
    known.helpers = scope.helpers;
    for (const std::string& name : needs_.at(&assignment))
        known.constants[name] = scope.constants.at(name);
    Vector values;
    for (const TokenSpan item : itemsOf(assignment.right)) {
        values.push_back(onLine(assignment.line, [&] {
            const Formula formula(known.resolved(item));
            if (remarks != nullptr)
                addAssumptions(formula, assignment.line, *remarks);
            return formula.strictly(std::span<const double>());
        }));
        if (!std::isfinite(values.back()))
            throw LineError(assignment.line,
                            Message::tr("The formula for %1 has no value.").arg(cited(assignment.name())));
    }
    return values;
}

void Definitions::leaveOut(const Statement& statement, UnusedLines unused, std::vector<Remark>& remarks) {
    if (unused != UnusedLines::Skip && !statement.isRange &&
        !(statement.parameters.empty() && namesSetting(statement.name())))
        throw UnusedLine(
            statement,
            Message::tr("Nothing uses %1. Check its name, or begin the line with # to leave it out.")
                .arg(cited(statement.source)));
    if (!statement.isRange)
        remarks.push_back({statement.line, statement.source});
}

TypedFormula::TypedFormula(const Statement& statement, Scope& scope, std::vector<Remark>& remarks)
    : tokens(onLine(statement.line,
                    [&] {
                        Formula::checkLength(sourceOf(statement.right));
                        return scope.resolved(statement.right);
                    })),
      formula(onLine(statement.line, [&] { return Formula(tokens); })) {
    addAssumptions(formula, statement.line, remarks);
}

void addAssumptions(const Formula& formula, int line, std::vector<Remark>& remarks) {
    for (const Label& assumption : formula.assumptions())
        if (const std::string sentence = assumption.text();
            std::ranges::count(remarks, sentence, &Remark::sentence) == 0)
            remarks.push_back({line, {}, sentence});
}

} // namespace aitken
