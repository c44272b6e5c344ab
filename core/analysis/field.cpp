#include "core/analysis/field.h"

#include "core/kernels/residual.h"
#include "core/problem/grid_lines.h"

namespace aitken {
namespace {

Interval finiteRange(const Vector& values) {
    Interval range{HUGE_VAL, -HUGE_VAL};
    for (const double value : values) {
        if (value < range.lower && std::isfinite(value))
            range.lower = value;
        if (value > range.upper && std::isfinite(value))
            range.upper = value;
    }
    return range.lower <= range.upper ? range : Interval();
}

Field spread(const Model& model, const Vector& x, Layer layer) {
    Field field{.columns = sizeOf(x), .rows = 1};
    if (const PlateGrid* grid = model.grid.get()) {
        field = {grid->columns, grid->rows, grid->spacing};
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
    field.range = finiteRange(field.values);
    return field;
}

} // namespace

double Field::interpolated(Point point) const {
    const double x = point.x / spacing;
    const double y = point.y / spacing;
    constexpr double slack = 1e-9;
    if (rows < 2 || !(x >= -slack && y >= -slack && x <= columns - 1 + slack && y <= rows - 1 + slack))
        return noValue;
    const int column = std::min(static_cast<int>(x), columns - 2);
    const int row = std::min(static_cast<int>(y), rows - 2);
    // On a rim the nodes beyond have no weight, and must not spoil the sum.
    const auto mix = [](double a, double b, double t) {
        return t < slack ? a : t > 1 - slack ? b : a + t * (b - a);
    };
    return mix(mix(at(column, row), at(column + 1, row), x - column),
               mix(at(column, row + 1), at(column + 1, row + 1), x - column), y - row);
}

Field makeField(const Analysis& analysis, const Vector& x, Layer layer, const Cancellation& cancellation) {
    if (layer == Layer::Temperature)
        return spread(analysis.model(), x, layer);
    if (layer == Layer::Residual)
        return spread(analysis.model(), residual(analysis.system().a, x, analysis.system().b), layer);
    const Vector& solution = analysis.reference(cancellation).x;
    return spread(analysis.model(), solution.empty() ? Vector(x.size(), noValue) : difference(x, solution),
                  layer);
}

std::vector<ProfilePoint> profileAlong(const Field& field, const Segment& line) {
    const double length = separation(line.from, line.to);
    const int steps = static_cast<int>(std::clamp(std::ceil(2 * length / field.spacing), 40.0, 4000.0));
    std::vector<ProfilePoint> points;
    for (int step = 0; step <= steps; ++step) {
        const double t = static_cast<double>(step) / steps;
        points.push_back({t * length, field.interpolated({std::lerp(line.from.x, line.to.x, t),
                                                          std::lerp(line.from.y, line.to.y, t)})});
    }
    return points;
}

std::vector<Segment> contour(const Field& field, double level) {
    // Marching squares: each side of a square whose ends straddle the level is crossed once.
    const int stride = std::max(field.columns, field.rows) / 200 + 1;
    std::vector<Segment> pieces;
    for (int low = 0; low + 1 < field.rows; low += stride) {
        const int high = std::min(low + stride, field.rows - 1);
        for (int left = 0; left + 1 < field.columns; left += stride) {
            const int right = std::min(left + stride, field.columns - 1);
            const std::array columns{left, right, right, left, left};
            const std::array rows{low, low, high, high, low};
            const std::array values{field.at(left, low), field.at(right, low), field.at(right, high),
                                    field.at(left, high), field.at(left, low)};
            if (!std::isfinite(values[0] + values[1] + values[2] + values[3]))
                continue;
            std::optional<Point> entry;
            for (int side = 0; side < 4; ++side) {
                if ((values[side] < level) == (values[side + 1] < level))
                    continue;
                const double t = (level - values[side]) / (values[side + 1] - values[side]);
                const Point crossing{(columns[side] + t * (columns[side + 1] - columns[side])) *
                                         field.spacing,
                                     (rows[side] + t * (rows[side + 1] - rows[side])) * field.spacing};
                if (entry)
                    pieces.push_back({*entry, crossing});
                entry = entry ? std::nullopt : std::optional(crossing);
            }
        }
    }
    return pieces;
}

template <>
std::span<const Named<Layer>> choices() {
    static constexpr auto all =
        std::to_array<Named<Layer>>({{Layer::Temperature, "temperature", Label::tr("Temperature")},
                                     {Layer::Error, "error", Label::tr("Error")},
                                     {Layer::Residual, "residual", Label::tr("Residual")}});
    return all;
}

} // namespace aitken
