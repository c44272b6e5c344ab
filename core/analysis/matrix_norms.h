#pragma once

#include "core/analysis/analysis.h"

namespace aitken {

/// Each is NaN where it is not known.
struct MatrixNorms {
    double condition = noValue;     ///< ‖A‖ ‖A⁻¹‖; infinite if A is singular to working precision
    double iterationNorm = noValue; ///< ‖M‖
};

/// In the norm that the settings' vector norm induces, for as many unknowns as dense elimination takes.
MatrixNorms measureMatrices(const Analysis& analysis, const Settings& settings);

/// The least k for which ‖M‖ᵏ ‖x₁ − x₀‖ / (1 − ‖M‖), a bound on the error, is within the tolerance. It is NaN
/// unless ‖M‖ < 1.
double sweepsAtMost(double iterationNorm, double firstChange, double tolerance);

} // namespace aitken
