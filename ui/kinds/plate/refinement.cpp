#include "core/run/refinement.h"

#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "ui/views/painters/plate_text.h"
#include "ui/views/view.h"

// The grid's error, and the sweeps that it costs, as the spacing is halved.

namespace aitken {
namespace {

bool canBeRefined(const Study& study) {
    const Plate* plate = study.problem.plate();
    return plate != nullptr && (!plate->exact.isBlank() || !study.probes.empty());
}

/// The legend gives the observed order, and without an exact solution the first probe's limit.
QString nameOfErrors(const Refinement& refinement, Quantity quantity) {
    const double order = refinement.grids.back().order;
    QString name = std::isfinite(order)
                       ? ViewText::tr("error of order %1").arg(QString::number(order, 'f', 2))
                       : ViewText::tr("error");
    const Vector& limits = refinement.limits;
    const auto limit = std::ranges::find_if(limits, [](double value) { return std::isfinite(value); });
    if (refinement.hasExactSolution || limit == limits.end())
        return name;
    return ViewText::tr("%1; P%2 tends to %3")
        .arg(name, QString::number(limit - limits.begin() + 1),
             PlateText::withUnit(displayNumber(*limit, 5), infoOf(quantity).value.unit));
}

QString troubleWith(const Refinement& refinement) {
    if (!refinement.fault.empty())
        return ViewText::tr("A finer grid could not be solved.");
    if (std::ranges::any_of(refinement.grids,
                            [](const RefinedGrid& grid) { return std::isfinite(grid.error); }))
        return {};
    return refinement.grids.size() < 3 ? ViewText::tr("Start from fewer nodes.")
                                       : ViewText::tr("No probe settles on these grids.");
}

Plot refinementPlot(const Scene& scene) {
    const Plate* plate = scene.study.problem.plate();
    if (!scene.refinement || !plate)
        return Plot::saying(absenceOfRun(scene));
    const Refinement& refinement = *scene.refinement;
    if (refinement.grids.empty())
        return Plot::saying(fromUtf8(refinement.fault));
    const QuantityInfo& info = infoOf(plate->quantity);
    Curve errors{nameOfErrors(refinement, plate->quantity), {1}};
    const QString counted =
        infoOf(scene.study.settings.method).sweeps() ? ViewText::tr("Sweeps") : ViewText::tr("Steps");
    Curve sweeps{.name = counted.toLower(), .look = {2}, .onRightAxis = true};
    for (const RefinedGrid& grid : refinement.grids) {
        if (grid.error > 0)
            errors.points.emplace_back(grid.spacing, grid.error);
        if (grid.sweeps > 0)
            sweeps.points.emplace_back(grid.spacing, *grid.sweeps);
    }
    Plot plot{.title = ViewText::tr("Refinement under %1").arg(Sentences::name(scene.study.settings)),
              .message = troubleWith(refinement),
              .x = {PlateText::titled(ViewText::tr("Spacing"), info.lengthUnit), Scale::Log},
              .y = {PlateText::axis(Layer::GridError, plate->quantity), Scale::Log}};
    if (!sweeps.points.empty()) { // with room, or one step more would look like a cliff
        const auto [fewest, most] = std::ranges::minmax(sweeps.points, {}, &QPointF::y);
        plot.rightAxis = {counted, Scale::Log, Interval{fewest.y() / 2.5, most.y() * 2.5}};
    }
    for (Curve curve : {errors, sweeps}) {
        if (curve.points.empty())
            continue;
        std::ranges::reverse(curve.points);
        plot.curves.push_back(curve);
        curve.stroke = Stroke::Markers;
        plot.curves.push_back(std::move(curve));
    }
    return plot;
}

/// Each probe has two columns: its value, and in the last row its limit.
ViewTable refinementTable(const Scene& scene) {
    if (!scene.refinement)
        return {};
    const Refinement& refinement = *scene.refinement;
    Table table{{ViewText::tr("nodes"), ViewText::tr("spacing"), ViewText::tr("error"), ViewText::tr("order"),
                 ViewText::tr("sweeps")}};
    for (int probe = 1; probe <= sizeOf(refinement.limits); ++probe)
        table.header << QStringLiteral("P%1").arg(probe) << ViewText::tr("P%1 extrapolated").arg(probe);
    for (const RefinedGrid& grid : refinement.grids) {
        std::vector<TableCell> row{1.0 * grid.columns, grid.spacing, grid.error, grid.order,
                                   grid.sweeps ? *grid.sweeps : noValue};
        for (int probe = 0; probe < sizeOf(grid.probes); ++probe)
            row.insert(row.end(), {grid.probes[probe],
                                   &grid == &refinement.grids.back() ? refinement.limits[probe] : noValue});
        table.rows.push_back(std::move(row));
    }
    return ViewTable::of(std::move(table));
}

} // namespace

extern const View refinementView{
    .name = "refinement",
    .label = QT_TRANSLATE_NOOP("Views", "Refinement"),
    .pane = Pane::Explanation,
    .needs = {Need::Refinement},
    .prerequisite = {canBeRefined,
                     Label::tr("The view “%1” needs a plate with an exact solution or a probe.")},
    .table = refinementTable,
    .plot = refinementPlot};

} // namespace aitken
