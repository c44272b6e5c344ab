#include "core/problem/plate/plate_grid.h"

#include "core/base/input_error.h"
#include "core/base/side_by_side.h"
#include "core/problem/plate/plate_boxes.h"
#include "core/problem/plate/plate_links.h"
#include "core/problem/plate/plate_loads.h"
#include "core/problem/plate/plate_pieces.h"
#include "core/problem/plate/plate_resolution.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace aitken {
namespace {

/// A held part that no link meets still holds the node whose box it touches: one beyond the rim, whose links
/// may all pass beside the plate, or else the first, so that even a dot has an effect.
void holdWhatLinksMissed(PlateGrid& grid, std::span<const Hold> touches) {
    std::set<Part> felt;
    std::set<int> tied;
    for (const Hold& hold : grid.holds)
        if (hold.part.kind == Part::Kind::Shape)
            felt.insert(hold.part);
    for (const Exchange& exchange : grid.exchanges) {
        if (exchange.towards != 0) {
            felt.insert(exchange.part);
            tied.insert(exchange.node);
        }
    }
    for (const auto& [node, part] : touches) {
        const bool isMissed = !felt.contains(part);
        if (grid.kinds[node] != NodeKind::Unknown ||
            !(isMissed || (grid.isBeyondRim(node) && !tied.contains(node))))
            continue;
        grid.hold(node, std::array{part});
        if (felt.insert(part).second)
            grid.markUnresolved(part, 0.5);
    }
}

/// Sorts the exchanges, and makes one of those that differ only in size.
void gather(std::vector<Exchange>& exchanges) {
    const auto key = [](const Exchange& e) { return std::tuple(e.node, e.part, e.towards); };
    std::ranges::stable_sort(exchanges, {}, key);
    int kept = 0;
    for (const Exchange& exchange : exchanges) {
        if (kept > 0 && key(exchanges[kept - 1]) == key(exchange)) {
            exchanges[kept - 1].inflow += exchange.inflow;
            exchanges[kept - 1].conductance += exchange.conductance;
        } else {
            exchanges[kept++] = exchange;
        }
    }
    exchanges.resize(kept);
}

/// All that holds, heats or cools the nodes. It leaves the links as they are.
void addLoads(const Plate& plate, const CellSurvey& cells, const Boxes& boxes, PlateGrid& grid) {
    holdWhatLinksMissed(grid, boxes.touches);
    addRims(plate, boxes, grid);
    addSources(cells, boxes, grid);
    const auto unsorted = std::ranges::is_sorted_until(grid.holds);
    std::sort(unsorted, grid.holds.end());
    std::ranges::inplace_merge(grid.holds, unsorted);
    gather(grid.exchanges);
    findUnresolvedShapes(plate, boxes, grid);
}

void numberUnknowns(PlateGrid& grid) {
    const auto isUnknown = [](NodeKind kind) { return kind == NodeKind::Unknown; };

    sideBySide(
        grid.kinds.size() > 200'000, [&] { grid.unknownAt.assign(grid.kinds.size(), -1); },
        [&] { grid.nodeOf.resize(grid.kinds.size()); });
    int unknowns = 0;
    for (auto end = grid.kinds.begin(); end != grid.kinds.end();) {
        const auto begin = std::find_if(end, grid.kinds.end(), isUnknown);
        end = std::find_if_not(begin, grid.kinds.end(), isUnknown);
        const int node = static_cast<int>(begin - grid.kinds.begin());
        const int count = static_cast<int>(end - begin);
        std::iota(grid.unknownAt.begin() + node, grid.unknownAt.begin() + node + count, unknowns);
        std::iota(grid.nodeOf.begin() + unknowns, grid.nodeOf.begin() + unknowns + count, node);
        unknowns += count;
    }
    grid.nodeOf.resize(unknowns);
}

} // namespace

int PlateGrid::nearestNode(Point position) const {
    const auto nearest = [&](double place, int count) {
        return static_cast<int>(std::clamp(std::round(place), 0.0, count - 1.0));
    };
    return node(nearest(position.x / spacing.x, columns), nearest(position.y / spacing.y, rows));
}

bool PlateGrid::isCut(int column, int row) const {
    return std::ranges::binary_search(cutCells, cell(column, row));
}

std::span<const Exchange> PlateGrid::exchangesAt(int node) const {
    const auto first = std::ranges::lower_bound(exchanges, node, {}, &Exchange::node);
    return {first,
            std::find_if(first, exchanges.end(), [&](const Exchange& other) { return other.node != node; })};
}

bool PlateGrid::isBeyondRim(int node) const {
    return std::ranges::binary_search(beyondRim, node);
}

const Stray* PlateGrid::strayAt(int node, const Tile& tile) const {
    const std::pair wanted(node, tiling->indexOf(tile));
    const auto key = [](const Stray& stray) { return std::pair(stray.node, stray.tile); };
    const auto found = std::ranges::lower_bound(strays, wanted, {}, key);
    return found != strays.end() && key(*found) == wanted ? &*found : nullptr;
}

std::string PlateGrid::nameOfNode(int node) const {
    return std::string(infoOf(quantity).symbol) + "(" + std::to_string(node % columns) + "," +
           std::to_string(node / columns) + ")";
}

void PlateGrid::hold(int node, std::span<const Part> parts) {
    double sum = 0;
    for (const Part part : parts) {
        sum += formulas->ofParts.at(part).at(position(node));
        holds.push_back({node, part});
    }
    kinds[node] = NodeKind::Held;
    heldTemperatures.toWrite(node) = sum / sizeOf(parts);
}

void PlateGrid::markUnresolved(Part part, double size) {
    const double factor = std::clamp(std::ceil(1.5 / size), 2.0, 1e5);
    const UnresolvedShape shape{part, static_cast<int>(factor * (columns - 1)) + 1,
                                static_cast<int>(factor * (rows - 1)) + 1};
    const auto known = std::ranges::lower_bound(unresolved, part, {}, &UnresolvedShape::part);
    if (known == unresolved.end() || known->part != part)
        unresolved.insert(known, shape);
    else if (shape.columns > known->columns)
        *known = shape;
}

double leastConductance(const PlateGrid& grid) {
    double film = 0;
    for (const Exchange& exchange : grid.exchanges)
        film += exchange.towards == 0 ? exchange.conductance : 0;
    double least = film > 0 ? film : HUGE_VAL;
    for (const Fill& fill : grid.tiling->fills())
        least = fill.isFree() ? std::min(least, fill.conductivity) : least;
    return least;
}

double contrastOf(const PlateGrid& grid) {
    return std::ranges::max(grid.tiling->fills(), {}, &Fill::conductivity).conductivity /
           leastConductance(grid);
}

PlateGrid discretise(const Plate& plate) {
    validate(plate);
    // A larger drawing still opens, so that it can be made smaller.
    const std::size_t points =
        std::transform_reduce(plate.shapes.begin(), plate.shapes.end(), std::size_t(), std::plus(),
                              [](const Shape& shape) { return shape.points.size(); });
    if (plate.shapes.size() > maxPlateShapes || points > maxShapePoints)
        throw InputError(
            Message::tr(
                "The drawing has %1 shapes with %2 points, and the limits are %3 and %4. Delete some.")
                .arg(plate.shapes.size(), points, maxPlateShapes, maxShapePoints));
    PlateGrid grid{.columns = plate.columns,
                   .rows = plate.rows(),
                   .spacing = plate.spacing(),
                   .stencil = plate.stencil,
                   .quantity = plate.quantity,
                   .plate = std::make_shared<const Plate>(plate),
                   .tiling = std::make_shared<const Tiling>(plate),
                   .formulas = std::make_shared<const PlateFormulas>(plate)};
    const CellSurvey cells = surveyCells(grid);
    const Boxes boxes = shareOutPlate(plate, cells, grid);
    linkCutCells(grid);
    Pieces pieces = sideBySide(
        grid.isIntricate(), [&] { addLoads(plate, cells, boxes, grid); },
        [&] { return Pieces(cells, grid); });
    findFloatingPieces(grid, std::move(pieces));
    numberUnknowns(grid);
    if (const auto& exact = grid.formulas->exact) // throws now what would be thrown on comparing
        for (const int node : grid.nodeOf)
            if (!std::isfinite((*exact)(grid.position(node))) && !grid.isBeyondRim(node))
                exact->at(grid.position(node));
    return grid;
}

} // namespace aitken
