#include "core/analysis/field.h"

#include "core/analysis/field_sampler.h"
#include "core/analysis/grid_error.h"
#include "core/kernels/residual.h"
#include "core/problem/grid_lines.h"

namespace aitken {
namespace {

/// A held outline counts too, since it may pass between the nodes.
Interval finiteRange(const Field& field) {
    Interval range{HUGE_VAL, -HUGE_VAL};
    const auto take = [&](double value) {
        if (value < range.lower && std::isfinite(value))
            range.lower = value;
        if (value > range.upper && std::isfinite(value))
            range.upper = value;
    };
    std::ranges::for_each(field.values, take);
    if (field.grid && field.layer == Layer::Temperature)
        for (const Exchange& exchange : field.grid->exchanges)
            if (exchange.towards != 0)
                take(exchange.inflow / exchange.conductance);
    return range.lower <= range.upper ? range : Interval();
}

Field spread(const Model& model, const Vector& x, Layer layer) {
    Field field{.columns = sizeOf(x), .rows = 1};
    if (const PlateGrid* grid = model.grid.get()) {
        field = {grid->columns, grid->rows, model.grid, layer};
        field.values.reserve(grid->kinds.size());
        const auto fillKnownUpTo = [&](int end) {
            for (int node = sizeOf(field.values); node < end; ++node) {
                if (grid->kinds[node] == NodeKind::Outside)
                    field.values.push_back(noValue);
                else
                    field.values.push_back(layer == Layer::Temperature ? grid->heldTemperatures[node] : 0);
            }
        };
        for (const GridLine& line : gridLinesOf(model)) {
            fillKnownUpTo(grid->nodeOf[line.begin]);
            field.values.insert(field.values.end(), x.begin() + line.begin, x.begin() + line.end);
        }
        fillKnownUpTo(sizeOf(grid->kinds));
    } else {
        field.values = x;
    }
    field.range = finiteRange(field);
    return field;
}

/// Marching squares: each side of a box whose ends straddle the level is crossed once. `valueAt` takes a
/// corner.
template <class ValueAt>
void addContour(const Box& box, double level, ValueAt valueAt, const PlateGrid& grid,
                std::vector<Segment>& pieces) {
    const std::array<Point, 4> corners{{{box.x.lower, box.y.lower},
                                        {box.x.upper, box.y.lower},
                                        {box.x.upper, box.y.upper},
                                        {box.x.lower, box.y.upper}}};
    const std::array values{valueAt(corners[0]), valueAt(corners[1]), valueAt(corners[2]),
                            valueAt(corners[3])};
    if (!std::isfinite(values[0] + values[1] + values[2] + values[3]))
        return;
    std::optional<Point> entry;
    for (int side = 0; side < 4; ++side) {
        const int next = (side + 1) % 4;
        if ((values[side] < level) == (values[next] < level))
            continue;
        const double t = (level - values[side]) / (values[next] - values[side]);
        const Point crossing = grid.positionOf(
            {std::lerp(corners[side].x, corners[next].x, t), std::lerp(corners[side].y, corners[next].y, t)});
        if (entry)
            pieces.push_back({*entry, crossing});
        entry = entry ? std::nullopt : std::optional(crossing);
    }
}

bool holdsHole(const Tiling& tiling, const Box& box) {
    const auto isHole = [](const Span& span) { return span.fill->isHole(); };
    return std::ranges::any_of(tiling.section(Along::X, box.y.lower + box.y.length() / 2, box.x), isHole) ||
           std::ranges::any_of(tiling.section(Along::Y, box.x.lower + box.x.length() / 2, box.y), isHole);
}

} // namespace

double Field::interpolated(Point point) const {
    return grid ? FieldSampler(*this).at(grid->placeOf(point)) : noValue;
}

Field makeField(const Analysis& analysis, const Vector& x, Layer layer, const Cancellation& cancellation) {
    if (layer == Layer::Temperature || layer == Layer::Mode)
        return spread(analysis.model(), x, layer);
    if (layer == Layer::Residual)
        return spread(analysis.model(), residual(analysis.system().a, x, analysis.system().b), layer);
    if (layer == Layer::GridError) {
        Vector errors = gridErrors(analysis, cancellation);
        errors.resize(x.size(), noValue);
        return spread(analysis.model(), errors, layer);
    }
    const Vector& solution = analysis.reference(cancellation).x;
    return spread(analysis.model(), solution.empty() ? Vector(x.size(), noValue) : difference(x, solution),
                  layer);
}

std::vector<ProfilePoint> profileAlong(const Field& field, const Segment& line) {
    const double length = separation(line.from, line.to);
    const int steps = static_cast<int>(std::clamp(
        std::ceil(2 * length / std::min(field.grid->spacing.x, field.grid->spacing.y)), 40.0, 4000.0));
    std::vector<ProfilePoint> points;
    for (int step = 0; step <= steps; ++step) {
        const double t = static_cast<double>(step) / steps;
        const Point position{std::lerp(line.from.x, line.to.x, t), std::lerp(line.from.y, line.to.y, t)};
        points.push_back({t * length, field.interpolated(position), position});
    }
    return points;
}

std::vector<Segment> contour(const Field& field, double level) {
    const PlateGrid& grid = *field.grid;
    const int stride = std::max(field.columns, field.rows) / 200 + 1;
    const int parts = std::clamp(200 / std::max(field.columns, field.rows), 1, 8); // along a cut cell
    FieldSampler sampler(field);
    const auto atNode = [&](Point place) {
        return field.at(static_cast<int>(place.x), static_cast<int>(place.y));
    };
    const auto between = [&](Point place) { return sampler.at(place); };
    std::vector<Segment> pieces;
    const auto addUnlessParted = [&](const Box& box, auto valueAt) {
        const std::size_t before = pieces.size();
        addContour(box, level, valueAt, grid, pieces);
        if (pieces.size() > before && holdsHole(*grid.tiling, box))
            pieces.resize(before);
    };
    for (int low = 0; low + 1 < field.rows; low += stride) {
        const Interval y{1.0 * low, std::min(low + stride, field.rows - 1) * 1.0};
        for (int left = 0; left + 1 < field.columns; left += stride) {
            const Interval x{1.0 * left, std::min(left + stride, field.columns - 1) * 1.0};
            if (parts == 1 || grid.conductivity(left, low) > 0)
                addUnlessParted({x, y}, atNode);
            else if (grid.isCut(left, low))
                for (int j = 0; j < parts; ++j)
                    for (int i = 0; i < parts; ++i)
                        addUnlessParted({{left + 1.0 * i / parts, left + (i + 1.0) / parts},
                                         {low + 1.0 * j / parts, low + (j + 1.0) / parts}},
                                        between);
        }
    }
    return pieces;
}

template <>
std::span<const Named<Layer>> choices() {
    static constexpr auto all =
        std::to_array<Named<Layer>>({{Layer::Temperature, "temperature", Label::tr("Temperature")},
                                     {Layer::Error, "error", Label::tr("Error")},
                                     {Layer::Residual, "residual", Label::tr("Residual")},
                                     {Layer::GridError, "grid-error", Label::tr("Grid error")},
                                     {Layer::Mode, "mode", Label::tr("Mode")}});
    return all;
}

} // namespace aitken
