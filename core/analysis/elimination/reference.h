#pragma once

#include "core/base/cancellation.h"
#include "core/base/wide.h"
#include "core/problem/matrix/blocks.h"
#include "core/problem/matrix/linear_system.h"

namespace aitken {

/// The solution found by other means than the run's.
struct Reference {
    Vector x;         ///< empty if there is no unique one, or if it could not be found for certain
    double doubt = 0; ///< bounds its error, as a fraction of its largest entry
    /// To working precision. The numbers as they are stored may still have a unique solution.
    bool singular = false;
    bool isExactlySingular = false; ///< known to be, as they are stored
};

/// A system with no zero on its diagonal, and its `irreducibleBlocks`. They are solved one after another.
struct BlockSystem {
    const LinearSystem& system;
    const std::vector<Block>& blocks;
};

/// Roughly the multiplications that `findReference` takes.
double referenceCost(const BlockSystem& equations);
/// Elimination with iterative refinement, or with 100 digits where that does not settle.
Reference findReference(const BlockSystem& equations, const Cancellation& cancellation);
/// Elimination with 100 digits. Empty if the matrix is exactly singular.
VectorOf<Wide> solveWide(const BlockSystem& equations, const Cancellation& cancellation);

} // namespace aitken
