#pragma once

#include "core/study/study.h"
#include "ui/views/painters/map_layout.h"

namespace aitken {

struct PlateGrid;

/// Names each paint that can be seen, and each probe, in a key below the plate. Where paints look alike,
/// their shapes' numbers tell them apart.
void paintKey(QPainter& painter, const MapLayout& layout, const Plate& plate, const PlateGrid& grid,
              int probes, const Theme& theme);

} // namespace aitken
