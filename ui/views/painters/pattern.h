#pragma once

#include "core/problem/matrix/sparse_matrix.h"
#include "ui/style/theme.h"

#include <QRectF>

namespace aitken {

/// Draws where a matrix is not zero. Returns the square that the matrix fills.
QRectF paintPattern(QPainter& painter, const QRectF& bounds, const SparseMatrix& a, const Theme& theme);

} // namespace aitken
