#pragma once

#include "core/kernels/residual.h"
#include "core/kernels/sweep.h"
#include "core/methods/band_lu.h"
#include "core/methods/method.h"
#include "core/problem/grid_lines.h"

namespace aitken {

/// The setup's blocks, in the order of a sweep. Red-black order takes every other one first, like a zebra's
/// stripes.
std::vector<GridLine> blocksOf(const MethodSetup& setup);
/// The entries of A that lie within one of them.
std::vector<MatrixEntry> entriesWithin(const std::vector<GridLine>& blocks, const SparseMatrix& a);
[[noreturn]] void failSingularBlock(const std::vector<GridLine>& blocks, int unknown);

/// Solves the equations of several consecutive unknowns together: x_I ← x_I + ω A_II⁻¹ r_I. Immutable.
template <class T>
class BlockRelaxation {
public:
    explicit BlockRelaxation(const MethodSetup& setup)
        : system_(setup.model.system), omega_(setup.omega), blocks_(blocksOf(setup)),
          factors_(system_->size(), entriesWithin(blocks_, system_->a),
                   Message::tr("Blocks this large would take too long to solve. Choose smaller ones.")) {
        if (const auto unknown = factors_.singularAt())
            failSingularBlock(blocks_, *unknown);
    }

    /// Each block's residual is taken at `seen`, which is x itself if new values are to be used at once.
    void relax(Direction direction, const VectorOf<T>& seen, VectorOf<T>& x, const VectorOf<T>& b) const {
        VectorOf<T> change(x.size());
        Stripe rows;
        for (int turn = 0; turn < sizeOf(blocks_); ++turn) {
            const GridLine& block =
                blocks_[direction == Direction::Forward ? turn : sizeOf(blocks_) - 1 - turn];
            for (int i = block.begin; i < block.end; ++i) {
                if (i < rows.begin || i >= rows.end)
                    rows = system_->a.stripeOf(i);
                change[i] = b[i] - rowProduct<T>(rows, i, seen);
            }
            factors_.solve(change, block.begin, block.end);
            for (int i = block.begin; i < block.end; ++i)
                x[i] += omega_ * change[i];
        }
    }

private:
    std::shared_ptr<const LinearSystem> system_;
    T omega_;
    std::vector<GridLine> blocks_;
    BandLu<T> factors_;
};

} // namespace aitken
