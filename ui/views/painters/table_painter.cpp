#include "ui/views/painters/table_painter.h"

#include "core/base/vector.h"
#include "core/io/writing/numerals.h"

#include <QPainter>

#include <numeric>

namespace aitken {
namespace {

constexpr int leftOut = -1;

/// The first ones and the last few, with one place for those between.
std::vector<int> firstAndLast(int count, int most, int last) {
    std::vector<int> places(std::min(count, most));
    std::iota(places.begin(), places.end(), 0);
    if (count > most) {
        std::iota(places.end() - last, places.end(), count - last);
        *(places.end() - last - 1) = leftOut;
    }
    return places;
}

} // namespace

QString fittedText(const TableCell& cell, int digits, const QFontMetricsF& metrics, double width) {
    QString text = displayCell(cell, digits);
    while (std::holds_alternative<double>(cell) && digits > 1) {
        const double excess = metrics.horizontalAdvance(text) - width;
        if (excess <= 0)
            break;
        digits = std::max(1, digits - static_cast<int>(std::ceil(excess / metrics.horizontalAdvance(u'0'))));
        text = displayCell(cell, digits);
    }
    return text;
}

void paintTable(QPainter& painter, const QRectF& bounds, const QString& title, const PaintedTable& table,
                const Theme& theme) {
    const QFontMetricsF metrics(theme.boldFont());
    const double line = 1.25 * metrics.height();
    const std::vector<int> columns = firstAndLast(sizeOf(table.header), 14, 1);
    const auto textAt = [&](int row, int column) {
        return row == leftOut || column == leftOut ? QStringLiteral("…")
                                                   : displayCell(table.cell(row, column), 6);
    };
    const auto edgesFor = [&](const std::vector<int>& rows) {
        Vector edges{0};
        for (const int column : columns) {
            double width = metrics.size(0, table.header.value(column)).width();
            for (const int row : rows)
                width = std::max(width, metrics.horizontalAdvance(textAt(row, column)));
            edges.push_back(edges.back() + width + 0.7 * line);
        }
        return edges;
    };
    // A wide table is set smaller, which makes room for more of its rows.
    const QRectF room = bounds.adjusted(line / 2, line / 2, -line / 2, -line / 2);
    const double roughFit =
        std::min(room.width() / edgesFor(firstAndLast(table.rowCount, 12, 2)).back(), 1.0);
    const std::vector<int> rows =
        firstAndLast(table.rowCount, std::max(static_cast<int>(room.height() / roughFit / line) - 4, 5), 2);
    const Vector edges = edgesFor(rows);
    const QRectF whole(0, -3.5 * line, edges.back(), (sizeOf(rows) + 3.5) * line);
    const double fit = std::min({room.width() / whole.width(), room.height() / whole.height(), 1.5});

    painter.save();
    painter.translate(room.center());
    painter.scale(fit, fit);
    painter.translate(-whole.center());
    const auto write = [&](int place, double top, double height, const QString& text) {
        painter.drawText(QRectF(edges[place], top, edges[place + 1] - edges[place] - 0.2 * line, height),
                         Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, text);
    };
    painter.setPen(theme.ink);
    painter.setFont(theme.boldFont());
    painter.drawText(whole, Qt::AlignHCenter | Qt::AlignTop | Qt::TextDontClip, title);
    for (int place = 0; place < sizeOf(columns); ++place)
        write(place, -2 * line, 2 * line, table.header.value(columns[place], "…"));
    for (int index = 0; index < sizeOf(rows); ++index) {
        painter.setFont(rows[index] == table.markedRow ? theme.boldFont() : theme.font);
        if (rows[index] == table.markedRow)
            painter.fillRect(QRectF(0, index * line, whole.width(), line),
                             withAlpha(Look{3}.colour(theme), 0.2));
        for (int place = 0; place < sizeOf(columns); ++place)
            write(place, index * line, line, textAt(rows[index], columns[place]));
    }
    for (const double y : {-2 * line, 0.0, whole.bottom()})
        painter.drawLine(QLineF(0, y, whole.width(), y));
    painter.restore();
}

} // namespace aitken
