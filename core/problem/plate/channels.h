#pragma once

#include "core/problem/plate/tiling.h"

namespace aitken {

/// A channel is a conductor among poorer material that is under two cells wide, so that no unbroken chain of
/// nodes need lie in it. Gives its width along a line of the grid, if the place is in one.
std::optional<double> channelWidth(const Tiling& tiling, Point place, const Fill& conductor);

} // namespace aitken
