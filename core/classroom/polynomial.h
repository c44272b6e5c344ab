#pragma once

#include "core/run/run.h"

namespace aitken {

/// The p in e_k = p(P⁻¹A) e₀, which has p(0) = 1.
struct ErrorPolynomial {
    std::vector<Point> atEigenvalues; ///< ascending; none if they could not be found
    std::vector<Point> curve;         ///< from zero to just past the farthest of them
    Vector roots;                     ///< as far as the curve tells them apart
};

/// The P, if the settings' steps apply such a polynomial to a definite matrix.
std::optional<Preconditioner> polynomialPreconditioner(const Settings& settings);

ErrorPolynomial polynomialOf(const Run& run, int steps, const Cancellation& cancellation);

} // namespace aitken
