#include "ui/charts/plot_layout.h"

#include <QFontMetricsF>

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
    rest.setTop(layOutLegend(rest, theme) + gap);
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
    if (plot.aspect == Aspect::ComplexPlane) {
        equaliseUnits();
        makeRoomForLabels();
        x = stretched(x, y.length() * area.width() / area.height());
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

void PlotLayout::equaliseUnits() {
    const double perPixel = std::max(x.length() / area.width(), y.length() / area.height());
    y = stretched(y, perPixel * area.height());
}

} // namespace aitken
