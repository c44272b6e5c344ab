#include "ui/views/painters/working.h"

#include "core/analysis/krylov.h"
#include "core/base/number_text.h"
#include "core/io/report/classroom_sentences.h"
#include "core/io/report/typography.h"
#include "core/io/writing/numerals.h"
#include "core/run/setting_rules.h"
#include "ui/kinds/kind_view.h"
#include "ui/views/painters/notation.h"

#include <QCoreApplication>

// What is written. working_painter.cpp decides where.

namespace aitken {
namespace {

using namespace notation;

constexpr int maxQuotedSize = 4; ///< unknowns, for the equation itself to stand in the caption

bool areWrittenAlike(double a, double b) {
    return roundedText(a, usualDigits) == roundedText(b, usualDigits);
}

class UpdateWriter {
public:
    UpdateWriter(const WorkedSweep& sweep, int place, NumberFormat format, const Theme& theme)
        : sweep_(sweep), place_(place), update_(sweep.update(place)), format_(format), theme_(theme) {}

    Working working() const {
        Working working{caption()};
        if (const Model& model = sweep_.model(); !model.grid && model.size() <= maxQuotedSize)
            working.caption +=
                ":  " + ClassroomSentences::equation(*model.system, sweep_.visits()[place_].unknown);
        working.chains = {
            {symbol(update_.result), {side(false), side(true), valueOf(update_.result, format_, theme_)}}};
        std::vector<Operand> read;
        if (update_.omega != 1)
            read.push_back(update_.previous);
        for (const Term& term : update_.terms)
            read.push_back(term.operand);
        if (sizeOf(read) <= maxGivens)
            for (const Operand& operand : read)
                addGiven(working.givens, symbol(operand), valueOf(operand, format_, theme_));
        if (update_.omega != 1)
            addGiven(working.givens, letter("ω"), number(update_.omega));

        working.key = {{Text::tr("new"), colourOf(Age::New, theme_)},
                       {Text::tr("old"), colourOf(Age::Old, theme_)}};
        if (splittingOf(sweep_.settings()) == Splitting::Symmetric)
            working.key.insert(working.key.begin() + 1,
                               {Text::tr("halfway"), colourOf(Age::Halfway, theme_)});
        if (std::ranges::count(read, Age::Held, &Operand::age) > 0)
            working.key.emplace_back(Text::tr("held"), colourOf(Age::Held, theme_));
        return working;
    }

private:
    QString caption() const {
        const Visit visit = sweep_.visits()[place_];
        return (visit.backward ? Text::tr("Sweep %1, on the way back, equation %2 of %3")
                               : Text::tr("Sweep %1, equation %2 of %3"))
            .arg(displayCount(sweep_.number()), displayCount(visit.unknown + 1),
                 displayCount(sweep_.model().size()));
    }

    MathBox symbol(const Operand& operand) const {
        const int sweep = sweep_.number();
        QString upper = QString::number(operand.age == Age::New ? sweep : sweep - 1);
        if (operand.age == Age::Halfway)
            upper = (sweep > 1 ? upper : QString()) + u'½';
        return symbolOf(operand, operand.age == Age::Held ? QString() : upper, theme_);
    }

    MathBox operand(const Operand& operand, bool withNumbers) const {
        return withNumbers ? guarded(valueOf(operand, format_, theme_), operand.value) : symbol(operand);
    }

    /// Every term. On a plate, neighbours of one weight share it.
    MathBox writtenOut(bool withNumbers) const {
        const std::vector<Term>& terms = update_.terms;
        MathBox sum = update_.constant != 0 || terms.empty() ? number(update_.constant) : MathBox();
        for (auto term = terms.begin(); term != terms.end();) {
            const double weight = term->weight;
            const MathBox factor = number(std::abs(weight));
            const bool isUnit = areWrittenAlike(std::abs(weight), 1);
            MathBox shared = operand(term->operand, withNumbers);
            int count = 1;
            for (++term; sweep_.model().grid && !isUnit && term != terms.end() &&
                         areWrittenAlike(term->weight, weight);
                 ++term, ++count)
                shared += sign(u'+') + operand(term->operand, withNumbers);
            if (count > 1)
                shared = factor + MathBox::space(0.1) + bracketed(shared);
            else if (!isUnit)
                shared = factor + (withNumbers ? sign(u'×') : MathBox::space(0.1)) + shared;
            addTerm(sum, weight < 0, shared);
        }
        return sum;
    }

    /// For a long row: one sum for the terms of each age.
    MathBox summarised(bool withNumbers) const {
        MathBox sum = number(update_.constant);
        for (const Age age : {Age::New, Age::Halfway, Age::Old}) {
            const auto count =
                std::ranges::count(update_.terms, age, [](const Term& term) { return term.operand.age; });
            if (count == 0)
                continue;
            const Operand total{"x", -sumOf(update_, age), age};
            const MathBox x = symbol(total);
            addTerm(sum, true,
                    withNumbers ? operand(total, true)
                                : MathBox("Σ").withScripts(Text::tr("%1 terms").arg(count), {}) +
                                      MathBox::space(0.2) + letter("a") + MathBox::space(0.1) + x);
        }
        return sum;
    }

    MathBox side(bool withNumbers) const {
        const MathBox above =
            sizeOf(update_.terms) > maxWrittenTerms ? summarised(withNumbers) : writtenOut(withNumbers);
        MathBox solved = MathBox::fraction(above, number(update_.diagonal));
        if (update_.omega == 1)
            return solved;
        if (withNumbers)
            return number(1 - update_.omega) + sign(u'×') + operand(update_.previous, true) + sign(u'+') +
                   number(update_.omega) + sign(u'×') + solved;
        return bracketed(MathBox("1") + sign(u'−') + letter("ω")) + MathBox::space(0.1) +
               symbol(update_.previous) + sign(u'+') + letter("ω") + MathBox::space(0.1) + solved;
    }

    const WorkedSweep& sweep_;
    int place_;
    Update update_;
    NumberFormat format_;
    const Theme& theme_;
};

/// Enough for the terms to show four digits of their differences.
int digitsFor(const Extrapolation& sum) {
    const double least = std::min(std::abs(sum.difference), std::abs(sum.nextDifference));
    const double lost = least > 0 ? std::log10(std::abs(sum.terms[1]) / least) : 0;
    return static_cast<int>(std::clamp(std::ceil(lost) + 4, static_cast<double>(usualDigits), 15.0));
}

Working workingOf(const Extrapolation& sum, const std::string& name, int order, RatioKind kind,
                  NumberFormat format, const Theme& theme) {
    const auto remarkOf = [](int level) { return level > 0 ? Text::tr("order %1").arg(level) : QString(); };
    const int digits = digitsFor(sum);
    Working working;
    std::array<MathBox, 3> symbols;
    std::array<MathBox, 3> values;
    for (int index = 0; index < 3; ++index) {
        const Operand term{name, sum.terms[index], std::array{Age::Old, Age::Halfway, Age::New}[index]};
        symbols[index] =
            symbolOf(term, QString::number(sum.firstIndex + index * sum.stride), theme, remarkOf(order - 1));
        values[index] = valueOf(term, format, theme, digits);
        addGiven(working.givens, symbols[index], values[index]);
    }
    working.key = {{Text::tr("oldest"), colourOf(Age::Old, theme)},
                   {Text::tr("next"), colourOf(Age::Halfway, theme)},
                   {Text::tr("newest"), colourOf(Age::New, theme)}};

    const MathBox e = letter("e");
    const MathBox lambda = letter("λ");
    const MathBox difference(displayCell(inFormat(sum.difference, format), digits));
    const MathBox ratio = std::isfinite(sum.ratio) ? number(sum.ratio) : MathBox(Text::tr("undefined"));
    working.chains.push_back({e,
                              {symbols[1] + sign(u'−') + symbols[0],
                               values[1] + sign(u'−') + guarded(values[0], sum.terms[0]), difference}});
    const MathBox next = letter("e′");
    if (kind == RatioKind::Component)
        working.chains.push_back(
            {lambda,
             {MathBox::fraction(symbols[2] + sign(u'−') + symbols[1], e),
              MathBox::fraction(values[2] + sign(u'−') + guarded(values[1], sum.terms[1]), difference),
              ratio}});
    else if (kind == RatioKind::Projection)
        working.chains.push_back({lambda,
                                  {MathBox::fraction(next + sign(u'·') + e, e + sign(u'·') + e) +
                                       MathBox::space(0.4) + MathBox(Text::tr("over all unknowns")),
                                   ratio}});
    else
        working.chains.push_back(
            {lambda,
             {MathBox("±") +
                  MathBox::fraction(MathBox("‖") + next + MathBox("‖"), MathBox("‖") + e + MathBox("‖")) +
                  MathBox::space(0.4) + MathBox(Text::tr("over all unknowns")),
              ratio}});

    const MathBox left =
        symbolOf({name, 0, Age::Held}, QString::number(sum.firstIndex), theme, remarkOf(order));
    const MathBox result(displayCell(inFormat(sum.result, format), digits), Face::Bold);
    const MathBox oneLess = MathBox("1") + sign(u'−');
    if (sum.isSummed)
        working.chains.push_back(
            {left,
             {symbols[0] + sign(u'+') + MathBox::fraction(e, oneLess + lambda),
              values[0] + sign(u'+') +
                  MathBox::fraction(difference,
                                    oneLess + guarded(ratio, std::isfinite(sum.ratio) ? sum.ratio : 0)),
              result}});
    else
        working.chains.push_back(
            {left,
             {symbols[2] + MathBox::space(0.4) + MathBox(Text::tr("as the series has no sum")), result}});
    return working;
}

} // namespace

QString Working::plainText() const {
    if (chains.empty())
        return message;
    QStringList lines{caption};
    for (const Chain& chain : chains) {
        QStringList parts{chain.left.plainText()};
        for (const MathBox& side : chain.sides)
            parts += side.plainText();
        lines += (numbers ? parts : parts.first(2) << "?").join(" = ");
    }
    return lines.join(u'\n');
}

Working workingOfUpdate(const WorkedSweep& sweep, int place, NumberFormat format, const Theme& theme) {
    return UpdateWriter(sweep, place, format, theme).working();
}

Working workingOf(const WorkedSweep& sweep, const ArithmeticOptions& options, NumberFormat format,
                  const Theme& theme) {
    const int place = sweep.placeOf(options.visit);
    const int unknown = sweep.visits()[place].unknown;
    const Settings& settings = sweep.settings();
    const int order = acceleratorOf(settings).usesRatio ? std::min(options.order, settings.order) : 0;
    Working working;
    if (descends(settings)) {
        working = workingOfDescent(sweep, place, format, theme);
    } else if (order == 0) {
        working = viewOf(sweep.setup().iteration->kind()).working(sweep, place, format, theme);
    } else if (const auto sum = sweep.extrapolation(order, unknown)) {
        working =
            workingOf(*sum, sweep.setup().iteration->nameOf(unknown), order, settings.ratio, format, theme);
        working.caption =
            Text::tr("After step %1: Aitken's order %2").arg(displayCount(sweep.number())).arg(order);
    } else {
        working.message = Text::tr("Order %1 needs %2 steps to work from. Go to a later step.")
                              .arg(order)
                              .arg(2 * order * settings.stride.value_or(1));
    }
    working.numbers = options.numbers;
    return working;
}

} // namespace aitken
