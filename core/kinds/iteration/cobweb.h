#pragma once

#include "core/run/run.h"
#include "core/study/study.h"

// A run of x ← g(x) as a path between the graph of g and the line y = x.

namespace aitken {

/// Reads the history of an iteration of one unknown, which must trace it and outlive this.
class Cobweb {
public:
    explicit Cobweb(const Run& run) : run_(run) {}

    double at(int sweep, int order = 0) const { return run_.history.trace(sweep, order, 0).value; }
    /// The formula itself. NaN outside its domain.
    double g(double x) const;
    /// What one sweep makes of x, which differs from g when it is relaxed.
    double swept(double x) const;

    /// Where the sweep begins, where it meets the graph, and where it is back on the diagonal.
    std::array<Point, 3> corners(int sweep) const;
    /// Aitken's step after this sweep: the last two points on the graph, and where the line through them
    /// meets the diagonal, from left to right. Empty if there is none.
    std::vector<Point> secant(int sweep) const;
    /// Holds the start, the fixed point if it is given, and the path until it runs away.
    Interval frame(const Vector& fixedPoint) const;

private:
    double origin(int sweep) const;

    const Run& run_;
};

} // namespace aitken
