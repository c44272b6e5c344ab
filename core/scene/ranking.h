#pragma once

#include "core/scene/scene.h"

namespace aitken {

/// So many pinned runs make a race, of which only the best are drawn as curves.
inline constexpr int leastRace = 4;

/// The places of the pinned runs: those that converged by ascending work, and then the rest.
std::vector<int> rankingOf(const std::vector<PinResult>& pins);

} // namespace aitken
