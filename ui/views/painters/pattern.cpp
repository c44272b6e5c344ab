#include "ui/views/painters/pattern.h"

#include "core/io/report/typography.h"
#include "ui/charts/labels.h"

#include <QCoreApplication>
#include <QPainter>

namespace aitken {
namespace {

struct PatternText {
    Q_DECLARE_TR_FUNCTIONS(Pattern)
};

/// A large matrix has many entries to a pixel, and one is enough to ink it.
QImage patternImage(const SparseMatrix& a, int side, const Theme& theme) {
    const int dots = std::min(a.size(), side);
    QImage image(dots, dots, QImage::Format_RGB32);
    image.fill(theme.paper);
    const auto dot = [&](long long index) { return static_cast<int>(index * dots / a.size()); };
    const QRgb offDiagonal = theme.accent.rgb();
    for (int index = 0; index < a.stripeCount(); ++index) {
        const Stripe rows = a.stripe(index);
        for (int row = rows.begin; row < rows.end; row += std::max(1, a.size() / (4 * dots)))
            for (const int offset : rows.offsets)
                reinterpret_cast<QRgb*>(image.scanLine(dot(row)))[dot(row + offset)] = offDiagonal;
    }
    for (int place = 0; place < dots; ++place)
        if (a.stripeOf(static_cast<int>(1LL * place * a.size() / dots)).diagonal != 0)
            image.setPixel(place, place, theme.ink.rgb());
    const int zoom = (2 * side + dots - 1) / dots; // so that a viewer that smooths keeps the squares sharp
    return image.scaled(dots * zoom, dots * zoom);
}

} // namespace

QRectF paintPattern(QPainter& painter, const QRectF& bounds, const SparseMatrix& a, const Theme& theme) {
    const double line = QFontMetricsF(theme.font).height();
    const double side = std::max(std::min(bounds.width() - 4 * line, bounds.height() - 3.4 * line), line);
    const QRectF square(bounds.center().x() - side / 2, bounds.top() + 1.8 * line, side, side);
    painter.drawImage(square, patternImage(a, static_cast<int>(side), theme));
    painter.setPen(theme.muted);
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(square);
    painter.setFont(theme.font);
    painter.drawText(QRectF(square.bottomLeft(), QSizeF(side, 1.4 * line)), Qt::AlignCenter,
                     PatternText::tr("Column"));
    paintUpright(painter, {square.left() - 1.4 * line, square.top(), line, side}, PatternText::tr("Row"));
    painter.setFont(theme.titled ? theme.boldFont() : theme.font);
    painter.setPen(theme.ink);
    painter.drawText(QRectF(bounds.topLeft(), QSizeF(bounds.width(), 1.8 * line)), Qt::AlignCenter,
                     PatternText::tr("A: %1 unknowns, %2 stored entries")
                         .arg(displayCount(a.size()), displayCount(a.entryCount())));
    return square;
}

} // namespace aitken
