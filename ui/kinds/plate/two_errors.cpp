#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "ui/views/view.h"

// The iteration's error, which sweeps remove, beside the grid's, which they leave.

namespace aitken {
namespace {

bool hasExactFormula(const Study& study) {
    return study.problem.plate() != nullptr && !study.problem.plate()->exact.isBlank();
}

Plot twoErrorsPlot(const Scene& scene) {
    if (!scene.run || !scene.gridError)
        return Plot::saying(absenceOfRun(scene));
    const Run& run = *scene.run;
    Curve iteration{ViewText::tr("the iteration's"), {1}};
    Curve grid{ViewText::tr("the grid's"), {2}, Stroke::Bare};
    std::optional<int> crossing;
    for (int sweep = 0; sweep <= run.sweeps(); ++sweep) {
        const double error = run.history.answer(sweep).error;
        if (error > 0)
            iteration.points.emplace_back(sweep, error);
        if (!crossing && error < *scene.gridError)
            crossing = sweep;
    }
    if (*scene.gridError > 0)
        grid.points = {{0, *scene.gridError}, {1.0 * run.sweeps(), *scene.gridError}};
    Plot plot{.title = ViewText::tr("The two errors under %1").arg(Sentences::name(run.settings)),
              .x = sweepAxis(run),
              .y = {.title = ViewText::tr("Error"),
                    .scale = Scale::Log,
                    .remark = labelOf(run.settings.vectorNorm)},
              .curves = {iteration, grid}};
    if (crossing && scene.options.withheld == Withheld::Nothing)
        plot.callouts.push_back(
            {{1.0 * *crossing, *scene.gridError},
             ViewText::tr("below the grid's after %1").arg(Sentences::sweeps(run.settings, *crossing)),
             true});
    return plot;
}

ViewTable twoErrorsTable(const Scene& scene) {
    if (!scene.run || !scene.gridError)
        return {};
    return {.header = {ViewText::tr("sweep"), ViewText::tr("iteration error"), ViewText::tr("grid error")},
            .rowCount = scene.run->sweeps() + 1,
            .columnCount = 3,
            .cell = [run = scene.run, gridError = *scene.gridError](int sweep, int column) -> TableCell {
                return column == 0 ? sweep : column == 1 ? run->history.answer(sweep).error : gridError;
            }};
}

} // namespace

extern const View twoErrorsView{
    .name = "two-errors",
    .label = QT_TRANSLATE_NOOP("Views", "Two errors"),
    .pane = Pane::Progress,
    .needs = {Need::Errors},
    .prerequisite = {hasExactFormula, Label::tr("The view “%1” needs a plate with an exact solution.")},
    .table = twoErrorsTable,
    .plot = twoErrorsPlot,
    .placeOfSweep = sweepItself};

} // namespace aitken
