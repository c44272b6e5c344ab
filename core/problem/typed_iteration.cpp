#include "core/problem/typed_iteration.h"

namespace aitken {
namespace {

using formula::Scope;

/// The lines that give an unknown its next value, and the names of those unknowns.
struct IterationLines {
    std::vector<Statement> rules;
    std::vector<std::string> unknowns;

    void add(Statement rule, const std::string& unknown) {
        if (std::ranges::count(unknowns, unknown) > 0)
            failGivenTwice(rule.line, unknown);
        if (sizeOf(unknowns) == maxIterationSize)
            throw LineError(rule.line,
                            Message::tr("An iteration can have up to %1 unknowns.").arg(maxIterationSize));
        unknowns.push_back(unknown);
        rules.push_back(std::move(rule));
    }

    void addEquation(Statement rule) {
        if (rule.left.empty())
            throw LineError(rule.line,
                            Message::tr("%1 has no equals sign. Write each line like x = cos(x), or begin a "
                                        "remark with #.")
                                .arg(cited(rule.source)));
        // 2 xₙ₊₁ = … is divided through.
        if (const auto& left = rule.left; left.size() > 1 && left[0].isNumber() && left.back().step &&
                                          (left.size() == 2 || (left.size() == 3 && left[1].is("*")))) {
            rule.right = formula::joined(
                {formula::bracketed(rule.right), formula::Tokens{formula::signToken("/"), left[0]}});
            rule.left = {left.back()};
        }
        if (rule.name().empty())
            throw LineError(rule.line,
                            Message::tr("The left side must be one name, as in x = cos(x) or s(n) = 1/n."));
        add(rule, rule.name());
    }
};

/// The functions that nothing calls: the k-th of (x, y, …) gives the k-th of those. Beside a g, or beside
/// lines for its unknowns, an f is the equation whose root is sought, and no part of the map.
Statements functionsOfMap(const Script& script) {
    Statements functions;
    for (const Statement& statement : script.statements)
        if (!statement.parameters.empty() && !isCalled(script, statement))
            functions.push_back(&statement);
    const auto isF = [](const Statement* function) { return lowerCase(function->name()).starts_with('f'); };
    if (!std::ranges::all_of(functions, isF) && functions.size() > functions.front()->parameters.size())
        std::erase_if(functions, isF);
    return functions;
}

IterationLines linesOfIteration(const Script& script, const Definitions& definitions, Statements functions) {
    std::erase_if(functions, [&](const Statement* function) {
        return std::ranges::count(definitions.equations, function->parameters[0], &Statement::name) > 0;
    });
    IterationLines lines;
    std::size_t count = 0;
    for (const Statement& statement : script.statements) {
        if (std::ranges::count(functions, &statement) > 0) {
            if (statement.parameters != functions[0]->parameters || count == statement.parameters.size())
                throw LineError(statement.line,
                                Message::tr("Give one function for each unknown, all of the same unknowns, "
                                            "such as g1(x, y) and g2(x, y)."));
            if (statement.parameters.size() == 1 && isOneOf(statement.parameters[0], {"n", "k", "i", "m"}) &&
                statement.name() != "g")
                throw LineError(
                    statement.line,
                    Message::tr("This is a term of a sequence. Write an iteration like x = cos(x)."));
            lines.add(statement, statement.parameters[count++]);
        } else if (std::ranges::count(definitions.equations, &statement) > 0 ||
                   (definitions.equations.empty() &&
                    definitions.functions.empty())) { // x = 2 is an iteration too
            lines.addEquation(statement);
        }
    }
    if (count > 0 && count < functions[0]->parameters.size())
        throw LineError(functions.back()->line,
                        Message::tr("No function gives the next %1. Add a line for it.")
                            .arg(cited(functions[0]->parameters[count])));
    if (lines.rules.empty())
        throw InputError(Message::tr("There is no formula. Type one such as x = cos(x)."));
    return lines;
}

} // namespace

Vector FixedPointMap::withConstants(Vector x) const {
    x.insert(x.end(), constants.begin(), constants.end());
    return x;
}

IterationText readIteration(Script& script, UnusedLines unused) {
    for (int k = 0; k < sizeOf(script.statements); ++k)
        checkDefinitionCount(k, script.statements[k]);
    const Statements functions = functionsOfMap(script);
    Definitions definitions(script,
                            functions.empty() ? std::vector<std::string>() : functions[0]->parameters);
    const IterationLines lines = linesOfIteration(script, definitions, functions);

    // The first reading finds the constants, which the second takes as variables.
    Scope& scope = definitions.scope;
    for (const std::string& unknown : lines.unknowns)
        scope.addVariable(unknown);
    SweepMarks marks;
    for (const Statement& rule : lines.rules) {
        const TypedFormula typed(rule, scope, script.remarks);
        if (rule.step())
            marks.take(scope.resolved(rule.left), typed.tokens, rule.line);
        if (rule.name() == "f" && rule.parameters.size() == 1)
            script.remarks.push_back({rule.line,
                                      {},
                                      Message::tr("f is taken as the g of x = g(x). To solve f(x) = 0, first "
                                                  "rearrange it into that form.")});
    }
    IterationText result{{.marks = marks.values()}};
    FixedPointMap& map = result.map;
    const Statements constants = definitions.makeConstantsVariables(map.constants);
    map.variables = scope.variables();
    for (const Statement& rule : lines.rules) {
        TypedFormula typed(rule, scope, script.remarks);
        map.rules.push_back({formula::spelt(typed.tokens), std::move(typed.formula)});
    }

    GivenStart start(lines.unknowns, !lines.rules[0].parameters.empty());
    Statements rest;
    for (const Statement& statement : script.statements) {
        const bool isConstant = std::ranges::count(constants, &statement) > 0;
        const bool isRule = std::ranges::any_of(lines.rules, [&](const Statement& rule) {
            return rule.source.data() == statement.source.data() && rule.parameters == statement.parameters &&
                   (rule.name() == statement.name() || statement.name().empty());
        });
        const bool isAssignment = !isRule && std::ranges::count(definitions.assignments, &statement) > 0;
        // Among marks, x₀ is the start even where a formula uses it.
        const bool mayStart =
            isAssignment &&
            (!isConstant || (!script.notation.counter.empty() &&
                             std::ranges::count(lines.unknowns, statement.name().substr(
                                                                    0, statement.name().size() - 1)) > 0 &&
                             statement.name().ends_with('0')));
        const bool isStart =
            mayStart && start.take(statement, definitions,
                                   unused == UnusedLines::AreStart && !definitions.isNeeded(statement));
        if (isRule || isConstant || (!isAssignment && scope.used.contains(statement.name())))
            result.text += (result.text.empty() ? "" : "\n") +
                           statement.spelt(script.notation.counter == "new" ? "n" : script.notation.counter);
        else if (!isStart)
            rest.push_back(&statement);
        else if (result.startLine == nullptr)
            result.startLine = &statement;
    }
    result.start = start.values(script.remarks);
    for (const Statement* statement : rest)
        if (!definitions.isNeeded(*statement))
            Definitions::leaveOut(*statement, unused, script.remarks);
    result.isWhole = rest.empty() && result.startLine == nullptr;
    return result;
}

FixedPointMap readIterationInBox(Script& script) {
    IterationText read = readIteration(script, UnusedLines::Refuse);
    if (read.startLine != nullptr)
        throw UnusedLine(
            *read.startLine,
            Message::tr("The start has a box of its own. Give it there, and leave this line out."));
    return std::move(read.map);
}

TypedIteration::TypedIteration(std::string typed)
    : TypedText(std::move(typed)), map(attempt(readIterationInBox)) {}

} // namespace aitken
