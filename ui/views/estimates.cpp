#include "ui/views/estimates.h"

#include "core/io/report/sentences.h"

namespace aitken {
namespace {

double estimateAt(const Results& results, int sweep, int order) {
    if (results.run->kind().follow)
        return results.estimates ? results.estimates->at(sweep, order) : noValue;
    return results.run->history.isFresh(sweep, order) ? results.run->history.trace(sweep, order, 0).value
                                                      : noValue;
}

} // namespace

Plot estimatesPlot(const Scene& scene, const QString& axisTitle, std::optional<Guide> goal) {
    if (!scene.run || (scene.run->kind().follow && !scene.estimates))
        return Plot::saying(absenceOfRun(scene));
    const Run& run = *scene.run;
    Plot plot{.title = Sentences::name(run),
              .x = sweepAxis(run),
              .y = {axisTitle},
              .naming = Naming::Legend}; // the curves all end on one value
    for (int order = 0; order < run.history.orderCount(); ++order) {
        Curve& curve = plot.curves.emplace_back(Curve{Sentences::curveName(run, order), {order}});
        for (int sweep = 0; sweep <= run.sweeps(); ++sweep)
            if (const double value = estimateAt(scene, sweep, order); std::isfinite(value))
                curve.points.emplace_back(run.countAt(sweep), value);
    }
    if (goal)
        plot.guides.push_back(std::move(*goal));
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
    table.cell = [results = Results{.run = scene.run, .estimates = scene.estimates}](
                     int sweep, int column) -> TableCell {
        return column == 0 ? sweep : estimateAt(results, sweep, column - 1);
    };
    return table;
}

} // namespace aitken
