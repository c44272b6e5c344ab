#include "core/problem/plate/plate_pieces.h"

#include "core/base/number_text.h"

#include <algorithm>
#include <utility>

namespace aitken {

Pieces::Pieces(const CellSurvey& cells, const PlateGrid& grid) {
    const auto addSinglesUpTo = [&](int end) {
        while (runs_.items() < end)
            runs_.append(runs_.items() + 1);
    };
    for (const CellSurvey::Stretch& whole : cells.boxes) {
        addSinglesUpTo(whole.begin);
        runs_.append(whole.end);
    }
    addSinglesUpTo(grid.columns * grid.rows);
    sets_.reset(runCount());
    for (int run = 0; run < runCount(); ++run)
        joinThroughWholeCells(grid, run);
    for (const auto& [node, conductances] : grid.cutLinks) {
        if (conductances[static_cast<int>(Side::Right)] > 0)
            sets_.join(runs_.runOf(node + 1), runs_.runOf(node));
        if (conductances[static_cast<int>(Side::Top)] > 0)
            sets_.join(runs_.runOf(node + grid.columns), runs_.runOf(node));
    }
}

void Pieces::joinThroughWholeCells(const PlateGrid& grid, int run) {
    const int row = runs_.beginOf(run) / grid.columns;
    const int end = runs_.endOf(run);
    const auto conducts = [&](int node, int across, int up) {
        return grid.conductivity(node - grid.node(0, row) + across, row + up) != 0;
    };
    if (conducts(end - 1, 0, 0) || conducts(end - 1, 0, -1))
        sets_.join(run + 1, run);
    for (int node = runs_.beginOf(run); node < end && row + 1 < grid.rows;
         node = endOfRun(node + grid.columns) - grid.columns)
        if (conducts(node, 0, 0) || conducts(node, -1, 0))
            sets_.join(runs_.runOf(node + grid.columns), run);
}

namespace {

void leaveOut(PlateGrid& grid, int node) {
    grid.kinds[node] = NodeKind::Outside;
    const auto exchanges = grid.exchangesAt(node);
    const double power = grid.sources.empty() ? 0 : std::exchange(grid.sources.toWrite(node), 0);
    if (const Fill& fill = grid.fillAt(grid.position(node));
        fill.isHole() && (power != 0 || !exchanges.empty()))
        grid.markUnresolved(boundaryOf(fill), 0.25);
    grid.power -= power;
    if (!exchanges.empty())
        std::erase_if(grid.exchanges, [&](const Exchange& exchange) { return exchange.node == node; });
}

} // namespace

void findFloatingPieces(PlateGrid& grid, Pieces pieces) {
    std::vector<bool> isTied(pieces.runCount());
    for (const Hold& hold : grid.holds)
        isTied[pieces.pieceOf(hold.node)] = true;
    for (const Exchange& exchange : grid.exchanges)
        if (exchange.conductance > 0)
            isTied[pieces.pieceOf(exchange.node)] = true;

    std::vector<int> untied;
    for (int node = 0; node < sizeOf(grid.kinds);) {
        const int end = pieces.endOfRun(node);
        if (isTied[pieces.pieceOf(node)])
            node = end;
        for (; node < end; ++node)
            if (grid.kinds[node] == NodeKind::Unknown)
                untied.push_back(node);
    }
    // Where the grid has lost a passage, a strip with no whole cell may only seem to be cut off.
    const auto onPlate = std::ranges::find_if(untied, [&](int node) {
        return grid.unresolved.empty() ? !grid.isBeyondRim(node)
                                       : grid.conductivity(node % grid.columns, node / grid.columns) > 0;
    });
    for (const int node : untied) {
        if (onPlate == untied.end())
            leaveOut(grid, node);
        else if (pieces.pieceOf(node) == pieces.pieceOf(*onPlate))
            grid.floatingNodes.push_back(node);
    }
}

std::string describeFloatingPiece(const PlateGrid& grid) {
    const auto [left, right] =
        std::ranges::minmax(grid.floatingNodes, {}, [&](int node) { return node % grid.columns; });
    const auto [bottom, top] = std::ranges::minmax(grid.floatingNodes);
    const std::string_view unit = infoOf(grid.quantity).lengthUnit;
    const auto withUnit = [&](double length) {
        return roundedText(length) + (unit.empty() ? "" : " ") + std::string(unit);
    };
    const Message sentence =
        grid.quantity == Quantity::Heat
            ? Message::tr(
                  "The piece of plate at x = %1 to %2, y = %3 to %4 has no unique solution: nothing fixes "
                  "its temperature. Hold a temperature on it, or make one of its edges convective.")
            : Message::tr("The piece of plate at x = %1 to %2, y = %3 to %4 has no unique solution: nothing "
                          "fixes its level. Hold a value on it, or on one of its edges.");
    const std::string text =
        sentence.arg(roundedText(grid.position(left).x), withUnit(grid.position(right).x),
                     roundedText(grid.position(bottom).y), withUnit(grid.position(top).y));
    return grid.unresolved.empty() ? text
                                   : Message::tr("%1 If it only seems cut off, use more nodes.").arg(text);
}

} // namespace aitken
