#pragma once

#include "core/problem/plate/shape_geometry.h"
#include "core/study/study.h"

#include <QObject>

class QMimeData;

namespace aitken {

class Document;
class Workbench;

enum class Tool { Select, Brush, Line, Rectangle, Ellipse, Polygon, Eraser, Probe, Profile };

/// What the next shape is drawn with, or what the selected one was.
struct Pen {
    Paint paint = HeldPaint();
    double width = 1; ///< of a stroke, cm
};

/// Turns the pointer's presses and moves, in the plate's own coordinates, into edits of the document.
/// One gesture is one undo step.
class Sketcher : public QObject {
    Q_OBJECT

public:
    Sketcher(Workbench& workbench, QObject* parent);

    Tool tool() const { return tool_; }
    void setTool(Tool tool);
    Pen pen() const;
    /// Restyles the selected shape, if there is one. A shape stays selected after it is drawn, and its new
    /// style is then that of the next one too.
    void setPen(const Pen& pen);
    const Shape* selected() const;

    /// Shapes snap to a round length that is a few pixels at this scale.
    void setScale(double pixelsPerCm);
    /// `reach` is how near counts as on a thing, in cm.
    void press(Point point, double reach);
    void drag(Point point);
    void release();
    bool isDragging() const;
    /// Closes the polygon that is being drawn.
    void finish();
    /// Drops the shape that is being drawn, or else the selection. False if there is neither.
    bool cancel();

    /// By so many round lengths, each of at most half a cell.
    void nudgeSelected(int across, int up);
    void frameSelected(const Box& frame);
    void duplicateSelected();
    void deleteSelected();
    void copySelected() const;
    /// Adds the shape that was copied, in this window or another, and selects it. False if the data are no
    /// shape.
    bool paste(const QMimeData& data);

    /// What would be drawn with the pointer there.
    std::optional<Shape> preview(Point point) const;
    /// The shape that a drag is drawing or changing; null if there is none.
    const Shape* dragged() const;
    /// The points of the selected shape that the Select tool can drag.
    std::span<const Point> handles() const;

signals:
    void changed();

private:
    enum class Grip { Nothing, NewShape, WholeShape, Handle, Probe, Profile };

    const Plate& plate() const;
    Point snapped(Point point) const;
    Point nearestNode(Point point) const;
    /// Adds a copy where it can be seen, and selects it.
    void addCopy(const QString& action, Shape shape);
    Shape newShape(Point point) const;
    std::optional<int> probeNear(Point point, double reach) const;
    void grab(Grip grip, int index = 0);
    void pressToSelect(Point point, double reach);
    void toggleProbe(Point point, double reach);
    void addCorner(Point point, double reach);
    /// At the end of the list if `index` is past it.
    void putShape(const QString& action, int index, const Shape& shape);
    void followDocument();

    Workbench& workbench_;
    Document& document_;
    Tool tool_ = Tool::Select;
    Pen pen_;
    double grain_ = 0.1; ///< that shapes snap to
    std::optional<int> selected_;
    std::vector<Point> corners_; ///< of an unfinished polygon
    Grip grip_ = Grip::Nothing;
    int gripped_ = 0; ///< the place of the new shape, the handle or the probe
    Point pressed_;
    Shape shape_; ///< being drawn, or as it was when it was gripped
};

} // namespace aitken
