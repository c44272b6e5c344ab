#pragma once

#include "core/analysis/spectrum.h"
#include "core/run/run.h"

#include <map>

namespace aitken {

/// A value that a ratio can settle on: an eigenvalue, or a ghost made of several.
struct RatioLimit {
    double value = 0;
    std::map<int, int> powers; ///< of each eigenvalue, by its place from 0: λ₂²/λ₁ is {0: −1, 1: 2}
    bool isEstimate = false;
    bool isModulus = false;   ///< an even stride has hidden a negative sign
    std::optional<int> order; ///< the lowest whose curve was seen to settle on it

    bool isGhost() const { return powers.size() > 1; }
};

/// What the ratios of orders 1 to `orders` tend to when they are measured as the run goes. The list ends
/// early at an order that has no single real limit.
std::vector<RatioLimit> predictRunningLimits(const Spectrum& spectrum, int orders);

/// The lines for the ratio plot: the leading real eigenvalues, `atLeast` so many or one for each order, and
/// whatever else a curve settles on.
std::vector<RatioLimit> findRatioLimits(const Run& run, const Spectrum& given, int atLeast = 1);

/// The ratio of one sweep, from one measured over a stride. After an even stride only its modulus is known,
/// and a negative ratio has no root.
double perSweep(double ratio, int stride);
/// An order's ratio at a sweep, as that of one sweep; NaN between two strides.
Ratio ratioPerSweep(const History& history, int sweep, int order);

/// For a run without a ladder: the size of a sweep's change over that of the one before.
Ratio changeRatio(const Run& run, int sweep);

/// The lowest order whose ratio has become rounding noise by the last sweep.
std::optional<int> firstNoisyOrder(const Run& run);

} // namespace aitken
