#pragma once

#include "core/analysis/modes.h"
#include "core/run/run.h"

namespace aitken {

/// A run's errors, split along the leading eigenvectors of its sweep.
struct ModeHistory {
    struct Row {
        int sweep = 0;
        std::vector<Vector> sizes; ///< by mode and then by order; NaN where the order has no term
        double noise = 0;          ///< the size of the rounding errors in the iterate
    };

    bool hasSolution = false; ///< without which there is no error to split
    ErrorModes found;
    std::vector<Row> rows; ///< every sweep of a short run, and evenly spread ones of a long run
};

inline constexpr int maxModeRows = 500;

/// Of a linear run of a stationary method that has ended and kept its checkpoints.
ModeHistory followModes(const Run& run, const Cancellation& cancellation);

} // namespace aitken
