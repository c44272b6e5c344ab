#include "ui/export/fixed_scales.h"

#include "core/scene/picture.h"
#include "ui/charts/plot_painter.h"
#include "ui/charts/sweep_marker.h"

namespace aitken {
namespace {

/// Over-relaxation may raise the residual a little before it lowers it.
bool isTame(const Scene& scene) {
    return scene.run->relativeResidual(scene.sweep) <= 3 * scene.run->relativeResidual(0);
}

Interval valuesOf(Interval places, Scale scale) {
    return {fromScale(places.lower, scale), fromScale(places.upper, scale)};
}

} // namespace

void FixedScales::Span::include(Interval range, bool isTame) {
    if (!std::isfinite(range.length()))
        return;
    const double reach = isTame ? HUGE_VAL : usual_.length();
    lowers_.push_back(std::max(range.lower, usual_.lower - reach));
    uppers_.push_back(std::min(range.upper, usual_.upper + reach));
}

Interval FixedScales::Span::range() const {
    Vector lowers = lowers_;
    Vector uppers = uppers_;
    std::ranges::sort(lowers);
    std::ranges::sort(uppers, std::greater());
    const std::size_t wild = lowers.size() / 8;
    const Interval most{std::min(lowers[wild], usual_.lower), std::max(uppers[wild], usual_.upper)};
    return {std::max(lowers.front(), most.lower - most.length() / 2),
            std::min(uppers.front(), most.upper + most.length() / 2)};
}

FixedScales::FixedScales(const View& view, const Scene& usual, const QRectF& bounds)
    : view_(view), bounds_(bounds), state_(usual.options.stateOf(view.name)), usualRun_(usual.run) {
    if (usual.grid && usual.picture)
        colours_.emplace(usual.picture->range);
    if (!view.plot)
        return;
    usual_ = view.plot(usual);
    const PlotLayout layout = layOut(usual_);
    axes_ = {Span(layout.x), Span(layout.y), Span(layout.right)};
}

Plot FixedScales::plotOf(const Scene& scene) const {
    Plot plot = view_.plot(scene);
    if (hasOtherRuns_) // whose names would take more room or less at the ends of their curves
        plot.naming = Naming::Legend;
    if (usual_.curves.empty())
        return plot;
    for (const auto& [axis, usual] : {std::pair{&plot.x, &usual_.x}, {&plot.y, &usual_.y}})
        *axis = {usual->title, usual->scale, axis->range, axis->remark};
    return plot;
}

void FixedScales::include(const Scene& scene) {
    hasOtherRuns_ = hasOtherRuns_ || scene.run != usualRun_;
    if (colours_ && scene.picture)
        colours_->include(scene.picture->range, isTame(scene));
    if (!view_.plot)
        return;
    if (usual_.aspect == Aspect::ComplexPlane)
        includePoints(view_.plot(scene));
    const Plot plot = plotOf(scene);
    if (plot.curves.empty())
        return;
    const PlotLayout layout = layOut(plot);
    const std::array ranges{layout.x, layout.y, layout.right};
    for (std::size_t axis = 0; axis < axes_.size(); ++axis)
        axes_[axis].include(ranges[axis], isTame(scene));
    top_ = std::max(top_, layout.area.top());
}

void FixedScales::includePoints(const Plot& complexPlane) {
    for (const Curve& curve : complexPlane.curves) {
        for (const QPointF& point : curve.points) {
            if (const double modulus = std::hypot(point.x(), point.y());
                modulus > radius_ && std::isfinite(modulus)) {
                radius_ = modulus;
                usual_.x = complexPlane.x; // on the scale that suits the widest frame
                usual_.y = complexPlane.y;
            }
        }
    }
}

void FixedScales::paint(QPainter& painter, const Scene& scene) const {
    if (!view_.plot)
        return view_.paint(painter, bounds_, scene, theme_);
    Plot plot = plotOf(scene);
    if (usual_.aspect == Aspect::ComplexPlane) {
        const double reach = 1.12 * toScale(radius_, plot.x.scale);
        plot.x.range = plot.y.range = valuesOf({-reach, reach}, plot.x.scale);
    } else if (!usual_.curves.empty()) {
        plot.x.range = valuesOf(axes_[0].range(), plot.x.scale);
        plot.y.range = valuesOf(axes_[1].range(), plot.y.scale);
        plot.rightAxis = usual_.rightAxis;
        if (plot.rightAxis)
            plot.rightAxis->range = valuesOf(axes_[2].range(), plot.rightAxis->scale);
    }
    const QRectF bounds = bounds_.adjusted(0, std::max(0.0, top_ - layOut(plot).area.top()), 0, 0);
    const PlotLayout layout = paintPlot(painter, bounds, plot, state_, theme_);
    if (view_.placeOfSweep != nullptr && !plot.curves.empty() && scene.sweep < scene.run->sweeps())
        paintSweepMarker(painter, layout, pixelOfSweep(view_.placeOfSweep(scene, scene.sweep), plot, layout),
                         theme_);
}

} // namespace aitken
