#pragma once

#include "ui/charts/plot_layout.h"

namespace aitken {

/// Across the picture, of a sweep that lies at that value along the x axis.
double pixelOfSweep(double value, const Plot& plot, const PlotLayout& layout);

/// Over a plot that has been painted: a line at the pixel `x`, beyond which what is still to come is dimmed.
void paintSweepMarker(QPainter& painter, const PlotLayout& layout, double x, const Theme& theme);

} // namespace aitken
