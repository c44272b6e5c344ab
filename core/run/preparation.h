#pragma once

#include "core/analysis/diagnosis.h"

namespace aitken {

struct AcceleratorSetup;

inline constexpr int maxHundredDigitSize = 64;

/// The settings that take effect: no acceleration at order 0 or for a method that cannot be accelerated,
/// and ω = 1 for a method that takes none.
Settings effective(Settings settings);

/// Changes the method. SOR's ω is not carried over to Jacobi, where it would mean something else.
Settings withMethod(Settings settings, MethodKind method);
/// Changes ω, and the method to SOR if it takes none.
Settings withOmega(Settings settings, double omega);
/// Changes the accelerator, and brings the order within its range.
Settings withAcceleration(Settings settings, Acceleration acceleration);

/// A sentence for one of `findUnmetRequirement`'s reasons.
std::string describeUnmetRequirement(const Analysis& analysis, MethodKind method, Reason reason);

/// Throws InputError unless 0 < ω ≤ 2, outside which no relaxation converges.
void checkOmega(const Settings& settings);

/// Checks that the run is possible, and finds what its accelerator must be told. Throws InputError.
AcceleratorSetup prepare(const Analysis& analysis, const Settings& settings, const Vector& start,
                         const Cancellation& cancellation);

} // namespace aitken
