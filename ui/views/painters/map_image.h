#pragma once

#include "ui/views/painters/colour_scale.h"
#include "ui/views/painters/map_layout.h"

#include <QImage>

namespace aitken {

/// What is drawn over the colours to tell paints apart.
enum class Texture { None, Dots, Plus, Minus, Rising, Falling };

/// Held patches are dotted, sources and sinks carry plus and minus signs, and materials are hatched: one way
/// if they conduct better than the bare plate, and the other if worse. `power` is 0 without a source.
Texture textureOf(bool isHeld, double power, double conductivity, double bare);
/// Whether a texel of the texture is inked. It repeats every `texturePeriod` texels.
bool isInked(Texture texture, int x, int y);
inline constexpr int texturePeriod = 12;

/// The visible part of a plate at `density` pixels to a unit of the layout: coloured by the field, or grey
/// without one, and clear where the drawing has no plate.
QImage mapImage(const Plate& plate, const PlateGrid& grid, const Field* field, const ColourScale& colours,
                const MapLayout& layout, double density, const Theme& theme);

/// The lines where one paint meets another.
void paintOutlines(QPainter& painter, const PlateGrid& grid, const Field* field, const ColourScale& colours,
                   const MapLayout& layout, const Theme& theme);

} // namespace aitken
