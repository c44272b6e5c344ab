#include "core/problem/plate/plate_loads.h"

#include <algorithm>
#include <cmath>

namespace aitken {
namespace {

const Boundary* conditionOf(const Plate& plate, Part part) {
    if (part.kind == Part::Kind::Edge)
        return &plate.edges[part.index];
    return part.kind == Part::Kind::Shape ? &std::get<CutOutPaint>(plate.shapes[part.index].paint).rim
                                          : nullptr;
}

/// A piece of rim as its node sees it.
struct RimView {
    Point middle;      ///< in cells
    Point normal;      ///< outwards
    double length = 0; ///< m
    double depth = 0;  ///< of the node below the rim, m; negative beyond it

    RimView(const RimPiece& rim, const PlateGrid& grid, int node)
        : middle{(rim.from.x + rim.to.x) / 2, (rim.from.y + rim.to.y) / 2} {
        const Point cell = grid.metres();
        const Point along{(rim.to.x - rim.from.x) * cell.x, (rim.to.y - rim.from.y) * cell.y};
        length = separation(along, {});
        normal = {along.y / length, -along.x / length};
        const Point place = grid.place(node);
        depth = (middle.x - place.x) * cell.x * normal.x + (middle.y - place.y) * cell.y * normal.y;
    }
};

/// How much of a slanted rim an insulator coats thinly, in cells.
struct Coat {
    double length = 0;
    double area = 0;
};

/// The resistance of a square metre of plate between a node and the rim, which is in series with the film.
/// Beyond the rim it is negative, and takes back what the node's links added by running on through the hole.
double resistanceTo(const RimView& rim, const Fill& surface, double film, const PlateGrid& grid,
                    std::map<int, Coat>& coats) {
    const Along axis = std::abs(rim.normal.x) > std::abs(rim.normal.y) ? Along::X : Along::Y;
    const Point normal = inFrameOf(axis, rim.normal);
    const Point start = inFrameOf(axis, rim.middle);
    const double perCell = inFrameOf(axis, grid.metres()).x * std::abs(normal.x); // depth, along the axis
    const auto inwards = [&](double cells) {
        return grid.tiling->section(axis, start.y,
                                    normal.x > 0 ? Interval{start.x - cells, start.x}
                                                 : Interval{start.x, start.x + cells});
    };
    double best = surface.conductivity;
    double coat = 0;
    for (const Span& span : inwards(1)) {
        best = std::max(best, span.fill->isFree() ? span.fill->conductivity : 0);
        coat += span.fill->conductsLike(surface) ? span.length() : 0;
    }
    // Links reach a slanted rim at every angle, and so cannot measure a coat on it that is thinner than they
    // are long.
    const double coatResistance = coat * perCell * (1 / surface.conductivity - 1 / best);
    if (surface.material != noShape && std::abs(normal.y) > 1e-6 &&
        coatResistance > 0.05 * film + perCell / best) {
        coats[surface.material].length += rim.length / perCell;
        coats[surface.material].area += rim.length / perCell * coat * std::abs(normal.x);
    }

    if (rim.depth <= 0)
        return rim.depth / best;
    double resistance = rim.depth / surface.conductivity;
    for (const Span& span : inwards(rim.depth / perCell))
        if (span.fill->isFree())
            resistance += span.length() * perCell * (1 / span.fill->conductivity - 1 / surface.conductivity);
    return resistance;
}

class SourceSpreader {
public:
    SourceSpreader(const CellSurvey& cells, PlateGrid& grid)
        : cells_(cells), grid_(grid), formulas_(*grid.formulas),
          cellArea_(grid.metres().x * grid.metres().y) {
        grid.sources = PagedVector(sizeOf(grid.kinds));
        if (formulas_.source)
            for (int node = 0; node < sizeOf(grid.kinds); ++node)
                atNodes_.push_back((*formulas_.source)(grid.position(node)));
    }

    void addWholeBoxes(const CellSurvey::Stretch& nodes) {
        const Fill& fill = grid_.tiling->fills()[nodes.fill];
        if (fill.isHole() || (fill.source == noShape && !formulas_.source))
            return;
        for (int node = nodes.begin; node < nodes.end; ++node) {
            const double power = (painted(fill, grid_.place(node)) + overall(node)) * cellArea_;
            give(fill.isHeld ? -1 : node, boundaryOf(fill), power);
        }
    }

    void addPatch(const Patch& patch) {
        const Fill& fill = grid_.tiling->fillOf(patch.outline);
        const Point centre = grid_.place(patch.node);
        if (patch.owner < 0 && !patch.holder) {
            if (fill.source != noShape)
                grid_.markUnresolved(Part::shape(fill.source), 0.25);
            return;
        }
        const Part holder = patch.holder.value_or(Part());
        const bool isOwn = patch.owner == patch.node && !grid_.isBeyondRim(patch.node);
        if (formulas_.source) {
            const double density = isOwn || patch.owner < 0
                                       ? overall(patch.node)
                                       : formulas_.source->at(grid_.positionOf(patch.outline.centroid()));
            give(patch.owner, holder, density * patch.outline.area() * cellArea_);
        }
        if (fill.source == noShape)
            return;
        const auto [left, right] = patch.outline.x;
        for (const Interval x :
             {Interval{left, std::min(right, centre.x)}, Interval{std::max(left, centre.x), right}}) {
            if (x.length() <= 0)
                continue;
            const Tile part = patch.outline.within(x);
            const double power = painted(fill, part.centroid()) * part.area() * cellArea_;
            if (!shareAmongCorners(part.centroid(), power))
                give(patch.owner, holder, power);
        }
    }

private:
    double painted(const Fill& fill, Point place) const {
        return fill.source == noShape
                   ? 0
                   : formulas_.ofParts.at(Part::shape(fill.source)).at(grid_.positionOf(place));
    }

    /// With nine points, q + h²∇²q/12 keeps the fourth order. At an edge q is mirrored, as the temperature
    /// is.
    double overall(int node) const {
        if (!formulas_.source)
            return 0;
        const double own = atNodes_[node];
        if (grid_.kinds[node] != NodeKind::Unknown)
            return std::isfinite(own) ? own : 0;
        if (!std::isfinite(own))
            return formulas_.source->at(grid_.position(node));
        if (grid_.stencil == Stencil::FivePoint)
            return own;
        const int column = node % grid_.columns;
        const int row = node / grid_.columns;
        const auto curvature = [&](int index, int count, int stride) {
            return atNodes_[node + (index > 0 ? -stride : stride)] - 2 * own +
                   atNodes_[node + (index + 1 < count ? stride : -stride)];
        };
        const double correction =
            (curvature(column, grid_.columns, 1) + curvature(row, grid_.rows, grid_.columns)) / 12;
        return std::isfinite(correction) && isAmongWholeCells(column, row) ? own + correction : own;
    }

    bool isAmongWholeCells(int column, int row) const {
        for (int j = std::max(row - 1, 0); j <= std::min(row, grid_.rows - 2); ++j)
            for (int i = std::max(column - 1, 0); i <= std::min(column, grid_.columns - 2); ++i)
                if (grid_.conductivity(i, j) == 0)
                    return false;
        return true;
    }

    /// Bilinear shares keep the heat's centre where it was drawn. They serve where a source ends within a
    /// whole cell.
    bool shareAmongCorners(Point place, double power) {
        const int column = static_cast<int>(place.x);
        const int row = static_cast<int>(place.y);
        if (grid_.conductivity(column, row) == 0 || !cells_.isMixed(grid_.cell(column, row)))
            return false;
        for (const int j : {row, row + 1})
            for (const int i : {column, column + 1})
                give(grid_.node(i, j), {}, power * (1 - std::abs(place.x - i)) * (1 - std::abs(place.y - j)));
        return true;
    }

    void give(int owner, Part holder, double power) {
        grid_.power += power;
        if (owner >= 0)
            grid_.sources.toWrite(owner) += power;
        else
            grid_.directFlows[holder] -= power;
    }

    const CellSurvey& cells_;
    PlateGrid& grid_;
    const PlateFormulas& formulas_;
    double cellArea_;
    Vector atNodes_; ///< the plate's own source
};

} // namespace

void addRims(const Plate& plate, const Boxes& boxes, PlateGrid& grid) {
    std::map<int, Coat> coats;
    for (const RimPiece& piece : boxes.rims) {
        const Boundary* boundary = conditionOf(plate, piece.part);
        if (!boundary || boundary->kind == BoundaryKind::Insulated || boundary->kind == BoundaryKind::Held)
            continue;
        const Patch& patch = boxes.patches[piece.patch];
        const RimView rim(piece, grid, patch.owner >= 0 ? patch.owner : patch.node);
        const bool isThroughNode =
            patch.owner == patch.node && rim.depth == 0 && !grid.isBeyondRim(patch.node);
        Exchange exchange{patch.owner, piece.part};
        if (boundary->kind == BoundaryKind::Flux) {
            const Point where = isThroughNode ? grid.position(patch.node) : grid.positionOf(rim.middle);
            exchange.inflow = grid.formulas->ofParts.at(piece.part).at(where) * rim.length;
        } else {
            const double film = 1 / boundary->transfer;
            const double plateBetween =
                isThroughNode || patch.owner < 0
                    ? 0
                    : resistanceTo(rim, grid.tiling->fillOf(patch.outline), film, grid, coats);
            exchange.conductance = rim.length / std::max(film + plateBetween, film / 5);
            exchange.inflow = exchange.conductance * boundary->ambient;
        }
        if (patch.owner >= 0) {
            grid.exchanges.push_back(exchange);
        } else if (patch.holder) {
            const double held = grid.formulas->ofParts.at(*patch.holder).at(grid.positionOf(rim.middle));
            grid.addDirectFlow(piece.part, *patch.holder, exchange.inflow - exchange.conductance * held);
        } else if (boundary->kind == BoundaryKind::Flux) {
            grid.markUnresolved(piece.part, 0.25);
        }
    }
    for (const auto& [shape, coat] : coats)
        if (coat.length > 3)
            grid.markUnresolved(Part::shape(shape), coat.area / coat.length);
}

void addSources(const CellSurvey& cells, const Boxes& boxes, PlateGrid& grid) {
    const std::vector<Fill>& fills = grid.tiling->fills();
    if (!grid.formulas->source && std::ranges::count(fills, noShape, &Fill::source) == sizeOf(fills))
        return;
    SourceSpreader spreader(cells, grid);
    for (const CellSurvey::Stretch& nodes : cells.boxes)
        spreader.addWholeBoxes(nodes);
    for (const Patch& patch : boxes.patches)
        spreader.addPatch(patch);
}

} // namespace aitken
