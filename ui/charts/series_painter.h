#pragma once

#include <QPen>
#include <QPolygonF>

#include <vector>

class QPainter;

namespace aitken {

struct Series {
    QPolygonF pixels; ///< all within the area
    QPen pen;
};

/// Draws line series with Qt Charts. This is the only place that uses it.
void paintSeries(QPainter& painter, const QRectF& area, const std::vector<Series>& series);

} // namespace aitken
