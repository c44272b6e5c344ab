#include "ui/charts/sweep_marker.h"

#include <QPainter>

namespace aitken {

double pixelOfSweep(double value, const Plot& plot, const PlotLayout& layout) {
    return layout.pixelX(toScale(std::max(value, 1e-300), plot.x.scale)); // a logarithmic axis has no 0
}

void paintSweepMarker(QPainter& painter, const PlotLayout& layout, double x, const Theme& theme) {
    const QRectF& area = layout.area;
    QRectF future = area.adjusted(0, -4, 4, 0);
    future.setLeft(std::clamp(x + 4 * theme.scale(), area.left(), future.right()));
    QRegion dimmed(future.toRect());
    for (const QRectF& label : layout.labels)
        dimmed -= label.toRect();
    for (const QRect& piece : dimmed)
        painter.fillRect(piece, withAlpha(theme.paper, 0.6));
    painter.setPen(QPen(theme.accent, 1.5 * theme.scale()));
    if (x >= area.left() - 0.5 && x <= area.right())
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
}

} // namespace aitken
