#pragma once

#include "ui/views/painters/colour_scale.h"
#include "ui/views/painters/map_layout.h"

#include <QImage>

namespace aitken {

/// The visible part of a plate at `density` pixels to a unit of the layout: coloured by the field, or grey
/// without one, and clear where there is no plate. Held patches are checked, other materials hatched, and
/// sources and sinks carry plus and minus signs.
QImage mapImage(const Plate& plate, const PlateGrid& grid, const Field* field, const ColourScale& colours,
                const MapLayout& layout, double density, const Theme& theme);

} // namespace aitken
