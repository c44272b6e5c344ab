#pragma once

#include <QString>

#include <vector>

namespace aitken::bench {

struct Section {
    QString name;
    void (*measure)(); ///< prints its tables
};

/// Measures those that the command line names, or else all. Returns the exit status.
int runSections(int argc, char** argv, const std::vector<Section>& sections);

/// Sweeps and whole steps of a run, beside PETSc's MatSOR and memcpy.
void measureSweeps();
/// The command line's multigrid, beside hypre's BoomerAMG.
void measureSteadyState();
/// Steps, time and memory against the size of the grid.
void measureGrowth();
/// What the window asks of core while drawing and playing.
void measureInteraction();
/// The peak memory of runs that can be replayed, each in a process of its own.
void measureMemory();

/// What one such process does: Aitken order 2 on a million nodes, with a replay of it going on alongside.
void runAndReplay(int sweeps);

} // namespace aitken::bench
