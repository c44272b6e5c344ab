#include "core/io/report/typography.h"
#include "core/problem/typed_sequence.h"
#include "ui/export/export_job.h"
#include "ui/export/problem_sheet.h"
#include "ui/kinds/kind_view.h"
#include "ui/views/estimates.h"
#include "ui/views/painters/formula_setter.h"

namespace aitken {
namespace {

using namespace notation;

Working workingOfTerm(const WorkedSweep& sweep, int, NumberFormat format, const Theme& theme) {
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
                Text::tr("The term with %1 = %2").arg(fromUtf8(rule.variables[0]), QString::number(index)),
            .chains = {chain}};
}

Plot termsPlot(const Scene& scene) {
    std::optional<Guide> goal;
    if (const Reference* limit = scene.run ? scene.run->iteration().reference({}) : nullptr;
        limit && !limit->x.empty())
        goal =
            Guide{Qt::Horizontal, limit->x[0], ViewText::tr("limit %1").arg(displayNumber(limit->x[0], 6))};
    return estimatesPlot(scene, ViewText::tr("Term, or estimate of the limit"), goal);
}

} // namespace

extern const View termsView{
    .name = "terms",
    .label = QT_TRANSLATE_NOOP("Views", "Terms"),
    .pane = Pane::Progress,
    .prerequisite = {[](const Study& study) { return study.problem.sequence() != nullptr; },
                     Label::tr("The view “%1” needs a sequence.")},
    .table = estimatesTable,
    .plot = termsPlot,
    .placeOfSweep = sweepItself};

extern const KindView sequenceKindView{
    .topic = Label::tr("Sequences and series"),
    .hint = Label::tr("Type s(n) = …, sum(n) = … or a column of numbers. A line such as limit = pi marks the "
                      "right digits."),
    .residualTitle = Label::tr("Change |Δs|"),
    .absenceOfError = Label::tr("The error needs the limit. Add a line such as limit = pi."),
    .symbolOfRatio = nullptr,
    .addToPlane = nullptr,
    .working = workingOfTerm,
    .sheet =
        [](const Scene& scene) {
            return sheetOfLines(ExportText::tr("The sequence is:"), scene.study.problem);
        },
    .answerTitle = Label::tr("Answer")};

} // namespace aitken
