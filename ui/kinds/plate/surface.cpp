#include "ui/charts/labels.h"
#include "ui/document/workbench.h"
#include "ui/kinds/plate/layer_controls.h"
#include "ui/views/painters/surface_painter.h"
#include "ui/views/view.h"
#include "ui/widgets/canvas.h"

#include <QMouseEvent>

// What the heat map shows, as heights. Here a class sees a rough error turn smooth.

namespace aitken {
namespace {

void paintSurfaceView(QPainter& painter, const QRectF& bounds, const Scene& scene, const Theme& theme) {
    if (scene.picture)
        paintSurface(painter, bounds, scene, theme);
    else
        paintMessage(painter, bounds, absenceOfRun(scene), theme);
}

class SurfaceWidget final : public Canvas {
public:
    explicit SurfaceWidget(Workbench& workbench) : workbench_(workbench) {
        for (const auto signal :
             {&Workbench::sceneChanged, &Workbench::pictureChanged, &Workbench::viewpointChanged})
            connect(&workbench, signal, this, &SurfaceWidget::invalidate);
        setCursor(Qt::OpenHandCursor);
        setAccessibleDescription(
            ViewText::tr("Drag, or use the arrow keys, to turn the surface. A double click turns it back."));
    }

private:
    void paintPicture(QPainter& painter, const Theme& theme) override {
        paintSurfaceView(painter, rect(), workbench_.scene(), theme);
    }

    void turnBy(const QPointF& degrees) {
        const Viewpoint& now = workbench_.scene().options.viewpoint;
        workbench_.setViewpoint({std::remainder(now.turn + degrees.x(), 360),
                                 std::clamp(now.elevation + degrees.y(), 0.0, 90.0)});
    }

    void mousePressEvent(QMouseEvent* event) override { held_ = event->position(); }
    void mouseMoveEvent(QMouseEvent* event) override {
        if (event->buttons().testFlag(Qt::LeftButton))
            turnBy(0.4 * (event->position() - std::exchange(held_, event->position())));
    }
    void mouseDoubleClickEvent(QMouseEvent* event) override {
        held_ = event->position();
        workbench_.setViewpoint({});
    }
    void keyPressEvent(QKeyEvent* event) override {
        if (const QPoint step = arrowStep(*event); !step.isNull())
            turnBy(5 * step);
        else
            Canvas::keyPressEvent(event);
    }

    Workbench& workbench_;
    QPointF held_;
};

} // namespace

extern const View surfaceView{
    .name = "surface",
    .label = QT_TRANSLATE_NOOP("Views", "Surface"),
    .pane = Pane::Problem,
    .needs = {Need::Picture},
    .prerequisite = needsPlate,
    .hasTab = never,
    .table = [](const Scene& scene) { return findView("heatmap")->table(scene); },
    .paint = paintSurfaceView,
    .makeWidget = [](const View&, Workbench& workbench) -> QWidget* { return new SurfaceWidget(workbench); },
    .makeControls = makeLayerControls};

} // namespace aitken
