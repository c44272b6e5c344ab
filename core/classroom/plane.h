#pragma once

#include "core/run/run.h"
#include "core/study/study.h"

// A run as a path in the plane of two unknowns, and the equations of a 2 × 2 system as lines there.

namespace aitken {

/// The unknowns along the two axes.
struct UnknownPair {
    int across = 0;
    int up = 1;
    bool operator==(const UnknownPair&) const = default;
};

/// Reads a run's history, which must trace both unknowns and outlive this.
class PlanePath {
public:
    PlanePath(const Run& run, UnknownPair pair);

    /// NaN until the order has its first term.
    Point at(int sweep, int order = 0) const;
    /// Whether the problem is two linear equations, each of which is a line in the plane.
    bool hasLines() const;
    /// Where the sweep begins: the iterate before, or after a restart its extrapolation.
    Point origin(int sweep) const;
    /// Where Gauss-Seidel or SOR stands between the two updates of a 2 × 2 system; otherwise absent.
    std::optional<Point> corner(int sweep) const;
    /// The points on the two lines from which Jacobi takes its x and its y; empty unless it is that, 2 × 2.
    std::vector<Point> jacobiFeet(int sweep) const;
    /// The run's answer if it converged; for two unknowns, the crossing of the lines if they have one.
    std::optional<Point> goal() const;
    /// Of a small symmetric definite system, curves of equal energy ½ xᵀA x − bᵀx, evenly spaced about the
    /// solution, at which any other unknowns are held. One goes through the start.
    std::vector<std::vector<Point>> energyContours() const;
    /// Two corners of a box around the goal and the path, or the path's first sweeps if it runs away.
    Segment frame() const;

private:
    bool isWorkedPair() const;

    const Run& run_;
    UnknownPair pair_;
    int acrossSlot_;
    int upSlot_;
};

/// The shortest decimal within `precision` of the value, so that dragging leaves numbers that can be read.
double tidied(double value, double precision);

/// For a sheet, or an iteration that has no fault. Here and below, `grain` is how far a point may be moved
/// for the sake of tidy numbers.
Problem withStartAt(const Problem& problem, UnknownPair pair, Point start, Point grain);

// Each of the rest needs a system of two unknowns, with unknown 0 as x.

/// Absent if the lines are parallel.
std::optional<Point> crossingOf(const LinearSystem& system);

/// The part of an equation's line within a box given by two corners; absent if there is none.
std::optional<Segment> lineWithin(const LinearSystem& system, int row, const Segment& box);

/// Changes b alone.
Problem withLineThrough(const Problem& problem, int row, Point point, Point grain);
/// Turns the line about `pivot`. The diagonal entry stays, so that the pace of the iteration is what changes.
Problem withLineTurned(const Problem& problem, int row, Point pivot, Point point, Point grain);

} // namespace aitken
