#include "ui/kinds/plate/plate_canvas.h"

#include "core/problem/plate/plate_assembly.h"
#include "ui/charts/labels.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/kinds/plate/boundary_popup.h"
#include "ui/kinds/plate/sketcher.h"
#include "ui/views/painters/map_painter.h"
#include "ui/views/painters/plate_text.h"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>

namespace aitken {
namespace {

constexpr double reachInPixels = 8;
constexpr double mostZoom = 256;

/// Dark within light, so that it shows on any colour.
void paintOutline(QPainter& painter, const QPainterPath& path, double width = 1) {
    painter.strokePath(path, QPen(Qt::white, width + 2));
    painter.strokePath(path, QPen(Qt::black, width));
}

void paintShape(QPainter& painter, const Shape& shape, const MapLayout& layout) {
    QPolygonF pixels;
    for (const Point& point : shape.points)
        pixels << layout.pixelOf(point);
    QPainterPath path;
    if (shape.figure == Figure::Stroke) {
        const double radius = std::max(shape.radius * layout.pixelsPerCm, 2.0);
        painter.setPen(
            QPen(QColor(255, 255, 255, 70), 2 * radius, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(pixels);
        path.addEllipse(pixels.back(), radius, radius);
    } else if (pixels.boundingRect().isNull()) {
        path.addEllipse(pixels.back(), 3, 3);
    } else if (shape.figure == Figure::Ellipse) {
        path.addEllipse(pixels.boundingRect());
    } else {
        path.addPolygon(shape.figure == Figure::Polygon ? pixels : QPolygonF(pixels.boundingRect()));
        path.closeSubpath();
    }
    paintOutline(painter, path);
}

void paintStencil(QPainter& painter, const PlateGrid& grid, int node, const MapLayout& layout,
                  const Theme& theme) {
    const double pitch = std::min(grid.spacing.x, grid.spacing.y) * layout.pixelsPerCm;
    const double radius = std::clamp(0.4 * pitch, 5.0, 22 * theme.scale());
    const QPointF centre = layout.pixelOf(grid.position(node));
    QPainterPath path;
    path.addEllipse(centre, radius, radius);
    for (const Link& link : linksOf(grid, node % grid.columns, node / grid.columns)) {
        if (link.conductance == 0 || pitch < 12)
            continue;
        const QLineF line(centre, layout.pixelOf(grid.position(node + link.offset)));
        path.moveTo(line.pointAt(radius / line.length()));
        path.lineTo(line.pointAt(1 - 0.7 * radius / line.length()));
    }
    for (const Exchange& exchange : grid.exchangesAt(node)) {
        const QLineF line(centre, layout.pixelOf(grid.position(node + exchange.towards)));
        if (exchange.reach * line.length() > radius) {
            path.moveTo(line.pointAt(radius / line.length()));
            path.lineTo(line.pointAt(exchange.reach));
        }
    }
    paintOutline(painter, path, 1.6 * theme.scale());
}

} // namespace

PlateCanvas::PlateCanvas(Workbench& workbench, Sketcher& sketcher)
    : workbench_(workbench), sketcher_(sketcher) {
    setObjectName("canvas");
    setAccessibleName(PlateText::tr("Plate"));
    setAccessibleDescription(
        PlateText::tr("The arrow keys move the pointer, and Enter presses and lets go."));
    connect(&workbench, &Workbench::pictureChanged, this, &PlateCanvas::invalidate);
    // A long run reports its progress many times a second, and the map does not show that.
    connect(&workbench, &Workbench::sceneChanged, this,
            [this, &scene = workbench.scene(), painted = std::tuple<Study, MapOptions>()]() mutable {
                const std::tuple now{scene.study, scene.options.map};
                if (std::exchange(painted, now) != now || !scene.run)
                    invalidate();
            });
    connect(&workbench, &Workbench::litChanged, this, qOverload<>(&QWidget::update));
    connect(&sketcher, &Sketcher::changed, this, qOverload<>(&QWidget::update));
    connect(&workbench.document(), &Document::replaced, this, [this] { viewport_ = {}; });
}

const Plate* PlateCanvas::plate() const {
    return workbench_.document().study().problem.plate();
}

MapLayout PlateCanvas::mapLayout() const {
    return {*plate(), viewport_, rect(), theme()};
}

bool PlateCanvas::event(QEvent* event) {
    if (plate() != nullptr && event->isInputEvent())
        sketcher_.setScale(mapLayout().pixelsPerCm);
    // The document may have become a system in the middle of a drag.
    return (plate() != nullptr || !event->isInputEvent()) && Canvas::event(event);
}

void PlateCanvas::paintPicture(QPainter& painter, const Theme& theme) {
    if (plate())
        paintMap(painter, mapLayout(), workbench_.document().study(), workbench_.scene(), theme);
}

void PlateCanvas::paintOverlay(QPainter& painter, const Theme& theme) {
    if (!plate())
        return;
    const MapLayout layout = mapLayout();
    const Scene& scene = workbench_.scene();
    painter.setClipRect(layout.area.adjusted(-30, -30, 30, 30));
    if (const auto lit = workbench_.litUnknown(); lit && scene.grid && *lit < sizeOf(scene.grid->nodeOf))
        paintStencil(painter, *scene.grid, scene.grid->nodeOf[*lit], layout, theme);
    if (const Shape* shape = sketcher_.selected(); shape && !shape->points.empty())
        paintShape(painter, *shape, layout);
    painter.setPen(Qt::black);
    painter.setBrush(Qt::white);
    for (const Point& handle : sketcher_.handles())
        painter.drawRect(QRectF(layout.pixelOf(handle) - QPointF(4, 4), QSizeF(8, 8)));
    if (!pointer() || panFrom_)
        return;

    const Point point = layout.pointAt(*pointer());
    QString readout;
    if (const auto side = edgeAt(*pointer())) {
        painter.setPen(QPen(theme.accent, 5 * theme.scale()));
        painter.drawLine(layout.edge(*side));
        readout = PlateText::tr("Click to set this edge");
    } else {
        paintShape(painter, sketcher_.preview(point).value_or(Shape{.points = {point}}), layout);
        if (const Shape* shape = sketcher_.dragged())
            readout = PlateText::placeAndSize(*shape, plate()->quantity);
        else if (!sketcher_.isDragging() && layout.area.contains(*pointer()))
            readout = PlateText::readout(scene, point);
    }
    painter.setClipping(false);
    if (!readout.isEmpty())
        paintReadout(painter, rect(), *pointer(), readout, theme);
}

std::optional<Side> PlateCanvas::edgeAt(const QPointF& pixel) const {
    const MapLayout layout = mapLayout();
    const std::optional<Side> side = sketcher_.isDragging() ? std::nullopt : layout.edgeAt(pixel);
    // These tools are used by clicking, also on the plate's border. They leave only an edge's words to it.
    const bool clicks = sketcher_.tool() == Tool::Polygon || sketcher_.tool() == Tool::Probe;
    return side && clicks && !layout.edgeLabel(*side).contains(pixel) ? std::nullopt : side;
}

void PlateCanvas::pressAt(const QPointF& pixel) {
    const MapLayout layout = mapLayout();
    sketcher_.press(layout.pointAt(pixel), reachInPixels / layout.pixelsPerCm);
}

void PlateCanvas::mousePressEvent(QMouseEvent* event) {
    const QPointF pixel = event->position();
    if (event->button() == Qt::RightButton)
        return;
    if (event->button() == Qt::MiddleButton || event->modifiers().testFlag(Qt::ShiftModifier))
        panFrom_ = pixel;
    else if (const auto side = edgeAt(pixel))
        edgePress_ = {*side, pixel};
    else if (mapLayout().area.adjusted(-40, -40, 40, 40).contains(pixel))
        pressAt(pixel);
}

void PlateCanvas::mouseMoveEvent(QMouseEvent* event) {
    const QPointF pixel = event->position();
    if (panFrom_)
        return pan(pixel - *std::exchange(panFrom_, pixel));
    if (edgePress_ && QLineF(edgePress_->pixel, pixel).length() > reachInPixels / 2)
        pressAt(std::exchange(edgePress_, std::nullopt)->pixel);
    sketcher_.drag(mapLayout().pointAt(pixel));
    setCursor(edgeAt(pixel)                      ? Qt::PointingHandCursor
              : sketcher_.tool() == Tool::Select ? Qt::ArrowCursor
                                                 : Qt::CrossCursor);
}

void PlateCanvas::mouseReleaseEvent(QMouseEvent* event) {
    panFrom_.reset();
    sketcher_.release();
    if (const auto press = std::exchange(edgePress_, std::nullopt))
        openEdgePopup(*this, event->globalPosition().toPoint(), workbench_, press->side);
}

void PlateCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (sketcher_.tool() == Tool::Polygon)
        sketcher_.finish();
    else
        mousePressEvent(event);
}

void PlateCanvas::wheelEvent(QWheelEvent* event) {
    zoomAbout(event->position(), std::pow(1.25, event->angleDelta().y() / 120.0));
}

void PlateCanvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const QPointF here = pointer().value_or(mapLayout().area.center());
    if (const QPoint step = arrowStep(*event); !step.isNull()) {
        if (event->modifiers().testFlag(Qt::ShiftModifier))
            pan(-30 * step);
        else if (sketcher_.selected() && sketcher_.tool() == Tool::Select && !sketcher_.isDragging())
            sketcher_.nudgeSelected(step.x(), -step.y());
        else
            stepPointer(step);
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        setPointer(here);
        sketcher_.isDragging() ? sketcher_.release() : pressAt(here);
    } else if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
        sketcher_.deleteSelected();
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus || key == Qt::Key_0) {
        zoomAbout(here, key == Qt::Key_0 ? 0 : key == Qt::Key_Minus ? 0.8 : 1.25);
    } else if (key != Qt::Key_Escape || !sketcher_.cancel()) {
        Canvas::keyPressEvent(event);
    }
}

void PlateCanvas::stepPointer(const QPoint& direction) {
    const MapLayout layout = mapLayout();
    const double cell =
        (direction.x() != 0 ? plate()->spacing().x : plate()->spacing().y) * layout.pixelsPerCm;
    const QPointF next = pointer().value_or(layout.area.center()) +
                         QPointF(direction) * cell * std::ceil(reachInPixels / cell);
    setPointer(QPointF(std::clamp(next.x(), layout.area.left() + 3,
                                  std::max(layout.area.right(), layout.area.left() + 6) - 3),
                       std::clamp(next.y(), layout.area.top() + 3,
                                  std::max(layout.area.bottom(), layout.area.top() + 6) - 3)));
    sketcher_.drag(layout.pointAt(*pointer()));
}

void PlateCanvas::zoomAbout(const QPointF& pixel, double factor) {
    const Point fixed = mapLayout().pointAt(pixel);
    viewport_.zoom = std::clamp(viewport_.zoom * factor, 1.0, mostZoom);
    pan(pixel - mapLayout().pixelOf(fixed));
}

void PlateCanvas::pan(const QPointF& pixels) {
    const MapLayout layout = mapLayout();
    viewport_.shift = {layout.viewport.shift.x - pixels.x() / layout.pixelsPerCm,
                       layout.viewport.shift.y + pixels.y() / layout.pixelsPerCm};
    invalidate();
}

} // namespace aitken
