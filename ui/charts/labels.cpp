#include "ui/charts/labels.h"

#include <QPainter>

#include <algorithm>
#include <optional>

namespace aitken {

QSizeF LabelPlacer::sizeOf(const QString& text) const {
    const QFontMetricsF metrics(theme_.font);
    const QSizeF size = text.contains(u'\n') ? metrics.size(0, text)
                                             : QSizeF(metrics.horizontalAdvance(text), metrics.height());
    return size + QSizeF(5 * theme_.scale(), 0);
}

bool LabelPlacer::place(const QString& text, const std::vector<QPointF>& topLeftCorners,
                        const QColor& colour) {
    const QSizeF size = sizeOf(text);
    std::optional<QRectF> best;
    auto fewest = static_cast<std::ptrdiff_t>(avoided_.size()) + 1;
    for (const QPointF& corner : topLeftCorners) {
        const QRectF box(corner, size);
        if (!area_.contains(box) ||
            std::ranges::any_of(taken_, [&](const QRectF& other) { return other.intersects(box); }))
            continue;
        const QRectF near = box.adjusted(-2, 0, 2, 0);
        if (const auto covered =
                std::ranges::count_if(avoided_, [&](const QPointF& point) { return near.contains(point); });
            covered < fewest) {
            fewest = covered;
            best = box;
        }
        if (fewest == 0)
            break;
    }
    if (!best)
        return false;
    reserve(*best);
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(withAlpha(theme_.paper, 0.8));
    painter_.drawRoundedRect(best->adjusted(0, 1, 0, -1), 3, 3);
    painter_.setFont(theme_.font);
    painter_.setPen(colour);
    painter_.drawText(*best, Qt::AlignCenter | Qt::TextDontClip, text);
    return true;
}

bool LabelPlacer::placeBeside(const QString& text, const QPointF& point, const QColor& colour) {
    const QSizeF size = sizeOf(text);
    const double gap = 7 * theme_.scale();
    std::vector<QPointF> corners;
    for (const double up : {-size.height() - gap, gap, -2 * size.height() - gap, size.height() + gap})
        for (const double across : {-size.width() / 2, -gap, gap - size.width(), gap, -gap - size.width()})
            corners.push_back(point + QPointF(across, up));
    return place(text, corners, colour);
}

void paintUpright(QPainter& painter, const QRectF& box, const QString& text) {
    painter.save();
    painter.translate(box.center());
    painter.rotate(-90);
    const double fit = std::min(1.0, box.height() / QFontMetricsF(painter.font()).horizontalAdvance(text));
    painter.scale(fit, fit);
    painter.drawText(QRectF(-box.height() / 2, -box.width() / 2, box.height(), box.width()),
                     Qt::AlignCenter | Qt::TextDontClip, text);
    painter.restore();
}

void paintMessage(QPainter& painter, const QRectF& bounds, const QString& text, const Theme& theme) {
    painter.setFont(theme.font);
    painter.setPen(theme.muted);
    painter.drawText(bounds.adjusted(24, 8, -24, -8), Qt::AlignCenter | Qt::TextWordWrap, text);
}

void paintReadout(QPainter& painter, const QRectF& bounds, const QPointF& pointer, const QString& text,
                  const Theme& theme) {
    const double pad = 5 * theme.scale();
    QRectF box({}, QFontMetricsF(theme.font).size(0, text) + QSizeF(2 * pad, 2 * pad));
    box.moveTopLeft(pointer + QPointF(14, 14));
    if (box.right() > bounds.right())
        box.moveRight(pointer.x() - 14);
    if (box.bottom() > bounds.bottom())
        box.moveBottom(pointer.y() - 14);
    box.moveTopLeft({std::max(box.left(), bounds.left()), std::max(box.top(), bounds.top())});
    painter.setPen(theme.muted);
    painter.setBrush(withAlpha(theme.paper, 0.95));
    painter.drawRoundedRect(box, 4, 4);
    painter.setFont(theme.font);
    painter.setPen(theme.ink);
    painter.drawText(box.adjusted(pad, pad, 0, 0), Qt::TextDontClip, text);
}

} // namespace aitken
