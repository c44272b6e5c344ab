#pragma once

#include "core/analysis/analysis.h"
#include "core/study/study.h"

namespace aitken {

enum class Layer {
    Temperature,
    Error,     ///< x − x*
    Residual,  ///< b − A x
    GridError, ///< x* minus the exact solution
    Mode       ///< an eigenvector of M, given in place of x
};

/// A number at each node of a grid, bottom row first; NaN outside the plate.
struct Field {
    int columns = 0;
    int rows = 0;
    std::shared_ptr<const PlateGrid> grid; ///< null for a system
    Layer layer = Layer::Temperature;
    Vector values;
    Interval range; ///< of the finite values

    double at(int column, int row) const { return values[row * columns + column]; }
    /// Between the nodes; NaN outside the plate.
    double interpolated(Point point) const;
};

/// One layer of the iterate x. Held nodes have no error and no residual. A system without a grid becomes
/// a single row.
Field makeField(const Analysis& analysis, const Vector& x, Layer layer,
                const Cancellation& cancellation = {});

struct ProfilePoint {
    double distance = 0; ///< along the line, cm
    double value = 0;
    Point position;
};

/// About two samples to a cell.
std::vector<ProfilePoint> profileAlong(const Field& field, const Segment& line);

/// The line where the field equals `level`, as pieces. A fine grid is sampled at some 200 nodes across.
std::vector<Segment> contour(const Field& field, double level);

template <>
std::span<const Named<Layer>> choices();

} // namespace aitken
