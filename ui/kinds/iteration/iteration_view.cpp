#include "core/classroom/graphs.h"
#include "core/io/report/typography.h"
#include "core/kinds/iteration/typed_sweep.h"
#include "ui/export/export_job.h"
#include "ui/export/problem_sheet.h"
#include "ui/kinds/kind_view.h"
#include "ui/views/painters/formula_setter.h"
#include "ui/views/plane.h"

namespace aitken {
namespace {

using namespace notation;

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
        .caption = map.size() == 1 ? Text::tr("Step %1").arg(displayCount(sweep.number()))
                                   : Text::tr("Sweep %1, formula %2 of %3")
                                         .arg(displayCount(sweep.number()))
                                         .arg(unknown + 1)
                                         .arg(map.size()),
        .key = {{Text::tr("new"), colourOf(Age::New, theme)}, {Text::tr("old"), colourOf(Age::Old, theme)}},
        .chains = {chain}};
}

/// Each line of an iteration of two unknowns holds along a curve.
void addCurves(const Scene& scene, const Segment& box, Plot& plot) {
    const FixedPointMap& map = *scene.run->setup.source.iteration()->map;
    for (int row = 0; row < 2 && map.size() == 2; ++row) {
        const QString name = QString::fromStdString(map.variables[row] + " = " + map.rules[row].text);
        for (const std::vector<Point>& zeros : zerosOf(
                 [&](Point at) {
                     return residualOf(map, {at.x, at.y})[row];
                 },
                 box))
            std::ranges::transform(
                zeros,
                std::back_inserter(
                    plot.curves.emplace_back(Curve{name, lookOfLine(row), Stroke::Bare}).points),
                asPoint);
    }
}

QString symbolOfSlope(const Scene& scene, int) {
    const Run& run = *scene.run;
    return run.iteration().size() == 1 && run.settings.omega == 1 &&
                   splittingOf(run.settings) != Splitting::Symmetric
               ? QStringLiteral("g′")
               : QString();
}

} // namespace

extern const KindView iterationKindView{
    .topic = Label::tr("Iterations x = g(x)"),
    .hint = Label::tr("Give each unknown a line. A line such as r = 3.2 sets a constant."),
    .residualTitle = Label::tr("Residual ‖g(x) − x‖"),
    .absenceOfError = absenceOfSolution,
    .symbolOfRatio = symbolOfSlope,
    .addToPlane = addCurves,
    .working = workingOfFormula,
    .sheet =
        [](const Scene& scene) {
            return sheetOfLines(
                ExportText::tr("Each line gives the next value of an unknown, or a constant:"),
                scene.study.problem);
        },
    .answerTitle = Label::tr("Answer")};

} // namespace aitken
