#include "ui/views/painters/entries.h"

#include "core/io/report/typography.h"

#include <QPainter>

namespace aitken {

void paintEntries(QPainter& painter, const QRectF& bounds, const Model& model, const Theme& theme) {
    const int size = model.size();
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
        for (int column = 0; column <= size; ++column)
            pitch = std::max(pitch, metrics.horizontalAdvance(textAt(row, column)) + line / 2);
    const QRectF body(0, 0, (size + 1) * pitch, size * line);
    const QRectF whole = body.adjusted(-line / 2, -1.5 * line, line / 2, line / 2);
    const double fit = std::min({bounds.width() / whole.width(), bounds.height() / whole.height(), 2.0});

    painter.save();
    painter.translate(bounds.center());
    painter.scale(fit, fit);
    painter.translate(-whole.center());
    for (int row = -1; row < size; ++row) {
        for (int column = 0; column <= size; ++column) {
            painter.setFont(row == column ? theme.boldFont() : theme.font);
            painter.setPen(row < 0 ? theme.muted : theme.ink);
            painter.drawText(QRectF(column * pitch, row * line, pitch - line / 4, line),
                             Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, textAt(row, column));
        }
    }
    painter.drawLine(QLineF(size * pitch, 0, size * pitch, body.bottom()));
    for (const double x : {body.left(), body.right()}) {
        const double tip = x + (x == body.left() ? line : -line) / 5;
        painter.drawPolyline(QPolygonF({{tip, 0}, {x, 0}, {x, body.bottom()}, {tip, body.bottom()}}));
    }
    painter.restore();
}

} // namespace aitken
