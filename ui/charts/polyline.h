#pragma once

#include <QPolygonF>
#include <QRectF>

#include <QLineF>
#include <vector>

namespace aitken {

/// A curve's pixels, made fit to draw: broken at each NaN, thinned to the first, last, lowest and highest
/// point of each pixel column, and cut to the area. SVG has no clipping, so the cutting is done here.
std::vector<QPolygonF> drawablePieces(const std::vector<QPointF>& pixels, const QRectF& area,
                                      bool keepsGaps = false);

/// The same ink as a hairline along the piece would leave, with one upright line for all that lies in a
/// column of pixels.
QList<QLineF> scribbleLines(const QPolygonF& piece);

} // namespace aitken
