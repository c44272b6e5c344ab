#include "core/methods/multigrid/hierarchy.h"

#include "core/kernels/products.h"
#include "core/kernels/sweep.h"
#include "core/methods/multigrid/coarsening.h"

namespace aitken {

Hierarchy::Hierarchy(const Model& model, const Cancellation& cancellation) : system_(model.system) {
    // The grid is halved for as long as that keeps the plate's shape; the matrix alone guides the rest.
    // The last level has no links left, so one sweep solves it.
    // Sweeps smooth long cells in one direction only, so there the matrix guides from the start.
    std::vector<GridLine> nodes =
        model.grid && model.grid->elongation() < 1.3 ? gridLinesOf(model) : std::vector<GridLine>{};
    while (true) {
        cancellation.check();
        const SparseMatrix& a = matrixAt(sizeOf(coarse_));
        std::optional<Interpolation> p = coarsenGrid(a, nodes);
        nodes = p ? everyOtherNode(nodes) : std::vector<GridLine>{};
        if (!p)
            p = coarsenGraph(a);
        if (p->coarseSize() == 0 || p->coarseSize() == a.size())
            break;
        cancellation.check();
        Transfer restriction = restrictionOf(p->transfer(), p->coarseSize());
        SparseMatrix product = galerkinProduct(restriction, a, *p);
        coarse_.push_back(
            {std::move(restriction), std::move(*p).finish(), std::move(product), kernels::reachOf(a)});
    }
}

void Hierarchy::cycle(const Vector& b, Vector& x, Workspace& workspace) const {
    workspace.resize(coarse_.size());
    cycleAt(0, b, x, workspace);
}

void Hierarchy::cycleAt(int depth, const Vector& b, Vector& x, Workspace& workspace) const {
    const SparseMatrix& a = matrixAt(depth);
    x.resize(a.size());
    const kernels::Sweep down{.a = a, .b = b.data(), .from = nullptr, .to = x.data()};
    if (depth == sizeOf(coarse_)) {
        kernels::sweepInNaturalOrder(down);
    } else {
        const CoarseLevel& below = coarse_[depth];
        LevelVectors& vectors = workspace[depth];
        vectors.residual.resize(a.size());
        const auto findResidual = [&](kernels::Range rows) {
            kernels::residualOf(rows, a, x, b, vectors.residual);
            return kernels::Follower::Sums{};
        };
        kernels::sweepInNaturalOrder(down, kernels::Follower({below.reachAbove, findResidual}));
        vectors.coarseB.resize(below.a.size());
        restrictTo(below.restriction, vectors.residual, vectors.coarseB);
        cycleAt(depth + 1, vectors.coarseB, vectors.coarseX, workspace);
        addInterpolated(below.interpolation, vectors.coarseX, x);
    }
    kernels::sweepInNaturalOrder(
        {.a = a, .b = b.data(), .from = x.data(), .to = x.data(), .direction = Direction::Backward});
}

long long Hierarchy::cycleCost() const {
    long long cost = 2 * matrixAt(sizeOf(coarse_)).entryCount();
    for (int depth = 0; depth < sizeOf(coarse_); ++depth) {
        cost += 3 * matrixAt(depth).entryCount();
        for (const RowGroup& group : coarse_[depth].restriction.groups)
            cost += 2LL * group.count * (group.endWeight - group.firstWeight);
    }
    return cost;
}

} // namespace aitken
