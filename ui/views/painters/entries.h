#pragma once

#include "core/problem/model.h"
#include "ui/style/theme.h"

#include <QRectF>

namespace aitken {

/// Writes out [A | b] under the names of the unknowns, as large as fits.
void paintEntries(QPainter& painter, const QRectF& bounds, const Model& model, const Theme& theme);

} // namespace aitken
