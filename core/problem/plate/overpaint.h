#pragma once

#include "core/problem/plate/plate.h"

namespace aitken {

/// Tells where later strokes of the brush have wholly painted over a shape, so that its outline there need
/// not be followed. It errs only towards saying that they have not. Places are in cells.
class Overpaint {
public:
    explicit Overpaint(const Plate& plate);

    bool hides(int shape, Interval x, Interval y) const;

private:
    /// A paint replaces that of its own kind, and the eraser replaces all.
    enum Coat { Body, Hold, Source, Eraser, CoatCount };
    static Coat coatOf(const Paint& paint);
    void paintDisc(Point centre, double radius, int shape, Coat coat);

    const Plate& plate_;
    Point pixel_; ///< its sides, in the plate's units
    /// For each coat and each pixel, the last shape that covers it all. Empty for a plate of few strokes.
    std::array<std::vector<int>, CoatCount> topmost_;
};

} // namespace aitken
