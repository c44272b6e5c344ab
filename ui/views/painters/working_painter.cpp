// paintWorking(), which is declared in working.h.

#include "ui/charts/labels.h"
#include "ui/views/painters/working.h"

#include <QPainter>

namespace aitken {
namespace {

constexpr double leading = 0.4;    ///< ems between lines
constexpr double givensSize = 0.8; ///< of the formulas' type
constexpr double largestType = 3;  ///< times the theme's

/// What stands on one baseline, on either side of the equals signs' common place.
struct Line {
    MathBox left;
    MathBox right;
    MathBox shown; ///< `right`, or as much of it as is not held back

    double ascent() const { return std::max(left.ascent(), right.ascent()); }
    double descent() const { return std::max(left.descent(), right.descent()); }
};

struct Arrangement {
    std::vector<Line> lines;
    double leftWidth = 0;
    double width = 0;
    double height = -leading;
};

/// Each of a chain's first `breaks` sides ends a line. Room is kept for numbers that are held back, so that
/// nothing moves when they appear.
Arrangement arrange(const Working& working, int breaks) {
    Arrangement result;
    const MathBox equals = MathBox::sign(u'=');
    for (const Chain& chain : working.chains) {
        for (int index = 0; index < sizeOf(chain.sides); ++index) {
            if (index <= breaks)
                result.lines.push_back({index == 0 ? chain.left : MathBox()});
            Line& line = result.lines.back();
            line.right += equals + chain.sides[index];
            if (working.numbers || index <= 1)
                line.shown += equals + (working.numbers || index == 0 ? chain.sides[index]
                                                                      : MathBox("?", MathBox::Face::Bold));
        }
    }
    for (const Line& line : result.lines) {
        result.leftWidth = std::max(result.leftWidth, line.left.width());
        result.width = std::max(result.width, line.right.width());
        result.height += leading + line.ascent() + line.descent();
    }
    result.width += result.leftWidth;
    return result;
}

/// Gives the room that is left under it.
QRectF paintHeading(QPainter& painter, const QRectF& bounds, const Working& working, const Theme& theme) {
    const QFontMetricsF metrics(theme.boldFont());
    const double line = metrics.height();
    double keyWidth = 0;
    for (const auto& [word, colour] : working.key)
        keyWidth += metrics.horizontalAdvance(word) + 1.5 * line;
    painter.setFont(theme.boldFont());
    painter.setPen(theme.ink);
    QRectF caption;
    painter.drawText(bounds, Qt::TextWordWrap, working.caption, &caption);
    QPointF next(bounds.right() - keyWidth,
                 caption.width() + keyWidth > bounds.width() ? caption.bottom() : bounds.top());
    for (const auto& [word, colour] : working.key) {
        painter.fillRect(QRectF(next + QPointF(0.7 * line, 0.25 * line), QSizeF(0.55 * line, 0.55 * line)),
                         colour);
        painter.setPen(colour);
        painter.drawText(next + QPointF(1.5 * line, metrics.ascent()), word);
        next.rx() += metrics.horizontalAdvance(word) + 1.5 * line;
    }
    return {QPointF(bounds.left(), next.y() + 1.2 * line), bounds.bottomRight()};
}

} // namespace

void paintWorking(QPainter& painter, const QRectF& bounds, const Working& working, const Theme& theme) {
    if (working.chains.empty())
        return paintMessage(painter, bounds, working.message, theme);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const double margin = 9 * theme.scale();
    const QRectF room =
        paintHeading(painter, bounds.adjusted(margin, margin / 2, -margin, -margin / 2), working, theme);

    const MathBox& givens = working.givens;
    const double givensHeight =
        givens.isEmpty() ? 0 : givensSize * (givens.ascent() + givens.descent()) + 1.5 * leading;
    Arrangement best;
    double em = 0;
    // A single chain reads best with its numbers under its formula, and several with a line each.
    for (const int breaks : working.chains.size() == 1 ? std::array{1, 0, 2} : std::array{0, 1, 2}) {
        Arrangement trial = arrange(working, breaks);
        const double size =
            std::min({room.width() / trial.width, room.height() / (trial.height + givensHeight),
                      largestType * theme.font.pixelSize()});
        if (size > 1.1 * em) {
            em = size;
            best = std::move(trial);
        }
    }

    double y = room.center().y() - (best.height + givensHeight) * em / 2;
    if (!givens.isEmpty() && em > 0) {
        const double size = std::min(givensSize * em, room.width() / givens.width());
        givens.paint(painter,
                     {room.center().x() - givens.width() * size / 2, y + givens.ascent() * givensSize * em},
                     size, theme.ink);
        y += givensHeight * em;
    }
    const double x = room.center().x() + (best.leftWidth - best.width / 2) * em;
    for (const Line& line : best.lines) {
        y += line.ascent() * em;
        line.left.paint(painter, {x - line.left.width() * em, y}, em, theme.ink);
        line.shown.paint(painter, {x, y}, em, theme.ink);
        y += (line.descent() + leading) * em;
    }
    painter.restore();
}

} // namespace aitken
