// workingOfStep(), which is declared in working.h.

#include "core/io/report/typography.h"
#include "core/methods/method.h"
#include "core/methods/power_method.h"
#include "core/problem/typed_iteration.h"
#include "core/problem/typed_sequence.h"
#include "ui/views/painters/notation.h"

namespace aitken {
namespace {

using namespace notation;
using formula::FormulaToken;

/// A formula with something in the place of each variable.
class FormulaSetter {
public:
    using Filling = std::function<MathBox(int variable)>;

    FormulaSetter(std::string_view text, std::span<const std::string> variables)
        : tokens_(formula::tokensOf(text, variables)) {}

    /// Numbers that stand side by side need a sign between them, and letters do not.
    MathBox set(const Filling& filling, bool areNumbers) const {
        MathBox whole;
        for (int place = 0; tokens_[place].kind != FormulaToken::Kind::End; ++place) {
            if (place > 0 && endsValue(tokens_[place - 1]) && beginsValue(tokens_[place]))
                whole += areNumbers ? sign(u'×') : MathBox(QStringLiteral("\u2009"));
            else if (place > 0 && tokens_[place - 1].word != nullptr && tokens_[place].text != "(")
                whole += MathBox::space(0.2);
            const int raised = lengthOfExponent(place + 1);
            const MathBox box = boxOf(place, filling);
            MathBox exponent;
            const int bracket = raised > 1 ? 1 : 0;
            for (int inner = place + 2 + bracket; inner < place + 2 + raised - bracket; ++inner)
                exponent += boxOf(inner, filling);
            const bool hasScripts = !areNumbers && tokens_[place].kind == FormulaToken::Kind::Variable &&
                                    box.ascent() > letter("x").ascent();
            whole += raised == 0 ? box : (hasScripts ? bracketed(box) : box).withScripts({}, exponent);
            place += raised == 0 ? 0 : raised + 1;
        }
        return whole;
    }

private:
    static bool isValue(const FormulaToken& token) {
        return token.kind == FormulaToken::Kind::Number || token.kind == FormulaToken::Kind::Variable ||
               (token.word != nullptr && token.word->kind == formula::Word::Kind::Constant);
    }
    static bool endsValue(const FormulaToken& token) {
        return isValue(token) || token.text == ")" || token.text == "!";
    }
    static bool beginsValue(const FormulaToken& token) {
        return isValue(token) || token.word != nullptr || token.text == "(";
    }

    /// The tokens after a ^ at this place, if they are one value or a short sum in brackets; otherwise 0.
    int lengthOfExponent(int place) const {
        if (tokens_[place].text != "^")
            return 0;
        const bool isOne = isValue(tokens_[place + 1]);
        int end = place + 1;
        if (!isOne && tokens_[end].text == "(") {
            const auto fits = [&] { // values and signs take turns
                return (end - place) % 2 == 0 ? isValue(tokens_[end])
                                              : tokens_[end].text.find_first_of("+-/") == 0;
            };
            do
                ++end;
            while (end < sizeOf(tokens_) - 1 && fits());
        }
        const bool isWhole = isOne || (end > place + 2 && tokens_[end].text == ")");
        return isWhole && tokens_[end + 1].text != "^" && tokens_[end + 1].text != "!" ? end - place : 0;
    }

    MathBox boxOf(int place, const Filling& filling) const {
        const FormulaToken& token = tokens_[place];
        if (token.kind == FormulaToken::Kind::Variable)
            return filling(token.variable);
        if (token.text == "-" && (place == 0 || !endsValue(tokens_[place - 1])))
            return {"−"};
        if (token.text == "+" || token.text == "-" || token.text == "*")
            return sign(token.text == "+" ? u'+' : token.text == "-" ? u'−' : u'×');
        return token.text == "pi"     ? QStringLiteral("π")
               : token.text == "sqrt" ? QStringLiteral("√")
               : token.text == ","    ? QStringLiteral(", ")
                                      : fromUtf8(token.text);
    }

    std::vector<FormulaToken> tokens_;
};

MathBox symbolAt(const WorkedSweep& sweep, const Operand& operand, const Theme& theme) {
    return symbolOf(operand,
                    operand.age == Age::Halfway
                        ? QString::number(sweep.number() - 1) + "½"
                        : QString::number(sweep.number() - (operand.age == Age::Old ? 1 : 0)),
                    theme);
}

Working workingOfFormula(const WorkedSweep& sweep, int place, NumberFormat format, const Theme& theme) {
    const FixedPointMap& map = *sweep.setup().source.iteration()->map;
    const int unknown = sweep.visits()[place].unknown;
    const int turnsSeen = splittingOf(sweep.settings()) == Splitting::AllAtOnce ? 0 : place;
    const auto symbol = [&](int variable) {
        return variable < map.size() ? symbolAt(sweep, sweep.valueAfter(turnsSeen, variable), theme)
                                     : letter(fromUtf8(map.variables[variable]));
    };
    const auto value = [&](int variable) {
        const Operand operand = variable < map.size()
                                    ? sweep.valueAfter(turnsSeen, variable)
                                    : Operand{{}, map.constants[variable - map.size()], Age::Held};
        return guarded(valueOf(operand, format, theme), operand.value);
    };
    const FormulaSetter setter(map.rules[unknown].text, map.variables);
    const Operand result = sweep.valueAfter(place + 1, unknown);
    Chain chain{symbolAt(sweep, result, theme),
                {setter.set(symbol, false), setter.set(value, true), valueOf(result, format, theme)}};
    if (const double omega = effectiveOmega(sweep.settings()); omega != 1) {
        chain.sides[0] = bracketed(MathBox("1") + sign(u'−') + letter("ω")) + MathBox::space(0.1) +
                         symbol(unknown) + sign(u'+') + letter("ω") + bracketed(chain.sides[0]);
        chain.sides[1] = number(1 - omega) + sign(u'×') + value(unknown) + sign(u'+') + number(omega) +
                         sign(u'×') + bracketed(chain.sides[1]);
    }
    return {
        .caption = Text::tr("Sweep %1, formula %2 of %3")
                       .arg(displayCount(sweep.number()))
                       .arg(unknown + 1)
                       .arg(map.size()),
        .key = {{Text::tr("new"), colourOf(Age::New, theme)}, {Text::tr("old"), colourOf(Age::Old, theme)}},
        .chains = {chain}};
}

Working workingOfTerm(const WorkedSweep& sweep, NumberFormat format, const Theme& theme) {
    const SequenceRule& rule = *sweep.setup().source.sequence()->rule;
    const int index = rule.firstIndex + sweep.number();
    const auto term = [&](int ago, Age age) {
        return MathBox("s", Face::Italic, colourOf(age, theme))
            .withScripts({QString::number(index - ago), Face::Upright, colourOf(age, theme)}, {});
    };
    Chain chain{
        term(0, Age::New),
        {MathBox(Text::tr("the next in the list")), valueOf(sweep.valueAfter(1, 0), format, theme, 10)}};
    if (rule.formula) {
        const FormulaSetter setter(rule.formulaText, rule.variables);
        const Vector values = rule.valuesAt(sweep.number());
        chain.sides[0] = setter.set(
            [&](int variable) { return guarded(number(values[variable], 10), values[variable]); }, true);
        chain.sides.insert(
            chain.sides.begin(),
            setter.set([&](int variable) { return letter(fromUtf8(rule.variables[variable])); }, false));
    }
    if (rule.isSum) {
        chain.sides[0] = term(1, Age::Old) + sign(u'+') + bracketed(chain.sides[0]);
        chain.sides[1] =
            valueOf(sweep.valueAfter(0, 0), format, theme, 10) + sign(u'+') + bracketed(chain.sides[1]);
    }
    return {.caption =
                Text::tr("Step %1: the term with %2 = %3")
                    .arg(displayCount(sweep.number()), fromUtf8(rule.variables[0]), QString::number(index)),
            .chains = {chain}};
}

Working workingOfPower(const WorkedSweep& sweep, int unknown, NumberFormat format, const Theme& theme) {
    const SparseMatrix& a = sweep.setup().source.sheet()->a;
    Vector x(a.size());
    for (int j = 0; j < a.size(); ++j)
        x[j] = sweep.valueAfter(0, j).value;
    const PowerStep<double> step(a, sweep.settings());
    const auto [y, mu] = step(x);
    const double shift = sweep.settings().shift;
    const MathBox matrix = shift == 0 ? letter("A") : bracketed(letter("A") + sign(u'−') + letter("sI"));
    const MathBox entry = letter("y").withScripts(QString::number(unknown + 1), {});
    const MathBox product = step.isInverse() ? matrix.withScripts({}, {"−1"}) : matrix;
    Chain row{
        entry,
        {bracketed(product + MathBox::space(0.1) + letter("x")).withScripts(QString::number(unknown + 1), {}),
         number(y[unknown])}};
    if (!step.isInverse() && a.size() <= maxWrittenTerms) {
        MathBox sum;
        for (int j = 0; j < a.size(); ++j)
            if (const double weight = a.at(unknown, j) - (j == unknown ? shift : 0); weight != 0)
                addTerm(sum, weight < 0,
                        number(std::abs(weight)) + sign(u'×') +
                            guarded(valueOf(sweep.valueAfter(0, j), format, theme), x[j]));
        row.sides.insert(row.sides.begin() + 1, sum.isEmpty() ? number(0) : sum);
    }
    const Operand result = sweep.valueAfter(a.size(), unknown);
    Working working{
        .caption = Text::tr("Step %1, row %2 of %3")
                       .arg(displayCount(sweep.number()), displayCount(unknown + 1), displayCount(a.size())),
        .chains = {row,
                   {letter("μ"), {MathBox(Text::tr("the largest entry of y")), number(mu)}},
                   {symbolAt(sweep, result, theme),
                    {MathBox::fraction(entry, letter("μ")), MathBox::fraction(number(y[unknown]), number(mu)),
                     valueOf(result, format, theme)}}}};
    if (shift != 0 || step.isInverse())
        working.chains.push_back(
            {letter("λ"),
             {letter("s") + sign(u'+') + (step.isInverse() ? MathBox("1/") : MathBox()) + letter("μ"),
              number(step.eigenvalueFrom(mu))}});
    return working;
}

} // namespace

Working workingOfStep(const WorkedSweep& sweep, int place, NumberFormat format, const Theme& theme) {
    const Problem& source = sweep.setup().source;
    return source.iteration()  ? workingOfFormula(sweep, place, format, theme)
           : source.sequence() ? workingOfTerm(sweep, format, theme)
                               : workingOfPower(sweep, place, format, theme);
}

} // namespace aitken
