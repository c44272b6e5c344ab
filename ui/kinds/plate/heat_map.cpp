#include "core/io/writing/numerals.h"
#include "core/scene/picture.h"
#include "ui/kinds/plate/layer_controls.h"
#include "ui/views/painters/map_painter.h"
#include "ui/views/view.h"

// The plate in colour.

namespace aitken {
namespace {

/// The bare grid, top row first.
ViewTable heatMapTable(const Scene& scene) {
    if (!scene.picture)
        return {};
    return {
        .rowCount = scene.picture->field.rows,
        .columnCount = scene.picture->field.columns,
        .cell = [picture = scene.picture, format = scene.study.numbers](int row, int column) -> TableCell {
            return inFormat(picture->field.at(column, picture->field.rows - 1 - row), format);
        }};
}

void paintHeatMapView(QPainter& painter, const QRectF& bounds, const Scene& scene, const Theme& theme) {
    if (const Plate* plate = scene.study.problem.plate())
        paintMap(painter, MapLayout(*plate, {}, bounds, theme), scene.study, scene, theme);
}

} // namespace

extern const View heatMapView{.name = "heatmap",
                              .label = QT_TRANSLATE_NOOP("Views", "Plate"),
                              .pane = Pane::Problem,
                              .needs = {Need::Picture},
                              .prerequisite = needsPlate,
                              .table = heatMapTable,
                              .paint = paintHeatMapView,

                              .makeControls = makeLayerControls};

} // namespace aitken
