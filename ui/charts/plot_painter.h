#pragma once

#include "ui/charts/plot_layout.h"

namespace aitken {

/// Onto any device, without clipping. The layout is returned for hit tests.
PlotLayout paintPlot(QPainter& painter, const QRectF& bounds, const Plot& plot, const PlotState& state,
                     const Theme& theme);

} // namespace aitken
