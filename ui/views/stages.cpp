#include "core/classroom/stages.h"
#include "core/io/report/typography.h"
#include "core/kernels/chosen_norm.h"
#include "core/scene/picture.h"
#include "ui/charts/labels.h"
#include "ui/views/painters/cycle_painter.h"
#include "ui/views/view.h"

namespace aitken {
namespace {

// One multigrid cycle, stage by stage.

const CycleStages* stagesIn(const Scene& scene) {
    return scene.run && scene.picture ? scene.picture->stages.get() : nullptr;
}

void paintStages(QPainter& painter, const QRectF& bounds, const Scene& scene, const Theme& theme) {
    const CycleStages* cycle = stagesIn(scene);
    if (cycle == nullptr)
        return paintMessage(painter, bounds, absenceOfRun(scene), theme);
    const int count = sizeOf(cycle->stages);
    paintCycle(painter, bounds, *cycle,
               *scene.picture->sweep == 0 ? 0 : std::min(scene.options.stage.value_or(count), count), theme);
}

ViewTable stagesTable(const Scene& scene) {
    const CycleStages* cycle = stagesIn(scene);
    if (cycle == nullptr)
        return {};
    Table table{{ViewText::tr("stage"), ViewText::tr("level"), ViewText::tr("unknowns"),
                 ViewText::tr("largest error"), ViewText::tr("residual")}};
    for (const CycleStage& stage : cycle->stages)
        table.rows.push_back(
            {labelOf(stage.kind).toLower(), stage.level + 1.0, 1.0 * cycle->grids[stage.grid()].size(),
             stage.error.empty() ? noValue : norm(stage.error, VectorNorm::Max), stage.residual});
    return ViewTable::of(std::move(table));
}

} // namespace

static_assert(maxStagedSize == 70'000, "The complaint below names it.");
extern const View stagesView{
    .name = "stages",
    .label = QT_TRANSLATE_NOOP("Views", "Stages"),
    .pane = Pane::Detail,
    .needs = {Need::Picture, Need::Line, Need::Stages, Need::Replay},
    .prerequisite = {[](const Study& study) {
                         return isLinear(study) &&
                                hasStages(study.settings, kindOf(study.problem).roughSize(study.problem));
                     },
                     Label::tr("The view “%1” needs the V-cycle, on up to 70,000 unknowns.")},
    .leads = [](const Study&) { return true; },
    .table = stagesTable,
    .paint = paintStages};

} // namespace aitken
