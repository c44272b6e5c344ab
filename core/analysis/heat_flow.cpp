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
    for (const auto& side : choices<Side>())
        balance.throughParts[{Part::Kind::Edge, static_cast<int>(side.value)}] = 0;
    for (int cell = 0; cell < sizeOf(grid.sources); ++cell)
        if (grid.sources[cell] != 0 && grid.conductivities[cell] > 0)
            balance.fromSources += grid.sources[cell] * grid.metres() * grid.metres();

    const auto inflowOf = [&](const Exchange& exchange) {
        return exchange.inflow - exchange.conductance * t[exchange.node];
    };
    for (const Exchange& exchange : grid.exchanges)
        balance.throughParts[exchange.part] += inflowOf(exchange);

    // A held node is given whatever keeps it in balance. Where two edges hold it, they give half each.
    for (const Hold& hold : grid.holds) {
        const int column = hold.node % grid.columns;
        const int row = hold.node / grid.columns;
        double needed = -heatMadeAt(grid, column, row);
        for (const Link& link : linksOf(grid, column, row))
            if (link.conductance > 0)
                needed += link.conductance * (t[hold.node] - t[hold.node + link.offset]);
        for (auto exchange = std::ranges::lower_bound(grid.exchanges, hold.node, {}, &Exchange::node);
             exchange != grid.exchanges.end() && exchange->node == hold.node; ++exchange)
            needed -= inflowOf(*exchange);
        const auto holders = std::equal_range(grid.holds.begin(), grid.holds.end(), hold,
                                              [](const Hold& a, const Hold& b) { return a.node < b.node; });
        balance.throughParts[hold.part] += needed / static_cast<double>(holders.second - holders.first);
    }
    return balance;
}

std::vector<FluxArrow> fluxArrows(const PlateGrid& grid, const Field& temperature, int across) {
    const int stride = (std::max(grid.columns, grid.rows) - 2) / across + 1;
    const auto first = [&](int cells) { return (cells - 1) % stride / 2; };
    std::vector<FluxArrow> arrows;
    for (int row = first(grid.rows - 1); row + 1 < grid.rows; row += stride) {
        for (int column = first(grid.columns - 1); column + 1 < grid.columns; column += stride) {
            const double factor = -grid.conductivity(column, row) / (2 * grid.metres());
            if (factor == 0)
                continue;
            const double rising = temperature.at(column + 1, row + 1) - temperature.at(column, row);
            const double falling = temperature.at(column + 1, row) - temperature.at(column, row + 1);
            arrows.push_back({grid.cellLattice().at(column, row),
                              {factor * (rising + falling), factor * (rising - falling)}});
        }
    }
    return arrows;
}

} // namespace aitken
