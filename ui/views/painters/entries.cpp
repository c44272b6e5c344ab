#include "ui/views/painters/entries.h"

#include "core/io/report/typography.h"
#include "core/io/writing/numerals.h"

#include <QPainter>

namespace aitken {
namespace {

void paintBrackets(QPainter& painter, const QRectF& body, double serif) {
    for (const double x : {body.left(), body.right()}) {
        const double tip = x + (x == body.left() ? serif : -serif);
        painter.drawPolyline(
            QPolygonF({{tip, body.top()}, {x, body.top()}, {x, body.bottom()}, {tip, body.bottom()}}));
    }
}

constexpr int entryDigits = 4;

/// The right edge of each column, from the left bracket.
Vector columnEdges(const LabelledMatrix& matrix, const QFontMetricsF& metrics) {
    Vector edges;
    for (int column = 0; column < sizeOf(matrix.rows.front()); ++column) {
        double width = 0;
        for (const auto& row : matrix.rows)
            width = std::max(width, metrics.horizontalAdvance(displayCell(row[column], entryDigits)));
        edges.push_back((column > 0 ? edges.back() : 0) + width + 0.9 * metrics.height());
    }
    return edges;
}

} // namespace

void paintEntries(QPainter& painter, const QRectF& bounds, const Model& model, RightSide side,
                  const Theme& theme) {
    const int size = model.size();
    const int columns = side == RightSide::Shown ? size + 1 : size;
    // Row −1 is the heading, and column `size` is b.
    const auto textAt = [&](int row, int column) {
        if (row < 0)
            return column < size ? QString::fromStdString(model.nameOf(column)) : QStringLiteral("b");
        return displayNumber(column < size ? model.system->a.at(row, column) : model.system->b[row], 7);
    };
    const QFontMetricsF metrics(theme.boldFont());
    const double line = 1.5 * metrics.height();
    double pitch = 0;
    for (int row = -1; row < size; ++row)
        for (int column = 0; column < columns; ++column)
            pitch = std::max(pitch, metrics.horizontalAdvance(textAt(row, column)) + line / 2);
    const QRectF body(0, 0, columns * pitch, size * line);
    const QRectF whole = body.adjusted(-line / 2, -1.5 * line, line / 2, line / 2);
    const double fit = std::min({bounds.width() / whole.width(), bounds.height() / whole.height(), 2.0});

    painter.save();
    painter.translate(bounds.center());
    painter.scale(fit, fit);
    painter.translate(-whole.center());
    for (int row = -1; row < size; ++row) {
        for (int column = 0; column < columns; ++column) {
            painter.setFont(row == column ? theme.boldFont() : theme.font);
            painter.setPen(row < 0 ? theme.muted : theme.ink);
            painter.drawText(QRectF(column * pitch, row * line, pitch - line / 4, line),
                             Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, textAt(row, column));
        }
    }
    if (side == RightSide::Shown)
        painter.drawLine(QLineF(size * pitch, 0, size * pitch, body.bottom()));
    paintBrackets(painter, body, line / 5);
    painter.restore();
}

bool paintMatrices(QPainter& painter, const QRectF& bounds,
                   const std::vector<std::vector<LabelledMatrix>>& lines, const Theme& theme) {
    const QFontMetricsF metrics(theme.font);
    const double line = 1.15 * metrics.height();
    const double nameWidth = 2.6 * line;
    const double height = sizeOf(lines.front().front().rows) * line;
    Vector widths;
    for (const auto& matrices : lines) {
        double& width = widths.emplace_back();
        for (const LabelledMatrix& matrix : matrices)
            width += nameWidth + columnEdges(matrix, metrics).back();
    }
    const QRectF whole(0, 0, std::ranges::max(widths) + 1, sizeOf(lines) * (height + line) - line);
    const double fit = std::min({bounds.width() / whole.width(), bounds.height() / whole.height(), 1.6});
    if (fit < (theme.titled ? 0.3 : 0.7)) // a figure can be enlarged
        return false;

    painter.save();
    painter.translate(bounds.center());
    painter.scale(fit, fit);
    painter.translate(-whole.center());
    for (int index = 0; index < sizeOf(lines); ++index) {
        QPointF corner((whole.width() - widths[index]) / 2, index * (height + line));
        for (const LabelledMatrix& matrix : lines[index]) {
            painter.setPen(theme.ink);
            painter.setFont(theme.boldFont());
            painter.drawText(QRectF(corner, QSizeF(nameWidth - line / 4, height)),
                             Qt::AlignRight | Qt::AlignVCenter, matrix.name + " =");
            corner.rx() += nameWidth;
            const Vector edges = columnEdges(matrix, metrics);
            paintBrackets(painter, {corner, QSizeF(edges.back(), height)}, line / 5);
            painter.setFont(theme.font);
            for (int row = 0; row < sizeOf(matrix.rows); ++row) {
                for (int column = 0; column < sizeOf(edges); ++column) {
                    const TableCell& cell = matrix.rows[row][column];
                    painter.setPen(numberIn(cell) == 0.0 ? theme.muted : theme.ink);
                    painter.drawText(
                        QRectF(corner.x(), corner.y() + row * line, edges[column] - 0.4 * line, line),
                        Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, displayCell(cell, entryDigits));
                }
            }
            corner.rx() += edges.back();
        }
    }
    painter.restore();
    return true;
}

} // namespace aitken
