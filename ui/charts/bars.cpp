#include "ui/charts/bars.h"

#include "core/base/vector.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace aitken {

void paintBars(QPainter& painter, const QRectF& bounds, const BarChart& chart, const Theme& theme) {
    const QRectF room = bounds.adjusted(8, 3, -8, -5);
    const double pitch =
        std::min(room.height() / (sizeOf(chart.bars) + 1), 1.7 * QFontMetricsF(theme.font).height());
    QFont font = theme.font;
    font.setPixelSize(std::clamp(static_cast<int>(0.85 * pitch), 1, theme.font.pixelSize()));
    const QFontMetricsF metrics(font);
    const double gap = 0.5 * metrics.height();
    double names = 0;
    double texts = 0;
    double largest = 0;
    for (const Bar& bar : chart.bars) {
        names = std::min(std::max(names, metrics.horizontalAdvance(bar.name) + 1), 0.55 * room.width());
        if (std::isfinite(bar.value)) {
            texts = std::max(texts, metrics.horizontalAdvance(bar.text));
            largest = std::max(largest, bar.value);
        }
    }
    const double left = room.left() + names + gap;
    const double length = room.right() - left - gap - texts;

    painter.save();
    painter.setFont(font);
    painter.setPen(theme.muted);
    painter.drawText(QRectF(room.left(), room.top(), room.width(), pitch), Qt::AlignCenter | Qt::TextDontClip,
                     chart.caption);
    double top = room.top();
    for (const Bar& bar : chart.bars) {
        top += pitch;
        const double width = bar.value > 0 ? std::max(length * bar.value / largest, 1.5) : 0;
        painter.fillRect(QRectF(left, top + 0.15 * pitch, width, 0.7 * pitch),
                         bar.look ? bar.look->colour(theme) : withAlpha(theme.muted, 0.45));
        painter.setPen(std::isfinite(bar.value) ? theme.ink : theme.muted);
        painter.drawText(QRectF(room.left(), top, names, pitch),
                         Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip,
                         metrics.elidedText(bar.name, Qt::ElideRight, names));
        painter.drawText(QRectF(left + width + (width > 0 ? gap / 2 : 0), top, room.width(), pitch),
                         Qt::AlignVCenter | Qt::TextDontClip, bar.text);
    }
    painter.restore();
}

} // namespace aitken
