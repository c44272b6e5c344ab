#include "core/io/report/pins.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/scene/ranking.h"
#include "ui/charts/bars.h"
#include "ui/views/view.h"

// The work that each pinned run needed, least first.

namespace aitken {
namespace {

double workOf(const PinResult& pinned) {
    return pinned.run && pinned.run->converged() ? pinned.run->history.record(pinned.run->sweeps()).work
                                                 : noValue;
}

QString resultOf(const PinResult& pinned) {
    if (!pinned.run)
        return pinned.fault.empty() ? ViewText::tr("Running") : ViewText::tr("Cannot run");
    return Sentences::outcome(*pinned.run);
}

void paintRace(QPainter& painter, const QRectF& bounds, const Scene& scene, const Theme& theme) {
    BarChart chart{isLinear(scene.study) ? ViewText::tr("Work to converge, in Gauss-Seidel sweeps")
                                         : ViewText::tr("Work to converge, in plain steps")};
    for (const int place : rankingOf(scene.pins)) {
        const PinResult& pinned = scene.pins[place];
        const double work = workOf(pinned);
        chart.bars.push_back(
            {nameOfPin(pinned.pin, scene.study.problem), work,
             std::isnan(work) ? resultOf(pinned) : displayCount(std::llround(work)),
             sizeOf(chart.bars) < leastRace - 1 ? std::optional(Look::ofPin(place)) : std::nullopt});
    }
    paintBars(painter, bounds, chart, theme);
}

ViewTable raceTable(const Scene& scene) {
    Table table{{ViewText::tr("run"), ViewText::tr("work"), ViewText::tr("outcome")}};
    for (const int place : rankingOf(scene.pins))
        table.rows.push_back({nameOfPin(scene.pins[place].pin, scene.study.problem),
                              workOf(scene.pins[place]), resultOf(scene.pins[place])});
    return ViewTable::of(std::move(table));
}

} // namespace

extern const View raceView{
    .name = "race",
    .label = QT_TRANSLATE_NOOP("Views", "Race"),
    .pane = Pane::Explanation,
    .needs = {Need::Pins},
    .prerequisite = {[](const Study& study) { return sizeOf(study.pins) >= leastRace; },
                     Label::tr("The view “%1” needs a race, or at least four pinned runs.")},
    .sharedTab = raceTab,
    .table = raceTable,
    .paint = paintRace};

} // namespace aitken
