#pragma once

#include "core/base/vector.h"

#include <array>

// The tuned loops of the Aitken ladder.

namespace aitken::kernels {

/// Three successive terms, with the differences d = middle − oldest and d′ = newest − middle.
struct ThreeTerms {
    const Vector& oldest;
    const Vector& middle;
    const Vector& newest;
};

/// ⟨d, d⟩, ⟨d′, d⟩ and ⟨d′, d′⟩. The first and last are to be checked with isSafeSumOfSquares.
std::array<double, 3> differenceProducts(const ThreeTerms& y);

/// result ← oldest + d / (1 − ratio), or the newest term wherever that is not finite.
void extrapolate(const ThreeTerms& y, double ratio, Vector& result);

/// The same with the ratio d′[i] / d[i] for each unknown. Returns `differenceProducts` from the same pass.
std::array<double, 3> extrapolateByComponent(const ThreeTerms& y, Vector& result);

} // namespace aitken::kernels
