#include "core/problem/plate/outline.h"

#include "core/problem/plate/shape_geometry.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace aitken {
namespace {

using std::numbers::pi;

constexpr double thinnestStroke = 1e-5; ///< half its width, in cells: a line of no width still holds or cuts
constexpr double chordGap = 5e-4;       ///< how far a chord may be from its arc, in cells

class Outliner {
public:
    explicit Outliner(const Plate& plate)
        : spacing_(plate.spacing()), cell_(std::min(spacing_.x, spacing_.y)),
          coarseness_(std::max(sizeOf(plate.shapes) / 100.0, 1.0)) {}

    void add(const Shape& shape, int index) {
        const auto [x, y] = bounds(shape);
        if (shape.figure == Figure::Stroke)
            traceStroke(shape.points, shape.radius);
        else if (shape.figure == Figure::Polygon)
            corners_ = shape.points;
        else if (std::min(x.length(), y.length()) < 2 * thinnestStroke * cell_)
            traceStroke(shape.points, 0);
        else if (shape.figure == Figure::Rectangle)
            corners_ = {{x.lower, y.lower}, {x.upper, y.lower}, {x.upper, y.upper}, {x.lower, y.upper}};
        else
            for (int quarter = 0; quarter < 4; ++quarter)
                traceArc({(x.lower + x.upper) / 2, (y.lower + y.upper) / 2}, {x.length() / 2, y.length() / 2},
                         quarter * pi / 2, pi / 2, pi / 128);
        for (int k = 0; k < sizeOf(corners_); ++k)
            addEdge(inCells(corners_[k]), inCells(corners_[(k + 1) % corners_.size()]), index);
        corners_.clear();
    }

    /// A cell of the table is left out if any of its corners is. `cells` is the size of the plate's grid.
    void add(const NodeTable& table, Point cells) {
        const auto isOut = [&](int column, int row) {
            if (column < 0 || row < 0 || column + 1 >= table.columns || row + 1 >= table.rows)
                return false;
            return std::ranges::any_of(std::array{0, 1, table.columns, table.columns + 1}, [&](int offset) {
                return table.kinds[row * table.columns + column + offset] == NodeKind::Outside;
            });
        };
        const auto at = [&](int column, int row) {
            return Point{column * cells.x / (table.columns - 1), row * cells.y / (table.rows - 1)};
        };
        for (int row = 0; row + 1 < table.rows; ++row) {
            for (int column = 0; column + 1 < table.columns; ++column) {
                if (!isOut(column, row))
                    continue;
                const std::array corners{at(column, row), at(column + 1, row), at(column + 1, row + 1),
                                         at(column, row + 1)};
                const std::array isShared{isOut(column, row - 1), isOut(column + 1, row),
                                          isOut(column, row + 1), isOut(column - 1, row)};
                for (int side = 0; side < 4; ++side)
                    if (!isShared[side])
                        addEdge(corners[side], corners[(side + 1) % 4], tableShape);
            }
        }
    }

    std::vector<OutlineEdge> finish() && { return std::move(edges_); }

private:
    Point inCells(Point point) const { return {point.x / spacing_.x, point.y / spacing_.y}; }

    void addEdge(Point from, Point to, int shape) {
        const auto snapped = [](double place) {
            const double line = std::round(2 * place) / 2;
            return std::abs(place - line) < 1e-7 ? line : place;
        };
        const OutlineEdge edge{{snapped(from.x), snapped(from.y)}, {snapped(to.x), snapped(to.y)}, shape};
        if (edge.from != edge.to)
            edges_.push_back(edge);
    }

    /// Anticlockwise, both ends included. A chord over the angle α lies r α²/8 from its arc.
    void traceArc(Point centre, Point radii, double start, double angle, double widestStep) {
        const double step =
            std::min(coarseness_ * std::clamp(std::sqrt(8 * chordGap * cell_ / std::max(radii.x, radii.y)),
                                              1e-3, widestStep),
                     pi / 24);
        const int steps = std::max(1, static_cast<int>(std::ceil(angle / step)));
        for (int k = 0; k <= steps; ++k) {
            const double direction = start + angle * k / steps;
            const Point corner{centre.x + radii.x * std::cos(direction),
                               centre.y + radii.y * std::sin(direction)};
            if (corners_.empty() || separation(corner, corners_.back()) > 1e-9 * cell_)
                corners_.push_back(corner);
        }
    }

    /// Out along the right-hand side and back along the other. The inside of a bend goes by way of the path,
    /// so the outline winds round each point of the stroke at least once, and round no other.
    void traceStroke(std::vector<Point> path, double radius) {
        radius = std::max(radius, thinnestStroke * cell_);
        path.erase(std::unique(path.begin(), path.end()), path.end());
        const auto rightOf = [&](int k) {
            return path.size() == 1 ? 0 : std::atan2(path[k].x - path[k + 1].x, path[k + 1].y - path[k].y);
        };
        const auto beside = [&](Point p, double direction) {
            return Point{p.x + radius * std::cos(direction), p.y + radius * std::sin(direction)};
        };
        for (int pass = 0; pass < 2; ++pass) {
            double before = path.size() == 1 ? pass * pi : rightOf(0);
            for (int k = 1; k + 1 < sizeOf(path); ++k) {
                const double after = rightOf(k);
                const double bend = std::remainder(after - before, 2 * pi);
                if (bend > 1e-9)
                    traceArc(path[k], {radius, radius}, before, bend, pi / 24);
                else if (bend < -1e-9)
                    corners_.insert(corners_.end(),
                                    {beside(path[k], before), path[k], beside(path[k], after)});
                before = after;
            }
            for (const double start : {before, before + pi / 2})
                traceArc(path.back(), {radius, radius}, start, pi / 2, pi / 64);
            std::ranges::reverse(path);
        }
    }

    Point spacing_;
    double cell_;
    double coarseness_; ///< a crowded drawing has longer chords, still within 0.22 % of the radius
    std::vector<Point> corners_;
    std::vector<OutlineEdge> edges_;
};

} // namespace

std::vector<OutlineEdge> outlinesOf(const Plate& plate) {
    Outliner outliner(plate);
    if (plate.table)
        outliner.add(*plate.table, {plate.columns - 1.0, plate.rows() - 1.0});
    for (int index = 0; index < sizeOf(plate.shapes); ++index)
        outliner.add(plate.shapes[index], index);
    return std::move(outliner).finish();
}

} // namespace aitken
