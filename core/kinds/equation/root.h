#pragma once

#include "core/methods/root_methods.h"

namespace aitken {

// Finds a root by other means than the run's, in 100 digits, where nothing underflows to a false zero.

struct Root {
    Wide x;
    double doubt = 0;        ///< bounds its error
    double multiplicity = 1; ///< the m in |f| ≈ c |x − root|ᵐ, which is below 1 where the tangent is upright
};

/// Nothing unless |f| is seen to shrink to zero there like a power of the distance. That holds at a root of
/// any multiplicity, and at no pole or jump.
std::optional<Root> findRoot(const RootFunction& f, double guess);

/// A tidy point near `from` at which f has the other sign.
std::optional<double> findOtherSign(const RootFunction& f, double from);

} // namespace aitken
