// A cell holds one half of each link along its sides. That half has a track, the line from node to node, and
// a face, from the middle of the track to the middle of the cell. Materials are in series along the track and
// in parallel across the face, and holes close their part of the face.

#include "core/problem/plate/plate_links.h"

#include "core/base/side_by_side.h"
#include "core/problem/plate/channels.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace aitken {
namespace {

constexpr double hair = 1e-9;         ///< puts a line on one side of an outline that runs along it
constexpr double shortestLink = 1e-3; ///< keeps a grazing outline from swamping b

bool isFreeSpan(const Span& span) {
    return span.fill->isFree();
}
bool isHeldSpan(const Span& span) {
    return span.fill->isHeld;
}
bool isGap(const Span& span) {
    return span.fill->isHole() && !span.fill->isHeld;
}

/// What lies in series along a stretch of track. A gap counts as the best conductor there.
struct Series {
    double conductivity = 0;
    bool isUniform = true;

    Series() = default;
    explicit Series(std::span<const Span> spans) {
        for (const Span& span : spans)
            conductivity = std::max(conductivity, span.fill->conductivity);
        double length = 0;
        double resistance = 0;
        for (const Span& span : spans) {
            const double k = isGap(span) ? conductivity : span.fill->conductivity;
            isUniform = isUniform && k == conductivity;
            length += span.length();
            resistance += span.length() / k;
        }
        conductivity = isUniform ? conductivity : length / resistance;
    }
};

struct HalfLink {
    int from = 0; ///< nodes
    int to = 0;
    Interval widths;   ///< of the face
    bool isLow = true; ///< the track is at the lower end of those
    double line = 0;   ///< where the track is taken
    std::vector<Span> track;
    std::vector<Span> face; ///< from the track to the middle of the cell
    Series series;          ///< of no conductivity unless the track joins the two nodes
};

struct DirectFlow {
    Part in;
    Part out;
    double flow = 0;
};

/// What the cut cells give along one axis.
struct AxisLinks {
    std::vector<CutLinks> halves;
    std::vector<Exchange> exchanges;
    std::vector<DirectFlow> flows;
    /// By shape: the width of a thin conductor, wherever it passes from one line of nodes to the next.
    std::map<int, Vector> steps;
};

class CellLinker {
public:
    CellLinker(const PlateGrid& grid, Along axis, AxisLinks& found)
        : grid_(grid), found_(found), tiling_(*grid.tiling), axis_(axis),
          across_(axis == Along::X ? Along::Y : Along::X), stride_(axis == Along::X ? 1 : grid.columns),
          aspect_(inFrameOf(axis, grid.spacing).y / inFrameOf(axis, grid.spacing).x) {
        for (const Stray& stray : grid.strays)
            if (!stray.isJoined)
                parted_.emplace_back(stray.node, stray.tile);
    }

    /// The cell whose bottom-left corner is this node.
    void link(int corner) {
        const Point place = inFrameOf(axis_, grid_.place(corner));
        along_ = {place.x, place.x + 1};
        isAllFree_ = isAllFree(grid_.place(corner));
        const int beside = corner + (axis_ == Along::X ? grid_.columns : 1);
        std::array halves{HalfLink{corner, corner + stride_, {place.y, place.y + 0.5}, true},
                          HalfLink{beside, beside + stride_, {place.y + 0.5, place.y + 1}, false}};
        for (HalfLink& half : halves) {
            survey(half);
            if (std::ranges::any_of(half.track, isHeldSpan))
                endAtHeldOutlines(half);
            else
                half.series = Series(half.track);
        }
        std::array<double, 2> sums{};
        for (const int k : {0, 1})
            sumFace(halves[k], halves[1 - k], sums[k], sums[1 - k]);
        const Side forward = axis_ == Along::X ? Side::Right : Side::Top;
        const Side backward = axis_ == Along::X ? Side::Left : Side::Bottom;
        for (const int k : {0, 1}) {
            if (sums[k] > 0) {
                add(halves[k].from, forward, sums[k] * aspect_);
                add(halves[k].to, backward, sums[k] * aspect_);
            }
        }
    }

private:
    double middle() const { return along_.lower + 0.5; }

    bool isAllFree(Point corner) const {
        for (const int band : {0, 1})
            for (const Tile& tile :
                 tiling_.tilesIn(2 * static_cast<int>(corner.y) + band, {corner.x, corner.x + 1}))
                if (!tiling_.fillOf(tile).isFree())
                    return false;
        return true;
    }

    void add(int node, Side side, double conductance) {
        found_.halves.push_back({node});
        found_.halves.back().conductances[static_cast<int>(side)] = conductance;
    }

    std::vector<Span> faceAt(const HalfLink& half, double place) const {
        std::vector<Span> face = tiling_.section(across_, place, half.widths);
        if (!half.isLow)
            std::ranges::reverse(face);
        return face;
    }

    /// A track that passes beside the plate is moved into it.
    void survey(HalfLink& half) const {
        half.face = faceAt(half, middle() - hair);
        const auto gapIn = [](const std::vector<Span>& face) {
            return std::accumulate(face.begin(), face.end(), 0.0, [](double sum, const Span& span) {
                return sum + (isGap(span) ? span.length() : 0);
            });
        };
        if (!isAllFree_)
            if (std::vector<Span> beyond = faceAt(half, middle() + hair); gapIn(beyond) > gapIn(half.face))
                half.face = std::move(beyond);
        half.line = half.isLow ? half.widths.lower + hair : half.widths.upper - hair;
        half.track = tiling_.section(axis_, half.line, along_);
        const auto open = std::ranges::find_if_not(half.face, isGap);
        const bool endsAtHeld =
            std::ranges::any_of(half.track, isHeldSpan) && std::ranges::any_of(half.track, isFreeSpan);
        if (open != half.face.begin() && open != half.face.end() && !endsAtHeld) {
            half.line = open->middle();
            half.track = tiling_.section(axis_, half.line, along_);
        }
    }

    /// Whether heat can pass from a point in a node's box to the node.
    bool reaches(int node, double along, double across) const {
        if (isAllFree_ && !std::ranges::binary_search(parted_, node, {}, &std::pair<int, int>::first))
            return true;
        const Tile& tile = tiling_.tileAt(pointAlong(axis_, along, across));
        return tiling_.fillOf(tile).isFree() &&
               !std::ranges::binary_search(parted_, std::pair(node, tiling_.indexOf(tile)));
    }

    bool carries(const HalfLink& half, const Span& span) const {
        return half.series.conductivity > 0 && reaches(half.from, middle() - hair, span.middle()) &&
               reaches(half.to, middle() + hair, span.middle());
    }

    /// What a link cannot carry goes to the link on the cell's far side, if that runs in the same plate: a
    /// strip beyond a slit, or a better conductor that lies beside the track.
    void sumFace(const HalfLink& half, const HalfLink& far, double& sum, double& farSum) const {
        if (half.series.conductivity == 0)
            return;
        double left = half.widths.length();
        for (const Span& span : half.face) {
            if (isHeldSpan(span)) { // beside a held outline a link keeps its whole width
                sum += sum > 0 ? half.series.conductivity * left : 0;
                return;
            }
            left -= span.length();
            if (isGap(span))
                continue;
            const bool isCarried = carries(half, span);
            const double own = isCarried ? conductivityOf(span, half, half.series, middle()) : 0;
            sum += own * span.length();
            const double k = span.fill->conductivity;
            if (own >= k || &span != &half.face.back() || !far.face.back().fill->conductsLike(*span.fill) ||
                !carries(far, far.face.back()))
                continue;
            if (!isCarried)
                farSum += std::min(k, far.series.conductivity) * span.length();
            else if (far.face.size() == 1 && far.series.isUniform && far.series.conductivity == k)
                farSum += (k - own) * span.length();
        }
    }

    /// The track decides, so that no heat slips past a barrier. The face decides for a poorer conductor
    /// beside a plain track, and for a channel.
    double conductivityOf(const Span& span, const HalfLink& half, const Series& series, double place) const {
        const double k = span.fill->conductivity;
        if (k <= series.conductivity)
            return series.isUniform ? k : series.conductivity;
        const auto isSame = [](const Span& a, const Span& b) {
            return a.fill->conductsLike(*b.fill) && std::abs(a.upper - b.upper) < Tiling::slack;
        };
        const double farLine = half.isLow ? half.widths.upper - hair : half.widths.lower + hair;
        const bool liesAcross =
            span.length() > half.widths.length() - Tiling::slack &&
            std::ranges::equal(tiling_.section(axis_, farLine, along_), half.track, isSame);
        if (liesAcross)
            return series.conductivity;
        const std::optional<double> width =
            channelWidth(tiling_, pointAlong(axis_, place, span.middle()), *span.fill);
        if (width && *width < 1 && !series.isUniform && k > 2 * series.conductivity &&
            span.fill->material != noShape)
            found_.steps[span.fill->material].push_back(*width);
        return width ? k : series.conductivity;
    }

    /// A held outline that cuts a link at the fraction θ ends it there, with 1/θ times its conductance.
    void endAtHeldOutlines(const HalfLink& half) {
        const std::span<const Span> track = half.track;
        for (auto begin = track.begin(); begin != track.end();) {
            const auto end = std::find_if(begin, track.end(), isHeldSpan);
            const std::span stretch(begin, end);
            if (std::ranges::any_of(stretch, isFreeSpan))
                addStretch(half, stretch, begin == track.begin() ? nullptr : &begin[-1],
                           end == track.end() ? nullptr : &*end);
            begin = std::find_if_not(end, track.end(), isHeldSpan);
        }
    }

    /// `before` and `after` are held, or null where the stretch runs to a node.
    void addStretch(const HalfLink& half, std::span<const Span> stretch, const Span* before,
                    const Span* after) {
        const Interval extent{stretch.front().lower, stretch.back().upper};
        const std::span plate =
            stretch.subspan(!before && isGap(stretch.front()) ? 1 : 0)
                .first(stretch.size() -
                       ((!before && isGap(stretch.front())) || (!after && isGap(stretch.back())) ? 1 : 0));
        if (std::ranges::any_of(plate, isGap))
            return;
        const double conductance =
            sumAcross(half, Series(stretch), (plate.front().lower + plate.back().upper) / 2) * aspect_ /
            std::max(extent.length(), shortestLink);
        const auto temperatureAt = [&](const Span& held, double place) {
            return grid_.formulas->ofParts.at(boundaryOf(*held.fill))
                .at(grid_.positionOf(pointAlong(axis_, place, half.line)));
        };
        if (before && after) {
            const double drop = temperatureAt(*before, extent.lower) - temperatureAt(*after, extent.upper);
            return found_.flows.push_back(
                {boundaryOf(*before->fill), boundaryOf(*after->fill), conductance * drop});
        }
        const int node = after ? half.from : half.to;
        const double nearest = after ? std::min(plate.front().middle(), middle() - hair)
                                     : std::max(plate.back().middle(), middle() + hair);
        const bool isOnOutline = grid_.kinds[node] == NodeKind::Held && extent.length() < shortestLink;
        if (isOnOutline || !reaches(node, nearest, half.line))
            return;
        const Span& held = after ? *after : *before;
        const double temperature = temperatureAt(held, after ? extent.upper : extent.lower);
        found_.exchanges.push_back({node, boundaryOf(*held.fill), conductance * temperature, conductance,
                                    after ? stride_ : -stride_, std::max(extent.length(), shortestLink)});
    }

    /// Conductivity times width, over the plate that lies beside the track without a gap.
    double sumAcross(const HalfLink& half, const Series& series, double place) const {
        double sum = 0;
        double left = half.widths.length();
        for (const Span& span : faceAt(half, place)) {
            if (isHeldSpan(span))
                return sum + series.conductivity * left;
            if (isGap(span) && sum > 0)
                break;
            left -= span.length();
            sum += isGap(span) ? 0 : conductivityOf(span, half, series, place) * span.length();
        }
        return sum;
    }

    const PlateGrid& grid_;
    AxisLinks& found_;
    const Tiling& tiling_;
    Along axis_;
    Along across_;
    int stride_;
    double aspect_;                           ///< a face's width over a track's length
    std::vector<std::pair<int, int>> parted_; ///< the node and tile of the few strays that are not joined
    // Of the cell at hand.
    Interval along_;
    bool isAllFree_ = false; ///< it has only materials, and so no gap to look for
};

} // namespace

void linkCutCells(PlateGrid& grid) {
    const auto linkAlong = [&](Along axis) {
        AxisLinks found;
        found.halves.reserve(4 * grid.cutCells.size());
        CellLinker linker(grid, axis, found);
        for (const int cell : grid.cutCells)
            linker.link(cell + cell / (grid.columns - 1));
        std::ranges::sort(found.halves, {}, &CutLinks::node);
        return found;
    };
    const auto [level, upright] = sideBySide(
        grid.isIntricate(), [&] { return linkAlong(Along::X); }, [&] { return linkAlong(Along::Y); });
    std::map<int, Vector> steps;
    for (const AxisLinks* found : {&level, &upright}) {
        grid.exchanges.insert(grid.exchanges.end(), found->exchanges.begin(), found->exchanges.end());
        for (const auto& [in, out, flow] : found->flows)
            grid.addDirectFlow(in, out, flow);
        for (const auto& [shape, widths] : found->steps)
            steps[shape].insert(steps[shape].end(), widths.begin(), widths.end());
    }
    // Such a conductor shorts the whole cell that it steps across. That is an error of about a cell in the
    // plate's length, which is too much on a coarse grid.
    for (const auto& [shape, widths] : steps) {
        const double coarseness = std::max(grid.columns, grid.rows) / 100.0;
        if (widths.size() > 4 && coarseness < 1)
            grid.markUnresolved(Part::shape(shape), std::max(std::ranges::min(widths), 1.5 * coarseness));
    }

    // A side has two halves at most, so their sum is the same from either end.
    for (auto x = level.halves.begin(), y = upright.halves.begin();
         x != level.halves.end() || y != upright.halves.end();) {
        const bool isLevel = y == upright.halves.end() || (x != level.halves.end() && x->node <= y->node);
        const CutLinks& half = *(isLevel ? x : y)++;
        if (grid.cutLinks.empty() || grid.cutLinks.back().node != half.node)
            grid.cutLinks.push_back({half.node});
        for (int side = 0; side < 4; ++side)
            grid.cutLinks.back().conductances[side] += half.conductances[side];
    }
}

} // namespace aitken
