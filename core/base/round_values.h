#pragma once

#include "core/base/vector.h"

namespace aitken {

/// Multiples of 1, 2 or 5 times a power of ten within the range, in at most `most` steps.
Vector roundValues(Interval range, int most, double leastStep = 0);

} // namespace aitken
