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

struct Foot {
    int piece = 0;
    Point point;
    double distance = std::numeric_limits<double>::infinity();
};

Foot nearestOnPath(const Shape& shape, Point p) {
    Foot best;
    for (int k = 0; k < sizeOf(shape.points); ++k) {
        const auto [a, b] = piece(shape, k);
        const Point foot = nearestOnSegment(a, b, p);
        if (const double distance = separation(foot, p); distance < best.distance)
            best = {k, foot, distance};
    }
    return best;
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

template <class Covers>
void scan(const Box& box, const Lattice& lattice, Covers covers, const std::function<void(int)>& visit) {
    const auto index = [&](double position, int count) {
        return std::clamp((position - lattice.offset) / lattice.spacing, -1.0, static_cast<double>(count));
    };
    const int left = std::max(0, static_cast<int>(std::ceil(index(box.x.lower, lattice.columns))));
    const int right =
        std::min(lattice.columns - 1, static_cast<int>(std::floor(index(box.x.upper, lattice.columns))));
    const int bottom = std::max(0, static_cast<int>(std::ceil(index(box.y.lower, lattice.rows))));
    const int top =
        std::min(lattice.rows - 1, static_cast<int>(std::floor(index(box.y.upper, lattice.rows))));
    for (int row = bottom; row <= top; ++row)
        for (int column = left; column <= right; ++column)
            if (covers(lattice.at(column, row)))
                visit(row * lattice.columns + column);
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
        return nearestOnPath(shape, point).distance <= shape.radius + slack;
    if (shape.figure == Figure::Polygon)
        return isInsidePolygon(shape, point) || nearestOnPath(shape, point).distance <= slack;
    const Box box = around(shape.points, slack);
    if (shape.figure == Figure::Rectangle)
        return box.x.contains(point.x) && box.y.contains(point.y);
    const double u = (2 * point.x - box.x.lower - box.x.upper) / box.x.length();
    const double v = (2 * point.y - box.y.lower - box.y.upper) / box.y.length();
    return u * u + v * v <= 1;
}

void forEachCovered(const Shape& shape, const Lattice& lattice, const std::function<void(int)>& visit) {
    const double slack = 1e-7 * lattice.spacing; // an outline drawn through points covers them
    if (shape.figure != Figure::Stroke) {
        scan(
            around(shape.points, slack), lattice, [&](Point p) { return contains(shape, p, slack); }, visit);
        return;
    }
    const double half = lattice.spacing / 2;
    const double reach = std::max(shape.radius + slack, half + slack);
    for (int k = 0; k < sizeOf(shape.points); ++k) {
        const std::pair<Point, Point> ends = piece(shape, k);
        const auto isReached = [&](Point p) {
            return separation(nearestOnSegment(ends.first, ends.second, p), p) <= reach;
        };
        scan(around(std::array{ends.first, ends.second}, reach), lattice, isReached, visit);
    }
    // A dot between four points reaches none of them, so it takes the nearest.
    scan(
        around(std::span(shape.points).first(1), half), lattice, [](Point) { return true; }, visit);
}

Point normalNear(const Shape& shape, Point point) {
    Point normal;
    if (shape.figure == Figure::Ellipse) {
        const Box box = bounds(shape);
        normal = {(2 * point.x - box.x.lower - box.x.upper) * box.y.length() * box.y.length(),
                  (2 * point.y - box.y.lower - box.y.upper) * box.x.length() * box.x.length()};
    } else if (const Foot foot = nearestOnPath(shape, point); shape.figure == Figure::Polygon) {
        const auto [a, b] = piece(shape, foot.piece);
        normal = {b.y - a.y, a.x - b.x};
    } else {
        normal = {point.x - foot.point.x, point.y - foot.point.y};
    }
    const double length = std::hypot(normal.x, normal.y);
    return length > 0 ? Point{normal.x / length, normal.y / length} : Point{std::sqrt(0.5), std::sqrt(0.5)};
}

Shape moved(Shape shape, Point by) {
    for (Point& point : shape.points)
        point = {point.x + by.x, point.y + by.y};
    return shape;
}

} // namespace aitken
