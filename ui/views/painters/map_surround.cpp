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

std::vector<QLineF> piecesOnPlate(const QLineF& edge, const MapLayout& layout, const PlateGrid* grid) {
    if (!grid)
        return {edge};
    const auto cellAlong = [&](double position, int nodes) {
        return static_cast<int>(std::clamp(position / grid->spacing, 0.0, nodes - 2.0));
    };
    std::vector<QLineF> pieces;
    const int steps = static_cast<int>(edge.length()) + 1;
    bool isOpen = false;
    for (int step = 0; step <= steps; ++step) {
        const QPointF pixel = edge.pointAt(static_cast<double>(step) / steps);
        const Point point = layout.pointAt(pixel);
        const bool isPlate =
            grid->conductivity(cellAlong(point.x, grid->columns), cellAlong(point.y, grid->rows)) > 0;
        if (isPlate && isOpen)
            pieces.back().setP2(pixel);
        else if (isPlate)
            pieces.emplace_back(pixel, pixel);
        isOpen = isPlate;
    }
    return pieces;
}

} // namespace

void paintRulers(QPainter& painter, const MapLayout& layout, const Theme& theme) {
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
            Qt::AlignCenter, &tick == &across.back() ? tick.label + " cm" : tick.label);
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
        if (layout.shows(side) && !outward.isNull())
            for (const QLineF& piece : piecesOnPlate(edge, layout, grid))
                painter.drawLine(piece.translated(outward / outward.manhattanLength() * 2 * theme.scale()));

        const QRectF box = layout.edgeLabel(side);
        const bool isFromFile = plate.table && boundary.kind == BoundaryKind::Insulated;
        const QString words =
            isFromFile ? PlateText::tr("Insulated where not held") : PlateText::of(boundary);
        const QString text = metrics.elidedText(words, Qt::ElideMiddle, std::max(box.width(), box.height()));
        painter.setPen(faultOf(boundary).isEmpty() ? theme.ink : theme.fault);
        if (isUpright(side))
            paintUpright(painter, box, text);
        else
            painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
    }
}

void paintColourBar(QPainter& painter, const MapLayout& layout, const ColourScale& colours, Interval range,
                    Layer layer, const Theme& theme) {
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
                 PlateText::quantity(layer) + (unit == 1 ? QString() : " ×10" + superscript(power)));
}

} // namespace aitken
