#include "ui/views/painters/map_surround.h"

#include "core/io/report/typography.h"
#include "ui/charts/labels.h"
#include "ui/charts/ticks.h"
#include "ui/views/painters/plate_text.h"

#include <QPainter>

namespace aitken {
namespace {

QPen penOf(BoundaryKind kind, const Theme& theme) {
    static constexpr std::array styles{Qt::SolidLine, Qt::SolidLine, Qt::DashLine, Qt::DotLine};
    const std::array colours{withAlpha(theme.muted, 0.35), theme.ink, Look{2}.colour(theme),
                             Look{1}.colour(theme)};
    return {colours[static_cast<int>(kind)], 3 * theme.scale(), styles[static_cast<int>(kind)], Qt::FlatCap};
}

/// The stretches of an edge that are in the picture, and that no shape has cut away or holds.
std::vector<QLineF> piecesOnPlate(Side side, const MapLayout& layout, const PlateGrid* grid) {
    const QLineF edge = layout.edge(side);
    if (!grid)
        return {edge};
    const Along axis = isUpright(side) ? Along::Y : Along::X;
    const auto placeOf = [&](const QPointF& pixel) {
        return inFrameOf(axis, grid->placeOf(layout.pointAt(pixel)));
    };
    const auto [from, to] = std::minmax({placeOf(edge.p1()).x, placeOf(edge.p2()).x});
    const double across = side == Side::Left || side == Side::Bottom
                              ? Tiling::slack
                              : (isUpright(side) ? grid->columns : grid->rows) - 1 - Tiling::slack;
    const auto pixelAt = [&](double along) {
        return layout.pixelOf(grid->positionOf(pointAlong(axis, along, across)));
    };
    std::vector<QLineF> pieces;
    for (const Span& span : grid->tiling->section(axis, across, {from, to}))
        if (span.fill->isFree())
            pieces.emplace_back(pixelAt(span.lower), pixelAt(span.upper));
    return pieces;
}

} // namespace

void paintRulers(QPainter& painter, const MapLayout& layout, Quantity quantity, const Theme& theme) {
    const double line = QFontMetricsF(theme.font).height();
    const QRectF& area = layout.area;
    const Point from = layout.pointAt(area.bottomLeft() + QPointF(-0.01, 0.01));
    const Point to = layout.pointAt(area.topRight() + QPointF(0.01, -0.01));
    painter.setFont(theme.font);
    painter.setPen(theme.muted);
    const std::vector<Tick> across =
        ticksFor({from.x, to.x}, Scale::Linear, std::max(1, static_cast<int>(area.width() / (4.5 * line))));
    for (const Tick& tick : across)
        painter.drawText(
            QRectF(layout.pixelOf({tick.place, 0}).x() - 100, area.bottom() + 0.45 * line, 200, line),
            Qt::AlignCenter,
            &tick == &across.back() ? PlateText::withUnit(tick.label, infoOf(quantity).lengthUnit)
                                    : tick.label);
    for (const Tick& tick :
         ticksFor({from.y, to.y}, Scale::Linear, std::max(1, static_cast<int>(area.height() / (2.5 * line)))))
        if (tick.place == 0 || area.height() > line)
            painter.drawText(QRectF(area.left() - 0.5 * line - 200,
                                    layout.pixelOf({0, tick.place}).y() - line / 2, 200, line),
                             Qt::AlignRight | Qt::AlignVCenter, tick.label);
}

void paintEdges(QPainter& painter, const MapLayout& layout, const Plate& plate, const PlateGrid* grid,
                const Theme& theme) {
    const QFontMetricsF metrics(theme.font);
    painter.setFont(theme.font);
    for (const auto& choice : choices<Side>()) {
        const Side side = choice.value;
        const Boundary& boundary = plate.edge(side);
        const QLineF edge = layout.edge(side);
        const QPointF outward = edge.center() - layout.area.center();
        painter.setPen(penOf(boundary.kind, theme));
        const std::vector<QLineF> pieces = piecesOnPlate(side, layout, grid);
        if (layout.shows(side) && !outward.isNull())
            for (const QLineF& piece : pieces)
                painter.drawLine(piece.translated(outward / outward.manhattanLength() * 2 * theme.scale()));

        if (pieces.empty() && layout.shows(side) && faultOf(boundary.formula(), plate).isEmpty())
            continue;
        QRectF box = layout.edgeLabel(side);
        const bool isFromFile = plate.table && boundary.kind == BoundaryKind::Insulated;
        const QString words =
            isFromFile ? PlateText::tr("Insulated where not held") : PlateText::of(boundary, plate.quantity);
        if (isUpright(
                side)) { // it keeps above the ruler, and below the top edge's words if those reach this far
            const bool isTopLong =
                metrics.horizontalAdvance(PlateText::of(plate.edge(Side::Top), plate.quantity)) >
                layout.area.width();
            const double bottom = std::min(layout.area.bottom() + 0.3 * metrics.height(), box.bottom());
            const double top =
                std::max(box.top(), isTopLong ? layout.area.top() - 0.3 * metrics.height() : box.top());
            box.setHeight(std::min(metrics.horizontalAdvance(words) + 1, bottom - top));
            box.moveBottom(std::min(layout.area.center().y() + box.height() / 2, bottom));
        }
        const QString text =
            metrics.elidedText(words, Qt::ElideMiddle, isUpright(side) ? box.height() / 0.7 : box.width());
        painter.setPen(faultOf(boundary.formula(), plate).isEmpty() ? theme.ink : theme.fault);
        if (isUpright(side))
            paintUpright(painter, box, text);
        else
            painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
    }
}

void paintColourBar(QPainter& painter, const MapLayout& layout, const ColourScale& colours, Interval range,
                    const QString& title, const Theme& theme) {
    const QRectF& bar = layout.colourBar;
    const QFontMetricsF metrics(theme.font);
    const double line = metrics.height();
    QImage strip(1, 256, QImage::Format_RGB32);
    for (int y = 0; y < strip.height(); ++y)
        strip.setPixel(0, y, colours.at(range.upper - range.length() * (y + 0.5) / strip.height()));
    painter.drawImage(bar, strip.scaled(16, strip.height()));

    // A power of ten that all the ticks share goes into the title.
    const int power = static_cast<int>(
        std::floor(std::log10(std::clamp(std::max(-range.lower, range.upper), 1e-300, 1e300))));
    const double unit = power < -1 || power > 3 ? std::pow(10, power) : 1;
    const Interval shown{range.lower / unit, range.upper / unit};
    painter.setFont(theme.font);
    painter.setPen(theme.muted);
    double right = bar.right() + line;
    for (const Tick& tick :
         ticksFor(shown, Scale::Linear, std::max(2, static_cast<int>(bar.height() / (2 * line))))) {
        const double y = bar.bottom() - (tick.place - shown.lower) / shown.length() * bar.height();
        painter.drawLine(QLineF(bar.right(), y, bar.right() + 0.2 * line, y));
        painter.drawText(QRectF(bar.right() + 0.35 * line, y - line / 2, 200, line), Qt::AlignVCenter,
                         tick.label);
        right = std::max(right, bar.right() + 0.35 * line + metrics.horizontalAdvance(tick.label));
    }
    painter.setPen(theme.ink);
    paintUpright(painter, {right + 0.2 * line, bar.top(), line, bar.height()},
                 title + (unit == 1 ? QString() : " ×10" + superscript(power)));
}

} // namespace aitken
