#include "core/io/report/typography.h"
#include "core/kinds/eigenproblem/eigen_iteration.h"
#include "ui/export/export_job.h"
#include "ui/export/problem_sheet.h"
#include "ui/kinds/kind_view.h"
#include "ui/views/estimates.h"
#include "ui/views/painters/notation.h"

namespace aitken {
namespace {

using namespace notation;

Working workingOfPower(const WorkedSweep& sweep, int unknown, NumberFormat format, const Theme& theme) {
    const SparseMatrix& a = sweep.setup().source.sheet()->a;
    Vector x(a.size());
    for (int j = 0; j < a.size(); ++j)
        x[j] = sweep.valueAfter(0, j).value;
    const PowerStep<double> step = powerStepOf(*sweep.setup().iteration, sweep.settings());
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

bool isEigenproblem(const Study& study) {
    return study.problem.eigenproblem() != nullptr;
}

Plot eigenvaluePlot(const Scene& scene) {
    std::optional<Guide> goal;
    if (const auto* outlook =
            scene.diagnosis ? std::any_cast<EigenOutlook>(&scene.diagnosis->outlook) : nullptr;
        outlook && outlook->kind != EigenOutlook::Kind::Unknown && outlook->kind != EigenOutlook::Kind::Tied)
        goal =
            Guide{Qt::Horizontal, outlook->first.real(), "λ₁ = " + displayNumber(outlook->first.real(), 6)};
    return estimatesPlot(scene, ViewText::tr("Estimate of the eigenvalue"), goal);
}

QString symbolOfQuotient(const Scene& scene, int k) {
    const Settings& settings = scene.run->settings;
    const QString form =
        settings.shift == 0 ? QStringLiteral("λ%1/λ%2") : QStringLiteral("(λ%1 − s)/(λ%2 − s)");
    return settings.method == MethodKind::InversePower ? form.arg(subscript(1), subscript(k + 2))
                                                       : form.arg(subscript(k + 2), subscript(1));
}

ProblemSheet eigenproblemSheet(const Scene& scene) {
    return sheetOfLines(ExportText::tr("The eigenproblem A x = λ x has a matrix of %1 × %1.")
                            .arg(displayCount(scene.run->iteration().size())),
                        scene.study.problem);
}

} // namespace

extern const View eigenvalueView{
    .name = "eigenvalue",
    .label = QT_TRANSLATE_NOOP("Views", "Eigenvalue"),
    .pane = Pane::Progress,
    .needs = {Need::Diagnosis},
    .prerequisite = {isEigenproblem, Label::tr("The view “%1” needs an eigenproblem.")},
    .leads = isEigenproblem,
    .table = estimatesTable,
    .plot = eigenvaluePlot,
    .placeOfSweep = sweepItself};

extern const KindView eigenproblemKindView{.topic = Label::tr("Eigenvalues"),
                                           .hint = hintOfRule,
                                           .residualTitle = Label::tr("Relative residual ‖Ax − μx‖"),
                                           .absenceOfError = absenceOfSolution,
                                           .symbolOfRatio = symbolOfQuotient,
                                           .addToPlane = nullptr,
                                           .working = workingOfPower,
                                           .sheet = eigenproblemSheet,
                                           .answerTitle = Label::tr("Eigenvector")};

} // namespace aitken
