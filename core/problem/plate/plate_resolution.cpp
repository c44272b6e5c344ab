#include "core/problem/plate/plate_resolution.h"

#include "core/problem/plate/plate_assembly.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace aitken {
namespace {

/// A source gives its power at any size, and a rectangle between nodes is what textbooks draw.
void markSmallShapes(const Plate& plate, PlateGrid& grid) {
    std::set<int> seen;
    for (const Fill& fill : grid.tiling->fills())
        seen.insert({fill.boundary,
                     fill.isFree() && fill.conductivity != plate.conductivity ? fill.material : noShape});
    const auto isOnNode = [&](Point point) {
        return separation(grid.placeOf(point), grid.place(grid.nearestNode(point))) < 1e-7;
    };
    for (const int index : seen) {
        if (index < 0)
            continue;
        const Shape& shape = plate.shapes[index];
        const Box box = bounds(shape);
        const double size = std::max(box.x.length() / grid.spacing.x, box.y.length() / grid.spacing.y);
        if (size < 1.5 - 1e-7 &&
            !(shape.figure == Figure::Rectangle && std::ranges::all_of(shape.points, isOnNode)))
            grid.markUnresolved(Part::shape(index), size);
    }
}

bool isWithinLinks(const PlateGrid& grid, int from, int to, int steps) {
    std::vector<int> reached{from};
    for (int first = 0; steps > 0 && std::ranges::count(reached, to) == 0; --steps) {
        for (const int end = sizeOf(reached); first < end; ++first) {
            const int node = reached[first];
            for (const Link& link : linksOf(grid, node % grid.columns, node / grid.columns))
                if (link.conductance > 0 && std::ranges::count(reached, node + link.offset) == 0)
                    reached.push_back(node + link.offset);
        }
    }
    return std::ranges::count(reached, to) > 0;
}

/// Two strips of plate in one box have only one node between them, so one may be cut in two.
void markLostPassages(const Boxes& boxes, PlateGrid& grid) {
    const Tiling& tiling = *grid.tiling;
    std::set<std::pair<int, int>> tried;
    for (const Passage& passage : boxes.passages) {
        const Patch& patch = boxes.patches[passage.patch];
        const int other =
            passage.otherPatch < 0 ? passage.otherNode : boxes.patches[passage.otherPatch].owner;
        if (patch.isJoined || patch.holder || patch.owner < 0 || other < 0 || other == patch.owner ||
            !tried.emplace(patch.owner, other).second || isWithinLinks(grid, patch.owner, other, 4))
            continue;
        // The strip's width and the hole beside it must span the cells together.
        const Along axis = std::abs(passage.otherNode - patch.node) == 1 ? Along::Y : Along::X;
        const Point centre = inFrameOf(axis, patch.outline.centroid());
        const std::vector<Span> spans = tiling.section(axis, centre.y, {centre.x - 1, centre.x + 1});
        const auto here =
            std::ranges::find_if(spans, [&](const Span& span) { return span.upper > centre.x; });
        const auto hole = std::ranges::min_element(spans, {}, [&](const Span& span) {
            return span.fill->isHole() ? std::abs(span.middle() - centre.x) : HUGE_VAL;
        });
        if (here != spans.end() && hole->fill->isHole())
            grid.markUnresolved(boundaryOf(*hole->fill), std::max(here->length(), 0.1));
    }
}

constexpr double leastResolved = 1.5; ///< cells

struct NarrowSpan {
    double width = leastResolved;
    int shape = noShape;
};

/// The narrowest of what a line meets in the cell that begins at `from`.
NarrowSpan narrowestAlong(const Tiling& tiling, Along axis, double line, double from) {
    const std::vector<Span> spans =
        tiling.section(axis, line, {from - leastResolved, from + 1 + leastResolved});
    NarrowSpan narrowest;
    for (int k = 0; k < sizeOf(spans); ++k) {
        if (spans[k].upper <= from || spans[k].lower >= from + 1 ||
            !(spans[k].length() < narrowest.width - 1e-7))
            continue;
        narrowest = {spans[k].length()};
        for (int beside = std::max(k - 1, 0); beside < std::min(k + 2, sizeOf(spans)); ++beside)
            narrowest.shape =
                std::max({narrowest.shape, spans[beside].fill->material, spans[beside].fill->boundary});
    }
    return narrowest;
}

} // namespace

std::optional<UnresolvedShape> narrowestDetail(const PlateGrid& grid) {
    NarrowSpan narrowest;
    for (const int cell : grid.cutCells) {
        for (const Along axis : {Along::X, Along::Y}) {
            // One line alone may only clip the tip of a broad shape.
            const Point corner = inFrameOf(axis, grid.place(cell + cell / (grid.columns - 1)));
            const NarrowSpan first = narrowestAlong(*grid.tiling, axis, corner.y + 0.25, corner.x);
            if (first.width >= narrowest.width || first.shape < 0)
                continue;
            if (const double second = narrowestAlong(*grid.tiling, axis, corner.y + 0.75, corner.x).width;
                second < narrowest.width)
                narrowest = {std::max(first.width, second), first.shape};
        }
    }
    if (narrowest.shape < 0)
        return std::nullopt;
    const int factor = static_cast<int>(std::min(std::ceil(2 / narrowest.width), 1e4));
    return UnresolvedShape{Part::shape(narrowest.shape), factor * (grid.columns - 1) + 1,
                           factor * (grid.rows - 1) + 1};
}

void findUnresolvedShapes(const Plate& plate, const Boxes& boxes, PlateGrid& grid) {
    markSmallShapes(plate, grid);
    markLostPassages(boxes, grid);
}

} // namespace aitken
