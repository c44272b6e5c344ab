#include "core/problem/plate/shape_geometry.h"

#include <algorithm>
#include <cmath>

namespace aitken {
namespace {

Point nearestOnSegment(Point a, Point b, Point p) {
    const Point along{b.x - a.x, b.y - a.y};
    const double squared = along.x * along.x + along.y * along.y;
    const double t =
        squared == 0 ? 0 : std::clamp(((p.x - a.x) * along.x + (p.y - a.y) * along.y) / squared, 0.0, 1.0);
    return {a.x + t * along.x, a.y + t * along.y};
}

/// The ends of the k-th piece of a stroke or side of a polygon. A stroke ends with a piece of no length.
std::pair<Point, Point> piece(const Shape& shape, int k) {
    const int count = sizeOf(shape.points);
    const int next = shape.figure == Figure::Polygon ? (k + 1) % count : std::min(k + 1, count - 1);
    return {shape.points[k], shape.points[next]};
}

double distanceToPath(const Shape& shape, Point p) {
    double least = std::numeric_limits<double>::infinity();
    for (int k = 0; k < sizeOf(shape.points); ++k) {
        const auto [a, b] = piece(shape, k);
        least = std::min(least, separation(nearestOnSegment(a, b, p), p));
    }
    return least;
}

/// The even-odd rule.
bool isInsidePolygon(const Shape& shape, Point p) {
    bool inside = false;
    for (int k = 0; k < sizeOf(shape.points); ++k) {
        const auto [a, b] = piece(shape, k);
        if ((a.y > p.y) != (b.y > p.y) && p.x < a.x + (p.y - a.y) / (b.y - a.y) * (b.x - a.x))
            inside = !inside;
    }
    return inside;
}

Box around(std::span<const Point> points, double margin) {
    const auto [left, right] = std::ranges::minmax(points, {}, &Point::x);
    const auto [bottom, top] = std::ranges::minmax(points, {}, &Point::y);
    return {{left.x - margin, right.x + margin}, {bottom.y - margin, top.y + margin}};
}

} // namespace

double separation(Point a, Point b) {
    return std::sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

Box bounds(const Shape& shape) {
    return around(shape.points, shape.figure == Figure::Stroke ? shape.radius : 0);
}

bool contains(const Shape& shape, Point point, double slack) {
    if (shape.figure == Figure::Stroke)
        return distanceToPath(shape, point) <= shape.radius + slack;
    if (shape.figure == Figure::Polygon)
        return isInsidePolygon(shape, point) || distanceToPath(shape, point) <= slack;
    const Box box = around(shape.points, slack);
    if (shape.figure == Figure::Rectangle)
        return box.x.contains(point.x) && box.y.contains(point.y);
    const double u = (2 * point.x - box.x.lower - box.x.upper) / box.x.length();
    const double v = (2 * point.y - box.y.lower - box.y.upper) / box.y.length();
    return u * u + v * v <= 1;
}

Shape moved(Shape shape, Point by) {
    for (Point& point : shape.points)
        point = {point.x + by.x, point.y + by.y};
    return shape;
}

Box frameOf(const Shape& shape) {
    const auto [left, right] = std::ranges::minmax(shape.points, {}, &Point::x);
    const auto [bottom, top] = std::ranges::minmax(shape.points, {}, &Point::y);
    return {{left.x, right.x}, {bottom.y, top.y}};
}

Shape framedBy(Shape shape, const Box& frame) {
    const Box old = frameOf(shape);
    const auto mapped = [](double value, Interval from, Interval to) {
        return std::lerp(to.lower, to.upper, from.length() > 0 ? (value - from.lower) / from.length() : 0.5);
    };
    for (Point& point : shape.points)
        point = {mapped(point.x, old.x, frame.x), mapped(point.y, old.y, frame.y)};
    return shape;
}

} // namespace aitken
