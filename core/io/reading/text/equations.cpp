#include "core/io/reading/text/equations.h"

#include "core/base/number_text.h"
#include "core/io/reading/text/symbolic_cells.h"
#include "core/io/reading/text/text.h"
#include "core/io/reading/text/unknown_order.h"
#include "core/problem/formula/linear_form.h"
#include "core/problem/formula/number_spelling.h"
#include "core/problem/formula/sweep_lines.h"

#include <cmath>
#include <utility>

namespace aitken {
namespace {

using formula::FormulaToken;
using formula::TokenSpan;

/// Everything moved to the left: the terms add up to zero.
struct Equation {
    std::vector<LinearTerm> terms;
    int line = 0;
    int solvedFor = -1; ///< by its marks, or by standing alone on the left
};

std::string fractionText(const LinearTerm& term) {
    const bool isFraction =
        term.below > 1 && term.above == std::trunc(term.above) && term.below == std::trunc(term.below);
    return isFraction ? exactText(term.above) + '/' + exactText(term.below) : "";
}

/// Some statements as linear equations, with the others as their constants.
class LinearReading {
public:
    LinearReading(const Statements& statements, formula::Scope scope, bool takesEuler)
        : scope_(std::move(scope)) {
        scope_.isOpen = true;
        for (const Statement* statement : statements)
            for (const TokenSpan side : {TokenSpan(statement->left), TokenSpan(statement->right)})
                declareUnknowns(side, statement->name(), takesEuler);
        equations_.reserve(statements.size());
        for (const Statement* statement : statements)
            if (!onLine(statement->line, [&] { return add(*statement); }))
                break;
    }

    bool isLinear() const { return !notLinear_; }
    bool isSquare() const {
        return isLinear() && !equations_.empty() && equations_.size() == unknowns_.size();
    }
    bool isRecurrence() const { return marks_.isRecurrence(); }
    bool hasUnknown(const std::string& name) const {
        const int place = scope_.placeOf(name);
        return place >= 0 && place < sizeOf(unknownOf_) && unknownOf_[place] >= 0;
    }
    const formula::NameSet& usedNames() const { return scope_.used; }

    [[noreturn]] void refuse() const {
        if (notLinear_)
            throw LineError(*notLinear_);
        if (equations_.empty())
            throw InputError(Message::tr(
                "No equation or matrix is found. Write one equation to a line, such as 2x + y = 7."));
        constexpr int mostListed = 12;
        std::string list;
        for (int k = 0; k < std::min(sizeOf(unknowns_), mostListed); ++k)
            list += (k == 0 ? "" : ", ") + unknowns_[k].spelling.substr(0, 40);
        failAt(equations_.back().line,
               Message::tr("the system ends with %n equation(s), but the number of unknowns is %1 (%2). "
                           "Give one equation for each unknown, and check their spelling.",
                           "%2 lists their names", sizeOf(equations_))
                   .arg(unknowns_.size(), list + (sizeOf(unknowns_) > mostListed ? ", …" : "")));
    }

    /// `names` receives those of the columns, as formulas know them.
    ParsedSystem system(std::vector<std::string>& names, Script& script, ReadContext& context) const {
        checkNumbers();
        script.remarks.insert(script.remarks.end(), remarks_.begin(), remarks_.end());
        const std::vector<int> order = columnOrder(context);
        const int n = sizeOf(order);
        ParsedSystem parsed{.a = {.line = equations_.front().line, .rows = n, .columns = n + 1},
                            .mayBeTransposed = false};
        std::vector<int> columnOf(n);
        for (const int unknown : order) {
            columnOf[unknown] = sizeOf(names);
            names.push_back(unknowns_[unknown].name);
            parsed.names.push_back(unknowns_[unknown].spelling);
        }
        std::vector<int> lastRowOf(n + 1, -1);
        for (int row = 0; row < n; ++row)
            for (LinearTerm term : equations_[row].terms) {
                const int column = term.variable == LinearTerm::constant ? n : columnOf[term.variable];
                term.above = column == n ? -term.above : term.above;
                if (term.above == 0)
                    continue;
                parsed.a.add(row, column, term.value(), fractionText(term));
                if (std::exchange(lastRowOf[column], row) == row)
                    parsed.a.fractions.erase({row, column}); // a sum of terms is no longer that fraction
            }
        parsed.marks = marks_.values();
        if (parsed.marks != MarkedValues::Either)
            context.warnings.add(
                parsed.marks == MarkedValues::Old
                    ? Message::tr("The marks that count the sweeps ask for Jacobi's method.")
                    : Message::tr("The marks that count the sweeps ask for the Gauss-Seidel method."));
        return parsed;
    }

private:
    /// Letters and defined names are known from the outset, so that `xy` is a product wherever it stands. So
    /// is a word that stands where no function can.
    void declareUnknowns(TokenSpan side, const std::string& defined, bool takesEuler) {
        for (std::size_t at = 0; at < side.size(); ++at) {
            const std::string& name = side[at].text;
            if (!side[at].isName() || scope_.helpers.contains(name) || scope_.constants.contains(name) ||
                scope_.constants.contains(
                    std::string_view(name).substr(0, name.size() - side[at].bracketedDigits)))
                continue;
            const formula::Word* const word = formula::wordNamed(name);
            const FormulaToken& next = formula::tokenAt(side, at + 1);
            if (name == defined ||
                (word == nullptr ? name.find_first_not_of("0123456789_", letterLength(name)) == npos ||
                                       name.find('_') == letterLength(name)
                 : word->kind == formula::Word::Kind::Constant
                     ? name == "e" && !takesEuler
                     : !next.beginsValue() && !next.isOneOf({"^", "_", "|"})))
                scope_.addVariable(name);
        }
    }

    bool add(const Statement& statement) {
        if (statement.left.empty())
            throw InputError(
                Message::tr(
                    "%1 has no equals sign. Keep each equation whole on one line, or start a remark with #.")
                    .arg(cited(statement.source)));
        Equation& equation = equations_.emplace_back(Equation{.line = statement.line});
        const formula::Tokens left = scope_.resolved(statement.left);
        const formula::Tokens right = scope_.resolved(statement.right);
        equation.terms.reserve((left.size() + right.size()) / 2);
        if (!addSide(left, 1, equation))
            return false;
        const bool isSolved = equation.terms.size() == 1;
        if (!addSide(right, -1, equation))
            return false;
        const int marked = marks_.take(left, right, statement.line);
        for (LinearTerm& term : equation.terms) {
            if (!std::isfinite(term.value()) || !std::isfinite(term.below))
                throw InputError(
                    Message::tr(
                        "A term of %1 divides by zero, has no real value, or is past 1.8e308. Correct it.")
                        .arg(cited(statement.source)));
            term.variable = term.variable < 0 ? term.variable : unknownOf_[term.variable];
        }
        equation.solvedFor = marked >= 0 ? unknownOf_[marked] : isSolved ? equation.terms[0].variable : -1;
        return true;
    }

    bool addSide(const formula::Tokens& side, double sign, Equation& equation) {
        unknownOf_.resize(scope_.variables().size(), -1);
        for (const FormulaToken& token : side)
            if (token.kind == FormulaToken::Kind::Variable)
                meet(token, equation.line);
            else if (token.isNumber() && token.text.size() > 2)
                noteNumber(token, equation.line);
        const Formula formula(side);
        addAssumptions(formula, equation.line, remarks_);
        if (addLinearTerms(formula, sign, equation.terms))
            return true;
        // The term at fault is found by trying each.
        TokenSpan culprit = TokenSpan(side).first(side.size() - 1);
        for (const TokenSpan term : formula::splitOutside(culprit, {"+", "-"}))
            if (std::vector<LinearTerm> unused;
                !term.empty() && term.back().endsValue() &&
                formula::findOutside(term, {"|", "?", ":"}) == term.size() && term.back().word == nullptr &&
                !addLinearTerms(Formula(formula::joined({term, TokenSpan(side).last(1)})), 1, unused)) {
                culprit = term;
                break;
            }
        notLinear_.emplace(equation.line,
                           Message::tr("the term %1 is not linear. Write each term as a number times "
                                       "one unknown, or each line like x = cos(x).")
                               .arg(cited(formula::sourceOf(culprit))));
        return false;
    }

    void meet(const FormulaToken& token, int line) {
        int& unknown = unknownOf_[token.variable];
        if (unknown < 0) {
            unknown = sizeOf(unknowns_);
            // Its spelling as it was first typed, unless that holds more than the name.
            const bool isPlain =
                !token.step && !contains(token.source, '\\') &&
                token.source.starts_with(firstCharacter(token.text)) &&
                std::ranges::count(token.source, '{') == std::ranges::count(token.source, '}');
            std::string spelling(isPlain ? token.source : token.text);
            std::erase_if(spelling, [](char c) { return c == '{' || c == '}' || c == ' '; });
            unknowns_.push_back({token.text, std::move(spelling)});
        }
        order_.meet(unknown, line);
    }

    void noteNumber(const FormulaToken& number, int line) {
        const std::string_view text = number.source;
        if (const std::size_t mark = std::min({text.find('e'), text.find('E'), text.find('D')});
            mark != npos && text == number.text)
            exponents_.try_emplace(text[mark], text, line);
        hasDecimalComma_ |= contains(number.text, '.') && isWholeNumber(text);
        if (mayBeGrouped_.first.empty() && text.size() > 4 && text[text.size() - 4] == '.' &&
            parseWithMark(text, DecimalMark::Comma))
            mayBeGrouped_ = {text, line};
    }

    /// Refuses what only the whole system shows to be ambiguous.
    void checkNumbers() const {
        for (const Unknown& unknown : unknowns_)
            if (const auto found = exponents_.find(unknown.name[0]);
                found != exponents_.end() && (unknown.name.size() == 1 || isDigit(unknown.name[1])))
                failAt(found->second.second,
                       Message::tr("%1 is ambiguous, because %2 is also an unknown. Put a * "
                                   "before the unknown, or write the number out.")
                           .arg(cited(found->second.first), found->first));
        if (hasDecimalComma_ && !mayBeGrouped_.first.empty())
            failAt(mayBeGrouped_.second, Message::tr("%1 is ambiguous among decimal commas: its point may "
                                                     "separate thousands. Write it without one.")
                                             .arg(cited(mayBeGrouped_.first)));
    }

    /// A sweep solves equation i for unknown i, so equations that say what they are solved for set the order.
    std::vector<int> columnOrder(ReadContext& context) const {
        std::vector<int> byName = order_.byName(unknowns_);
        const bool saysSo =
            std::ranges::all_of(equations_, [](const Equation& equation) { return equation.solvedFor >= 0; });
        if (!saysSo && UnknownOrder::isPlain(unknowns_))
            return byName;
        std::vector<int> leading;
        std::vector<bool> isTaken(equations_.size());
        for (const Equation& equation : equations_) {
            const int unknown = saysSo ? equation.solvedFor : equation.terms.front().variable;
            if (unknown == LinearTerm::constant || isTaken[unknown])
                return byName;
            isTaken[unknown] = true;
            leading.push_back(unknown);
        }
        if (leading != byName)
            context.warnings.add(Message::tr(
                "Each equation starts with an unknown of its own, so the unknowns are taken in that order."));
        return leading;
    }

    formula::Scope scope_;
    std::vector<Equation> equations_;
    std::vector<Unknown> unknowns_; ///< as they are met
    std::vector<int> unknownOf_;    ///< by variable of the scope; −1 until it is met
    UnknownOrder order_;
    SweepMarks marks_;
    std::vector<Remark> remarks_;
    std::optional<LineError> notLinear_;
    std::map<char, std::pair<std::string_view, int>>
        exponents_;                                 ///< the first number with each letter, and its line
    std::pair<std::string_view, int> mayBeGrouped_; ///< the first such as 1.500
    bool hasDecimalComma_ = false;
};

/// Where ω is hard to type, w = 1.2 gives it.
bool mayBeOmega(const Statement& line) {
    return line.name() == "w" && line.right.size() == 1 && line.right[0].number > 0 &&
           line.right[0].number < 2;
}

/// The assignments that stand as equations, if the lines can make a square system with them: z = 3 beside two
/// equations in x, y and z, but neither a start nor a setting.
Statements withAssignmentsAsEquations(const Script& script, const Definitions& definitions,
                                      ReadContext& context) {
    if (definitions.assignments.empty())
        return definitions.equations;
    formula::Scope named; // what the other lines name
    for (const Statement& statement : script.statements)
        for (const TokenSpan side : {TokenSpan(statement.left), TokenSpan(statement.right)})
            for (const FormulaToken& token : side)
                if (token.isName() && (&token != statement.left.data() ||
                                       !std::ranges::binary_search(definitions.assignments, &statement)))
                    named.addVariable(token.text);
    GivenStart start(named.variables());
    Statements all = definitions.equations;
    std::optional<bool> takesStart; // asked once
    for (const Statement* assignment : definitions.assignments) {
        const bool isNamed = named.placeOf(assignment->name()) >= 0;
        const bool mayBeMisspeltStart =
            lowerCase(assignment->name()).ends_with('o') &&
            named.placeOf(assignment->name().substr(0, assignment->name().size() - 1)) >= 0;
        if (assignment->isRange || assignment->isStart || formula::itemsOf(assignment->right).size() > 1 ||
            contains(assignment->source, "^(") ||
            (!isNamed && (namesSetting(assignment->name()) || mayBeMisspeltStart)))
            continue;
        if (!isNamed && mayBeOmega(*assignment) && !definitions.equations.empty() &&
            context.choices.choose({Interpretation::LastRowIsSkipped, Interpretation::LastRowIsEquation}) ==
                Interpretation::LastRowIsSkipped)
            continue;
        if (!isNamed && start.names(*assignment)) {
            if (!takesStart)
                takesStart = context.choices.choose(
                                 {Interpretation::LastRowIsStart, Interpretation::LastRowIsEquation}) ==
                             Interpretation::LastRowIsStart;
            if (*takesStart)
                continue;
        }
        all.push_back(assignment);
    }
    std::ranges::sort(all);
    return all;
}

} // namespace

std::optional<ParsedSystem> readEquations(Script& script, Recurrences recurrences, ReadContext& context) {
    Definitions definitions(script);
    const bool mayBeStepped =
        recurrences == Recurrences::AreLeft &&
        std::ranges::all_of(definitions.equations, [](const Statement* equation) {
            return equation->left.size() <= 1 ||
                   (equation->left.size() <= 3 && equation->left[0].isNumber() && equation->left.back().step);
        });
    if (mayBeStepped &&
        (script.hasLoop || std::ranges::any_of(definitions.functions, [&](const Statement* function) {
             return !isCalled(script, *function);
         })))
        return std::nullopt;

    // Every name is an unknown if that makes a square system. Otherwise x = 0 is a start, or a = 0.4 a
    // constant.
    Statements lines = withAssignmentsAsEquations(script, definitions, context);
    formula::Scope withoutConstants;
    withoutConstants.helpers = definitions.scope.helpers;
    LinearReading reading(lines, withoutConstants, false);
    if ((mayBeStepped && !reading.isLinear()) ||
        (recurrences == Recurrences::AreLeft && reading.isRecurrence()))
        return std::nullopt;
    const bool mayBeEuler = reading.hasUnknown("e") && !reading.hasUnknown("d");
    for (const auto& [takesConstants, takesEuler] : {std::pair(false, false), {true, false}, {true, true}}) {
        if (reading.isSquare() || (takesEuler ? !mayBeEuler : definitions.assignments.empty()))
            continue;
        LinearReading other(definitions.equations, takesConstants ? definitions.scope : withoutConstants,
                            takesEuler);
        if (other.isSquare() || (other.isLinear() && !reading.isLinear())) {
            reading = std::move(other);
            lines = definitions.equations;
        }
    }
    if (!reading.isSquare())
        reading.refuse();

    std::vector<std::string> names;
    ParsedSystem parsed = reading.system(names, script, context);
    if (lines.size() == script.statements.size())
        return parsed;
    keepConstants(parsed, lines, names, definitions, reading.usedNames());
    GivenStart start(names);
    for (const Statement& statement : script.statements)
        if (!std::ranges::binary_search(lines, &statement) &&
            !reading.usedNames().contains(statement.name()) &&
            !(statement.parameters.empty() &&
              start.take(statement, definitions, context.choices.unusedLines() == UnusedLines::AreStart)) &&
            !definitions.isNeeded(statement))
            Definitions::leaveOut(statement,
                                  mayBeOmega(statement) ? UnusedLines::Skip : context.choices.unusedLines(),
                                  script.remarks);
    if (const Vector values = start.values(script.remarks); !values.empty()) {
        parsed.start =
            ParsedMatrix{.line = start.lines().front()->line, .rows = sizeOf(values), .columns = 1};
        for (int row = 0; row < sizeOf(values); ++row)
            parsed.start->add(row, 0, values[row], {});
        context.warnings.addAt(parsed.start->line,
                               Message::tr("this is taken as the start, and not as an equation."));
    }
    return parsed;
}

} // namespace aitken
