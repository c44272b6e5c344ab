#pragma once

#include "core/analysis/iteration.h"
#include "core/run/setting_rules.h"

namespace aitken {

struct AcceleratorSetup;

/// Throws InputError unless 0 < ω ≤ 2, outside which no relaxation converges.
void checkOmega(const Settings& settings);
/// Throws InputError if there is an `objectionTo` them.
void checkSuited(ProblemKind kind, const Settings& settings);
/// Throws InputError if the settings make no sense for so many unknowns.
void checkSettings(const Settings& settings, int unknowns);

/// Throws InputError unless every value is a number that the precision holds.
void checkStart(const Iteration& iteration, const Vector& start, Precision precision);

/// The stride s that makes |λ₁|ˢ about 0.9, and is even so that a ± pair becomes one ratio. Each order
/// multiplies rounding errors by 1 / (1 − λˢ)², which is then about 100. It is 1 for a quick or divergent
/// run.
int automaticStride(const Iteration& iteration, const Settings& settings, const Cancellation& cancellation);

/// Finds what the accelerator must be told. Throws InputError if that cannot be had.
AcceleratorSetup prepareAccelerator(const Iteration& iteration, const Settings& settings, const Vector& start,
                                    const Cancellation& cancellation);

} // namespace aitken
