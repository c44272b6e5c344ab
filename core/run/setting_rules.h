#pragma once

#include "core/extrapolation/accelerator.h"
#include "core/kinds/kind.h"
#include "core/methods/method.h"

// How settings bear on one another.

namespace aitken {

inline constexpr int maxHundredDigitSize = 64;

/// The settings that take effect: no acceleration at order 0 or for a method that cannot be accelerated,
/// ω = 1 for a method that takes none, and a stride of 1 without a ladder.
Settings effective(Settings settings);
/// The accelerator that takes effect.
inline const AcceleratorInfo& acceleratorOf(const Settings& settings) {
    return infoOf(effective(settings).acceleration);
}
/// Whether there is a ladder, and each of its cycles starts from the last one's estimate.
bool restarts(const Settings& settings);
/// Whether the accelerator changes the iterates, so that order 0 is no longer the plain run.
bool feedsBack(const Settings& settings);

/// Whether the plain run goes on beside an extrapolation, which may end the run before it has converged.
inline bool canFollowPlain(const Settings& settings) {
    return acceleratorOf(settings).isLadder && !restarts(settings);
}
/// Whether the two methods take the very same steps, as Gauss-Seidel and SOR do at ω = 1.
bool haveSameSweep(const Settings& a, const Settings& b);

/// Whether GMRES has no preconditioner, which makes it a method of its own to the user.
bool isPlainGmres(const Settings& settings);

/// Why the method, the ordering or the accelerator is not for this kind of problem; absent if all are.
std::optional<std::string> objectionTo(ProblemKind which, const Settings& settings);
bool takesShift(ProblemKind kind);
/// With whatever is not for this problem put back to its default.
Settings suitedTo(const Problem& problem, Settings settings);

/// Changes the method. ω is not carried over to where it would mean something else, as SOR's would in Jacobi.
Settings withMethod(Settings settings, MethodKind method);
/// The projection ratio and the automatic stride, without which the ladder gains nothing on a fine grid.
/// Settings in which either has been chosen stay as they are.
Settings suitedToPlate(Settings settings);
/// For settings whose accelerator has just been chosen in place of another: what it needs to work on this
/// problem. That is a memory for GMRES and Anderson, and `suitedToPlate` for Aitken on a plate.
Settings withDefaultsOfAccelerator(const Problem& problem, Settings settings, Acceleration former);
/// Changes ω, and the method to its relaxed form.
Settings withOmega(Settings settings, double omega);
/// As many directions as there are unknowns, or as fit in 256 MB.
int fullMemoryOfGmres(int unknowns);
/// Changes the accelerator, and brings the order within its range.
Settings withAcceleration(Settings settings, Acceleration acceleration);

} // namespace aitken
