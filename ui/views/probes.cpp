#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/scene/computation.h"
#include "ui/views/painters/plate_text.h"
#include "ui/views/view.h"

// The temperature at each probe, against the sweeps.

namespace aitken {
namespace {

struct ProbeReading {
    QString name;
    std::optional<int> slot; ///< among the run's traces
    double fixed = noValue;  ///< of a held node

    double at(const Run& run, int sweep, std::optional<int> chosenOrder) const {
        const int order = std::min(chosenOrder.value_or(run.history.record(sweep).answerOrder),
                                   run.history.orderCount() - 1);
        return slot ? run.history.trace(sweep, order, *slot).value : fixed;
    }
};

std::vector<ProbeReading> readingsOf(const Scene& scene) {
    const PlateGrid& grid = *scene.grid;
    const std::vector<int>& traced = scene.run->history.traced();
    std::vector<ProbeReading> readings;
    for (const Point& probe : scene.study.probes) {
        const int node = grid.nearestNode(probe);
        const Point at = grid.position(node);
        ProbeReading reading{QStringLiteral("P%1 (%2, %3)")
                                 .arg(readings.size() + 1)
                                 .arg(displayNumber(at.x, 3), displayNumber(at.y, 3))};
        if (const auto found = std::ranges::find(traced, probedUnknown(grid, probe)); found != traced.end())
            reading.slot = static_cast<int>(found - traced.begin());
        else if (grid.kinds[node] == NodeKind::Held)
            reading.fixed = grid.heldTemperatures[node];
        readings.push_back(std::move(reading));
    }
    return readings;
}

bool hasProbes(const Study& study) {
    return study.problem.plate() != nullptr && !study.probes.empty();
}

Plot probesPlot(const Scene& scene) {
    if (!scene.run || !scene.grid)
        return Plot::saying(absenceOfRun(scene));
    Plot plot{.title = ViewText::tr("Probes under %1").arg(Sentences::name(scene.run->settings)),
              .x = sweepAxis(*scene.run),
              .y = {PlateText::axis(Layer::Temperature, scene.grid->quantity)}};
    for (const ProbeReading& reading : readingsOf(scene)) {
        Curve curve{reading.name, {sizeOf(plot.curves) + 1}};
        for (int sweep = 0; sweep <= scene.run->sweeps(); ++sweep)
            curve.points.emplace_back(sweep, reading.at(*scene.run, sweep, scene.options.map.order));
        plot.curves.push_back(std::move(curve));
    }
    return plot;
}

ViewTable probesTable(const Scene& scene) {
    if (!scene.run || !scene.grid)
        return {};
    const std::vector<ProbeReading> readings = readingsOf(scene);
    ViewTable table{
        .header = {"sweep"}, .rowCount = scene.run->sweeps() + 1, .columnCount = sizeOf(readings) + 1};
    for (const ProbeReading& reading : readings)
        table.header += reading.name;
    table.cell = [readings, run = scene.run, order = scene.options.map.order](int sweep,
                                                                              int column) -> TableCell {
        return column == 0 ? sweep : readings[column - 1].at(*run, sweep, order);
    };
    return table;
}

} // namespace

extern const View probesView{
    .name = "probes",
    .label = QT_TRANSLATE_NOOP("Views", "Probes"),
    .pane = Pane::Explanation,
    .prerequisite = {hasProbes, Label::tr("The view “%1” needs a plate with a probe.")},
    .table = probesTable,
    .plot = probesPlot,
    .placeOfSweep = sweepItself};

} // namespace aitken
