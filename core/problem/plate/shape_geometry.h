#pragma once

#include "core/problem/plate/plate.h"

namespace aitken {

struct Box {
    Interval x;
    Interval y;
};

Box bounds(const Shape& shape);

/// Whether the point is in the shape or within `slack` of it.
bool contains(const Shape& shape, Point point, double slack);

Shape moved(Shape shape, Point by);

/// Around its points, and so without a stroke's width.
Box frameOf(const Shape& shape);
/// Stretched and moved to have that frame. A direction in which it has no extent only moves.
Shape framedBy(Shape shape, const Box& frame);

double separation(Point a, Point b);

} // namespace aitken
