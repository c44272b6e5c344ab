#pragma once

#include "core/scene/scene.h"
#include "ui/style/theme.h"

class QRectF;

namespace aitken {

/// The scene's picture as a landscape, in parallel projection. It must have a picture.
void paintSurface(QPainter& painter, const QRectF& bounds, const Scene& scene, const Theme& theme);

} // namespace aitken
