#pragma once

#include "core/io/writing/table.h"
#include "core/problem/model.h"
#include "ui/style/theme.h"

#include <QRectF>

namespace aitken {

enum class RightSide { Shown, None };

/// Writes out [A | b], or A alone, under the names of the unknowns, as large as fits.
void paintEntries(QPainter& painter, const QRectF& bounds, const Model& model, RightSide side,
                  const Theme& theme);

struct LabelledMatrix {
    QString name;
    std::vector<std::vector<TableCell>> rows;
};

/// Lines of "name = [entries]", as large as fits. False, and nothing is painted, if that is too small to
/// read.
bool paintMatrices(QPainter& painter, const QRectF& bounds,
                   const std::vector<std::vector<LabelledMatrix>>& lines, const Theme& theme);

} // namespace aitken
