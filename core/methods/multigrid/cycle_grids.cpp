#include "core/methods/multigrid/cycle_grids.h"

#include "core/methods/multigrid/coarsening.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace aitken {
namespace {

/// Whether there are at most two nodes a side.
bool isTiny(const std::vector<GridLine>& nodes) {
    return nodes.back().row - nodes.front().row < 2 && std::ranges::all_of(nodes, [&](const GridLine& line) {
               return line.end - line.begin <= 2 && std::abs(line.column - nodes.front().column) < 2;
           });
}

std::shared_ptr<const PlateGrid> gridOf(const std::vector<GridLine>& nodes, int columns, int rows) {
    PlateGrid grid{.columns = columns, .rows = rows, .stencil = Stencil::NinePoint};
    grid.kinds.assign(static_cast<std::size_t>(columns) * rows, NodeKind::Outside);
    grid.unknownAt.assign(grid.kinds.size(), -1);
    grid.nodeOf.resize(nodes.back().end);
    for (const GridLine& line : nodes)
        for (int i = line.begin, node = grid.node(line.column, line.row); i < line.end; ++i, ++node) {
            grid.kinds[node] = NodeKind::Unknown;
            grid.unknownAt[node] = i;
            grid.nodeOf[i] = node;
        }
    return std::make_shared<const PlateGrid>(std::move(grid));
}

/// Whether hardly any heat leaves the node but to other unknowns.
bool isInsulated(const Stripe& row) {
    return std::accumulate(row.values.begin(), row.values.end(), row.diagonal) < 0.05 * row.diagonal;
}

/// A missing coarse neighbour counts as zero. Beside an insulated rim, where the error is not zero, the
/// others take its share.
Interpolation bilinearInterpolation(const Model& fine, const std::vector<GridLine>& nodes,
                                    const PlateGrid& coarse) {
    Interpolation p(fine.size(), sizeOf(coarse.nodeOf));
    std::vector<Weight> weights;
    for (const GridLine& line : nodes) {
        for (int first = line.begin; first < std::min(line.begin + 2, line.end); ++first) {
            for (int i = first, count = 0; i < line.end; i += 2 * count) {
                const int column = line.column + i - line.begin;
                const int around = (1 + column % 2) * (1 + line.row % 2);
                weights.clear();
                count = alternateCount(i, line.end);
                for (int row = line.row / 2; row <= (line.row + 1) / 2; ++row)
                    for (int across = column / 2; across <= (column + 1) / 2; ++across) {
                        const auto unknowns = coarse.unknownAt.begin() + coarse.node(across, row);
                        count = std::max(
                            static_cast<int>(std::find(unknowns, unknowns + count, -1) - unknowns), 1);
                        if (*unknowns >= 0)
                            weights.push_back({*unknowns, 1.0 / around});
                    }
                if (sizeOf(weights) < around && fine.grid && isInsulated(fine.system->a.stripeOf(i)))
                    std::ranges::for_each(weights,
                                          [&](Weight& weight) { weight.value = 1.0 / sizeOf(weights); });
                p.define(i, count, weights);
            }
        }
    }
    return p;
}

} // namespace

std::vector<CycleGrid> cycleGridsOf(const Model& model, std::optional<int> levels) {
    std::vector<CycleGrid> grids{{model}};
    // The nodes of a line are counted from 1, so that the second is the first coarse one.
    std::vector<GridLine> nodes =
        model.grid ? gridLinesOf(model) : std::vector<GridLine>{{0, model.size(), 1, 0}};
    while (sizeOf(grids) != levels && !isTiny(nodes)) {
        CycleGrid& fine = grids.back();
        const SparseMatrix& a = fine.model.system->a;
        const std::vector<GridLine> coarse = everyOtherNode(nodes);
        if (coarse.empty() || coarse.back().end == a.size())
            break;
        const auto& plate = fine.model.grid;
        const auto grid =
            gridOf(coarse, (plate ? plate->columns : a.size() + 1) / 2 + 1, plate ? plate->rows / 2 + 1 : 1);
        Interpolation p = bilinearInterpolation(fine.model, nodes, *grid);
        Transfer restriction = restrictionOf(p.transfer(), p.coarseSize());
        const Model below{std::make_shared<const LinearSystem>(LinearSystem{
                              galerkinProduct(restriction, a, p, plate != nullptr), Vector(p.coarseSize())}),
                          plate ? grid : nullptr};
        fine.restriction.emplace(std::move(restriction));
        fine.interpolation = std::move(p).finish();
        grids.push_back({below});
        nodes = coarse;
    }
    return grids;
}

} // namespace aitken
