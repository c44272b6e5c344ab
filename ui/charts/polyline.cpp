#include "ui/charts/polyline.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace aitken {
namespace {

/// Beyond this a curve is more gap than line, and reads better joined up.
constexpr int maxBreaks = 24;
constexpr double finestDetail = 2; ///< in pixels, about the width of a line

bool isGap(const QPointF& pixel) {
    return !std::isfinite(pixel.x() + pixel.y());
}

QPolygonF thinned(const QPolygonF& piece) {
    QPolygonF result;
    for (auto first = piece.begin(); first != piece.end();) {
        const double column = std::floor(first->x());
        const auto end =
            std::find_if(first, piece.end(), [&](const QPointF& p) { return std::floor(p.x()) != column; });
        const auto [low, high] =
            std::minmax_element(first, end, [](const QPointF& a, const QPointF& b) { return a.y() < b.y(); });
        for (const auto kept : {first, std::min(low, high), std::max(low, high), end - 1})
            if (result.isEmpty() || kept + 1 == piece.end() ||
                (result.back() - *kept).manhattanLength() > finestDetail)
                result << *kept;
        first = end;
    }
    result.erase(std::unique(result.begin(), result.end()), result.end());
    return result;
}

/// Liang and Barsky's method.
std::optional<QLineF> clipped(const QLineF& line, const QRectF& area) {
    double enter = 0;
    double leave = 1;
    for (const auto& [outward, room] : {std::pair{-line.dx(), line.x1() - area.left()},
                                        {line.dx(), area.right() - line.x1()},
                                        {-line.dy(), line.y1() - area.top()},
                                        {line.dy(), area.bottom() - line.y1()}}) {
        if (outward == 0 && room < 0)
            return std::nullopt;
        if (outward < 0)
            enter = std::max(enter, room / outward);
        else if (outward > 0)
            leave = std::min(leave, room / outward);
    }
    if (enter > leave)
        return std::nullopt;
    const auto inside = [&](const QPointF& p) {
        return QPointF(std::clamp(p.x(), area.left(), area.right()),
                       std::clamp(p.y(), area.top(), area.bottom()));
    };
    return QLineF(inside(line.pointAt(enter)), inside(line.pointAt(leave)));
}

} // namespace

std::vector<QPolygonF> drawablePieces(const std::vector<QPointF>& pixels, const QRectF& area,
                                      bool keepsGaps) {
    std::vector<QPolygonF> unbroken(1);
    for (const QPointF& pixel : pixels) {
        if (!isGap(pixel))
            unbroken.back() << pixel;
        else if (!unbroken.back().isEmpty())
            unbroken.emplace_back();
    }
    if (unbroken.size() > maxBreaks && !keepsGaps) {
        unbroken.assign(1, {});
        std::ranges::remove_copy_if(pixels, std::back_inserter(unbroken.front()), isGap);
    }

    std::vector<QPolygonF> pieces;
    for (const QPolygonF& whole : unbroken) {
        const QPolygonF points = thinned(whole);
        for (qsizetype i = 1; i < points.size(); ++i) {
            const auto line = clipped({points[i - 1], points[i]}, area);
            if (!line)
                continue;
            if (pieces.empty() || (pieces.back().back() - line->p1()).manhattanLength() > 1e-6)
                pieces.emplace_back() << line->p1();
            pieces.back() << line->p2();
        }
    }
    return pieces;
}

QList<QLineF> scribbleLines(const QPolygonF& piece) {
    QList<QLineF> lines;
    for (qsizetype i = 1; i < piece.size(); ++i) {
        const double column = std::floor(piece[i].x());
        if (std::abs(column - std::floor(piece[i - 1].x())) > 1) {
            lines.emplace_back(piece[i - 1], piece[i]);
            continue;
        }
        double top = piece[i - 1].y();
        double bottom = top;
        for (; i < piece.size() && std::floor(piece[i].x()) == column; ++i) {
            top = std::min(top, piece[i].y());
            bottom = std::max(bottom, piece[i].y());
        }
        --i;
        lines.emplace_back(piece[i].x(), top, piece[i].x(), bottom);
    }
    return lines;
}

} // namespace aitken
