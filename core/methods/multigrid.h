#pragma once

#include "core/base/cancellation.h"
#include "core/problem/model.h"

namespace aitken {

/// A plate's steady state, by unknown: multigrid steps from zero until one moves it by no more than
/// rounding. Throws Cancelled.
Vector solveByMultigrid(const Model& model, const Cancellation& cancellation);

} // namespace aitken
