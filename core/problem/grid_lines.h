#pragma once

#include "core/problem/model.h"

namespace aitken {

/// Consecutive unknowns that lie side by side on one grid line. The first is at (column, row).
struct GridLine {
    int begin = 0;
    int end = 0;
    int column = 0;
    int row = 0;
};

/// Covers the unknowns in order. Those of a system with no grid count as one line.
std::vector<GridLine> gridLinesOf(const Model& model);

/// The same lines, from the top row down and from left to right.
std::vector<GridLine> gridLinesFromTop(const Model& model);

} // namespace aitken
