#include "core/problem/plate/overpaint.h"

#include "core/problem/plate/shape_geometry.h"

#include <algorithm>
#include <cmath>

namespace aitken {
namespace {

constexpr int pixelsAcross = 512;
constexpr int fewestStrokes = 20; ///< fewer hide too little to repay this

/// The first and the end of those that lie wholly within `reach` of a place.
std::pair<int, int> pixelsWithin(double place, double reach, double side) {
    const auto kept = [](double pixel) {
        return static_cast<int>(std::clamp(pixel, 0.0, 1.0 * pixelsAcross));
    };
    return {kept(std::ceil((place - reach) / side)), kept(std::floor((place + reach) / side))};
}

} // namespace

Overpaint::Overpaint(const Plate& plate)
    : plate_(plate), pixel_{plate.width / pixelsAcross, plate.height / pixelsAcross} {
    if (std::ranges::count(plate.shapes, Figure::Stroke, &Shape::figure) < fewestStrokes)
        return;
    topmost_.fill(std::vector<int>(static_cast<std::size_t>(pixelsAcross) * pixelsAcross, -1));
    for (int index = 0; index < sizeOf(plate.shapes); ++index) {
        const Shape& shape = plate.shapes[index];
        if (shape.figure != Figure::Stroke || shape.radius < std::max(pixel_.x, pixel_.y))
            continue;
        // Discs along the path, a little smaller than the brush, since its outline is made of chords.
        const double pitch = shape.radius / 3;
        std::optional<Point> last;
        for (int k = 0; k < sizeOf(shape.points); ++k) {
            const Point from = shape.points[std::max(k - 1, 0)];
            const Point to = shape.points[k];
            const int steps = static_cast<int>(
                std::clamp(std::ceil(separation(from, to) / pitch), 1.0, 4.0 * pixelsAcross));
            for (int step = 1; step <= steps; ++step) {
                const Point centre{std::lerp(from.x, to.x, 1.0 * step / steps),
                                   std::lerp(from.y, to.y, 1.0 * step / steps)};
                if (!last || separation(centre, *last) > pitch / 2)
                    paintDisc(last.emplace(centre), 0.99 * shape.radius, index, coatOf(shape.paint));
            }
        }
    }
}

Overpaint::Coat Overpaint::coatOf(const Paint& paint) {
    return std::holds_alternative<HeldPaint>(paint)     ? Hold
           : std::holds_alternative<SourcePaint>(paint) ? Source
           : std::holds_alternative<ErasePaint>(paint)  ? Eraser
                                                        : Body;
}

void Overpaint::paintDisc(Point centre, double radius, int shape, Coat coat) {
    const auto [bottom, top] = pixelsWithin(centre.y, radius, pixel_.y);
    for (int row = bottom; row < top; ++row) {
        const double farthest =
            std::max(std::abs(row * pixel_.y - centre.y), std::abs((row + 1) * pixel_.y - centre.y));
        const auto [left, right] =
            pixelsWithin(centre.x, std::sqrt(std::max(radius * radius - farthest * farthest, 0.0)), pixel_.x);
        for (int layer = 0; layer < CoatCount && left < right; ++layer)
            if (layer == coat || coat == Eraser)
                std::fill_n(&topmost_[layer][row * pixelsAcross + left], right - left, shape);
    }
}

bool Overpaint::hides(int shape, Interval x, Interval y) const {
    if (topmost_[0].empty() || shape < 0)
        return false;
    const auto pixelAt = [](double place, int nodes) {
        return static_cast<int>(std::clamp(place / (nodes - 1) * pixelsAcross, 0.0, pixelsAcross - 1.0));
    };
    const std::vector<int>& topmost = topmost_[coatOf(plate_.shapes[shape].paint)];
    const int rows = plate_.rows();
    const int left = pixelAt(x.lower, plate_.columns);
    const int right = pixelAt(x.upper, plate_.columns);
    for (int row = pixelAt(y.lower, rows), top = pixelAt(y.upper, rows); row <= top; ++row)
        for (int column = left; column <= right; ++column)
            if (topmost[row * pixelsAcross + column] <= shape)
                return false;
    return true;
}

} // namespace aitken
