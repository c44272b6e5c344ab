#include "core/analysis/heat_flow.h"

#include "core/problem/plate/plate_assembly.h"

#include <algorithm>

namespace aitken {

double HeatBalance::net() const {
    double sum = fromSources;
    for (const auto& [part, inflow] : throughParts)
        sum += inflow;
    return sum;
}

HeatBalance heatBalance(const PlateGrid& grid, const Field& temperature) {
    const Vector& t = temperature.values;
    HeatBalance balance;
    balance.throughParts = grid.directFlows;
    for (const auto& side : choices<Side>())
        balance.throughParts.try_emplace(Part::edge(side.value), 0);
    balance.fromSources = grid.power;

    const auto inflowOf = [&](const Exchange& exchange) {
        return exchange.inflow - exchange.conductance * t[exchange.node];
    };
    std::map<Part, double> conductances; // that each part's flow multiplies temperatures by
    for (const Exchange& exchange : grid.exchanges) {
        balance.throughParts[exchange.part] += inflowOf(exchange);
        conductances[exchange.part] += exchange.conductance;
    }

    // A held node is given whatever keeps it in balance.
    for (auto first = grid.holds.begin(); first != grid.holds.end();) {
        const int node = first->node;
        const std::span holds(first, std::find_if(first, grid.holds.end(),
                                                  [&](const Hold& hold) { return hold.node != node; }));
        first += sizeOf(holds);
        double needed = grid.sources.empty() ? 0 : -grid.sources[node];
        for (const Link& link : linksOf(grid, node % grid.columns, node / grid.columns)) {
            if (link.conductance == 0)
                continue;
            needed += link.conductance * (t[node] - t[node + link.offset]);
            if (grid.kinds[node + link.offset] == NodeKind::Unknown)
                conductances[holds[0].part] += std::abs(link.conductance);
        }
        for (const Exchange& exchange : grid.exchangesAt(node))
            needed -= inflowOf(exchange);
        // Where an edge meets another held part, each gives what flows at right angles to it, and half the
        // rest.
        if (holds.size() == 2 && holds[0].part.kind == Part::Kind::Edge) {
            const bool isFirstUpright = isUpright(static_cast<Side>(holds[0].part.index));
            const std::array offsets{-1, 1, -grid.columns, grid.columns};
            for (const auto& side : choices<Side>()) {
                const double conductance = conductanceOf(grid, node, side.value);
                const double flow =
                    conductance == 0
                        ? 0
                        : conductance * (t[node] - t[node + offsets[static_cast<int>(side.value)]]);
                balance.throughParts[holds[isUpright(side.value) == isFirstUpright ? 0 : 1].part] += flow;
                needed -= flow;
            }
        }
        for (const Hold& hold : holds)
            balance.throughParts[hold.part] += needed / sizeOf(holds);
    }
    const double hottest = std::max(-temperature.range.lower, temperature.range.upper);
    balance.natural = hottest * leastConductance(grid);
    for (auto& [part, inflow] : balance.throughParts)
        if (1e-14 * hottest * conductances[part] > 1e-3 * std::max(std::abs(inflow), balance.natural))
            inflow = noValue;
    return balance;
}

std::vector<FluxArrow> fluxArrows(const PlateGrid& grid, const Field& temperature, int across) {
    const int stride = (std::max(grid.columns, grid.rows) - 2) / across + 1;
    const auto first = [&](int cells) { return (cells - 1) % stride / 2; };
    std::vector<FluxArrow> arrows;
    for (int row = first(grid.rows - 1); row + 1 < grid.rows; row += stride) {
        for (int column = first(grid.columns - 1); column + 1 < grid.columns; column += stride) {
            const double factor = -grid.conductivity(column, row) / 2;
            if (factor == 0)
                continue;
            const double rising = temperature.at(column + 1, row + 1) - temperature.at(column, row);
            const double falling = temperature.at(column + 1, row) - temperature.at(column, row + 1);
            arrows.push_back({grid.positionOf({column + 0.5, row + 0.5}),
                              {factor * (rising + falling) / grid.metres().x,
                               factor * (rising - falling) / grid.metres().y}});
        }
    }
    return arrows;
}

} // namespace aitken
