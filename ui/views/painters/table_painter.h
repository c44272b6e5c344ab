#pragma once

#include "core/io/writing/table.h"
#include "ui/style/theme.h"

#include <QFontMetricsF>

#include <functional>

namespace aitken {

/// A bare number loses digits until it fits, as in a spreadsheet. Nothing else is shortened.
QString fittedText(const TableCell& cell, int digits, const QFontMetricsF& metrics, double width);

struct PaintedTable {
    QStringList header;
    int rowCount = 0;
    std::function<TableCell(int row, int column)> cell;
    std::optional<int> markedRow;
};

/// Ruled as in a book. Dots stand for the rows and columns in the middle that do not fit.
void paintTable(QPainter& painter, const QRectF& bounds, const QString& title, const PaintedTable& table,
                const Theme& theme);

} // namespace aitken
