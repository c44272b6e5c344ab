#include "core/problem/plate/plate_assembly.h"

#include "core/base/input_error.h"
#include "core/problem/plate/plate_pieces.h"

#include <algorithm>
#include <cmath>

namespace aitken {
namespace {

/// How many nodes from this one rightwards, `limit` at most, are sure to share its stencil and its source:
/// each lies among the same cells as the last, and has unknowns all around it.
int alikeNodes(const PlateGrid& grid, int column, int row, int limit) {
    if (column == 0 || row == 0 || row + 1 == grid.rows)
        return 1;
    const auto isUnknownColumn = [&](int i) {
        const NodeKind* kind = &grid.kinds[grid.node(i, row)];
        return kind[-grid.columns] == NodeKind::Unknown && kind[0] == NodeKind::Unknown &&
               kind[grid.columns] == NodeKind::Unknown;
    };
    const auto repeats = [&](const Vector& byCell, int i) {
        const int above = grid.cell(i, row);
        const int below = grid.cell(i, row - 1);
        return byCell[above] == byCell[above - 1] && byCell[below] == byCell[below - 1];
    };
    if (!isUnknownColumn(column - 1) || !isUnknownColumn(column))
        return 1;
    const int last = column + std::min(limit, grid.columns - 1 - column);
    int i = column;
    while (i < last && isUnknownColumn(i + 1) && repeats(grid.conductivities, i) &&
           (grid.sources.empty() || repeats(grid.sources, i)))
        ++i;
    return std::max(i - column, 1);
}

} // namespace

std::array<Link, 8> linksOf(const PlateGrid& grid, int column, int row) {
    const double sw = grid.conductivity(column - 1, row - 1);
    const double se = grid.conductivity(column, row - 1);
    const double nw = grid.conductivity(column - 1, row);
    const double ne = grid.conductivity(column, row);
    const double side = grid.stencil == Stencil::FivePoint ? 1.0 / 2 : 1.0 / 3;
    const double across = grid.stencil == Stencil::FivePoint ? 0 : 1.0 / 6;
    const int up = grid.columns;
    return {{{-up - 1, sw * across},
             {-up, (sw + se) * side},
             {-up + 1, se * across},
             {-1, (sw + nw) * side},
             {1, (se + ne) * side},
             {up - 1, nw * across},
             {up, (nw + ne) * side},
             {up + 1, ne * across}}};
}

double heatMadeAt(const PlateGrid& grid, int column, int row) {
    if (grid.sources.empty())
        return 0;
    double power = 0;
    for (int j = row - 1; j <= row; ++j)
        for (int i = column - 1; i <= column; ++i)
            if (grid.conductivity(i, j) > 0)
                power += grid.sources[grid.cell(i, j)];
    return power * grid.metres() * grid.metres() / 4;
}

LinearSystem assemble(const PlateGrid& grid) {
    if (!grid.floatingCells.empty())
        throw InputError(describeFloatingPiece(grid));
    if (grid.nodeOf.empty())
        throw InputError("Every node is held or cut away, so nothing is left to solve. Erase something, or "
                         "use a finer grid.");

    LinearSystem system;
    system.b.reserve(grid.nodeOf.size());
    auto exchange = grid.exchanges.begin();
    while (system.size() < sizeOf(grid.nodeOf)) {
        const int node = grid.nodeOf[system.size()];
        const int column = node % grid.columns;
        const int row = node / grid.columns;
        std::array<int, 8> offsets{};
        std::array<double, 8> values{};
        std::size_t count = 0;
        double diagonal = 0;
        double inflow = heatMadeAt(grid, column, row);
        for (const Link& link : linksOf(grid, column, row)) {
            if (link.conductance == 0)
                continue;
            diagonal += link.conductance;
            if (const int neighbour = grid.unknownAt[node + link.offset]; neighbour >= 0) {
                offsets[count] = neighbour - grid.unknownAt[node];
                values[count++] = -link.conductance;
            } else {
                inflow += link.conductance * grid.heldTemperatures[node + link.offset];
            }
        }
        while (exchange != grid.exchanges.end() && exchange->node < node)
            ++exchange;
        const int copies = alikeNodes(
            grid, column, row, exchange == grid.exchanges.end() ? grid.columns : exchange->node - node);
        for (; exchange != grid.exchanges.end() && exchange->node == node; ++exchange) {
            diagonal += exchange->conductance;
            inflow += exchange->inflow;
        }
        if (!std::isfinite(inflow) || !std::isfinite(diagonal))
            throw InputError(
                "The plate's temperatures, sources or conductivities are too large to compute with.");
        system.a.appendRows(diagonal, std::span(offsets).first(count), std::span(values).first(count),
                            copies);
        system.b.insert(system.b.end(), copies, inflow);
    }
    return system;
}

} // namespace aitken
