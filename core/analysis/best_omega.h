#pragma once

#include "core/analysis/analysis.h"
#include <functional>

namespace aitken {

/// What the slider offers and the scan covers.
inline constexpr Interval omegaRange{0.05, 1.99};

/// What that range is in units of. It is 1 but for Richardson's method, which needs ω < 2/λ for every
/// eigenvalue λ of A: there it is a round number near one over the diagonal. The analysis may be null.
double omegaUnit(const Analysis* analysis, const Settings& settings);

/// The settings that the best ω depends on.
Settings familyOf(Settings settings);

/// The ω in (0, 2) such units with the smallest spectral radius, for the settings' method if it takes an ω
/// and otherwise for SOR. That method's requirements must be met.
BestOmega findBestOmega(const Analysis& analysis, const Settings& settings, const Cancellation& cancellation);

/// The same by trial alone, where a radius is quickly had. Absent if there is none.
std::optional<BestOmega> searchBestOmega(const std::function<double(double)>& radiusAt);

/// The paper's equation 19, which is exact for the 5-point stencil. Only for a uniform rectangle whose
/// four edges are held.
std::optional<double> rectangleOmega(const Model& model);

/// Rounded to five digits, or to as many more as keep it apart from 2, for a box that a person reads.
double readableOmega(double omega);

} // namespace aitken
