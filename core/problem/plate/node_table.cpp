// Moving held temperatures between a node table and the plate's edges.

#include "core/base/number_text.h"
#include "core/problem/plate/plate.h"

#include <algorithm>

namespace aitken {
namespace {

/// The nodes along a side, both corners included.
std::vector<int> nodesAlong(const NodeTable& table, Side side) {
    const bool upright = isUpright(side);
    int first = 0;
    if (side == Side::Right)
        first = table.columns - 1;
    if (side == Side::Top)
        first = (table.rows - 1) * table.columns;
    std::vector<int> nodes(upright ? table.rows : table.columns);
    for (int k = 0; k < sizeOf(nodes); ++k)
        nodes[k] = first + k * (upright ? table.columns : 1);
    return nodes;
}

void release(NodeTable& table, int node) {
    if (table.kinds[node] == NodeKind::Held) {
        table.kinds[node] = NodeKind::Unknown;
        table.temperatures[node] = 0;
    }
}

std::shared_ptr<const NodeTable> unlessBlank(NodeTable table) {
    if (std::ranges::all_of(table.kinds, [](NodeKind kind) { return kind == NodeKind::Unknown; }))
        return nullptr;
    return std::make_shared<const NodeTable>(std::move(table));
}

/// Whether the side is held from end to end, at one temperature between its corners, with plate behind it.
bool isUniformlyHeld(const NodeTable& table, Side side) {
    const std::vector<int> nodes = nodesAlong(table, side);
    const int inward = std::array{1, -1, table.columns, -table.columns}[static_cast<int>(side)];
    const auto isHeld = [&](int node) {
        return table.kinds[node] == NodeKind::Held && table.kinds[node + inward] != NodeKind::Outside;
    };
    const auto isLevel = [&](int node) { return table.temperatures[node] == table.temperatures[nodes[1]]; };
    return nodes.size() > 2 && std::ranges::all_of(nodes, isHeld) &&
           std::all_of(nodes.begin() + 1, nodes.end() - 1, isLevel);
}

} // namespace

Plate plateFromTable(NodeTable table) {
    Plate plate{.width = table.columns - 1.0, .height = table.rows - 1.0, .columns = table.columns};
    std::vector<std::pair<int, double>> byEdges; // a corner may appear twice
    for (const auto& side : choices<Side>()) {
        if (!isUniformlyHeld(table, side.value))
            continue;
        const std::vector<int> nodes = nodesAlong(table, side.value);
        const double temperature = table.temperatures[nodes[1]];
        plate.edge(side.value) = Boundary::held(exactText(temperature));
        for (const int node : nodes)
            byEdges.emplace_back(node, temperature);
    }
    // The table keeps a corner that differs from the mean of its edges.
    std::ranges::sort(byEdges);
    for (int k = 0; k < sizeOf(byEdges); ++k) {
        auto [node, temperature] = byEdges[k];
        if (k + 1 < sizeOf(byEdges) && byEdges[k + 1].first == node)
            temperature = (temperature + byEdges[++k].second) / 2;
        if (table.temperatures[node] == temperature)
            release(table, node);
    }
    plate.table = unlessBlank(std::move(table));
    return plate;
}

void setEdge(Plate& plate, Side side, Boundary boundary) {
    plate.edge(side) = std::move(boundary);
    if (!plate.table)
        return;
    NodeTable table = *plate.table;
    for (const int node : nodesAlong(table, side))
        release(table, node);
    plate.table = unlessBlank(std::move(table));
}

} // namespace aitken
