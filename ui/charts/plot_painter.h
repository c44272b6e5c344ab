#pragma once

#include "ui/charts/plot_layout.h"

namespace aitken {

/// Onto any device, without clipping. The layout is returned for hit tests.
PlotLayout paintPlot(QPainter& painter, const QRectF& bounds, const Plot& plot, const PlotState& state,
                     const Theme& theme);

/// Over a plot that has been painted: dims it, and paints the curves of this name again.
void paintHighlight(QPainter& painter, const Plot& plot, const PlotLayout& layout, const QString& name,
                    const Theme& theme);

} // namespace aitken
