#include "core/io/report/typography.h"
#include "core/kinds/equation/root_iteration.h"
#include "ui/export/export_job.h"
#include "ui/export/problem_sheet.h"
#include "ui/kinds/kind_view.h"
#include "ui/views/painters/notation.h"
#include "ui/views/view.h"

namespace aitken {
namespace {

using namespace notation;

/// A step's formula, in symbols or in numbers. `b` is the newer point.
struct StepTerms {
    MathBox a, b, fa, fb, slope;

    MathBox formulaOf(MethodKind method) const {
        if (method == MethodKind::Bisection)
            return MathBox::fraction(a + sign(u'+') + b, MathBox("2"));
        if (method == MethodKind::Newton)
            return b + sign(u'−') + MathBox::fraction(fb, slope);
        return b + sign(u'−') +
               MathBox::fraction(fb + sign(u'×') + bracketed(b + sign(u'−') + a), fb + sign(u'−') + fa);
    }
};

Working workingOfRootStep(const WorkedSweep& sweep, int, NumberFormat format, const Theme& theme) {
    const RootFunction& f = *sweep.setup().source.equation()->f;
    const MethodKind method = sweep.settings().method;
    const auto shown = [](double value) { return guarded(number(value, 10), value); };
    StepTerms numbers;
    forEachStep(f, *sweep.setup().iteration, sweep.settings(), sweep.history(), sweep.number(),
                [&](int step, const RootStepper<double>& stepper, double) {
                    if (step == sweep.number())
                        numbers = {shown(stepper.older.x), shown(stepper.newer.x), shown(stepper.older.f),
                                   shown(stepper.newer.f), shown(stepper.f.slope(stepper.newer.x))};
                });
    const MathBox b =
        method == MethodKind::Newton ? symbolAt(sweep, sweep.valueAfter(0, 0), theme) : letter("b");
    const StepTerms symbols{letter("a"), b, letter("f") + bracketed(letter("a")), letter("f") + bracketed(b),
                            letter("f′") + bracketed(b)};
    const Operand result = sweep.valueAfter(1, 0);
    const QString caption = method == MethodKind::Newton
                                ? Text::tr("Step %1: to where the tangent meets the axis")
                            : method == MethodKind::Bisection
                                ? Text::tr("Step %1: to the middle of the bracket from a to b")
                                : Text::tr("Step %1: to where the chord from a to b meets the axis");
    return {.caption = caption.arg(displayCount(sweep.number())),
            .chains = {{symbolAt(sweep, result, theme),
                        {symbols.formulaOf(method), numbers.formulaOf(method),
                         valueOf(result, format, theme, 10)}}}};
}

} // namespace

extern const KindView equationKindView{
    .topic = Label::tr("Roots of equations"),
    .hint = Label::tr("Type an equation in one unknown. Give two starts for a chord or a bracket."),
    .residualTitle = Label::tr("Residual |f(x)|"),
    .absenceOfError = absenceOfSolution,
    .symbolOfRatio = [](const Scene&, int) { return ViewText::tr("rate", "of linear convergence"); },
    .addToPlane = nullptr,
    .working = workingOfRootStep,
    .sheet =
        [](const Scene& scene) {
            return sheetOfLines(ExportText::tr("A root is sought of:"), scene.study.problem);
        },
    .answerTitle = Label::tr("Root")};

} // namespace aitken
