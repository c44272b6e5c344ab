#pragma once

#include "core/run/run.h"
#include "core/study/study.h"

namespace aitken {

/// A plate on one grid of a series, each with half the spacing of the last.
struct RefinedGrid {
    int columns = 0;
    int rows = 0;
    double spacing = 0; ///< across
    /// The largest distance of the nodes from the exact solution, or else of the probes from their limits.
    double error = noValue;
    /// log₂ of the factor by which the error fell, or else the probes' change from grid to grid.
    double order = noValue;
    std::optional<int> sweeps; ///< absent unless the run converged within a brief effort
    Vector probes;             ///< in the solution of this grid's equations
};

struct Refinement {
    std::vector<RefinedGrid> grids;
    bool hasExactSolution = false;
    /// Each probe's value at no spacing, by Aitken's formula over the three finest grids. NaN where those do
    /// not close in on one.
    Vector limits;
    std::string fault; ///< why a finer grid could not be solved
};

/// The study must be of a plate. From its own grid: three grids if they fit within the limit on nodes, and up
/// to five if they are small. A probe stays at the node that is nearest to it on the first.
Refinement refine(const Study& study, const Cancellation& cancellation = {});

} // namespace aitken
