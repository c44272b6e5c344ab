#pragma once

#include "core/analysis/eigenvalues/eigensolvers.h"
#include "core/problem/typed_iteration.h"

// Finds a fixed point by other means than iterating: Newton's method on g(x) − x = 0, with a bound on its
// error.

namespace aitken {

/// It may be a point at which g only has a limit, as Newton's formula has at a multiple root.
struct FixedPoint {
    VectorOf<Wide> x;
    double doubt = 0; ///< bounds the error of each entry
};

struct FixedPointSearch {
    std::optional<FixedPoint> found;
    bool neededMoreDigits = false; ///< rounding in g hid from double precision whether there is one
};

/// `reach` is the size of the start, by which a fixed point is told from zero. Only if it `mayWiden` does it
/// go on in 100 digits.
FixedPointSearch findFixedPoint(const FixedPointMap& map, const Vector& guess, double reach,
                                bool mayWiden = true);

/// As exactly as 100 digits can give it.
FixedPoint polished(const FixedPointMap& map, const FixedPoint& point);

/// g′ there, or its limit there; empty if it has neither.
DenseRows<double> jacobianAt(const FixedPointMap& map, const FixedPoint& point, double reach);

} // namespace aitken
