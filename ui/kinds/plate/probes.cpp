#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/io/writing/numerals.h"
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

    double at(const Run& run, int sweep, int order) const {
        return slot ? run.history.trace(sweep, std::min(order, run.history.orderCount() - 1), *slot).value
                    : fixed;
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

/// One order from end to end, since a curve that took the best of each sweep would jump.
int orderOfCurves(const Scene& scene) {
    return std::min(scene.options.map.order.value_or(0), scene.run->history.orderCount() - 1);
}

Plot probesPlot(const Scene& scene) {
    if (!scene.run || !scene.grid)
        return Plot::saying(absenceOfRun(scene));
    Plot plot{.title = ViewText::tr("Probes under %1").arg(Sentences::name(scene.run->settings)),
              .x = sweepAxis(*scene.run),
              .y = {PlateText::axis(Layer::Temperature, scene.grid->quantity)}};
    if (scene.run->history.orderCount() > 1)
        plot.x.remark = Sentences::orderName(scene.run->settings, orderOfCurves(scene));
    for (const ProbeReading& reading : readingsOf(scene)) {
        Curve curve{reading.name, {sizeOf(plot.curves) + 1}};
        for (int sweep = 0; sweep <= scene.run->sweeps(); ++sweep)
            curve.points.emplace_back(sweep, reading.at(*scene.run, sweep, orderOfCurves(scene)));
        plot.curves.push_back(std::move(curve));
    }
    return plot;
}

ViewTable probesTable(const Scene& scene) {
    if (!scene.run || !scene.grid)
        return {};
    const std::vector<ProbeReading> readings = readingsOf(scene);
    // The run's answer at each sweep, and then each order by itself.
    const int orders = scene.run->history.orderCount();
    ViewTable table{.header = {ViewText::tr("sweep")}, .rowCount = scene.run->sweeps() + 1};
    for (const ProbeReading& reading : readings)
        table.header += reading.name;
    for (int order = 0; orders > 1 && order < orders; ++order)
        for (const ProbeReading& reading : readings)
            table.header += reading.name + u' ' + Sentences::orderName(scene.run->settings, order);
    table.columnCount = sizeOf(table.header);
    table.cell = [readings, run = scene.run, chosen = scene.options.map.order,
                  format = scene.study.numbers](int sweep, int column) -> TableCell {
        if (column == 0)
            return static_cast<double>(sweep);
        const int group = (column - 1) / sizeOf(readings);
        const int order = group > 0 ? group - 1 : chosen.value_or(run->history.record(sweep).answerOrder);
        return inFormat(readings[(column - 1) % readings.size()].at(*run, sweep, order), format);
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
