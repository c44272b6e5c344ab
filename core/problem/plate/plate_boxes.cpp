#include "core/problem/plate/plate_boxes.h"

#include "core/base/side_by_side.h"
#include "core/problem/plate/disjoint_sets.h"
#include "core/problem/plate/table_holds.h"

#include <algorithm>
#include <cmath>

namespace aitken {
namespace {

/// What is found of some of the nodes, in their order.
struct BoxSurvey {
    Boxes boxes;
    /// By patch: the one that speaks for all of its material that it is joined to within its box.
    std::vector<int> roots;
    std::vector<int> beyondRim;
    std::vector<Hold> holds;

    void append(BoxSurvey later) {
        const int shift = sizeOf(boxes.patches);
        for (RimPiece& rim : later.boxes.rims)
            rim.patch += shift;
        for (Passage& passage : later.boxes.passages)
            passage.patch += shift;
        for (int& root : later.roots)
            root += shift;
        const auto add = [](auto& list, const auto& more) {
            list.insert(list.end(), more.begin(), more.end());
        };
        add(boxes.patches, later.boxes.patches);
        add(boxes.rims, later.boxes.rims);
        add(boxes.passages, later.boxes.passages);
        add(boxes.touches, later.boxes.touches);
        add(roots, later.roots);
        add(beyondRim, later.beyondRim);
        add(holds, later.holds);
    }
};

/// Finds what a node stands for: the material that it lies in, as far as that reaches within its box. A node
/// in a hole takes the largest stretch of plate in its box, unless the hole's rim is held.
class BoxSurveyor {
public:
    /// Of the grid it changes only the kinds of the nodes that it is given.
    BoxSurveyor(const Plate& plate, PlateGrid& grid, BoxSurvey& found)
        : plate_(plate), grid_(grid), tiling_(*grid.tiling), found_(found), boxes_(found.boxes) {}

    void surveyWhole(const CellSurvey::Stretch& nodes) {
        const Fill& fill = tiling_.fills()[nodes.fill];
        for (int node = nodes.begin; node < nodes.end && !fill.isFree(); ++node) {
            if (!fill.isHole())
                found_.holds.push_back({node, boundaryOf(fill)});
            else if (grid_.kinds[node] != NodeKind::Held)
                grid_.kinds[node] = NodeKind::Outside;
        }
    }

    void surveyMixed(int node) {
        const int column = node % grid_.columns;
        const int row = node / grid_.columns;
        node_ = node;
        centre_ = grid_.place(node_);
        first_ = sizeOf(boxes_.patches);
        firstRim_ = sizeOf(boxes_.rims);
        holders_.clear();
        seeds_.clear();
        bands_.clear();
        for (int band = std::max(0, 2 * row - 1); band <= std::min(2 * row, tiling_.bandCount() - 1); ++band)
            for (const Tile& tile : tiling_.tilesIn(band, {column - 0.5, column + 0.5}))
                addPatch(tile, band);
        materials_.reset(sizeOf(bands_));
        bodies_.reset(sizeOf(bands_));
        for (int index = 0; index < sizeOf(bands_); ++index)
            meetNeighbours(index);
        if (seeds_.empty() && holders_.empty())
            seedLargestStretch();
        claim();
        hold();
    }

private:
    Patch& patch(int index) { return boxes_.patches[first_ + index]; }
    const Fill& fillOf(int index) { return tiling_.fillOf(patch(index).outline); }

    void addPatch(const Tile& tile, int band) {
        const Interval x{std::max(tile.x.lower, centre_.x - 0.5), std::min(tile.x.upper, centre_.x + 0.5)};
        if (x.length() <= 0)
            return;
        const Fill& fill = tiling_.fillOf(tile);
        if (tile.touches(centre_)) {
            if (fill.isHeld)
                holders_.push_back(&fill);
            if (!fill.isHole())
                seeds_.push_back(sizeOf(bands_));
        }
        if (fill.isHole())
            return;
        boxes_.patches.push_back({.node = node_,
                                  .tile = tiling_.indexOf(tile),
                                  .outline = tile.within(x),
                                  .holder = fill.isHeld ? std::optional(boundaryOf(fill)) : std::nullopt});
        bands_.push_back(band);
    }

    void meetNeighbours(int index) {
        const Fill& fill = fillOf(index);
        for (const Contact& contact :
             tiling_.contactsOf(bands_[index], patch(index).tile, patch(index).outline.x, contacts_)) {
            const Fill* other = contact.tile ? &tiling_.fillOf(*contact.tile) : nullptr;
            if (!other || other->isHole())
                boxes_.rims.push_back({first_ + index, other ? boundaryOf(*other) : Part::edge(contact.side),
                                       contact.from, contact.to});
            if (!other || !fill.isFree())
                continue;
            if (other->isHeld)
                patch(index).holder = boundaryOf(*other);
            if (!other->isFree())
                continue;
            const int tile = tiling_.indexOf(*contact.tile);
            if (const int beyond = nodeBeyond(contact); beyond != node_) {
                exits_.push_back({first_ + index, beyond, tile});
                continue;
            }
            const auto own = std::span(boxes_.patches).subspan(first_);
            const int neighbour =
                static_cast<int>(std::ranges::lower_bound(own, tile, {}, &Patch::tile) - own.begin());
            bodies_.join(index, neighbour);
            if (fill.conductsLike(*other))
                materials_.join(index, neighbour);
        }
    }

    int nodeBeyond(const Contact& contact) const {
        if (isUpright(contact.side))
            return node_ + static_cast<int>(2 * (contact.from.x - centre_.x));
        return grid_.node(static_cast<int>(centre_.x), (contact.band + 1) / 2);
    }

    void seedLargestStretch() {
        Vector areas(bands_.size());
        for (int index = 0; index < sizeOf(areas); ++index)
            if (fillOf(index).isFree())
                areas[materials_.rootOf(index)] += patch(index).outline.area();
        if (const auto largest = std::ranges::max_element(areas);
            largest != areas.end() && *largest > 1e-12) {
            seeds_.push_back(static_cast<int>(largest - areas.begin()));
            found_.beyondRim.push_back(node_);
        }
    }

    void claim() {
        for (const int seed : seeds_) {
            materials_.join(seed, seeds_.front());
            bodies_.join(seed, seeds_.front());
        }
        for (int index = 0; index < sizeOf(bands_) && !seeds_.empty(); ++index) {
            if (!fillOf(index).isFree())
                continue;
            Patch& claimed = patch(index);
            claimed.isJoined = bodies_.rootOf(index) == bodies_.rootOf(seeds_.front());
            claimed.owner = materials_.rootOf(index) == materials_.rootOf(seeds_.front()) ? node_ : -1;
            if (claimed.isJoined && claimed.holder)
                boxes_.touches.push_back({node_, *claimed.holder});
        }
        // The patches of one material go to the same owner, so one speaks for them all.
        for (int index = 0; index < sizeOf(bands_); ++index) {
            Patch& root = patch(materials_.rootOf(index));
            root.holder = root.holder ? root.holder : patch(index).holder;
            found_.roots.push_back(first_ + materials_.rootOf(index));
        }
        for (const Passage& exit : exits_)
            if (boxes_.patches[exit.patch].owner < 0)
                boxes_.passages.push_back(exit);
        exits_.clear();
    }

    /// Held paint comes first, then the table. Where held edges or rims meet, the node takes their mean.
    void hold() {
        const Fill* paint = nullptr;
        std::vector<Part> parts;
        for (const Fill* fill : holders_) {
            if (fill->isHole())
                parts.push_back(boundaryOf(*fill));
            else if (!paint || fill->boundary > paint->boundary)
                paint = fill;
        }
        for (const RimPiece& rim : std::span(boxes_.rims).subspan(firstRim_))
            if (rim.part.kind == Part::Kind::Edge &&
                plate_.edges[rim.part.index].kind == BoundaryKind::Held && boxes_.patches[rim.patch].isJoined)
                parts.push_back(rim.part);
        if (paint)
            parts = {boundaryOf(*paint)};
        else if (grid_.kinds[node_] == NodeKind::Held)
            return;
        std::ranges::sort(parts);
        parts.erase(std::unique(parts.begin(), parts.end()), parts.end());
        if (seeds_.empty())
            grid_.kinds[node_] = NodeKind::Outside;
        else
            for (const Part part : parts)
                found_.holds.push_back({node_, part});
    }

    const Plate& plate_;
    PlateGrid& grid_;
    const Tiling& tiling_;
    BoxSurvey& found_;
    Boxes& boxes_;

    // Of the box at hand. Its patches are counted from `first_`.
    int node_ = 0;
    Point centre_;
    int first_ = 0;
    int firstRim_ = 0;
    std::vector<int> bands_;
    std::vector<int> seeds_;           ///< the patches that the node lies on
    std::vector<const Fill*> holders_; ///< the held fills that it lies on
    std::vector<Passage> exits_;
    std::vector<Contact> contacts_;
    DisjointSets materials_;
    DisjointSets bodies_;
};

/// A stray goes to a neighbour that stands for the same material; failing that, to its own node if heat can
/// get there; and failing that, to the first node that it leads to.
void adoptStrays(Boxes& boxes, const std::vector<int>& roots, const Tiling& tiling) {
    std::vector<Patch>& patches = boxes.patches;
    std::vector<std::pair<int, int>> keys(patches.size());
    std::ranges::transform(patches, keys.begin(),
                           [](const Patch& patch) { return std::pair(patch.node, patch.tile); });
    for (Passage& passage : boxes.passages) {
        const auto other = std::ranges::lower_bound(keys, std::pair(passage.otherNode, passage.otherTile));
        if (other != keys.end() && other->first == passage.otherNode)
            passage.otherPatch = static_cast<int>(other - keys.begin());
    }
    const auto adopt = [&](bool isFirstRound) {
        std::vector<std::pair<int, int>> adoptions;
        for (const Passage& passage : boxes.passages) {
            const Patch* other = passage.otherPatch < 0 ? nullptr : &patches[roots[passage.otherPatch]];
            const int owner = other ? other->owner : passage.otherNode;
            const bool isAlike =
                other == nullptr ||
                tiling.fillOf(other->outline).conductsLike(tiling.fillOf(patches[passage.patch].outline));
            if (patches[roots[passage.patch]].owner < 0 && owner >= 0 && (isAlike || !isFirstRound))
                adoptions.emplace_back(roots[passage.patch], owner);
        }
        for (const auto& [root, owner] : adoptions)
            patches[root].owner = owner;
        return !adoptions.empty();
    };
    adopt(true);
    for (int index = 0; index < sizeOf(patches); ++index)
        if (roots[index] == index && patches[index].owner < 0 && patches[index].isJoined)
            patches[index].owner = patches[index].node;
    while (adopt(false)) {
    }
    for (int index = 0; index < sizeOf(patches); ++index) {
        patches[index].owner = patches[roots[index]].owner;
        patches[index].holder = patches[roots[index]].holder;
    }
}

} // namespace

Boxes shareOutPlate(const Plate& plate, const CellSurvey& cells, PlateGrid& grid) {
    grid.kinds.assign(static_cast<std::size_t>(grid.columns) * grid.rows, NodeKind::Unknown);
    grid.heldTemperatures = PagedVector(sizeOf(grid.kinds));
    holdTabledNodes(plate, grid);

    const auto survey = [&](std::span<const CellSurvey::Stretch> wholes, int node, int end) {
        BoxSurvey found;
        const std::size_t likely =
            std::max(5 * (grid.cutCells.size() + grid.columns + grid.rows), grid.tiling->tileCount());
        found.boxes.patches.reserve(node == 0 ? 2 * likely : likely); // the first takes in the other
        found.boxes.rims.reserve(likely);
        BoxSurveyor surveyor(plate, grid, found);
        for (const CellSurvey::Stretch& whole : wholes) {
            while (node < whole.begin)
                surveyor.surveyMixed(node++);
            surveyor.surveyWhole(whole);
            node = whole.end;
        }
        while (node < end)
            surveyor.surveyMixed(node++);
        return found;
    };
    const std::span wholes(cells.boxes);
    const int cut = grid.cutCells.empty() ? sizeOf(grid.kinds) / 2 : grid.cutCells[grid.cutCells.size() / 2];
    const std::size_t half =
        std::ranges::lower_bound(wholes, cut, {}, &CellSurvey::Stretch::end) - wholes.begin();
    const int middle = half < wholes.size() ? std::min(cut, wholes[half].begin) : cut;
    auto [found, upper] = sideBySide(
        grid.isIntricate(), [&] { return survey(wholes.first(half), 0, middle); },
        [&] { return survey(wholes.subspan(half), middle, sizeOf(grid.kinds)); });
    found.append(std::move(upper));

    grid.beyondRim = std::move(found.beyondRim);
    std::vector<Part> parts;
    for (auto hold = found.holds.begin(); hold != found.holds.end(); parts.clear()) {
        const int node = hold->node;
        for (; hold != found.holds.end() && hold->node == node; ++hold)
            parts.push_back(hold->part);
        grid.hold(node, parts);
    }
    Boxes boxes = std::move(found.boxes);
    adoptStrays(boxes, found.roots, *grid.tiling);
    for (const Patch& patch : boxes.patches)
        if (grid.tiling->fillOf(patch.outline).isFree() && (patch.owner != patch.node || !patch.isJoined))
            grid.strays.push_back({patch.node, patch.tile, patch.owner, patch.isJoined});
    return boxes;
}

} // namespace aitken
