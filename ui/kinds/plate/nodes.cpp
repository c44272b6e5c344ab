#include "core/scene/picture.h"
#include "ui/views/painters/plate_text.h"
#include "ui/views/view.h"

namespace aitken {
namespace {

/// What the heat map shows, a node to a row, from the bottom left. A node outside the plate has no value.
ViewTable nodesTable(const Scene& scene) {
    if (!scene.picture || !scene.picture->grid)
        return {};
    const Quantity quantity = scene.picture->grid->quantity;
    const std::string_view length = infoOf(quantity).lengthUnit;
    return {.header = {PlateText::titled("x", length), PlateText::titled("y", length),
                       PlateText::axis(scene.picture->layer, quantity)},
            .rowCount = sizeOf(scene.picture->field.values),
            .columnCount = 3,
            .cell = [picture = scene.picture](int node, int column) -> TableCell {
                const PlateGrid& grid = *picture->grid;
                const Point place = grid.place(node);
                // In this order, 0.3 comes out as 0.3.
                return column == 0   ? place.x * grid.plate->width / (grid.columns - 1)
                       : column == 1 ? place.y * grid.plate->height / (grid.rows - 1)
                                     : picture->field.values[node];
            }};
}

} // namespace

extern const View nodesView{.name = "nodes",
                            .label = QT_TRANSLATE_NOOP("Views", "Nodes"),
                            .needs = {Need::Picture},
                            .prerequisite = needsPlate,
                            .hasTab = never,
                            .table = nodesTable};

} // namespace aitken
