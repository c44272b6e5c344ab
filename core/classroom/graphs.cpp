#include "core/classroom/graphs.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace aitken {
namespace {

struct Crossing {
    Point point;
    std::vector<int> neighbours; ///< at most two
};

/// Curves that have ends are followed from one of those. What then remains are loops.
std::vector<std::vector<Point>> chained(std::map<int, Crossing> crossings) {
    std::vector<std::vector<Point>> curves;
    for (const int neighbours : {1, 2}) {
        for (const auto& [first, start] : crossings) {
            if (sizeOf(start.neighbours) != neighbours)
                continue;
            std::vector<Point>& curve = curves.emplace_back(1, start.point);
            for (int at = first; !crossings.at(at).neighbours.empty();) {
                const int next = crossings.at(at).neighbours.back();
                crossings.at(at).neighbours.pop_back();
                std::erase(crossings.at(next).neighbours, at);
                curve.push_back(crossings.at(at = next).point);
            }
        }
    }
    return curves;
}

} // namespace

std::vector<Point> graphOf(const std::function<double(double)>& function, Interval range, Interval heights) {
    constexpr int pieces = 600;
    std::vector<Point> points;
    for (int piece = 0; piece <= pieces; ++piece) {
        const double x = std::lerp(range.lower, range.upper, 1.0 * piece / pieces);
        const double y = function(x);
        if (!points.empty() && std::abs(y - points.back().y) > heights.length() &&
            !Interval{std::min(y, points.back().y), std::max(y, points.back().y)}.contains(
                function((x + points.back().x) / 2)))
            points.push_back({x, noValue});
        points.push_back({x, std::isfinite(y) ? y : noValue});
    }
    return points;
}

std::vector<std::vector<Point>> zerosOf(const std::function<double(Point)>& function, const Segment& box) {
    constexpr int cells = 64;
    const auto nodeAt = [&](int i, int j) {
        return Point{std::lerp(box.from.x, box.to.x, 1.0 * i / cells),
                     std::lerp(box.from.y, box.to.y, 1.0 * j / cells)};
    };
    std::vector<Vector> values(cells + 1);
    for (int i = 0; i <= cells; ++i)
        for (int j = 0; j <= cells; ++j)
            values[i].push_back(function(nodeAt(i, j)));
    std::map<int, Crossing> crossed; // by the side of a cell
    for (int cell = 0; cell < cells * cells; ++cell) {
        const int i = cell / cells;
        const int j = cell % cells;
        const std::array<std::array<int, 2>, 5> round{
            {{i, j}, {i + 1, j}, {i + 1, j + 1}, {i, j + 1}, {i, j}}};
        std::vector<int> sides;
        for (int side = 0; side < 4; ++side) {
            const double a = values[round[side][0]][round[side][1]];
            const double b = values[round[side + 1][0]][round[side + 1][1]];
            if (!std::isfinite(a + b) || (a < 0) == (b < 0))
                continue;
            const Point from = nodeAt(round[side][0], round[side][1]);
            const Point to = nodeAt(round[side + 1][0], round[side + 1][1]);
            const Point crossing{std::lerp(from.x, to.x, a / (a - b)), std::lerp(from.y, to.y, a / (a - b))};
            if (!(std::abs(function(crossing)) <= std::abs(a - b) / 4)) // a pole, where the sign changes too
                continue;
            sides.push_back((round[side][0] + round[side + 1][0]) * 4 * cells + round[side][1] +
                            round[side + 1][1]);
            crossed[sides.back()].point = crossing;
        }
        for (int k = 0; k < sizeOf(sides) / 2 * 2; ++k)
            crossed[sides[k]].neighbours.push_back(sides[k ^ 1]);
    }
    return chained(std::move(crossed));
}

} // namespace aitken
