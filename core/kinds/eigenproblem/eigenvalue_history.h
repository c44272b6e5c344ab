#pragma once

#include "core/scene/scene.h"

namespace aitken {

/// Order 0 comes from each step's μ. Aitken and Shanks, when they watch, climb a ladder of their own on
/// those. Any other estimate of x gives the eigenvalue that fits its largest entry. The run must have kept
/// its checkpoints.
std::shared_ptr<const Estimates> followEigenvalue(const Run& run, const Cancellation& cancellation);

/// That of the run's answer.
double eigenvalueOf(const Run& run, const Estimates& history);

} // namespace aitken
