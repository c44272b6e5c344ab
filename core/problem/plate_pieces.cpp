#include "core/problem/plate_pieces.h"

#include "core/base/number_text.h"

#include <algorithm>

namespace aitken {
namespace {

/// Spreads through material from the given cells, marking them in `reached`. Cells that share only a
/// corner are joined, since they share that node.
std::vector<int> flood(const PlateGrid& grid, const std::vector<int>& seeds, std::vector<char>& reached) {
    std::vector<int> found;
    const auto reach = [&](int cell) {
        if (!reached[cell]) {
            reached[cell] = 1;
            found.push_back(cell);
        }
    };
    std::ranges::for_each(seeds, reach);
    for (int next = 0; next < sizeOf(found); ++next) {
        const int column = found[next] % (grid.columns - 1);
        const int row = found[next] / (grid.columns - 1);
        for (int j = row - 1; j <= row + 1; ++j)
            for (int i = column - 1; i <= column + 1; ++i)
                if (grid.conductivity(i, j) > 0)
                    reach(grid.cell(i, j));
    }
    return found;
}

std::vector<int> anchoredCells(const PlateGrid& grid) {
    std::vector<int> cells;
    const auto addAround = [&](int node) {
        const int column = node % grid.columns;
        const int row = node / grid.columns;
        for (int j = row - 1; j <= row; ++j)
            for (int i = column - 1; i <= column; ++i)
                if (grid.conductivity(i, j) > 0)
                    cells.push_back(grid.cell(i, j));
    };
    for (const Hold& hold : grid.holds)
        addAround(hold.node);
    for (const Exchange& exchange : grid.exchanges)
        if (exchange.conductance > 0)
            addAround(exchange.node);
    return cells;
}

} // namespace

std::vector<int> findFloatingPiece(const PlateGrid& grid) {
    const std::vector<int> anchored = anchoredCells(grid);
    const bool isOnePiece = std::ranges::find(grid.conductivities, 0.0) == grid.conductivities.end();
    if (isOnePiece && !anchored.empty())
        return {};
    std::vector<char> reached(grid.conductivities.size());
    flood(grid, anchored, reached);
    for (int cell = 0; cell < sizeOf(reached); ++cell)
        if (!reached[cell] && grid.conductivities[cell] > 0)
            return flood(grid, {cell}, reached);
    return {};
}

std::string describeFloatingPiece(const PlateGrid& grid) {
    const int across = grid.columns - 1;
    const auto [left, right] =
        std::ranges::minmax(grid.floatingCells, {}, [&](int cell) { return cell % across; });
    const auto [bottom, top] = std::ranges::minmax(grid.floatingCells);
    const auto span = [&](int first, int last) {
        return roundedText(first * grid.spacing) + " to " + roundedText((last + 1) * grid.spacing) + " cm";
    };
    return "The piece of plate at x = " + span(left % across, right % across) +
           ", y = " + span(bottom / across, top / across) +
           " has no unique solution: nothing fixes its temperature. Hold a temperature on it, or make one of "
           "its edges convective.";
}

} // namespace aitken
