#include "ui/window/editors.h"

#include "ui/classroom/plane_widget.h"
#include "ui/kinds/plate/plate_editor.h"
#include "ui/matrix/formula_editor.h"
#include "ui/matrix/matrix_editor.h"
#include "ui/views/view_widgets.h"

#include <QWidget>

#include <algorithm>
#include <array>

namespace aitken {
namespace {

struct Editor {
    std::string_view view;
    QWidget* (*makeWidget)(const View&, Workbench&) = nullptr;
    QWidget* (*makeControls)(Workbench&) = nullptr; ///< the view's own if null
};

constexpr auto editors = std::to_array<Editor>(
    {{"heatmap", [](const View&, Workbench& workbench) { return makePlateEditor(workbench); }},
     {"matrix", [](const View&, Workbench& workbench) { return makeMatrixEditor(workbench); },
      makeMatrixControls},
     {"formulas", [](const View&, Workbench& workbench) { return makeFormulaEditor(workbench); }},
     {"cobweb", makePlaneWidget},
     {"graph", makePlaneWidget},
     {"plane", makePlaneWidget}});

} // namespace

ViewPage makeViewPage(const View& view, Workbench& workbench) {
    const auto found = std::ranges::find(editors, view.name, &Editor::view);
    const Editor editor = found != editors.end() ? *found : Editor{view.name, makeViewWidget};
    const auto makeControls = editor.makeControls ? editor.makeControls : view.makeControls;
    QWidget* controls = makeControls ? makeControls(workbench) : nullptr;
    QWidget* widget = editor.makeWidget(view, workbench);
    widget->setObjectName(view.name);
    widget->setAccessibleName(view.title());
    return {widget, controls};
}

} // namespace aitken
