#pragma once

#include "core/base/cancellation.h"
#include "core/kernels/follower.h"
#include "core/kernels/transfer.h"
#include "core/problem/model.h"

namespace aitken {

/// A plate's matrix and ever coarser versions of it. Immutable, so threads can share one.
class Hierarchy {
public:
    struct LevelVectors {
        Vector coarseB;
        Vector coarseX;
    };
    /// What a cycle works in. It starts empty, and carries nothing from one cycle to the next but its
    /// storage.
    using Workspace = std::vector<LevelVectors>;

    Hierarchy(const Model& model, const Cancellation& cancellation);

    const SparseMatrix& matrix() const { return system_->a; }

    /// The two halves of a V-cycle from zero, after which x approximates A⁻¹ b. The Gauss-Seidel sweep on the
    /// way up mirrors the one on the way down, which makes the approximation symmetric and positive definite.
    /// The way down already returns the ⟨b, x⟩ of the end: it is Σ a_ii x_i² over its own sweeps.
    double descend(const Vector& b, Vector& x, Workspace& workspace) const;
    void ascend(const Vector& b, Vector& x, Workspace& workspace,
                const kernels::Follower& follower = {}) const;

    /// The multiplications in one cycle, as a textbook counts them.
    long long cycleCost() const;

private:
    struct CoarseLevel {
        kernels::Restriction restriction; ///< from the level above
        kernels::Transfer interpolation;  ///< back to it
        SparseMatrix a;
        int reachAbove = 0; ///< of the matrix of the level above
    };

    const SparseMatrix& matrixAt(int depth) const { return depth == 0 ? matrix() : coarse_[depth - 1].a; }

    std::shared_ptr<const LinearSystem> system_;
    std::vector<CoarseLevel> coarse_;
};

} // namespace aitken
