#pragma once

#include "core/methods/v_cycle.h"
#include "core/run/run.h"

namespace aitken {

// One multigrid cycle, taken apart.

inline constexpr int maxStagedSize = 70'000;

struct CycleStage {
    StageKind kind = StageKind::Smooth;
    int level = 0; ///< from 0; of a restriction, the one that it leaves
    Vector error;  ///< afterwards, from the solution of that grid's own equations; empty if they are singular
    double residual = 0;

    /// The level whose grid holds the error.
    int grid() const { return kind == StageKind::Restrict ? level + 1 : level; }
};

struct CycleStages {
    std::vector<Model> grids;
    CycleStage start; ///< has the error and the residual before the cycle
    std::vector<CycleStage> stages;
};

/// Of the cycle that the run's settings make from x.
CycleStages stagesOf(const Run& run, const Vector& x, const Cancellation& cancellation);

} // namespace aitken
