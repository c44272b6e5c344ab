#pragma once

#include "core/run/run.h"

namespace aitken {

/// How good a run's answer is.
struct Accuracy {
    bool singular = false;  ///< the problem is known to have no unique solution, to working precision
    double error = noValue; ///< ‖x − x*‖; NaN if there is no reference, and then the rest says nothing
    /// Of the largest unknown, or in the run's norm if that is more. Where x* = 0 it is relative to the
    /// start.
    double relativeError = noValue;
    bool solutionIsZero = false;
    int digits = 0;      ///< that are right in the largest unknown
    int digitsOfAll = 0; ///< that are right in every unknown
    /// The relative residual with every equation scaled alike; NaN where that has no meaning.
    double evenResidual = noValue;
    bool isInaccurate = false; ///< the residual met the tolerance, but the relative error exceeds its root
    bool stoppedEarly = false; ///< a rule on the change was met far from the solution
};

/// Of a run that has ended and kept its last frame. A reference is computed only if it is affordable.
Accuracy measureAccuracy(const Run& run, const Cancellation& cancellation);

} // namespace aitken
