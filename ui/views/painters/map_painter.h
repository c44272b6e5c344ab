#pragma once

#include "core/scene/scene.h"
#include "ui/views/painters/map_layout.h"

namespace aitken {

/// The heat map with all that is written on and around it. `study` must be a plate; it may be newer than
/// the scene's.
void paintMap(QPainter& painter, const MapLayout& layout, const Study& study, const Scene& scene,
              const Theme& theme);

} // namespace aitken
