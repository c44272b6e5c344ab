#pragma once

#include "ui/views/painters/colour_scale.h"
#include "ui/views/painters/map_layout.h"

// What stands around a heat map.

namespace aitken {

void paintRulers(QPainter& painter, const MapLayout& layout, Quantity quantity, const Theme& theme);

/// Each edge in the line of its kind, with its kind and value beside it. The line leaves out what shapes
/// have cut away or hold, and an edge with nothing left has no words.
void paintEdges(QPainter& painter, const MapLayout& layout, const Plate& plate, const PlateGrid* grid,
                const Theme& theme);

void paintColourBar(QPainter& painter, const MapLayout& layout, const ColourScale& colours, Interval range,
                    const QString& title, const Theme& theme);

} // namespace aitken
