#pragma once

#include "ui/views/painters/map_layout.h"
#include "ui/widgets/canvas.h"

namespace aitken {

class Sketcher;
class Workbench;

/// The heat map as a thing to draw on, with the mouse or with the arrow keys and Enter.
class PlateCanvas final : public Canvas {
public:
    PlateCanvas(Workbench& workbench, Sketcher& sketcher);

    /// Needs the document to hold a plate.
    MapLayout mapLayout() const;

private:
    /// A press beside the plate, which becomes a stroke if it is dragged and edits the edge if it is not.
    struct EdgePress {
        Side side;
        QPointF pixel;
    };

    bool event(QEvent* event) override;
    void paintPicture(QPainter& painter, const Theme& theme) override;
    void paintOverlay(QPainter& painter, const Theme& theme) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

    const Plate* plate() const;
    std::optional<Side> edgeAt(const QPointF& pixel) const;
    void pressAt(const QPointF& pixel);
    void stepPointer(const QPoint& direction);
    void zoomAbout(const QPointF& pixel, double factor);
    void pan(const QPointF& pixels);

    Workbench& workbench_;
    Sketcher& sketcher_;
    Viewport viewport_;
    std::optional<EdgePress> edgePress_;
    std::optional<QPointF> panFrom_;
};

} // namespace aitken
