#include "core/problem/plate/plate_grid.h"

#include "core/problem/plate/plate_boundaries.h"
#include "core/problem/plate/plate_pieces.h"

#include <algorithm>
#include <cmath>

namespace aitken {
namespace {

constexpr int nobody = -1;
constexpr int theTable = -2;

/// Lays the node table and the shapes on the grid, in order.
class Painter {
public:
    Painter(const Plate& plate, PlateGrid& grid) : plate_(plate), grid_(grid) {
        if (plate.table || !plate.shapes.empty()) {
            holder_.assign(grid.kinds.size(), nobody);
            cutter_.assign(grid.conductivities.size(), nobody);
        }
        if (plate.table)
            paintTable(*plate.table);
        for (int index = 0; index < sizeOf(plate.shapes); ++index) {
            covered_ = false;
            std::visit([&](const auto& paint) { apply(paint, index); }, plate.shapes[index].paint);
            if (!covered_ && !std::holds_alternative<ErasePaint>(plate.shapes[index].paint))
                grid.missedShapes.push_back(index);
        }
    }

    /// By cell: the shape that cut it out, or a negative number. Empty if nothing was painted.
    const std::vector<int>& cutters() const { return cutter_; }

    void holdPaintedNodes() {
        for (int node = 0; node < sizeOf(holder_); ++node) {
            const int holder = holder_[node];
            if (holder == nobody || (holder != theTable && grid_.kinds[node] == NodeKind::Outside))
                continue;
            grid_.kinds[node] = NodeKind::Held;
            grid_.holds.push_back(
                {node, holder == theTable ? Part{Part::Kind::Table} : Part{Part::Kind::Shape, holder}});
        }
    }

private:
    template <class Visit>
    void over(const Lattice& lattice, int shape, Visit visit) {
        forEachCovered(plate_.shapes[shape], lattice, [&](int index) {
            covered_ = true;
            visit(index);
        });
    }

    void apply(const HeldPaint& paint, int shape) {
        over(grid_.nodeLattice(), shape, [&](int node) {
            holder_[node] = shape;
            grid_.heldTemperatures[node] = paint.temperature;
        });
    }
    void apply(const CutOutPaint&, int shape) {
        over(grid_.cellLattice(), shape, [&](int cell) {
            grid_.conductivities[cell] = 0;
            cutter_[cell] = shape;
        });
    }
    void apply(const MaterialPaint& paint, int shape) {
        over(grid_.cellLattice(), shape, [&](int cell) { grid_.conductivities[cell] = paint.conductivity; });
    }
    void apply(const SourcePaint& paint, int shape) {
        grid_.sources.resize(grid_.conductivities.size());
        over(grid_.cellLattice(), shape, [&](int cell) { grid_.sources[cell] = paint.power; });
    }
    void apply(const ErasePaint&, int shape) {
        over(grid_.nodeLattice(), shape, [&](int node) { holder_[node] = nobody; });
        over(grid_.cellLattice(), shape, [&](int cell) {
            grid_.conductivities[cell] = plate_.conductivity;
            if (!grid_.sources.empty())
                grid_.sources[cell] = 0;
        });
    }

    /// On another grid than its own, a table holds the nodes that lie on or between its held nodes.
    void paintTable(const NodeTable& table) {
        const Point step{(table.columns - 1.0) / (grid_.columns - 1), (table.rows - 1.0) / (grid_.rows - 1)};
        const auto snapped = [](int index, double size) {
            const double place = index * size;
            return std::abs(place - std::round(place)) <= size / 2 ? std::round(place) : place;
        };
        for (int row = 0; row < grid_.rows; ++row) {
            const double v = snapped(row, step.y);
            for (int column = 0; column < grid_.columns; ++column) {
                if (const auto held = interpolate(table, snapped(column, step.x), v)) {
                    holder_[grid_.node(column, row)] = theTable;
                    grid_.heldTemperatures[grid_.node(column, row)] = *held;
                }
                if (column + 1 < grid_.columns && row + 1 < grid_.rows &&
                    isOutside(table, (column + 0.5) * step.x, (row + 0.5) * step.y))
                    grid_.conductivities[grid_.cell(column, row)] = 0;
            }
        }
    }

    static bool isOutside(const NodeTable& table, double u, double v) {
        const int corner = static_cast<int>(v) * table.columns + static_cast<int>(u);
        return std::ranges::any_of(std::array{0, 1, table.columns, table.columns + 1}, [&](int offset) {
            return table.kinds[corner + offset] == NodeKind::Outside;
        });
    }

    static std::optional<double> interpolate(const NodeTable& table, double u, double v) {
        const int left = static_cast<int>(u);
        const int bottom = static_cast<int>(v);
        double sum = 0;
        for (int row = bottom; row < v + 1; ++row) {
            for (int column = left; column < u + 1; ++column) {
                const int node = row * table.columns + column;
                if (table.kinds[node] != NodeKind::Held)
                    return std::nullopt;
                sum += (1 - std::abs(column - u)) * (1 - std::abs(row - v)) * table.temperatures[node];
            }
        }
        return sum;
    }

    const Plate& plate_;
    PlateGrid& grid_;
    std::vector<int> holder_;
    std::vector<int> cutter_;
    bool covered_ = false;
};

void markNodesOutside(PlateGrid& grid) {
    for (int row = 0; row < grid.rows; ++row) {
        // One cell of material at a node clears it, so only the corners of empty cells need a closer look.
        const auto first = grid.conductivities.begin() + grid.cell(0, std::min(row, grid.rows - 2));
        const auto last = first + (grid.columns - 1);
        for (auto cell = std::find(first, last, 0.0); cell != last; cell = std::find(cell + 1, last, 0.0)) {
            const int left = static_cast<int>(cell - first);
            for (const int column : {left, left + 1})
                if (!grid.touchesMaterial(column, row))
                    grid.kinds[grid.node(column, row)] = NodeKind::Outside;
        }
    }
}

void numberUnknowns(PlateGrid& grid) {
    const int nodes = sizeOf(grid.kinds);
    grid.unknownAt.assign(nodes, -1);
    grid.nodeOf.resize(nodes);
    int unknowns = 0;
    for (int node = 0; node < nodes; ++node) {
        if (grid.kinds[node] == NodeKind::Unknown) {
            grid.unknownAt[node] = unknowns;
            grid.nodeOf[unknowns++] = node;
        }
    }
    grid.nodeOf.resize(unknowns);
}

} // namespace

std::string nameOf(Part part) {
    if (part.kind == Part::Kind::Edge)
        return named(static_cast<Side>(part.index)).label.text();
    return part.kind == Part::Kind::Table ? "Nodes held in the file"
                                          : "Shape " + std::to_string(part.index + 1);
}

int PlateGrid::nearestNode(Point point) const {
    const auto nearest = [&](double position, int count) {
        return static_cast<int>(std::clamp(std::round(position / spacing), 0.0, count - 1.0));
    };
    return node(nearest(point.x, columns), nearest(point.y, rows));
}

PlateGrid rasterise(const Plate& plate) {
    validate(plate);
    PlateGrid grid{
        .columns = plate.columns, .rows = plate.rows(), .spacing = plate.spacing(), .stencil = plate.stencil};
    grid.kinds.assign(grid.columns * grid.rows, NodeKind::Unknown);
    grid.heldTemperatures.assign(grid.kinds.size(), 0);
    grid.conductivities.assign((grid.columns - 1) * (grid.rows - 1), plate.conductivity);

    Painter painter(plate, grid);
    markNodesOutside(grid);
    painter.holdPaintedNodes();
    applyBoundaries(plate, painter.cutters(), grid);
    numberUnknowns(grid);
    grid.floatingCells = findFloatingPiece(grid);
    return grid;
}

} // namespace aitken
