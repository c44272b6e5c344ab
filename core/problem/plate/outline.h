#pragma once

#include "core/problem/plate/tiling.h"

namespace aitken {

/// A straight piece of a shape's outline, in cells from the grid's bottom-left node.
struct OutlineEdge {
    Point from;
    Point to;
    int shape = 0;
};

/// Closed polygons round every shape, and round the cells that the node table leaves out. Curves are followed
/// to a small fraction of a cell, and a corner that misses a line of the grid only by rounding is put on it.
std::vector<OutlineEdge> outlinesOf(const Plate& plate);

} // namespace aitken
