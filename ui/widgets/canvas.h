#pragma once

#include "ui/style/theme.h"

#include <QWidget>

#include <optional>

namespace aitken {

/// A widget that keeps its picture, so that a cursor or a read-out can move over it at no cost.
class Canvas : public QWidget {
public:
    Canvas();

protected:
    virtual void paintPicture(QPainter& painter, const Theme& theme) = 0;
    virtual void paintOverlay(QPainter&, const Theme&) {}

    /// Has the picture painted afresh when it is next shown.
    void invalidate();
    Theme theme() const { return Theme::of(palette(), font()); }

    /// Absent while the pointer is elsewhere.
    const std::optional<QPointF>& pointer() const { return pointer_; }
    void setPointer(std::optional<QPointF> pointer);

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent*) override;

private:
    QImage picture_;
    bool isStale_ = true;
    std::optional<QPointF> pointer_;
};

/// One pixel in the direction of an arrow key; null for any other key.
QPoint arrowStep(const QKeyEvent& event);

} // namespace aitken
