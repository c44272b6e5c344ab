#include "core/problem/plate/cell_survey.h"

#include "core/base/side_by_side.h"

#include <algorithm>
#include <cmath>

namespace aitken {
namespace {

/// The cells of a row from one column on, as far as they meet the same tiles.
struct CellGroup {
    int column = 0;
    int fill = -1; ///< of the first tile
    bool isMixed = false;
    const Fill* alike = nullptr; ///< null if heat would meet a change
};

/// The last only marks the end of the row.
std::vector<CellGroup> groupsInRow(const Tiling& tiling, int row, int across) {
    const auto forEachTile = [&](auto visit) {
        for (const int band : {2 * row, 2 * row + 1})
            for (const Tile& tile : tiling.tilesIn(band, {0, 1.0 * across}))
                visit(tile, static_cast<int>(tile.x.lower), static_cast<int>(std::ceil(tile.x.upper)));
    };
    std::vector<char> isBorder(across + 1);
    forEachTile([&](const Tile&, int begin, int end) { isBorder[begin] = isBorder[end] = 1; });
    std::vector<CellGroup> groups;
    for (auto border = isBorder.begin(); border != isBorder.end();
         border = std::find(border + 1, isBorder.end(), 1))
        groups.push_back({static_cast<int>(border - isBorder.begin())});
    forEachTile([&](const Tile& tile, int begin, int end) {
        const Fill* fill = &tiling.fillOf(tile);
        for (auto group = std::ranges::lower_bound(groups, begin, {}, &CellGroup::column);
             group->column < end; ++group) {
            if (group->fill < 0) {
                group->fill = tile.fill;
                group->alike = fill;
            } else if (group->isMixed || group->fill != tile.fill) {
                group->isMixed = true;
                group->alike = group->alike != nullptr && group->alike->conductsLike(*fill) ? fill : nullptr;
            }
        }
    });
    return groups;
}

/// Adds the boxes of a row of nodes, from the stretches of cells below and above it.
void addWholeBoxes(const PlateGrid& grid, int row, std::span<const CellSurvey::Stretch> below,
                   std::span<const CellSurvey::Stretch> above, std::vector<CellSurvey::Stretch>& boxes) {
    const int up = grid.columns - 1;
    for (auto low = below.begin(), high = above.begin(); low != below.end() && high != above.end();) {
        // The node at the bottom left of cell c in this row is c + row.
        const int begin = std::max(low->begin + up, high->begin) + row + 1;
        const int end = std::min(low->end + up, high->end) + row;
        if (low->fill == high->fill && begin < end)
            boxes.push_back({begin, end, low->fill});
        ++(low->end + up < high->end ? low : high);
    }
}

} // namespace

bool CellSurvey::isMixed(int cell) const {
    const auto found = std::ranges::upper_bound(cells, cell, {}, &Stretch::end);
    return found == cells.end() || found->begin > cell;
}

CellSurvey surveyCells(PlateGrid& grid) {
    CellSurvey survey;
    std::vector<CellSurvey::Stretch>& cells = survey.cells;

    std::vector<std::vector<CellGroup>> rows(grid.rows - 1);
    const auto groupRows = [&](int begin, int end) {
        for (int row = begin; row < end; ++row)
            rows[row] = groupsInRow(*grid.tiling, row, grid.columns - 1);
    };
    sideBySide(
        sizeOf(rows) > 500, [&] { groupRows(0, sizeOf(rows) / 2); },
        [&] { groupRows(sizeOf(rows) / 2, sizeOf(rows)); });

    std::size_t firstBelow = 0;
    for (int row = 0; row + 1 < grid.rows; ++row) {
        const std::size_t first = cells.size();
        const std::vector<CellGroup>& groups = rows[row];
        for (int k = 0; k + 1 < sizeOf(groups); ++k) {
            const CellGroup& group = groups[k];
            const int begin = grid.cell(group.column, row);
            const int end = grid.cell(groups[k + 1].column, row);
            grid.conductivities.append(
                end, group.alike != nullptr && group.alike->isFree() ? group.alike->conductivity : 0);
            for (int cell = begin; cell < end && group.alike == nullptr; ++cell)
                grid.cutCells.push_back(cell);
            if (group.isMixed || group.fill < 0)
                continue;
            if (cells.size() > first && cells.back().end == begin && cells.back().fill == group.fill)
                cells.back().end = end;
            else
                cells.push_back({begin, end, group.fill});
        }
        addWholeBoxes(grid, row, std::span(cells).subspan(firstBelow, first - firstBelow),
                      std::span(cells).subspan(first), survey.boxes);
        firstBelow = first;
    }
    return survey;
}

} // namespace aitken
