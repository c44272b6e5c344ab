// Flattens the stack of shapes. Each band is swept from left to right, in slabs within which no outline
// begins, ends or crosses another. Winding numbers then tell which shapes cover each tile of a slab.

#include "core/base/side_by_side.h"
#include "core/problem/plate/outline.h"
#include "core/problem/plate/overpaint.h"
#include "core/problem/plate/tiling.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace aitken {
namespace {

/// The shapes that cover a point, as it moves over their outlines.
class Cover {
public:
    Cover(const Plate& plate, std::vector<Fill>& fills)
        : plate_(plate), fills_(fills), windings_(plate.shapes.size() + 1) {}

    void cross(int shape, int turn) {
        const bool isEvenOdd = shape != tableShape && plate_.shapes[shape].figure == Figure::Polygon;
        const auto isInside = [&](int winding) { return (isEvenOdd ? winding % 2 : winding) != 0; };
        int& winding = windings_[shape - tableShape];
        const bool wasInside = isInside(winding);
        winding += turn;
        if (isInside(winding) == wasInside)
            return;
        const auto place = std::ranges::lower_bound(shapes_, shape);
        wasInside ? shapes_.erase(place) : shapes_.insert(place, shape);
        fill_ = -1;
    }

    int fill() {
        if (fill_ < 0) {
            const auto [entry, isNew] = known_.try_emplace(painted(), sizeOf(fills_));
            if (isNew)
                fills_.push_back(entry->first);
            fill_ = entry->second;
        }
        return fill_;
    }

private:
    /// Each paint sets one property, and the eraser clears all. A material fills a hole.
    Fill painted() const {
        Fill fill{.conductivity = plate_.conductivity};
        Fill hole{.boundary = tableShape};
        for (const int shape : shapes_) {
            const Paint* paint = shape == tableShape ? nullptr : &plate_.shapes[shape].paint;
            if (!paint) {
                fill.conductivity = 0;
            } else if (const auto* cutOut = std::get_if<CutOutPaint>(paint)) {
                fill.conductivity = 0;
                hole = {.boundary = shape, .isHeld = cutOut->rim.kind == BoundaryKind::Held};
            } else if (const auto* material = std::get_if<MaterialPaint>(paint)) {
                fill.conductivity = material->conductivity;
                fill.material = shape;
            } else if (std::holds_alternative<HeldPaint>(*paint)) {
                fill.isHeld = true;
                fill.boundary = shape;
            } else if (std::holds_alternative<SourcePaint>(*paint)) {
                fill.source = shape;
            } else {
                fill = {.conductivity = plate_.conductivity, .isErased = plate_.table != nullptr};
            }
        }
        hole.isErased = fill.isErased;
        return fill.isHole() ? hole : fill;
    }

    const Plate& plate_;
    std::vector<Fill>& fills_;
    std::map<Fill, int> known_;
    std::vector<int> windings_;
    std::vector<int> shapes_; ///< ascending
    int fill_ = -1;
};

/// The part of an outline's edge within one band.
struct BandEdge {
    Point left;
    Point right;
    int shape = 0;
    int turn = 0; ///< of the winding number, on passing upwards

    double heightAt(double x) const {
        return left.y + (right.y - left.y) * std::clamp((x - left.x) / (right.x - left.x), 0.0, 1.0);
    }
};

/// Where an outline meets the floor of a band.
struct FloorCrossing {
    double x = 0;
    int shape = 0;
    int turn = 0; ///< on passing to the right
};

struct Band {
    std::vector<BandEdge> edges;
    std::vector<FloorCrossing> crossings;
};

/// The bands from `first` up to `end`.
std::vector<Band> bandsOf(std::span<const OutlineEdge> outlines, const Overpaint& overpaint, int first,
                          int end) {
    std::vector<Band> bands(end - first);
    for (const OutlineEdge& edge : outlines) {
        const bool rises = edge.from.y <= edge.to.y;
        const Point low = rises ? edge.from : edge.to;
        const Point high = rises ? edge.to : edge.from;
        const auto at = [&](double y) {
            return Point{std::lerp(low.x, high.x, (y - low.y) / (high.y - low.y)), y};
        };
        for (auto band = static_cast<int>(std::clamp<double>(2 * low.y, first, end));
             band < end && band < 2 * high.y; ++band) {
            const double floor = band / 2.0;
            const Point a = low.y < floor ? at(floor) : low;
            const Point b = high.y > floor + 0.5 ? at(floor + 0.5) : high;
            // A hidden edge is left out. Its crossing still keeps the count, and moves to where it cuts no
            // slab.
            const double line = std::floor(2 * a.x) / 2;
            const Interval heights{floor, floor + 0.5};
            if (low.y <= floor)
                bands[band - first].crossings.push_back(
                    {overpaint.hides(edge.shape, {line, a.x}, heights) ? line : a.x, edge.shape,
                     rises ? -1 : 1});
            if (a.x != b.x && !overpaint.hides(edge.shape, {std::min(a.x, b.x), std::max(a.x, b.x)}, heights))
                bands[band - first].edges.push_back(
                    {a.x < b.x ? a : b, a.x < b.x ? b : a, edge.shape, edge.from.x < edge.to.x ? 1 : -1});
        }
    }
    return bands;
}

class BandSweep {
public:
    BandSweep(Cover& cover, std::vector<Tile>& tiles, double width)
        : cover_(cover), tiles_(tiles), width_(width) {}

    void sweep(Band band, double floor) {
        heights_ = {floor, floor + 0.5};
        std::ranges::sort(band.edges, {}, [](const BandEdge& edge) { return edge.left.x; });
        std::ranges::sort(band.crossings, {}, &FloorCrossing::x);
        auto edge = band.edges.begin();
        auto crossing = band.crossings.begin();
        active_.clear();
        for (double x = 0; x < width_;) {
            const double here = x + Tiling::slack;
            for (; crossing != band.crossings.end() && crossing->x <= here; ++crossing)
                cover_.cross(crossing->shape, crossing->turn);
            for (; edge != band.edges.end() && edge->left.x <= here; ++edge)
                active_.push_back({&*edge});
            std::erase_if(active_, [&](const Active& active) { return active.edge->right.x <= here; });

            double end = active_.empty() ? width_ : (std::floor(2 * x) + 1) / 2;
            end = crossing == band.crossings.end() ? end : std::min(end, crossing->x);
            end = edge == band.edges.end() ? end : std::min(end, edge->left.x);
            for (const Active& active : active_)
                end = std::min(end, active.edge->right.x);
            end = orderUpToCrossing({x, end});
            if (const double line = std::round(2 * end) / 2; std::abs(end - line) < Tiling::slack && line > x)
                end = line;
            addSlab({x, end});
            x = end;
        }
        for (; crossing != band.crossings.end(); ++crossing)
            cover_.cross(crossing->shape, crossing->turn);
    }

private:
    struct Active {
        const BandEdge* edge = nullptr;
        double atLeft = 0;
        double atRight = 0;
    };

    /// Sorts the edges upwards. Returns the end of the slab, brought forward until no two cross within it.
    double orderUpToCrossing(Interval x) {
        for (;;) {
            for (Active& active : active_)
                active = {active.edge, active.edge->heightAt(x.lower), active.edge->heightAt(x.upper)};
            std::ranges::sort(active_, {},
                              [](const Active& active) { return active.atLeft + active.atRight; });
            double end = x.upper;
            for (int k = 1; k < sizeOf(active_); ++k) {
                const double before = active_[k].atLeft - active_[k - 1].atLeft;
                const double after = active_[k].atRight - active_[k - 1].atRight;
                if (std::min(before, after) >= -Tiling::slack / 10)
                    continue;
                const double crossing = x.lower + x.length() * before / (before - after);
                if (crossing > x.lower + Tiling::slack && crossing < x.upper - Tiling::slack)
                    end = std::min(end, crossing);
            }
            if (end == x.upper)
                return end;
            x.upper = end;
        }
    }

    void addSlab(Interval x) {
        const std::size_t first = tiles_.size();
        Tile tile{x, {heights_.lower}, {heights_.lower}};
        tops_.swap(topsBefore_);
        tops_.clear();
        const auto addUpTo = [&](double atLeft, double atRight, const BandEdge* top) {
            tile.left.upper = std::max(atLeft, tile.left.lower);
            tile.right.upper = std::max(atRight, tile.right.lower);
            if (tile.left.length() + tile.right.length() < Tiling::slack)
                return;
            tile.fill = cover_.fill();
            if (tiles_.size() == first || tiles_.back().fill != tile.fill)
                tiles_.push_back(tile);
            tops_.resize(tiles_.size() - first);
            tops_.back() = top;
            tiles_.back().left.upper = tile.left.lower = tile.left.upper;
            tiles_.back().right.upper = tile.right.lower = tile.right.upper;
        };
        for (const Active& active : active_) {
            addUpTo(active.atLeft, active.atRight, active.edge);
            cover_.cross(active.edge->shape, active.edge->turn);
        }
        addUpTo(heights_.upper, heights_.upper, nullptr);
        tops_.back() = nullptr;
        tiles_.back().left.upper = tiles_.back().right.upper = heights_.upper;
        for (const Active& active : active_)
            cover_.cross(active.edge->shape, -active.edge->turn);

        if (x.lower > 0 && tops_ == topsBefore_)
            joinToSlabBefore();
    }

    /// For a slab whose tiles lie between the same edges as those before it, and so was cut off for nothing.
    void joinToSlabBefore() {
        const std::span latest = std::span(tiles_).last(2 * tops_.size());
        const std::span before = latest.first(tops_.size());
        const std::span after = latest.last(tops_.size());
        const bool sharesQuarter = std::floor(2 * before[0].x.lower) == std::floor(2 * after[0].x.lower);
        if ((after.size() > 1 && !sharesQuarter) ||
            !std::ranges::equal(before, after, {}, &Tile::fill, &Tile::fill))
            return;
        for (std::size_t level = 0; level < after.size(); ++level) {
            before[level].x.upper = after[level].x.upper;
            before[level].right = after[level].right;
        }
        tiles_.resize(tiles_.size() - after.size());
    }

    Cover& cover_;
    std::vector<Tile>& tiles_;
    double width_;
    Interval heights_;
    std::vector<Active> active_;
    std::vector<const BandEdge*> tops_; ///< the edge over each tile of the last slab
    std::vector<const BandEdge*> topsBefore_;
};

/// Some of the bands, with fills and tiles that are numbered among themselves.
struct SweptBands {
    std::vector<Fill> fills;
    std::vector<Tile> tiles;
    std::vector<int> ends; ///< of each band's tiles
};

} // namespace

Tiling::Tiling(const Plate& plate) : width_(plate.columns - 1) {
    const std::vector<OutlineEdge> outlines = outlinesOf(plate);
    const Overpaint overpaint(plate);
    const int count = 2 * (plate.rows() - 1);
    const auto sweepBands = [&](int first, int end) {
        std::vector<Band> bands = bandsOf(outlines, overpaint, first, end);
        SweptBands swept;
        Cover cover(plate, swept.fills);
        BandSweep sweep(cover, swept.tiles, width_);
        for (int band = first; band < end; ++band) {
            sweep.sweep(std::move(bands[band - first]), band / 2.0);
            swept.ends.push_back(sizeOf(swept.tiles));
        }
        return swept;
    };
    std::map<Fill, int> known;
    const auto append = [&](const SweptBands& swept) {
        std::vector<int> places;
        for (const Fill& fill : swept.fills) {
            places.push_back(known.try_emplace(fill, sizeOf(fills_)).first->second);
            if (places.back() == sizeOf(fills_))
                fills_.push_back(fill);
        }
        for (const int end : swept.ends)
            firstOfBand_.push_back(sizeOf(tiles_) + end);
        for (const Tile& tile : swept.tiles)
            tiles_.emplace_back(tile).fill = places[tile.fill];
    };
    // Two parts at a time, since all at once would hold a crowded drawing's tiles twice.
    const bool isCrowded = plate.shapes.size() > 20;
    const int parts = isCrowded ? 32 : 2;
    tiles_.reserve(isCrowded ? std::min<std::size_t>(4 * outlines.size(), 2'000'000) : 0);
    for (int part = 0; part < parts; part += 2) {
        const auto sweepPart = [&](int which) {
            return [&, which] { return sweepBands(which * count / parts, (which + 1) * count / parts); };
        };
        const auto [lower, upper] = sideBySide(isCrowded || (count > 400 && !plate.shapes.empty()),
                                               sweepPart(part), sweepPart(part + 1));
        if (!isCrowded)
            tiles_.reserve(lower.tiles.size() + upper.tiles.size());
        append(lower);
        append(upper);
    }
    indexTiles();
}

} // namespace aitken
