#pragma once

#include "core/base/vector.h"

namespace aitken {

/// The c in xᵢ = Σₖ cₖ sin(k π i/(n+1)), with i and k from 1 to n. It takes O(n log n) for every n.
Vector sineCoefficients(const Vector& x);

} // namespace aitken
