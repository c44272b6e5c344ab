#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/eigenvalues/eigensolvers.h"

// The eigenvalues of M in x ← M x + c, for the method, ω and ordering of the settings. Every function here
// needs a stationary method whose requirements are met.

namespace aitken {

struct Eigenvalue {
    Complex value;
    bool isEstimate = false;
};

struct Spectrum {
    std::vector<Eigenvalue> eigenvalues; ///< largest modulus first, conjugates together; may be empty
    bool complete = false;               ///< they are all there, not only the leading ones
    double radius = noValue;
    bool radiusIsEstimate = false;
    double doubt = 0; ///< how far an estimate may well be off
};

Spectrum findSpectrum(const Analysis& given, const Settings& settings, const Cancellation& cancellation);

/// Whether theory shows that no sweep converges at any ω. A singular matrix leaves an eigenvalue at 1, and by
/// Ostrowski and Reich a symmetric indefinite one puts one of a pointwise sweep beyond it.
bool cannotConverge(const Analysis& analysis, const Settings& settings, const Cancellation& cancellation);

/// The spectral radius alone: quicker, and rougher for a large matrix.
double findRadius(const Analysis& given, const Settings& settings, const Cancellation& cancellation);

/// Whether `findRadius` is exact to rounding.
bool hasExactRadius(const Analysis& given, const Settings& settings, const Cancellation& cancellation);

/// M itself, by rows.
template <class T>
DenseRows<T> iterationMatrix(const Model& model, const Settings& settings);

/// All the eigenvalues to 100 digits, in the same order.
std::vector<WideComplex> findWideEigenvalues(const Model& model, const Settings& settings);

} // namespace aitken
