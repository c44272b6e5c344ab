#pragma once

#include "core/run/remedies.h"

namespace aitken {

/// Runs ahead, to see where these settings lead. Absent if they cannot be run, which the run itself will
/// tell.
std::optional<Run> scout(const Setup& setup, Settings settings, std::vector<int> traced,
                         const Cancellation& cancellation);

/// Remedies in groups, of each of which the best is offered.
using Candidates = std::vector<std::vector<Remedy>>;

/// Tries them on a problem whose steps cost little. If nothing solves it, it tries more digits: alone, and
/// then with each of `withMoreDigits`.
std::vector<Remedy> bestOf(const Candidates& groups, const Setup& setup, Settings settings,
                           const Cancellation& cancellation, const std::vector<Remedy>& withMoreDigits = {});

} // namespace aitken
