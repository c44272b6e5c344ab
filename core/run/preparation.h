#pragma once

#include "core/analysis/iteration.h"
#include "core/run/setting_rules.h"

namespace aitken {

struct AcceleratorSetup;

/// Throws InputError unless 0 < ω ≤ 2, outside which no relaxation converges.
void checkOmega(const Settings& settings);
/// Throws InputError if the settings make no sense for so many unknowns.
void checkSettings(const Settings& settings, int unknowns);

/// Throws InputError unless every value is a number that the precision holds.
void checkStart(const Iteration& iteration, const Vector& start, Precision precision);

/// Finds what the accelerator must be told. Throws InputError if that cannot be had.
AcceleratorSetup prepareAccelerator(const Iteration& iteration, const Settings& settings, const Vector& start,
                                    const Cancellation& cancellation);

} // namespace aitken
