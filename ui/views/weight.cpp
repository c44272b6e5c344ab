#include "core/io/report/sentences.h"
#include "core/run/setting_rules.h"
#include "ui/views/view.h"

// The factor by which a dynamic scheme lengthens each sweep's step.

namespace aitken {
namespace {

Plot weightPlot(const Scene& scene) {
    if (!scene.run)
        return Plot::saying(absenceOfRun(scene));
    Curve curve{{}, {1}};
    double largest = 0;
    for (int sweep = 1; sweep <= scene.run->sweeps(); ++sweep) {
        curve.points.emplace_back(sweep, scene.run->history.record(sweep).weight);
        largest = std::max(largest, std::abs(curve.points.back().y()));
    }
    return {.title = ViewText::tr("Weights of %1").arg(Sentences::name(*scene.run)),
            .x = sweepAxis(*scene.run),
            .y = {ViewText::tr("Weight w of the step"), largest > 20 ? Scale::SignedLog : Scale::Linear},
            .curves = {curve},
            .guides = {{Qt::Horizontal, 1, ViewText::tr("a plain sweep")}}};
}

ViewTable weightTable(const Scene& scene) {
    if (!scene.run)
        return {};
    return {{ViewText::tr("sweep"), ViewText::tr("weight")},
            scene.run->sweeps() + 1,
            2,
            [run = scene.run](int sweep, int column) -> TableCell {
                return column == 0 ? sweep : run->history.record(sweep).weight;
            }};
}

} // namespace

extern const View weightView{
    .name = "weight",
    .label = QT_TRANSLATE_NOOP("Views", "Weight"),
    .pane = Pane::Explanation,
    .prerequisite = {[](const Study& study) { return acceleratorOf(study.settings).hasWeight; },
                     Label::tr("The view “%1” needs an accelerator with a weight, such as irons-tuck.")},
    .table = weightTable,
    .plot = weightPlot,
    .placeOfSweep = sweepItself};

} // namespace aitken
