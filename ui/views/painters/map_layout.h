#pragma once

#include "core/problem/plate/plate.h"
#include "ui/style/theme.h"

#include <QLineF>
#include <QRectF>

#include <optional>

namespace aitken {

/// The part of a plate that is looked at.
struct Viewport {
    double zoom = 1;
    Point shift; ///< of the middle of the picture from the middle of the plate, cm
};

/// Where a plate and the writing around it go.
class MapLayout {
public:
    MapLayout(const Plate& plate, Viewport wanted, const QRectF& bounds, const Theme& theme);

    Viewport viewport; ///< kept within the plate
    QRectF caption;
    QRectF area; ///< the part of the plate that is seen
    QRectF colourBar;
    QRectF key; ///< all the room below the plate's own words
    double pixelsPerCm = 1;

    QPointF pixelOf(Point point) const { return origin_ + QPointF(point.x, -point.y) * pixelsPerCm; }
    Point pointAt(const QPointF& pixel) const {
        return {(pixel.x() - origin_.x()) / pixelsPerCm, (origin_.y() - pixel.y()) / pixelsPerCm};
    }

    /// Whether that edge of the plate is in the picture.
    bool shows(Side side) const;
    QLineF edge(Side side) const;
    /// The strip in which an edge's words are centred. It may be longer than the edge.
    QRectF edgeLabel(Side side) const;
    /// The edge beside which a pixel lies, outside the plate.
    std::optional<Side> edgeAt(const QPointF& pixel) const;

private:
    QRectF room_;  ///< for the plate and its edges' words
    QRectF whole_; ///< all of the plate
    QPointF origin_;
    double line_;
    double rulerWidth_;
};

} // namespace aitken
