#include "ui/views/painters/entries.h"
#include "ui/views/painters/pattern.h"
#include "ui/views/view.h"

// The equations: [A | b] as data, and as a picture too unless only its pattern fits.

namespace aitken {
namespace {

constexpr int maxWrittenOut = 2000;
constexpr int maxPaintedAsNumbers = 10;

/// Absent until a plate's equations are built.
std::optional<Model> modelOf(const Scene& scene) {
    if (const Problem& source = scene.setup.source; source.sheet())
        return Model{{std::make_shared<Problem>(source), source.sheet()}, nullptr};
    const Analysis* analysis = scene.setup.iteration ? scene.setup.iteration->linear() : nullptr;
    return analysis ? std::optional(analysis->model()) : std::nullopt;
}

ViewTable matrixTable(const Scene& scene) {
    if (!modelOf(scene))
        return {};
    const Model model = *modelOf(scene);
    const int size = model.size();
    if (size > maxWrittenOut) {
        const auto entries = std::make_shared<const std::vector<MatrixEntry>>(model.system->a.entries());
        return {{ViewText::tr("row"), ViewText::tr("column"), ViewText::tr("value")},
                sizeOf(*entries),
                3,
                [entries](int index, int field) -> TableCell {
                    const auto& [row, column, value] = (*entries)[index];
                    return field == 0 ? row + 1 : field == 1 ? column + 1 : value;
                }};
    }
    ViewTable table{{}, size, size + 1, [system = model.system](int row, int column) -> TableCell {
                        return column < system->size() ? system->a.at(row, column) : system->b[row];
                    }};
    for (int unknown = 0; unknown < size; ++unknown)
        table.header += QString::fromStdString(model.nameOf(unknown));
    if (isLinear(scene.study))
        table.header += "b";
    table.columnCount = sizeOf(table.header);
    return table;
}

void paintMatrixView(QPainter& painter, const QRectF& bounds, const Scene& scene, const Theme& theme) {
    if (const auto model = modelOf(scene); model && model->size() <= maxPaintedAsNumbers)
        paintEntries(painter, bounds, *model, isLinear(scene.study) ? RightSide::Shown : RightSide::None,
                     theme);
    else if (model)
        paintPattern(painter, bounds, model->system->a, theme);
}

} // namespace

extern const View matrixView{
    .name = "matrix",
    .label = QT_TRANSLATE_NOOP("Views", "Matrix"),
    .pane = Pane::Problem,
    .prerequisite = {[](const Study& study) { return isLinear(study) || study.problem.sheet() != nullptr; },
                     Label::tr("The view “%1” needs a system, a plate or an eigenproblem.")},
    .table = matrixTable,
    .paint = paintMatrixView};

} // namespace aitken
