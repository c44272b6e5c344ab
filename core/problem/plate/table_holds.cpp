#include "core/problem/plate/table_holds.h"

#include <algorithm>
#include <cmath>

namespace aitken {
namespace {

std::optional<double> heldBetween(const NodeTable& table, double u, double v) {
    double sum = 0;
    for (int row = static_cast<int>(v); row < v + 1; ++row) {
        for (int column = static_cast<int>(u); column < u + 1; ++column) {
            const int node = row * table.columns + column;
            if (table.kinds[node] != NodeKind::Held)
                return std::nullopt;
            sum += (1 - std::abs(column - u)) * (1 - std::abs(row - v)) * table.temperatures[node];
        }
    }
    return sum;
}

bool isPaintedOver(const Tiling& tiling, Point place) {
    constexpr double step = 2 * Tiling::slack;
    return std::ranges::any_of(
        std::array<Point, 4>{{{-step, -step}, {step, -step}, {-step, step}, {step, step}}}, [&](Point by) {
            const Fill& fill = tiling.fillOf(tiling.tileAt({place.x + by.x, place.y + by.y}));
            return fill.isErased || (fill.isHeld && !fill.isHole());
        });
}

} // namespace

void holdTabledNodes(const Plate& plate, PlateGrid& grid) {
    if (!plate.table)
        return;
    const NodeTable& table = *plate.table;
    const Point step{(table.columns - 1.0) / (grid.columns - 1), (table.rows - 1.0) / (grid.rows - 1)};
    const auto snapped = [](int index, double size) {
        const double place = index * size;
        return std::abs(place - std::round(place)) <= size / 2 ? std::round(place) : place;
    };
    for (int node = 0; node < sizeOf(grid.kinds); ++node) {
        const auto held =
            heldBetween(table, snapped(node % grid.columns, step.x), snapped(node / grid.columns, step.y));
        if (held && !isPaintedOver(*grid.tiling, grid.place(node))) {
            grid.kinds[node] = NodeKind::Held;
            grid.heldTemperatures.toWrite(node) = *held;
            grid.holds.push_back({node, {Part::Kind::Table}});
        }
    }
}

} // namespace aitken
