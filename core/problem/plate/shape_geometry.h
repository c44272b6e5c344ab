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

double separation(Point a, Point b);

} // namespace aitken
