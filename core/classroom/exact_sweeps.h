#pragma once

#include "core/base/fraction.h"
#include "core/run/run.h"

// Sweeps in rational arithmetic, as they are done on a blackboard.

namespace aitken {

using ExactVector = VectorOf<Fraction>;

inline constexpr int maxExactSize = 36; ///< unknowns

ExactVector asFractions(const Vector& values);

/// M x + c, for the right-hand side b. The method must be stationary.
ExactVector exactSweep(const Model& model, const Settings& settings, const ExactVector& x,
                       const ExactVector& b);

/// The plain iterates from the start on, for as long as all of one is readable. There are none unless the
/// problem is small and the run's iterates are plain sweeps.
std::vector<ExactVector> exactIterates(const Run& run);

} // namespace aitken
