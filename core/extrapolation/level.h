#pragma once

#include "core/base/vector.h"

namespace aitken {

/// The measured ratio of two successive differences of the order below.
struct Ratio {
    double value = noValue;
    bool isNoise = false; ///< the differences have sunk to the rounding level
};

/// When an order's k-th numbers can be computed: its term at sweep k + lag, and so on. A stride multiplies
/// both.
struct Level {
    int lag = 0;
    int ratioLag = 0;
};

} // namespace aitken
