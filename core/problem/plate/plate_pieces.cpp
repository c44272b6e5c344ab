#include "core/problem/plate/plate_pieces.h"

#include "core/base/number_text.h"

#include <algorithm>

namespace aitken {
namespace {

/// The connected pieces of a plate, as disjoint sets of bars: cells of material side by side in one row.
/// Cells that share only a corner are joined, since they share that node.
class Pieces {
public:
    explicit Pieces(const PlateGrid& grid) : grid_(grid), firstBarOfRow_{0} {
        for (int row = 0; row + 1 < grid.rows; ++row) {
            addBars(row);
            firstBarOfRow_.push_back(sizeOf(bars_));
            for (int bar = firstBarOfRow_[row]; bar < sizeOf(bars_); ++bar)
                forEachBarTouching(row - 1, bars_[bar].left, bars_[bar].right,
                                   [&](int below) { join(bar, below); });
        }
    }

    /// Ties the piece that this node is on to a temperature.
    void tie(int node) {
        const int column = node % grid_.columns;
        const int row = node / grid_.columns;
        for (const int cellRow : {row - 1, row})
            forEachBarTouching(cellRow, column, column, [&](int bar) { bars_[rootOf(bar)].isTied = true; });
    }

    std::vector<int> cellsOfFirstUntied() {
        std::vector<int> cells;
        int piece = -1;
        for (int bar = 0; bar < sizeOf(bars_); ++bar) {
            if (piece < 0 && !bars_[rootOf(bar)].isTied)
                piece = rootOf(bar);
            if (rootOf(bar) == piece)
                for (int column = bars_[bar].left; column < bars_[bar].right; ++column)
                    cells.push_back(grid_.cell(column, bars_[bar].row));
        }
        return cells;
    }

private:
    struct Bar {
        int row = 0;
        int left = 0; ///< the columns of the nodes at its ends
        int right = 0;
        int parent = 0;
        bool isTied = false; ///< kept by the root
    };

    void addBars(int row) {
        const auto first = grid_.conductivities.begin() + grid_.cell(0, row);
        const auto last = first + (grid_.columns - 1);
        const auto isMaterial = [](double conductivity) { return conductivity > 0; };
        for (auto left = std::find_if(first, last, isMaterial); left != last;) {
            const auto right = std::find_if_not(left, last, isMaterial);
            bars_.push_back(
                {row, static_cast<int>(left - first), static_cast<int>(right - first), sizeOf(bars_)});
            left = std::find_if(right, last, isMaterial);
        }
    }

    /// Those in a row of cells that have a node in the columns from `left` to `right`.
    template <class Visit>
    void forEachBarTouching(int row, int left, int right, Visit visit) {
        if (row < 0 || row + 1 == grid_.rows)
            return;
        const auto end = bars_.begin() + firstBarOfRow_[row + 1];
        auto bar = std::ranges::lower_bound(bars_.begin() + firstBarOfRow_[row], end, left, {}, &Bar::right);
        for (; bar != end && bar->left <= right; ++bar)
            visit(static_cast<int>(bar - bars_.begin()));
    }

    int rootOf(int bar) {
        while (bars_[bar].parent != bar) {
            bars_[bar].parent = bars_[bars_[bar].parent].parent;
            bar = bars_[bar].parent;
        }
        return bar;
    }

    void join(int bar, int other) {
        const int root = rootOf(other);
        bars_[rootOf(bar)].parent = root;
    }

    const PlateGrid& grid_;
    std::vector<Bar> bars_;
    std::vector<int> firstBarOfRow_;
};

} // namespace

std::vector<int> findFloatingPiece(const PlateGrid& grid) {
    Pieces pieces(grid);
    for (const Hold& hold : grid.holds)
        pieces.tie(hold.node);
    for (const Exchange& exchange : grid.exchanges)
        if (exchange.conductance > 0)
            pieces.tie(exchange.node);
    return pieces.cellsOfFirstUntied();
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
