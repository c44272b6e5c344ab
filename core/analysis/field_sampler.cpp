#include "core/analysis/field_sampler.h"

#include "core/problem/plate/plate_assembly.h"

#include <algorithm>
#include <cmath>

namespace aitken {

double FieldSampler::at(Point place) {
    constexpr double step = 10 * Tiling::slack;
    if (!Interval{-step, grid_.columns - 1 + step}.contains(place.x) ||
        !Interval{-step, grid_.rows - 1 + step}.contains(place.y))
        return noValue;
    // A point on a rim belongs to the plate.
    for (const Point by : {Point{}, {step, step}, {-step, -step}, {step, -step}, {-step, step}})
        if (const Tile& tile = grid_.tiling->tileAt({place.x + by.x, place.y + by.y});
            !grid_.tiling->fillOf(tile).isHole())
            return at({place.x + by.x / 100, place.y + by.y / 100}, tile);
    return noValue;
}

double FieldSampler::inCutCell(int column, int row, Point place, const Tile& tile) {
    const Fill& fill = grid_.tiling->fillOf(tile);
    if (fill.isHole())
        return noValue;
    if (fill.isHeld)
        return field_.layer == Layer::Temperature
                   ? grid_.formulas->ofParts.at(boundaryOf(fill))(grid_.positionOf(place))
                   : 0;

    const int nearest = grid_.nearestNode(grid_.positionOf(place));
    const Stray* stray = grid_.strayAt(nearest, tile);
    const int owner = stray ? stray->owner : nearest;
    if (owner < 0 || std::isnan(field_.values[owner]))
        return bilinear(column, row, place);
    const Point offset{place.x - grid_.place(owner).x, place.y - grid_.place(owner).y};
    const int across = offset.x < 0 ? -1 : 1;
    const int up = offset.y < 0 ? -1 : 1;
    if (last_.node != owner || last_.across != across || last_.up != up)
        last_ = continuationFrom(owner, across, up);
    if (last_.conductivity > 0 && last_.conductivity != fill.conductivity) // in a layer that holds no node
        return bilinear(column, row, place);
    const double u = std::abs(offset.x);
    const double v = std::abs(offset.y);
    const double value =
        field_.values[owner] + u * last_.slopeAcross + v * last_.slopeUp + u * v * last_.twist;
    return std::clamp(value, field_.range.lower, field_.range.upper);
}

/// Corners outside the plate have no weight.
double FieldSampler::bilinear(int column, int row, Point place) const {
    double sum = 0;
    double weights = 0;
    for (const int j : {row, row + 1}) {
        for (const int i : {column, column + 1}) {
            if (grid_.kinds[grid_.node(i, j)] == NodeKind::Outside)
                continue;
            const double weight = (1 - std::abs(place.x - i)) * (1 - std::abs(place.y - j));
            sum += weight * field_.at(i, j);
            weights += weight;
        }
    }
    return sum / weights;
}

std::optional<FieldSampler::Rise> FieldSampler::riseFrom(int node, Along axis, int step) const {
    const int offset = axis == Along::X ? step : step * grid_.columns;
    const double own = field_.values[node];
    for (const Exchange& exchange : grid_.exchangesAt(node))
        if (exchange.towards == offset)
            return Rise{
                ((field_.layer == Layer::Temperature ? exchange.inflow / exchange.conductance : 0) - own) /
                exchange.reach};
    const Point side = pointAlong(axis, step, 0);
    if (conductanceOf(grid_, node,
                      side.x < 0   ? Side::Left
                      : side.x > 0 ? Side::Right
                      : side.y < 0 ? Side::Bottom
                                   : Side::Top) == 0)
        return std::nullopt;

    // One flux crosses the whole link, so each material takes a share of the rise by its resistance.
    const Point from = inFrameOf(axis, grid_.place(node));
    const std::vector<Span> track =
        grid_.tiling->section(axis, std::max(from.y - Tiling::slack, 0.0),
                              {std::min(from.x, from.x + step), std::max(from.x, from.x + step)});
    const double k = track.empty() ? 0 : (step > 0 ? track.front() : track.back()).fill->conductivity;
    double resistance = 1;
    for (const Span& span : track)
        if (k > 0 && span.fill->isFree())
            resistance += span.length() * (k / span.fill->conductivity - 1);
    return Rise{(field_.values[node + offset] - own) / resistance, resistance == 1};
}

FieldSampler::Continuation FieldSampler::continuationFrom(int node, int across, int up) const {
    const auto slope = [&](Along axis, int step) {
        const std::optional<Rise> ahead = riseFrom(node, axis, step);
        return ahead ? *ahead : Rise{-riseFrom(node, axis, -step).value_or(Rise()).value};
    };
    const Rise level = slope(Along::X, across);
    const Rise upright = slope(Along::Y, up);
    Continuation continuation{node, across, up, level.value, upright.value};
    continuation.conductivity = grid_.fillAt(grid_.position(node)).conductivity;
    if (level.isPlain && upright.isPlain)
        if (const std::optional<Rise> next = riseFrom(node + across, Along::Y, up); next && next->isPlain)
            continuation.twist = next->value - upright.value;
    return continuation;
}

} // namespace aitken
