#pragma once

#include "core/base/cancellation.h"
#include "core/problem/model.h"

namespace aitken {

/// A plate's steady state, by unknown: multigrid steps from zero until the error is that of
/// rounding. Throws Cancelled.
Vector solveByMultigrid(const Model& model, const Cancellation& cancellation);

} // namespace aitken
