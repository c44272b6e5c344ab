#include "ui/charts/plot_painter.h"

#include "ui/charts/labels.h"
#include "ui/charts/polyline.h"
#include "ui/charts/series_painter.h"

#include <QPainter>

#include <numbers>

namespace aitken {
namespace {

constexpr double scribbleHeights = 8; ///< how often a line may cross the plot, and still be followed by eye

bool isJoined(Stroke stroke) {
    return stroke != Stroke::Markers && stroke != Stroke::Faint;
}

bool isMarked(Stroke stroke) {
    return stroke == Stroke::Line || !isJoined(stroke);
}

class PlotPainter {
public:
    PlotPainter(QPainter& painter, const QRectF& bounds, const Plot& plot, const PlotState& state,
                const PlotLayout& layout, const Theme& theme)
        : painter_(painter), bounds_(bounds), plot_(plot), state_(state), layout_(layout), area_(layout.area),
          theme_(theme), line_(QFontMetricsF(theme.font).height()), labels_(painter, layout.area, theme) {}

    void paint() {
        painter_.setFont(theme_.boldFont());
        painter_.setPen(theme_.ink);
        if (theme_.titled)
            painter_.drawText(layout_.title, Qt::AlignHCenter | Qt::TextWordWrap | Qt::TextDontClip,
                              plot_.title);
        painter_.setFont(theme_.font);
        for (const Interval& band : plot_.bands)
            paintBand(band);
        paintGrid();
        paintAxes();
        for (const Guide& guide : plot_.guides)
            paintGuide(guide);
        paintCurves();
        paintLegend();
        for (const Guide& guide : plot_.guides)
            labelGuide(guide);
        for (const Callout& callout : plot_.callouts)
            paintCallout(callout);
        if (!plot_.message.isEmpty()) {
            for (const Guide& guide : plot_.guides)
                if (guide.orientation == Qt::Horizontal)
                    for (const double x : {area_.left() + 4, area_.right() - 4})
                        labels_.avoid({x, layout_.pixelY(toScale(guide.value, plot_.y.scale))});
            const QSizeF size = labels_.sizeOf(plot_.message);
            const QRectF corners = area_.adjusted(3, 3, -3 - size.width(), -3 - size.height());
            labels_.place(
                plot_.message,
                {corners.bottomLeft(), corners.topRight(), corners.topLeft(), corners.bottomRight()},
                theme_.muted);
        }
    }

    void highlight(const QString& name) {
        only_ = name;
        painter_.setFont(theme_.font);
        painter_.fillRect(area_.adjusted(1, -3, 3, -1), withAlpha(theme_.paper, 0.7));
        for (const LegendEntry& entry : layout_.legend)
            if (!area_.contains(entry.box))
                painter_.fillRect(entry.box, withAlpha(theme_.paper, 0.6));
        paintCurves();
        paintLegend();
    }

    const std::vector<QRectF>& labels() const { return labels_.taken(); }

private:
    void paintCircle(double radius) {
        std::vector<QPointF> pixels;
        for (int step = 0; step <= 180; ++step) {
            const double angle = step * std::numbers::pi / 90;
            pixels.emplace_back(layout_.pixelX(radius * std::cos(angle)),
                                layout_.pixelY(radius * std::sin(angle)));
        }
        for (const QPolygonF& piece : drawablePieces(pixels, area_))
            painter_.drawPolyline(piece);
    }

    void paintUprightLine(double x) {
        if (x >= area_.left() - 0.5 && x <= area_.right() + 0.5)
            painter_.drawLine(QLineF(x, area_.top(), x, area_.bottom()));
    }

    void paintLevelLine(double y) {
        if (y >= area_.top() - 0.5 && y <= area_.bottom() + 0.5)
            painter_.drawLine(QLineF(area_.left(), y, area_.right(), y));
    }

    void paintGrid() {
        const bool hasRings = plot_.aspect == Aspect::ComplexPlane && plot_.x.scale == Scale::SignedLog;
        painter_.setPen(QPen(theme_.grid, 1));
        for (const Tick& tick : layout_.xTicks) {
            if (hasRings && tick.place > 0)
                paintCircle(tick.place);
            else if (!hasRings || tick.place == 0)
                paintUprightLine(layout_.pixelX(tick.place));
        }
        for (const Tick& tick : layout_.yTicks)
            if (!hasRings || tick.place == 0)
                paintLevelLine(layout_.pixelY(tick.place));
        if (plot_.aspect == Aspect::ComplexPlane) {
            painter_.setPen(QPen(theme_.muted, 1.4 * theme_.scale()));
            paintCircle(toScale(1, plot_.x.scale));
        }
        const Vector& ends = plot_.cycleEnds;
        if (ends.size() == 1 || (ends.size() > 1 && layout_.pixelX(ends[1]) - layout_.pixelX(ends[0]) > 5)) {
            painter_.setPen(QPen(theme_.muted, theme_.scale(), Qt::DotLine));
            for (const double end : ends)
                paintUprightLine(layout_.pixelX(end));
        }
    }

    void paintAxes() {
        const double gap = 0.4 * line_;
        painter_.setPen(QPen(theme_.muted, 1));
        painter_.drawLine(area_.bottomLeft(), area_.bottomRight());
        painter_.drawLine(area_.bottomLeft(), area_.topLeft());
        if (const double x = layout_.pixelX(plot_.pointer.value_or(noValue));
            x >= area_.left() && x <= area_.right()) {
            painter_.save();
            painter_.setPen(
                QPen(withAlpha(theme_.accent, 0.3), 3 * theme_.scale(), Qt::SolidLine, Qt::FlatCap));
            paintUprightLine(x);
            painter_.restore();
        }
        const auto write = [&](const QRectF& box, Qt::Alignment alignment, const QString& text) {
            painter_.drawText(box, static_cast<int>(alignment) | Qt::TextDontClip, text);
        };
        std::vector<QRectF> written;
        for (const Tick& tick : layout_.xTicks) {
            const double width = QFontMetricsF(theme_.font).horizontalAdvance(tick.label) + 4;
            const QRectF box(std::min(layout_.pixelX(tick.place) - width / 2, bounds_.right() - width),
                             area_.bottom() + gap / 2, width, line_);
            if (std::ranges::none_of(written, [&](const QRectF& other) { return other.intersects(box); }))
                write(written.emplace_back(box), Qt::AlignCenter, tick.label);
        }
        for (const Tick& tick : layout_.yTicks)
            write({area_.left() - gap - 200, layout_.pixelY(tick.place) - line_ / 2, 200, line_},
                  Qt::AlignRight | Qt::AlignVCenter, tick.label);
        for (const Tick& tick : layout_.rightTicks)
            write({area_.right() + gap, layout_.pixelY(tick.place, true) - line_ / 2, 200, line_},
                  Qt::AlignLeft | Qt::AlignVCenter, tick.label);

        painter_.setPen(theme_.ink);
        write({area_.left(), area_.bottom() + line_ + gap, area_.width(), line_}, Qt::AlignCenter,
              plot_.x.caption());
        paintUprightTitle(bounds_.left() + gap, plot_.y.title);
        if (plot_.rightAxis)
            paintUprightTitle(bounds_.right() - gap - line_, plot_.rightAxis->title);
    }

    /// One that is longer than its axis goes on below, where there is no legend.
    void paintUprightTitle(double left, const QString& title) {
        const double length = std::max(QFontMetricsF(theme_.font).horizontalAdvance(title), area_.height());
        paintUpright(painter_, {left, area_.top(), line_, std::min(length, bounds_.bottom() - area_.top())},
                     title);
    }

    QPen penOf(const Curve& curve) const {
        const double width = curve.stroke == Stroke::Thin ? 1 : curve.look.hollow ? 1.3 : 1.8;
        return {curve.look.colour(theme_), width * theme_.scale(), Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin};
    }

    void paintLegend() {
        for (const LegendEntry& entry : layout_.legend) {
            const Curve& curve = *entry.curve;
            if (only_ && curve.name != only_)
                continue;
            const QPointF middle(entry.box.left() + 0.7 * line_, entry.box.center().y());
            painter_.setOpacity(state_.hidden.contains(curve.name.toStdString()) ? 0.3 : 1);
            if (layout_.namesAtEnds) {
                labels_.reserve(entry.box);
                painter_.fillRect(entry.box.adjusted(2, 2, -2, -2), withAlpha(theme_.paper, 0.75));
                painter_.setPen(curve.look.colour(theme_));
                painter_.drawText(entry.box, Qt::AlignCenter | Qt::TextDontClip, entry.text);
                // A name that has had to give way is tied to its curve.
                if (const QPointF start(entry.box.left() + 1, entry.box.center().y());
                    std::abs(start.y() - entry.end.y()) > 0.6 * line_ && start.x() > entry.end.x()) {
                    painter_.setPen(QPen(curve.look.colour(theme_), theme_.scale(), Qt::DotLine));
                    painter_.drawLine(start, entry.end);
                }
                continue;
            }
            painter_.setPen(penOf(curve));
            if (isJoined(curve.stroke))
                painter_.drawLine(middle - QPointF(0.7 * line_, 0), middle + QPointF(0.7 * line_, 0));
            if (isMarked(curve.stroke))
                curve.look.paintMarker(painter_, middle, 3.4 * theme_.scale(), theme_);
            painter_.setPen(theme_.ink);
            painter_.drawText(entry.box.adjusted(1.7 * line_, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip,
                              entry.text);
        }
        painter_.setOpacity(1);
    }

    QColor colourOf(const Guide& guide) const {
        return guide.look ? guide.look->colour(theme_) : theme_.muted;
    }

    void paintBand(Interval band) {
        const auto pixel = [&](double value) {
            return std::isinf(value) ? (value < 0 ? area_.left() : area_.right())
                                     : std::clamp(layout_.pixelX(toScale(value, plot_.x.scale)), area_.left(),
                                                  area_.right());
        };
        painter_.fillRect(
            QRectF(QPointF(pixel(band.lower), area_.top()), QPointF(pixel(band.upper), area_.bottom())),
            withAlpha(Look{3}.colour(theme_), 0.12));
    }

    void paintGuide(const Guide& guide) {
        painter_.setPen(QPen(colourOf(guide), theme_.scale(), Qt::DashLine));
        if (guide.orientation == Qt::Horizontal)
            paintLevelLine(layout_.pixelY(toScale(guide.value, plot_.y.scale)));
        else
            paintUprightLine(layout_.pixelX(toScale(guide.value, plot_.x.scale)));
    }

    void labelGuide(const Guide& guide) {
        const QSizeF size = labels_.sizeOf(guide.label);
        const double clearance = 3 * theme_.scale();
        std::vector<QPointF> corners;
        for (int step = 0; step <= 8; ++step) {
            if (guide.orientation == Qt::Horizontal) {
                const double x =
                    area_.right() - 1 - size.width() - step * (area_.width() - size.width() - 2) / 8;
                const double y = layout_.pixelY(toScale(guide.value, plot_.y.scale));
                corners.insert(corners.end(), {{x, y - size.height() - clearance}, {x, y + clearance}});
            } else {
                const double x = layout_.pixelX(toScale(guide.value, plot_.x.scale));
                const double y = area_.top() + 1 + step * size.height();
                corners.insert(corners.end(), {{x + clearance, y}, {x - size.width() - clearance, y}});
            }
        }
        if (!guide.label.isEmpty())
            labels_.place(guide.label, corners, colourOf(guide));
    }

    void paintCurves() {
        std::vector<Series> series;
        std::vector<std::pair<const Curve*, std::vector<QPointF>>> shown;
        for (const Curve& curve : plot_.curves) {
            if (state_.hidden.contains(curve.name.toStdString()) || (only_ && curve.name != only_))
                continue;
            std::vector<QPointF> pixels;
            pixels.reserve(curve.points.size());
            for (const QPointF& point : curve.points)
                pixels.push_back(layout_.pixelOf(point, curve.onRightAxis));
            if (isJoined(curve.stroke))
                addLine(drawablePieces(pixels, area_, plot_.aspect == Aspect::Plane), penOf(curve), series);
            shown.emplace_back(&curve, std::move(pixels));
        }
        paintSeries(painter_, area_, series);
        for (const auto& [curve, pixels] : shown) {
            if (isMarked(curve->stroke))
                paintMarkers(*curve, pixels);
            else if (curve->stroke == Stroke::Arrow)
                paintHeads(*curve, pixels);
        }
    }

    /// Qt Charts knows no gaps, and slows with the square of the number of series, so a line in pieces is
    /// painted at once. So is a scribble, with a hairline: a wide pen would only take longer to make a blot.
    void addLine(const std::vector<QPolygonF>& pieces, const QPen& pen, std::vector<Series>& series) {
        double climb = 0;
        for (const QPolygonF& piece : pieces) {
            for (qsizetype i = 0; i < piece.size(); ++i) {
                labels_.avoid(piece[i]);
                climb += i > 0 ? std::abs(piece[i].y() - piece[i - 1].y()) : 0;
            }
        }
        const bool isScribble = climb > scribbleHeights * area_.height();
        if (pieces.size() == 1 && !isScribble)
            return series.push_back({pieces.front(), pen});
        painter_.setPen(isScribble ? QPen(pen.color(), 0) : pen);
        painter_.setRenderHint(QPainter::Antialiasing, !isScribble);
        for (const QPolygonF& piece : pieces) {
            if (isScribble)
                painter_.drawLines(scribbleLines(piece));
            else
                for (qsizetype i = 1; i < piece.size(); ++i)
                    painter_.drawLine(piece[i - 1], piece[i]);
        }
        painter_.setRenderHint(QPainter::Antialiasing);
    }

    void paintHeads(const Curve& curve, const std::vector<QPointF>& pixels) {
        const double size = 11 * theme_.scale();
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(curve.look.colour(theme_));
        for (std::size_t end = 1; end < pixels.size(); ++end) {
            const QLineF back(pixels[end], pixels[end - 1]);
            const bool endsPiece = end + 1 == pixels.size() || std::isnan(pixels[end + 1].x());
            if (!endsPiece || !layout_.shows(back.p1()) || !(back.length() > size))
                continue;
            const QPointF along = (back.p2() - back.p1()) * (size / back.length());
            const QPointF aside(0.35 * along.y(), -0.35 * along.x());
            painter_.drawPolygon(
                QPolygonF({back.p1(), back.p1() + along + aside, back.p1() + along - aside}));
        }
    }

    void paintMarkers(const Curve& curve, const std::vector<QPointF>& pixels) {
        const bool isLine = curve.stroke == Stroke::Line;
        const bool isCrowded = static_cast<double>(pixels.size()) * 7 * theme_.scale() > area_.width();
        // Crowded curves take turns, so that markers do not hide one another where the curves coincide.
        const double pitch = isLine && isCrowded             ? 36 * theme_.scale()
                             : curve.stroke == Stroke::Faint ? 4
                                                             : 0;
        double next = area_.left() - 1 + (isLine ? pitch * (curve.look.index % 4) / 4 : 0);
        const double radius = curve.stroke == Stroke::Faint ? 1.7 : isLine ? 3 : 3.8;
        painter_.setOpacity(curve.stroke == Stroke::Faint ? 0.3 : 1);
        for (const QPointF& pixel : pixels) {
            if (!layout_.shows(pixel) || (pitch > 0 && pixel.x() < next))
                continue;
            next = pixel.x() + pitch;
            curve.look.paintMarker(painter_, pixel, radius * theme_.scale(), theme_);
            if (curve.stroke == Stroke::Markers)
                labels_.avoid(pixel);
        }
        painter_.setOpacity(1);
    }

    void paintCallout(const Callout& callout) {
        const QPointF pixel = layout_.pixelOf(callout.point);
        if (!layout_.shows(pixel))
            return;
        if (callout.ringed) {
            painter_.setPen(QPen(theme_.ink, 1.3 * theme_.scale()));
            painter_.setBrush(Qt::NoBrush);
            painter_.drawEllipse(pixel, 7.5 * theme_.scale(), 7.5 * theme_.scale());
        }
        if (!callout.text.isEmpty())
            labels_.placeBeside(callout.text, pixel, theme_.ink);
    }

    QPainter& painter_;
    QRectF bounds_;
    const Plot& plot_;
    const PlotState& state_;
    const PlotLayout& layout_;
    QRectF area_;
    const Theme& theme_;
    double line_;
    LabelPlacer labels_;
    std::optional<QString> only_; ///< the curve that is being highlighted
};

} // namespace

void paintHighlight(QPainter& painter, const Plot& plot, const PlotLayout& layout, const QString& name,
                    const Theme& theme) {
    const PlotState nothingHidden;
    painter.save();
    PlotPainter(painter, layout.area, plot, nothingHidden, layout, theme).highlight(name);
    painter.restore();
}

PlotLayout paintPlot(QPainter& painter, const QRectF& bounds, const Plot& plot, const PlotState& state,
                     const Theme& theme) {
    PlotLayout layout(plot, state, bounds, theme);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (plot.curves.empty()) {
        paintMessage(painter, bounds, plot.message, theme);
    } else {
        PlotPainter plotPainter(painter, bounds, plot, state, layout, theme);
        plotPainter.paint();
        layout.labels = plotPainter.labels();
    }
    painter.restore();
    return layout;
}

} // namespace aitken
