#pragma once

#include "core/base/vector.h"
#include "core/kernels/follower.h"
#include "core/kernels/underflow.h"

// The tuned loops of the Aitken ladder.

namespace aitken::kernels {

/// Three successive terms, with the differences d = middle − oldest and d′ = newest − middle.
struct ThreeTerms {
    const Vector& oldest;
    const Vector& middle;
    const Vector& newest;
};

/// These rows' parts of ⟨d, d⟩, ⟨d′, d⟩, ⟨d′, d′⟩ and ‖newest‖². The squares' totals are to be checked with
/// isSafeSumOfSquares.
Follower::Sums differenceProductsOf(Range rows, const ThreeTerms& y);

/// result ← oldest + d / (1 − ratio), or the newest term wherever that is not finite.
void extrapolate(const ThreeTerms& y, double ratio, Vector& result, const Follower& follower);

/// These rows of the same, with the ratio d′[i] / d[i] for each unknown. Returns `differenceProductsOf` from
/// the same pass.
Follower::Sums extrapolateByComponent(Range rows, const ThreeTerms& y, Vector& result, Underflow underflow);

} // namespace aitken::kernels
