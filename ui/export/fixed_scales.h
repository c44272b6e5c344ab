#pragma once

#include "ui/charts/plot_layout.h"
#include "ui/views/view.h"

namespace aitken {

/// Axes and colours that suit every frame of an animation, so that only what is shown moves.
class FixedScales {
public:
    /// The kind of each axis is that of `usual`. Like painting, all of this is for the main thread.
    FixedScales(const View& view, const Scene& usual, const QRectF& bounds);

    /// Makes room for a frame, but only a little for one whose run has blown up, lest it flatten the rest.
    void include(const Scene& scene);
    /// Absent without a plate.
    std::optional<Interval> colourRange() const {
        return colours_ ? std::optional(colours_->range()) : std::nullopt;
    }

    void setFieldGrain(double pixels) { theme_.fieldGrain = pixels; }
    void paint(QPainter& painter, const Scene& scene) const;

private:
    /// What one scale must cover.
    class Span {
    public:
        explicit Span(Interval usual = {}) : usual_(usual) {}

        void include(Interval range, bool isTame);
        /// All of it, but for the few frames that lie far beyond the rest.
        Interval range() const;

    private:
        Interval usual_;
        Vector lowers_{usual_.lower};
        Vector uppers_{usual_.upper};
    };

    /// On the usual axes, but with its own ranges.
    Plot plotOf(const Scene& scene) const;
    void includePoints(const Plot& complexPlane);
    PlotLayout layOut(const Plot& plot) const { return {plot, state_, bounds_, theme_}; }

    const View& view_;
    QRectF bounds_;
    Theme theme_ = Theme::forPrint();
    PlotState state_;
    Plot usual_;
    std::shared_ptr<const Run> usualRun_;
    bool hasOtherRuns_ = false;
    std::optional<Span> colours_;
    std::array<Span, 3> axes_; ///< across, up and on the right, in the coordinates of their scales
    double radius_ = 1;        ///< of a complex plane, which hides nothing, since its farthest point decides
    double top_ = 0;           ///< of the axes, under the tallest title and legend
};

} // namespace aitken
