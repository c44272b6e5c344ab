#include "core/problem/plate/plate_pieces.h"

#include "core/base/number_text.h"

#include <algorithm>
#include <utility>

namespace aitken {

DisjointSets connectedPieces(const PlateGrid& grid) {
    DisjointSets pieces;
    pieces.reset(grid.columns * grid.rows);
    for (int row = 0; row + 1 < grid.rows; ++row) {
        const std::span cells = std::span(grid.conductivities).subspan(grid.cell(0, row), grid.columns - 1);
        const auto conducts = [](double conductivity) { return conductivity != 0; };
        for (auto end = cells.begin(); end != cells.end();) {
            const auto begin = std::find_if(end, cells.end(), conducts);
            end = std::find_if_not(begin, cells.end(), conducts);
            const int first = grid.node(static_cast<int>(begin - cells.begin()), row);
            const int last = first + static_cast<int>(end - begin);
            if (last > first) {
                pieces.joinAll(first, last + 1, first);
                pieces.joinAll(first + grid.columns, last + grid.columns + 1, first);
            }
        }
    }
    for (const auto& [node, conductances] : grid.cutLinks) {
        if (conductances[static_cast<int>(Side::Right)] > 0)
            pieces.join(node + 1, node);
        if (conductances[static_cast<int>(Side::Top)] > 0)
            pieces.join(node + grid.columns, node);
    }
    return pieces;
}

namespace {

void leaveOut(PlateGrid& grid, int node) {
    grid.kinds[node] = NodeKind::Outside;
    const auto exchanges = grid.exchangesAt(node);
    const double power = grid.sources.empty() ? 0 : std::exchange(grid.sources[node], 0);
    if (const Fill& fill = grid.fillAt(grid.position(node));
        fill.isHole() && (power != 0 || !exchanges.empty()))
        grid.markUnresolved(boundaryOf(fill), 0.25);
    grid.power -= power;
    if (!exchanges.empty())
        std::erase_if(grid.exchanges, [&](const Exchange& exchange) { return exchange.node == node; });
}

} // namespace

void findFloatingPieces(PlateGrid& grid, DisjointSets pieces) {
    std::vector<bool> isTied(grid.kinds.size());
    for (const Hold& hold : grid.holds)
        isTied[pieces.rootOf(hold.node)] = true;
    for (const Exchange& exchange : grid.exchanges)
        if (exchange.conductance > 0)
            isTied[pieces.rootOf(exchange.node)] = true;

    std::vector<int> untied;
    for (int node = 0; node < sizeOf(grid.kinds);) {
        const int end = pieces.endOfRun(node);
        if (isTied[pieces.rootOf(node)])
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
        else if (pieces.rootOf(node) == pieces.rootOf(*onPlate))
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
