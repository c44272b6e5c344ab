#include "core/problem/plate/plate_assembly.h"

#include "core/base/input_error.h"
#include "core/base/side_by_side.h"
#include "core/problem/plate/plate_pieces.h"

#include <algorithm>
#include <cmath>

namespace aitken {
namespace {

/// How many unknowns from this one on, `limit` at most, lie on consecutive nodes.
int unknownsInARow(const PlateGrid& grid, int first, int limit) {
    const std::span nodes =
        std::span(grid.nodeOf).subspan(first, std::min(limit, sizeOf(grid.nodeOf) - first));
    const auto followsOn = [&](const int& node) { return node - nodes.front() == &node - nodes.data(); };
    return followsOn(nodes.back())
               ? sizeOf(nodes)
               : static_cast<int>(std::ranges::partition_point(nodes, followsOn) - nodes.begin());
}

/// How many nodes from this one rightwards, `limit` at most, are sure to share its stencil:
/// each lies among the same whole cells as the last, and has unknowns all around it.
int alikeNodes(const PlateGrid& grid, int column, int row, int limit) {
    if (column == 0 || row == 0 || row + 1 == grid.rows)
        return 1;
    int end = column + std::min(limit, grid.columns - 1 - column);
    for (const int cell : {grid.cell(column - 1, row - 1), grid.cell(column - 1, row)})
        end = grid.conductivities[cell] > 0
                  ? std::min(end, column - 1 + grid.conductivities.endOfStep(cell) - cell)
                  : column;
    for (int j = row - 1; j <= row + 1 && end > column + 1; ++j) {
        const int first = grid.unknownAt[grid.node(column - 1, j)];
        end = first < 0 ? column : column - 2 + unknownsInARow(grid, first, end - column + 2);
    }
    return std::max(end - column, 1);
}

std::array<double, 4> cutLinksOf(const PlateGrid& grid, int node) {
    const auto found = std::ranges::lower_bound(grid.cutLinks, node, {}, &CutLinks::node);
    return found != grid.cutLinks.end() && found->node == node ? found->conductances
                                                               : std::array<double, 4>{};
}

/// The equations of these unknowns. Their part of `b` must hold zeros.
SparseMatrix assembleRows(const PlateGrid& grid, int begin, int end, Vector& b) {
    SparseMatrix a;
    auto exchange = grid.exchanges.begin();
    while (begin + a.size() < end) {
        const int first = begin + a.size();
        const int node = grid.nodeOf[first];
        const int column = node % grid.columns;
        const int row = node / grid.columns;
        std::array<int, 8> offsets{};
        std::array<double, 8> values{};
        std::size_t count = 0;
        double diagonal = 0;
        double inflow = 0;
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
            grid, column, row,
            std::min(end - first, exchange == grid.exchanges.end() ? grid.columns : exchange->node - node));
        for (; exchange != grid.exchanges.end() && exchange->node == node; ++exchange) {
            diagonal += exchange->conductance;
            inflow += exchange->inflow;
        }
        if (inflow != 0)
            std::fill_n(b.begin() + first, copies, inflow);
        bool isFinite = std::isfinite(inflow) && std::isfinite(diagonal);
        if (!grid.sources.empty() && grid.sources.wasWritten(node, node + copies))
            for (int k = 0; k < copies; ++k)
                isFinite &= std::isfinite(b[first + k] += grid.sources[node + k]);
        if (!isFinite)
            throw InputError(
                Message::tr("The plate's values, sources or conductivities are too large to compute with."));
        a.appendRows(diagonal, std::span(offsets).first(count), std::span(values).first(count), copies);
    }
    return a;
}

} // namespace

double conductanceOf(const PlateGrid& grid, int node, Side side) {
    const int column = node % grid.columns - (side == Side::Left ? 1 : 0);
    const int row = node / grid.columns - (side == Side::Bottom ? 1 : 0);
    const double aspect = grid.spacing.y / grid.spacing.x;
    const double whole = isUpright(side)
                             ? (grid.conductivity(column, row) + grid.conductivity(column, row - 1)) * aspect
                             : (grid.conductivity(column, row) + grid.conductivity(column - 1, row)) / aspect;
    return whole / 2 + cutLinksOf(grid, node)[static_cast<int>(side)];
}

std::array<Link, 8> linksOf(const PlateGrid& grid, int column, int row) {
    const double sw = grid.conductivity(column - 1, row - 1);
    const double se = grid.conductivity(column, row - 1);
    const double nw = grid.conductivity(column - 1, row);
    const double ne = grid.conductivity(column, row);
    const double aspect = grid.spacing.y / grid.spacing.x;
    const double twelfths = grid.stencil == Stencil::FivePoint ? 0 : aspect + 1 / aspect;
    const double across = twelfths / 12;
    const double level = (6 * aspect - twelfths) / 12;
    const double upright = (6 / aspect - twelfths) / 12;
    const bool isAmongWholeCells = sw > 0 && se > 0 && nw > 0 && ne > 0;
    const auto [left, right, bottom, top] =
        isAmongWholeCells ? std::array<double, 4>{} : cutLinksOf(grid, grid.node(column, row));
    const int up = grid.columns;
    return {{{-up - 1, sw * across},
             {-up, (sw + se) * upright + bottom},
             {-up + 1, se * across},
             {-1, (sw + nw) * level + left},
             {1, (se + ne) * level + right},
             {up - 1, nw * across},
             {up, (nw + ne) * upright + top},
             {up + 1, ne * across}}};
}

LinearSystem assemble(const PlateGrid& grid) {
    if (!grid.floatingNodes.empty())
        throw InputError(describeFloatingPiece(grid));
    if (grid.nodeOf.empty())
        throw InputError(Message::tr("Every node is held or cut away, so nothing is left to solve. Erase "
                                     "something, or use a finer grid."));

    const int size = sizeOf(grid.nodeOf);
    Vector b(size);
    auto [a, rest] = sideBySide(
        grid.isIntricate(), [&] { return assembleRows(grid, 0, size / 2, b); },
        [&] { return assembleRows(grid, size / 2, size, b); });
    a.append(rest);
    return {std::move(a), std::move(b)};
}

} // namespace aitken
