#include "core/problem/typed_equation.h"

#include "core/problem/formula/linear_form.h"

namespace aitken {
namespace {

bool namesDerivative(const Statement& statement) {
    return !statement.parameters.empty() &&
           isOneOf(statement.name(), {"f'", "df", "fp", "fprime", "f_prime", "dfdx"});
}

/// Whether it is x = x − f(x)/f′(x), in any spelling.
bool isNewtonsFormula(const Statement& statement) {
    std::string text = formula::spelt(statement.right);
    std::erase_if(text, [](char c) { return contains("() ", c); });
    const std::string& x = statement.name();
    return statement.parameters.empty() && text == x + "-f" + x + "/f'" + x;
}

/// Lines may say again that f(x) = 0, or ask for Newton's method. A derivative that nothing calls is left to
/// the program.
Script withoutRestatements(const Script& whole) {
    Script script = whole;
    const bool givesDerivative = std::ranges::any_of(whole.statements, namesDerivative);
    const bool isStepped = std::ranges::any_of(whole.statements, [&](const Statement& statement) {
        return statement.step() && (givesDerivative || !isNewtonsFormula(statement));
    });
    script.statements.clear();
    for (const Statement& statement : whole.statements)
        if (!(statement.name() == "f" && !statement.parameters.empty() &&
              formula::spelt(statement.right) == "0") &&
            (givesDerivative ? !namesDerivative(statement) || isCalled(whole, statement)
                             : !isNewtonsFormula(statement)))
            script.statements.push_back(statement);
    if (!isStepped)
        script.notation.counter.clear();
    return script;
}

/// The function that nothing calls, if there is just one, and it has one parameter. Throws InputError if
/// there are others.
const Statement* functionOfEquation(const Script& script) {
    const Statement* found = nullptr;
    for (const Statement& statement : script.statements) {
        if (statement.parameters.empty() || isCalled(script, statement))
            continue;
        if (found != nullptr || statement.parameters.size() > 1)
            throw LineError(statement.line,
                            Message::tr("There is more than one equation. Keep one, in one unknown."));
        found = &statement;
    }
    return found;
}

/// The left side less the right.
formula::Tokens differenceOf(const Statement& line) {
    if (line.left.empty() || !line.parameters.empty())
        return line.right;
    if (line.right.empty())
        throw LineError(line.line, Message::tr("Nothing follows the equals sign."));
    if (formula::spelt(line.right) == "0")
        return line.left;
    const bool isSum = formula::findOutside(line.right, {"+", "-", "<", ">", "?"}) < line.right.size();
    formula::Tokens right = isSum ? formula::bracketed(line.right) : line.right;
    formula::FormulaToken minus = formula::signToken("-");
    minus.gap = right.at(0).gap = formula::Gap::Space;
    if (isSum)
        right[1].gap = formula::Gap::None;
    return formula::joined({line.left, formula::Tokens{minus}, right});
}

/// x if that will do, which also parts xe^x; otherwise the one name that has no value.
std::string unknownIn(formula::TokenSpan tokens, formula::Scope scope) {
    try {
        formula::Scope withX = scope;
        withX.addVariable("x");
        withX.resolved(tokens);
        return "x";
    } catch (const InputError&) {
        scope.isOpen = true;
        scope.resolved(tokens);
    }
    const std::vector<std::string>& names = scope.variables();
    if (names.size() > 1)
        throw InputError(
            Message::tr("Both %1 and %2 are unknown. Give one of them a value, with a line such as %2 = 1.")
                .arg(names[0], names[1]));
    return names.empty() ? "x" : names[0];
}

/// 0 for x0, p0 or a bracket's a, and 1 for x1, p1 or b. −1 if the line gives no start.
int placeAmongStarts(const Statement& assignment, const std::string& unknown, UnusedLines unused) {
    const std::string& name = assignment.name();
    if (assignment.isRange)
        return -1;
    if (assignment.isStart ? name != unknown + '1'
                           : namesStart(name) || name == unknown || name == unknown + '0' ||
                                 isOneOf(name, {"p0", "a", "xl", "x_l", "interval"}))
        return 0;
    if (name == unknown + '1' || isOneOf(name, {"x1", "p1", "b", "xu", "x_u"}))
        return 1;
    return unused == UnusedLines::AreStart && !namesSetting(name) ? 0 : -1;
}

/// Where no line gives the start, the words "on [1, 2]" or "near 2" do.
void usePlaces(Script& script, UnusedLines unused, EquationText& equation) {
    for (const auto& [line, place] : script.places) {
        equation.isWhole = false;
        if (!place.name.empty() && place.name != equation.f.variables[0])
            continue;
        Vector ends;
        for (const formula::Tokens& value : place.values)
            ends.push_back(Formula(formula::Scope().resolved(value))());
        if (equation.starts.empty()) {
            equation.starts = ends;
            equation.isBracketed = ends.size() == 2;
            const std::string_view source = place.source;
            std::erase_if(script.remarks, [&](const Remark& remark) { return remark.skipped == source; });
            for (Remark& title : script.remarks)
                if (contains(title.skipped, source))
                    title.sentence = Message::tr("%1 is taken as the start.").arg(cited(source));
        } else if (ends.size() == 2 && unused != UnusedLines::Skip) {
            // Even from inside the interval, a tangent can lead to a root outside it.
            throw UnusedLine({line, place.source},
                             Message::tr("%1 gives a second start. Keep one.").arg(cited(place.source)));
        }
    }
}

} // namespace

bool definesEquation(const Script& script) {
    try {
        if (sizeOf(script.statements) > maxDefinitions)
            return false;
        Script own = withoutRestatements(script);
        const Statement* f = functionOfEquation(own);
        Definitions definitions(own, f ? f->parameters : std::vector<std::string>());
        if (f != nullptr)
            return definitions.equations.empty() && isOneOf(f->name(), {"f", "F"});
        std::erase_if(definitions.equations, [](const Statement* line) { return line->left.empty(); });
        if (definitions.equations.size() != 1 || !own.notation.counter.empty() ||
            !definitions.equations[0]->name().empty())
            return false;
        // Side by side, so that a fault on the right of sin(x) is not blamed on sin(x).
        const auto isLinear = [&](formula::TokenSpan side) {
            formula::Scope scope = definitions.scope;
            scope.addVariable(unknownIn(side, scope));
            std::vector<LinearTerm> terms;
            return addLinearTerms(Formula(scope.resolved(side)), 1, terms);
        };
        return !isLinear(definitions.equations[0]->left) || !isLinear(definitions.equations[0]->right);
    } catch (const InputError&) {
        return false;
    }
}

bool definesEquation(std::string_view text) {
    try {
        return definesEquation(readScript(text));
    } catch (const InputError&) {
        return false;
    }
}

EquationText readEquation(Script& whole, UnusedLines unused) {
    for (int k = 0; k < sizeOf(whole.statements); ++k)
        checkDefinitionCount(k, whole.statements[k]);
    Script script = withoutRestatements(whole);
    const Statement* line = functionOfEquation(script);
    Definitions definitions(script, line ? line->parameters : std::vector<std::string>());
    whole.remarks = script.remarks;
    if (sizeOf(definitions.equations) > (line ? 0 : 1))
        std::erase_if(definitions.equations, [](const Statement* other) { return other->left.empty(); });
    if (sizeOf(definitions.equations) > (line ? 0 : 1))
        throw LineError(definitions.equations.back()->line,
                        Message::tr("There is more than one equation. Keep one, in one unknown."));
    if (line == nullptr && definitions.equations.empty())
        throw InputError(Message::tr("There is no equation. Type one such as x^3 = 2x + 5."));
    line = line ? line : definitions.equations[0];
    if (!script.notation.counter.empty())
        throw LineError(
            line->line,
            Message::tr(
                "This line counts steps, so it is an iteration. Write an equation like x^3 = 2x + 5."));

    // The first reading finds the constants, which the second takes as variables.
    const Statement f{.line = line->line, .right = differenceOf(*line)};
    formula::Scope& scope = definitions.scope;
    const std::string unknown = line->parameters.empty()
                                    ? onLine(f.line, [&] { return unknownIn(f.right, scope); })
                                    : line->parameters[0];
    scope.addVariable(unknown);
    if (!TypedFormula(f, scope, whole.remarks).formula.uses(0))
        throw LineError(f.line, Message::tr("The equation does not hold %1.").arg(unknown));
    Vector values;
    const Statements constants = definitions.makeConstantsVariables(values);
    TypedFormula typed(f, scope, whole.remarks);
    EquationText result{
        .f = {std::move(typed.formula), formula::spelt(typed.tokens), scope.variables(), values},
        .isWhole = true};

    std::map<int, double> starts;
    for (const Statement& statement : script.statements) {
        const std::string& name = statement.name();
        if (&statement == line || std::ranges::count(constants, &statement) > 0 ||
            (!statement.parameters.empty() && scope.used.contains(name))) {
            result.text += (result.text.empty() ? "" : "\n") + statement.spelt({});
            continue;
        }
        result.isWhole = false;
        result.isBracketed |= isOneOf(name, {"a", "xl", "x_l", "interval"});
        const int place =
            statement.parameters.empty() && !name.empty() ? placeAmongStarts(statement, unknown, unused) : -1;
        if (place < 0 && !definitions.isNeeded(statement))
            Definitions::leaveOut(statement, unused, whole.remarks);
        int next = place;
        for (const double value : place < 0 ? Vector() : definitions.valuesOf(statement))
            if (!starts.try_emplace(next++, value).second || starts.size() > 2)
                throw LineError(statement.line,
                                Message::tr("An equation takes one start, or two for a chord or a bracket."));
    }
    for (const auto& [place, value] : starts)
        result.starts.push_back(value);
    result.isBracketed &= starts.size() == 2;
    usePlaces(whole, unused, result);
    return result;
}

TypedEquation::TypedEquation(std::string typed)
    : TypedText(std::move(typed)), f(attempt([](Script& script) {
          EquationText read = readEquation(script, UnusedLines::Refuse);
          if (!read.starts.empty())
              throw InputError(
                  Message::tr("The start has a box of its own. Give it there, and leave this line out."));
          return std::move(read.f);
      })) {}

} // namespace aitken
