#pragma once

#include "core/run/run.h"

// What can be read off the record of an iteration that is not linear.

namespace aitken {

/// The q in ‖eₖ₊₁‖ ≈ C ‖eₖ‖^q, from the last three errors that stand clear of rounding. Of a run that
/// restarts it is taken from cycle to cycle. NaN unless the errors are measured, and have fallen far.
double observedOrder(const Run& run, int order);

/// After how many sweeps the last iterates repeat, if they do so in 2 to 64. Every unknown must be traced.
std::optional<int> periodOf(const Run& run);

/// Whether the residual covers much the same range in the last quarter as in the second, as in a cycle or in
/// chaos.
bool keepsItsSize(const Run& run);

} // namespace aitken
