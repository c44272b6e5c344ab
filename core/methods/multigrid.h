#pragma once

#include "core/base/cancellation.h"
#include "core/problem/model.h"

namespace aitken {

/// A plate's steady state, by unknown: multigrid steps from zero until one is under `lastStep` times the
/// solution. A step leaves about a tenth of its length as error, and rounding at least 1e-14. Throws
/// Cancelled.
Vector solveByMultigrid(const Model& model, const Cancellation& cancellation, double lastStep = 1e-13);

} // namespace aitken
