#pragma once

#include "core/scene/plot_state.h"
#include "ui/charts/plot.h"
#include <QRectF>

class QFontMetricsF;

namespace aitken {

struct LegendEntry {
    const Curve* curve = nullptr;
    QRectF box;
    QString text; ///< the name, shortened only if it is wider than the whole plot
    QPointF end;  ///< of the curve, if the name stands there
};

/// Where everything goes. It points into the plot, which must outlive it.
class PlotLayout {
public:
    PlotLayout(const Plot& plot, const PlotState& state, const QRectF& bounds, const Theme& theme);

    QRectF title;
    bool namesAtEnds = false; ///< where they were asked for, and are short enough
    std::vector<LegendEntry> legend;
    QRectF area; ///< inside the axes
    Interval x;  ///< these three in the coordinates of their scales
    Interval y;
    Interval right;
    std::vector<Tick> xTicks;
    std::vector<Tick> yTicks;
    std::vector<Tick> rightTicks;
    std::vector<QRectF> labels; ///< inside the axes; known once the plot has been painted

    /// The named curve that passes nearest to a pixel, if any is within `reach`.
    const Curve* curveNear(const QPointF& pixel, double reach, const PlotState& state) const;

    double pixelX(double place) const { return area.left() + (place - x.lower) / x.length() * area.width(); }
    double pixelY(double place, bool onRightAxis = false) const {
        const Interval& range = onRightAxis ? right : y;
        return area.bottom() - (place - range.lower) / range.length() * area.height();
    }
    /// Has a NaN if the point cannot be placed.
    QPointF pixelOf(const QPointF& point, bool onRightAxis = false) const;
    /// In the coordinates of the scales.
    QPointF placeAt(const QPointF& pixel) const;
    /// In the units of the data, for a plot that is not a complex plane.
    QPointF valueAt(const QPointF& pixel) const;
    bool shows(const QPointF& pixel) const {
        return area.adjusted(-0.5, -0.5, 0.5, 0.5).contains(pixel) && !std::isnan(pixel.x() + pixel.y());
    }

private:
    QPointF placeOf(const QPointF& point, bool onRightAxis) const;
    void fitRanges(const PlotState& state);
    double layOutLegend(const QRectF& bounds, const Theme& theme);
    /// Takes room on the right for the names of the curves that reach it.
    void makeRoomForNames(const QFontMetricsF& metrics);
    void layOutNamesAtEnds(const QRectF& bounds, const QFontMetricsF& metrics);
    void equaliseUnits();

    const Plot* plot_;
};

} // namespace aitken
