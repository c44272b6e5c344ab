#pragma once

#include <QString>

#include <vector>

namespace aitken::bench {

struct Section {
    QString name;
    void (*measure)(); ///< prints its tables
};

/// Measures those that the command line names, or else all. Returns the exit status.
int runSections(const std::vector<Section>& sections);

/// Sweeps and whole steps of a run, beside PETSc's MatSOR and memcpy.
void measureSweeps();
/// The command line's multigrid, beside hypre's PFMG.
void measureSteadyState();
/// Seconds to the steady state of a small plate, by each kind of method.
void measureTimeToSolve();
/// Steps, time and memory against the size of the grid.
void measureGrowth();

} // namespace aitken::bench
