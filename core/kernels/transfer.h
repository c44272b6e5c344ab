#pragma once

#include "core/base/vector.h"

#include <span>

namespace aitken::kernels {

struct Weight {
    int column = 0;
    double value = 0;
};

/// Rows of a transfer that repeat one pattern, which moves two fine unknowns for each coarse one.
/// In an interpolation, row `row + 2k` has its weights in columns `column + k`. In a restriction, row
/// `row + k` has them in columns `column + 2k`.
struct RowGroup {
    int row = 0;
    int count = 0;
    int firstWeight = 0;
    int endWeight = 0;
};

/// A rectangular matrix that carries a vector from one level of a multigrid hierarchy to the next.
struct Transfer {
    std::vector<RowGroup> groups; ///< by ascending row, once it is to be applied
    std::vector<Weight> weights;

    std::span<const Weight> weightsOf(const RowGroup& group) const {
        return {weights.data() + group.firstWeight, weights.data() + group.endWeight};
    }
};

/// fine ← fine + P coarse.
void addInterpolated(const Transfer& interpolation, const Vector& coarse, Vector& fine);

/// coarse ← R fine.
void restrictTo(const Transfer& restriction, const Vector& fine, Vector& coarse);

} // namespace aitken::kernels
