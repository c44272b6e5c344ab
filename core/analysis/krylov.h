#pragma once

#include "core/analysis/analysis.h"
#include "core/methods/method.h"

namespace aitken {

// The eigenvalues of a definite A under a preconditioner P, which decide how fast a Krylov method is.

inline constexpr int maxEigenbasisSize = 1000;

/// Whether it is steepest descent or conjugate gradients.
inline bool descends(const Settings& settings) {
    return infoOf(settings.method).requirement == Requirement::Definite;
}

Interval findExtremes(const Model& model, Preconditioner preconditioner, const Cancellation& cancellation);
Eigenbasis findEigenbasis(const Model& model, Preconditioner preconditioner);

/// κ, of either sign of matrix.
inline double conditionOf(Interval extremes) {
    return std::max(extremes.upper / extremes.lower, extremes.lower / extremes.upper);
}

/// After k steps of descent, the error's energy norm is at most `first` × ratioᵏ times the start's.
struct DescentBound {
    double first = 1;
    double ratio = noValue;
};
DescentBound descentBound(const Settings& settings, double condition);

} // namespace aitken
