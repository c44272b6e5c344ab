#include "ui/views/painters/entries.h"
#include "ui/views/painters/pattern.h"
#include "ui/views/view.h"

// The equations: [A | b] as data, and as a picture too unless only its pattern fits.

namespace aitken {
namespace {

constexpr int maxWrittenOut = 2000;
constexpr int maxPaintedAsNumbers = 10;

ViewTable matrixTable(const Scene& scene) {
    if (!scene.setup.iteration)
        return {};
    const Model model = scene.setup.analysis().model();
    const int size = model.size();
    if (size > maxWrittenOut) {
        const auto entries = std::make_shared<const std::vector<MatrixEntry>>(model.system->a.entries());
        return {
            {"row", "column", "value"}, sizeOf(*entries), 3, [entries](int index, int field) -> TableCell {
                const auto& [row, column, value] = (*entries)[index];
                return field == 0 ? row + 1 : field == 1 ? column + 1 : value;
            }};
    }
    ViewTable table{{}, size, size + 1, [system = model.system](int row, int column) -> TableCell {
                        return column < system->size() ? system->a.at(row, column) : system->b[row];
                    }};
    for (int unknown = 0; unknown < size; ++unknown)
        table.header += QString::fromStdString(model.nameOf(unknown));
    table.header += "b";
    return table;
}

void paintMatrixView(QPainter& painter, const QRectF& bounds, const Scene& scene, const Theme& theme) {
    if (scene.setup.iteration && scene.setup.iteration->size() <= maxPaintedAsNumbers)
        paintEntries(painter, bounds, scene.setup.analysis().model(), theme);
    else if (scene.setup.iteration)
        paintPattern(painter, bounds, scene.setup.analysis().system().a, theme);
}

} // namespace

extern const View matrixView{
    .name = "matrix",
    .label = QT_TRANSLATE_NOOP("Views", "Matrix"),
    .pane = Pane::Problem,
    .prerequisite = {isLinear, Label::tr("The view “%1” needs a system or a plate.")},
    .table = matrixTable,
    .paint = paintMatrixView};

} // namespace aitken
