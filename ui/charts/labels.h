#pragma once

#include "ui/style/theme.h"

#include <QRectF>

#include <vector>

namespace aitken {

/// Writes labels so that none covers another or leaves the area.
class LabelPlacer {
public:
    LabelPlacer(QPainter& painter, const QRectF& area, const Theme& theme)
        : painter_(painter), area_(area), theme_(theme) {}

    QSizeF sizeOf(const QString& text) const;

    /// Points that a label should keep off if it can.
    void avoid(const QPointF& point) { avoided_.push_back(point); }
    void reserve(const QRectF& box) { taken_.push_back(box); }
    const std::vector<QRectF>& taken() const { return taken_; }

    /// Uses the free corner that covers the fewest avoided points, the earliest of equals. False if none is
    /// free.
    bool place(const QString& text, const std::vector<QPointF>& topLeftCorners, const QColor& colour);
    bool placeBeside(const QString& text, const QPointF& point, const QColor& colour);

private:
    QPainter& painter_;
    QRectF area_;
    const Theme& theme_;
    std::vector<QRectF> taken_;
    std::vector<QPointF> avoided_;
};

/// Text that reads upwards, centred in a tall box and made smaller if it must be.
void paintUpright(QPainter& painter, const QRectF& box, const QString& text);

/// A sentence in the middle of an otherwise empty picture.
void paintMessage(QPainter& painter, const QRectF& bounds, const QString& text, const Theme& theme);

/// The values under the pointer, in a box beside it that stays within the bounds.
void paintReadout(QPainter& painter, const QRectF& bounds, const QPointF& pointer, const QString& text,
                  const Theme& theme);

} // namespace aitken
