#pragma once

#include "core/analysis/field.h"

#include <algorithm>

namespace aitken {

/// A plate's field between its nodes: bilinear in a whole cell. In a cut one it is continued from the node
/// that stands for the point, so that it stops at a rim, jumps at a slit and bends at another material.
class FieldSampler {
public:
    explicit FieldSampler(const Field& field) : field_(field), grid_(*field.grid) {}

    /// At a place in cells; NaN outside the plate.
    double at(Point place);
    /// The same, for a caller that knows the tile there.
    double at(Point place, const Tile& tile) {
        const int column = std::clamp(static_cast<int>(place.x), 0, grid_.columns - 2);
        const int row = std::clamp(static_cast<int>(place.y), 0, grid_.rows - 2);
        if (grid_.conductivities[grid_.cell(column, row)] == 0)
            return inCutCell(column, row, place, tile);
        const double* corner = &field_.values[grid_.node(column, row)];
        const auto along = [&](const double* pair) {
            return pair[0] + (pair[1] - pair[0]) * (place.x - column);
        };
        return along(corner) + (along(corner + grid_.columns) - along(corner)) * (place.y - row);
    }

private:
    /// The field's rise over one cell from a node, as the node's own material has it.
    struct Rise {
        double value = 0;
        bool isPlain = false; ///< it is the difference to the next node
    };
    /// The field about a node, in one quadrant.
    struct Continuation {
        int node = -1;
        int across = 0; ///< ±1
        int up = 0;
        double slopeAcross = 0;
        double slopeUp = 0;
        double twist = 0;
        double conductivity = 0;
    };

    std::optional<Rise> riseFrom(int node, Along axis, int step) const;
    Continuation continuationFrom(int node, int across, int up) const;
    double inCutCell(int column, int row, Point place, const Tile& tile);
    double bilinear(int column, int row, Point place) const;

    const Field& field_;
    const PlateGrid& grid_;
    Continuation last_;
};

} // namespace aitken
