#include "core/problem/grid_lines.h"

#include <algorithm>

namespace aitken {

std::vector<GridLine> gridLinesOf(const Model& model) {
    if (!model.grid)
        return {{.begin = 0, .end = model.size()}};
    const PlateGrid& grid = *model.grid;
    const auto isKnown = [](NodeKind kind) { return kind != NodeKind::Unknown; };
    std::vector<GridLine> lines;
    for (int begin = 0; begin < model.size(); begin = lines.back().end) {
        const int node = grid.nodeOf[begin];
        const int column = node % grid.columns;
        const auto first = grid.kinds.begin() + node;
        const auto length = std::find_if(first, first + (grid.columns - column), isKnown) - first;
        lines.push_back({begin, begin + static_cast<int>(length), column, node / grid.columns});
    }
    return lines;
}

std::vector<GridLine> gridLinesFromTop(const Model& model) {
    std::vector<GridLine> lines = gridLinesOf(model);
    std::ranges::stable_sort(lines, std::greater(), &GridLine::row);
    return lines;
}

} // namespace aitken
