#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/run/eigenvalue_history.h"
#include "ui/views/view.h"

// One number, as each order estimates it along the run: a sequence's limit, or an eigenvalue.

namespace aitken {
namespace {

double estimateAt(const Results& results, int sweep, int order) {
    if (results.run->setup.source.eigenproblem())
        return results.eigenvalues ? results.eigenvalues->at(sweep, order) : noValue;
    return results.run->history.isFresh(sweep, order) ? results.run->history.trace(sweep, order, 0).value
                                                      : noValue;
}

std::optional<Guide> goalOf(const Scene& scene) {
    const auto* outlook = scene.diagnosis ? std::get_if<EigenOutlook>(&scene.diagnosis->outlook) : nullptr;
    if (outlook && outlook->kind != EigenOutlook::Kind::Unknown && outlook->kind != EigenOutlook::Kind::Tied)
        return Guide{Qt::Horizontal, outlook->first.real(),
                     "λ₁ = " + displayNumber(outlook->first.real(), 6)};
    const Reference* limit =
        scene.run->setup.source.sequence() ? scene.run->iteration().reference({}) : nullptr;
    if (limit && !limit->x.empty())
        return Guide{Qt::Horizontal, limit->x[0],
                     ViewText::tr("limit %1").arg(displayNumber(limit->x[0], 6))};
    return std::nullopt;
}

Plot estimatesPlot(const Scene& scene) {
    if (!scene.run || (scene.run->setup.source.eigenproblem() && !scene.eigenvalues))
        return Plot::saying(absenceOfRun(scene));
    const Run& run = *scene.run;
    Plot plot{.title = Sentences::name(run),
              .x = sweepAxis(run),
              .y = {run.setup.source.eigenproblem() ? ViewText::tr("Estimate of the eigenvalue")
                                                    : ViewText::tr("Term, or estimate of the limit")},
              .naming = Naming::Legend}; // the curves all end on one value
    for (int order = 0; order < run.history.orderCount(); ++order) {
        Curve& curve = plot.curves.emplace_back(Curve{Sentences::curveName(run, order), {order}});
        for (int sweep = 0; sweep <= run.sweeps(); ++sweep)
            if (const double value = estimateAt(scene, sweep, order); std::isfinite(value))
                curve.points.emplace_back(sweep, value);
    }
    if (const auto goal = goalOf(scene))
        plot.guides.push_back(*goal);
    return plot;
}

ViewTable estimatesTable(const Scene& scene) {
    if (!scene.run)
        return {};
    ViewTable table{.header = {ViewText::tr("sweep")},
                    .rowCount = scene.run->sweeps() + 1,
                    .columnCount = scene.run->history.orderCount() + 1};
    for (int order = 0; order < scene.run->history.orderCount(); ++order)
        table.header += Sentences::orderName(scene.run->settings, order);
    table.cell = [results = Results{.run = scene.run, .eigenvalues = scene.eigenvalues}](
                     int sweep, int column) -> TableCell {
        return column == 0 ? sweep : estimateAt(results, sweep, column - 1);
    };
    return table;
}

bool isEigenproblem(const Study& study) {
    return study.problem.eigenproblem() != nullptr;
}

} // namespace

extern const View termsView{
    .name = "terms",
    .label = QT_TRANSLATE_NOOP("Views", "Terms"),
    .pane = Pane::Progress,
    .prerequisite = {[](const Study& study) { return study.problem.sequence() != nullptr; },
                     Label::tr("The view “%1” needs a sequence.")},
    .table = estimatesTable,
    .plot = estimatesPlot,
    .placeOfSweep = sweepItself};

extern const View eigenvalueView{
    .name = "eigenvalue",
    .label = QT_TRANSLATE_NOOP("Views", "Eigenvalue"),
    .pane = Pane::Progress,
    .needs = {Need::Diagnosis},
    .prerequisite = {isEigenproblem, Label::tr("The view “%1” needs an eigenproblem.")},
    .leads = isEigenproblem,
    .table = estimatesTable,
    .plot = estimatesPlot,
    .placeOfSweep = sweepItself};

} // namespace aitken
