#pragma once

#include "core/problem/plate/plate.h"

#include <functional>

namespace aitken {

struct Box {
    Interval x;
    Interval y;
};

/// A square lattice of points: a plate's nodes, or the centres of its cells.
struct Lattice {
    int columns = 0;
    int rows = 0;
    double spacing = 1;
    double offset = 0; ///< of the first point from the origin, along both axes

    Point at(int column, int row) const { return {offset + column * spacing, offset + row * spacing}; }
};

Box bounds(const Shape& shape);

/// Whether the point is in the shape or within `slack` of it.
bool contains(const Shape& shape, Point point, double slack);

/// Calls `visit` with the index of each lattice point that the shape covers, some more than once.
/// However thin a stroke is, it covers an unbroken chain of points.
void forEachCovered(const Shape& shape, const Lattice& lattice, const std::function<void(int)>& visit);

/// The unit normal, of either sign, to the shape's outline near the point. Not defined for rectangles.
Point normalNear(const Shape& shape, Point point);

Shape moved(Shape shape, Point by);

double separation(Point a, Point b);

} // namespace aitken
