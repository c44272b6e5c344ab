#include "core/problem/plate/plate_boundaries.h"

#include "core/base/input_error.h"
#include "core/base/number_text.h"
#include "core/problem/plate/formula.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace aitken {
namespace {

class Rim {
public:
    Rim(const Plate& plate, PlateGrid& grid) : plate_(plate), grid_(grid) {}

    /// One side of a cell, from node a to node b, with no plate beyond it.
    void addFace(Part part, int a, int b) {
        const Boundary& boundary = boundaryOf(part);
        if (boundary.kind == BoundaryKind::Insulated)
            return;
        for (const int node : {a, b}) {
            if (boundary.kind == BoundaryKind::Held) {
                if (grid_.kinds[node] != NodeKind::Held)
                    holds_.push_back({node, part});
                continue;
            }
            const double share = trueLength(part, a, b) / 2;
            if (boundary.kind == BoundaryKind::Flux)
                grid_.exchanges.push_back({node, part, boundary.flux * share, 0});
            else
                grid_.exchanges.push_back(
                    {node, part, boundary.transfer * boundary.ambient * share, boundary.transfer * share});
        }
    }

    /// Where held edges meet, the node takes their mean.
    void finish() {
        std::ranges::sort(holds_);
        holds_.erase(std::unique(holds_.begin(), holds_.end()), holds_.end());
        for (auto hold = holds_.begin(); hold != holds_.end();) {
            const int node = hold->node;
            double sum = 0;
            int count = 0;
            for (; hold != holds_.end() && hold->node == node; ++hold, ++count)
                sum += temperature(hold->part, grid_.position(node));
            grid_.kinds[node] = NodeKind::Held;
            grid_.heldTemperatures[node] = sum / count;
        }
        const auto middle = grid_.holds.insert(grid_.holds.end(), holds_.begin(), holds_.end());
        std::inplace_merge(grid_.holds.begin(), middle, grid_.holds.end());
        std::ranges::stable_sort(grid_.exchanges, {}, &Exchange::node);
    }

private:
    const Boundary& boundaryOf(Part part) const {
        return part.kind == Part::Kind::Edge ? plate_.edges[part.index]
                                             : std::get<CutOutPaint>(plate_.shapes[part.index].paint).rim;
    }

    /// In metres. The staircase that stands for a slanted or curved rim is longer than the rim (by 4/π for
    /// a circle, however fine the grid), so each step counts only by its projection on the true outline.
    double trueLength(Part part, int a, int b) const {
        if (part.kind == Part::Kind::Edge || plate_.shapes[part.index].figure == Figure::Rectangle)
            return grid_.metres();
        const Point p = grid_.position(a);
        const Point q = grid_.position(b);
        const Point normal = normalNear(plate_.shapes[part.index], {(p.x + q.x) / 2, (p.y + q.y) / 2});
        return grid_.metres() * std::abs(b == a + 1 ? normal.y : normal.x);
    }

    double temperature(Part part, Point point) {
        const std::string& text = boundaryOf(part).temperature;
        try {
            const double value = formulas_.try_emplace(part, text).first->second.at(point);
            if (!std::isfinite(value))
                throw InputError("It has no value at x = " + roundedText(point.x) +
                                 ", y = " + roundedText(point.y) + ".");
            return value;
        } catch (const InputError& error) {
            throw FormulaError(Message::tr("%1, temperature “%2”: %3").arg(nameOf(part), text, error.what()),
                               text);
        }
    }

    const Plate& plate_;
    PlateGrid& grid_;
    std::vector<Hold> holds_;
    std::map<Part, Formula> formulas_;
};

} // namespace

void applyBoundaries(const Plate& plate, const std::vector<int>& cutters, PlateGrid& grid) {
    Rim rim(plate, grid);
    const auto look = [&](Side side, int column, int row, int a, int b) {
        if (column < 0 || row < 0 || column == grid.columns - 1 || row == grid.rows - 1)
            rim.addFace({Part::Kind::Edge, static_cast<int>(side)}, a, b);
        else if (const int beyond = grid.cell(column, row);
                 grid.conductivities[beyond] == 0 && cutters[beyond] >= 0)
            rim.addFace({Part::Kind::Shape, cutters[beyond]}, a, b);
    };
    for (int row = 0; row + 1 < grid.rows; ++row) {
        for (int column = 0; column + 1 < grid.columns; ++column) {
            if (grid.conductivities[grid.cell(column, row)] == 0)
                continue;
            const int low = grid.node(column, row);
            const int high = low + grid.columns;
            look(Side::Left, column - 1, row, low, high);
            look(Side::Right, column + 1, row, low + 1, high + 1);
            look(Side::Bottom, column, row - 1, low, low + 1);
            look(Side::Top, column, row + 1, high, high + 1);
        }
    }
    rim.finish();
}

} // namespace aitken
