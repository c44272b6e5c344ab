#pragma once

#include "ui/views/painters/colour_scale.h"
#include "ui/views/painters/map_layout.h"

// What stands around a heat map.

namespace aitken {

void paintRulers(QPainter& painter, const MapLayout& layout, const Theme& theme);

/// Each edge in the line of its kind, with its kind and value beside it. The line leaves out what the grid,
/// if there is one, has cut away.
void paintEdges(QPainter& painter, const MapLayout& layout, const Plate& plate, const PlateGrid* grid,
                const Theme& theme);

void paintColourBar(QPainter& painter, const MapLayout& layout, const ColourScale& colours, Interval range,
                    Layer layer, const Theme& theme);

} // namespace aitken
