#include "ui/charts/plot_layout.h"

#include <QFontMetricsF>
#include <QLineF>

namespace aitken {
namespace {

struct Extent {
    Interval range{HUGE_VAL, -HUGE_VAL};

    void include(double place) {
        if (!std::isnan(place))
            range = {std::min(range.lower, place), std::max(range.upper, place)};
    }

    Interval forAxis(const Axis& axis, double margin) const {
        Interval fitted = range;
        if (axis.range)
            fitted = {toScale(axis.range->lower, axis.scale), toScale(axis.range->upper, axis.scale)};
        if (!(fitted.lower <= fitted.upper))
            return {0, 1};
        if (fitted.length() <= 1e-9 * std::abs(fitted.upper)) {
            const double half = std::max(0.5, 0.1 * std::abs(fitted.upper));
            return axis.scale == Scale::Whole ? Interval{fitted.lower, fitted.lower + 1}
                                              : Interval{fitted.lower - half, fitted.upper + half};
        }
        const double room = axis.range ? 0 : margin * fitted.length();
        return {fitted.lower - room, fitted.upper + room};
    }
};

double widest(const std::vector<Tick>& ticks, const QFontMetricsF& metrics) {
    double width = 0;
    for (const Tick& tick : ticks)
        width = std::max(width, metrics.horizontalAdvance(tick.label));
    return width;
}

/// With some room around it.
double nameWidth(const Curve& curve, const QFontMetricsF& metrics) {
    return metrics.horizontalAdvance(curve.name) + 0.6 * metrics.height();
}

Interval stretched(Interval range, double length) {
    const double centre = (range.lower + range.upper) / 2;
    return {centre - length / 2, centre + length / 2};
}

} // namespace

PlotLayout::PlotLayout(const Plot& plot, const PlotState& state, const QRectF& bounds, const Theme& theme)
    : plot_(&plot) {
    const QFontMetricsF metrics(theme.font);
    const double line = metrics.height();
    const double gap = 0.4 * line;
    QRectF rest = bounds.adjusted(gap, gap, -gap, -gap / 2);
    if (theme.titled) {
        title = QFontMetricsF(theme.boldFont())
                    .boundingRect(rest, Qt::AlignHCenter | Qt::TextWordWrap, plot.title);
        title = {rest.topLeft(), QSizeF(rest.width(), title.height())};
        rest.setTop(title.bottom() + gap);
    }
    namesAtEnds = plot.naming == Naming::AtEnds && std::ranges::all_of(plot.curves, [&](const Curve& curve) {
                      return metrics.horizontalAdvance(curve.name) < 0.5 * rest.width();
                  });
    rest.setTop((namesAtEnds ? rest.top() : layOutLegend(rest, theme)) + gap);
    area = rest.adjusted(0, 0, 0, -2 * line - gap);
    area.setHeight(std::max(area.height(), line));

    fitRanges(state);
    const int mostUp = std::max(2, static_cast<int>(area.height() / (1.5 * line)));
    const auto makeRoomForLabels = [&] {
        yTicks = ticksFor(y, plot.y.scale, mostUp);
        if (plot.rightAxis)
            rightTicks = ticksFor(right, plot.rightAxis->scale, mostUp);
        // Rounded up, so that the axis does not jitter while a slider is dragged.
        area.setLeft(rest.left() + line + 2 * gap + std::max(widest(yTicks, metrics), 2.2 * line));
        area.setRight(rest.right() - (plot.rightAxis ? line + 2 * gap + widest(rightTicks, metrics) : gap));
        area.setWidth(std::max(area.width(), line));
    };
    makeRoomForLabels();
    if (plot.aspect == Aspect::TruePlane || plot.aspect == Aspect::ComplexPlane) {
        equaliseUnits();
        makeRoomForLabels();
        x = stretched(x, y.length() * area.width() / area.height());
    }
    if (namesAtEnds) {
        makeRoomForNames(metrics);
        layOutNamesAtEnds(bounds, metrics);
    }
    xTicks = ticksFor(x, plot.x.scale, 4);
    const double pitch = std::max(widest(xTicks, metrics) + 1.5 * line, 3 * line);
    xTicks = ticksFor(x, plot.x.scale, std::max(2, static_cast<int>(area.width() / pitch)));
}

QPointF PlotLayout::placeOf(const QPointF& point, bool onRightAxis) const {
    if (plot_->aspect == Aspect::ComplexPlane) {
        const double modulus = std::hypot(point.x(), point.y());
        return modulus == 0 ? point : point * (toScale(modulus, plot_->x.scale) / modulus);
    }
    const Axis& up = onRightAxis && plot_->rightAxis ? *plot_->rightAxis : plot_->y;
    return {toScale(point.x(), plot_->x.scale), toScale(point.y(), up.scale)};
}

QPointF PlotLayout::pixelOf(const QPointF& point, bool onRightAxis) const {
    const QPointF place = placeOf(point, onRightAxis);
    return {pixelX(place.x()), pixelY(place.y(), onRightAxis)};
}

QPointF PlotLayout::placeAt(const QPointF& pixel) const {
    return {x.lower + (pixel.x() - area.left()) / area.width() * x.length(),
            y.lower + (area.bottom() - pixel.y()) / area.height() * y.length()};
}

QPointF PlotLayout::valueAt(const QPointF& pixel) const {
    const QPointF place = placeAt(pixel);
    return {fromScale(place.x(), plot_->x.scale), fromScale(place.y(), plot_->y.scale)};
}

void PlotLayout::fitRanges(const PlotState& state) {
    Extent across;
    Extent up;
    Extent upRight;
    for (const Curve& curve : plot_->curves) {
        if (state.hidden.contains(curve.name.toStdString()))
            continue;
        for (const QPointF& point : curve.points) {
            const QPointF place = placeOf(point, curve.onRightAxis);
            across.include(place.x());
            if (curve.stroke != Stroke::Faint)
                (curve.onRightAxis ? upRight : up).include(place.y());
        }
    }
    for (const Guide& guide : plot_->guides)
        if (guide.orientation == Qt::Horizontal)
            up.include(toScale(guide.value, plot_->y.scale));
    if (plot_->aspect == Aspect::ComplexPlane) {
        for (const double side : {-1, 1}) {
            across.include(toScale(side, plot_->x.scale));
            up.include(toScale(side, plot_->x.scale));
        }
    }
    x = across.forAxis(plot_->x, plot_->aspect == Aspect::Free ? 0 : 0.08);
    y = up.forAxis(plot_->y, 0.06);
    right = upRight.forAxis(plot_->rightAxis.value_or(Axis()), 0.06);
    if (state.zoom) {
        const auto follow = [&](double place) {
            return right.lower + (place - y.lower) / y.length() * right.length();
        };
        right = {follow(state.zoom->y.lower), follow(state.zoom->y.upper)};
        x = state.zoom->x;
        y = state.zoom->y;
    }
}

double PlotLayout::layOutLegend(const QRectF& bounds, const Theme& theme) {
    const QFontMetricsF metrics(theme.font);
    const double line = metrics.height();
    const double sample = 1.7 * line;
    QPointF next = bounds.topLeft();
    for (const Curve& curve : plot_->curves) {
        const auto isSame = [&](const LegendEntry& entry) { return entry.curve->name == curve.name; };
        if (curve.name.isEmpty() || std::ranges::any_of(legend, isSame))
            continue;
        const QString text = metrics.elidedText(curve.name, Qt::ElideRight, bounds.width() - sample);
        const double width = sample + metrics.horizontalAdvance(text);
        if (next.x() > bounds.left() && next.x() + width > bounds.right())
            next = {bounds.left(), next.y() + line};
        legend.push_back({&curve, {next, QSizeF(width, line)}, text});
        next.rx() += width + 0.8 * line;
    }
    return legend.empty() ? bounds.top() : next.y() + line;
}

void PlotLayout::makeRoomForNames(const QFontMetricsF& metrics) {
    double width = area.width();
    for (const Curve& curve : plot_->curves) {
        const double share = curve.points.empty() || curve.name.isEmpty()
                                 ? 0
                                 : (pixelOf(curve.points.back()).x() - area.left()) / area.width();
        if (share > 0)
            width = std::min(width, (area.width() - nameWidth(curve, metrics)) / std::min(share, 1.0));
    }
    area.setWidth(std::max(width, 0.5 * area.width()));
}

void PlotLayout::layOutNamesAtEnds(const QRectF& bounds, const QFontMetricsF& metrics) {
    const double line = metrics.height();
    for (const Curve& curve : plot_->curves) {
        const auto isSame = [&](const LegendEntry& entry) { return entry.curve->name == curve.name; };
        if (curve.name.isEmpty() || curve.points.empty() || std::ranges::any_of(legend, isSame))
            continue;
        // The last point on show; for a curve that is out of sight, the nearest place to its end.
        const auto isShown = [&](const QPointF& point) { return shows(pixelOf(point)); };
        const auto last = std::find_if(curve.points.rbegin(), curve.points.rend(), isShown);
        QPointF end = pixelOf(last == curve.points.rend() ? curve.points.back() : *last);
        end = std::isnan(end.x() + end.y()) ? area.topRight()
                                            : QPointF(std::clamp(end.x(), area.left(), area.right()),
                                                      std::clamp(end.y(), area.top(), area.bottom()));
        const double width = nameWidth(curve, metrics);
        legend.push_back(
            {&curve,
             {std::min(end.x() + 0.3 * line, bounds.right() - width), end.y() - line / 2, width, line},
             curve.name,
             end});
    }
    // From the lowest up, each name rises until it is clear; then any that have left the top come down again.
    std::vector<QRectF*> boxes;
    boxes.reserve(legend.size());
    for (LegendEntry& entry : legend)
        boxes.push_back(&entry.box);
    std::ranges::stable_sort(boxes, std::greater(), &QRectF::top);
    const auto shareColumns = [](const QRectF& a, const QRectF& b) {
        return a.left() < b.right() && b.left() < a.right();
    };
    for (int k = 0; k < sizeOf(boxes); ++k) {
        boxes[k]->moveBottom(std::min(boxes[k]->bottom(), area.bottom()));
        for (int below = 0; below < k; ++below)
            if (shareColumns(*boxes[k], *boxes[below]))
                boxes[k]->moveBottom(std::min(boxes[k]->bottom(), boxes[below]->top()));
    }
    for (int k = sizeOf(boxes) - 1; k >= 0; --k) {
        boxes[k]->moveTop(std::max(boxes[k]->top(), area.top() - line / 2));
        for (int above = k + 1; above < sizeOf(boxes); ++above)
            if (shareColumns(*boxes[k], *boxes[above]))
                boxes[k]->moveTop(std::max(boxes[k]->top(), boxes[above]->bottom()));
    }
}

const Curve* PlotLayout::curveNear(const QPointF& pixel, double reach, const PlotState& state) const {
    const Curve* nearest = nullptr;
    for (const Curve& curve : plot_->curves) {
        if (curve.name.isEmpty() || curve.stroke == Stroke::Faint ||
            state.hidden.contains(curve.name.toStdString()))
            continue;
        QPointF before(noValue, noValue);
        for (const QPointF& point : curve.points) {
            const QPointF here = pixelOf(point, curve.onRightAxis);
            const QPointF along = std::exchange(before, here) - here;
            const double share = QPointF::dotProduct(pixel - here, along) / QPointF::dotProduct(along, along);
            const bool isBetween = curve.stroke != Stroke::Markers && share > 0 && share < 1;
            if (const double away = QLineF(isBetween ? here + share * along : here, pixel).length();
                away < reach) {
                reach = away;
                nearest = &curve;
            }
        }
    }
    return nearest;
}

void PlotLayout::equaliseUnits() {
    const double perPixel = std::max(x.length() / area.width(), y.length() / area.height());
    y = stretched(y, perPixel * area.height());
}

} // namespace aitken
