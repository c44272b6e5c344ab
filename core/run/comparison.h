#pragma once

#include "core/run/run.h"

// Other runs of the same problem, to set beside one.

namespace aitken {

/// The settings of the plain run and, for a ladder, of each order up to the settings' own. The last is
/// always `settings` itself.
std::vector<Settings> lowerOrders(const Settings& settings);

/// The first sweep at which the answer's relative residual is at most `level`.
std::optional<int> sweepsToReach(const Run& run, double level);

/// Every method that applies, each at its best, with the stopping rule of `base`.
std::vector<Settings> raceEntrants(const Iteration& iteration, const Settings& base,
                                   const Cancellation& cancellation);

/// The multiplications that take a fraction of a second.
inline constexpr double briefEffort = 3e8;
/// The work, in sweeps, that so many multiplications buy; never too little for multigrid to finish.
double workFor(double multiplications, const Iteration& iteration, Precision precision);

} // namespace aitken
