#pragma once

#include "core/base/cancellation.h"
#include "core/kernels/transfer.h"
#include "core/problem/model.h"

namespace aitken {

/// A plate's matrix and ever coarser versions of it. Immutable, so threads can share one.
class Hierarchy {
public:
    struct LevelVectors {
        Vector residual;
        Vector coarseB;
        Vector coarseX;
    };
    /// What a cycle works in. It starts empty, and carries nothing from one cycle to the next but its
    /// storage.
    using Workspace = std::vector<LevelVectors>;

    Hierarchy(const Model& model, const Cancellation& cancellation);

    const SparseMatrix& matrix() const { return system_->a; }

    /// x ← an approximation to A⁻¹ b, by one V-cycle from zero. The Gauss-Seidel sweep on the way up mirrors
    /// the one on the way down, which makes the approximation symmetric and positive definite.
    void cycle(const Vector& b, Vector& x, Workspace& workspace) const;

    /// The multiplications in one cycle.
    long long cycleCost() const;

private:
    struct CoarseLevel {
        kernels::Transfer restriction;   ///< from the level above
        kernels::Transfer interpolation; ///< back to it
        SparseMatrix a;
        int reachAbove = 0; ///< of the matrix of the level above
    };

    const SparseMatrix& matrixAt(int depth) const { return depth == 0 ? matrix() : coarse_[depth - 1].a; }
    void cycleAt(int depth, const Vector& b, Vector& x, Workspace& workspace) const;

    std::shared_ptr<const LinearSystem> system_;
    std::vector<CoarseLevel> coarse_;
};

} // namespace aitken
