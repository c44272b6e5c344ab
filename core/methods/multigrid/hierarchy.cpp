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
        SparseMatrix product = galerkinProduct(restriction, a, *p, true);
        coarse_.push_back({kernels::Restriction(std::move(restriction)), std::move(*p).finish(),
                           std::move(product), kernels::reachOf(a)});
    }
}

double Hierarchy::descend(const Vector& b, Vector& x, Workspace& workspace) const {
    workspace.resize(coarse_.size());
    double energy = 0;
    for (int depth = 0; depth <= sizeOf(coarse_); ++depth) {
        const SparseMatrix& a = matrixAt(depth);
        const Vector& right = depth == 0 ? b : workspace[depth - 1].coarseB;
        Vector& swept = depth == 0 ? x : workspace[depth - 1].coarseX;
        swept.resize(a.size());
        const kernels::Sweep down{.a = a, .b = right.data(), .from = nullptr, .to = swept.data()};
        if (depth == sizeOf(coarse_)) {
            kernels::sweepInNaturalOrder(down);
            a.forEachRow([&](int i, const Stripe& row) { energy += row.diagonal * swept[i] * swept[i]; });
            break;
        }
        const CoarseLevel& below = coarse_[depth];
        Vector& coarseB = workspace[depth].coarseB;
        coarseB.resize(below.a.size());
        // The residual is made and restricted a block at a time, so it needs no vector of its own.
        const auto passDown = [&](kernels::Range rows) {
            const kernels::Range window = below.restriction.windowOf(rows);
            thread_local Vector residual;
            residual.resize(std::max(sizeOf(residual), window.end - window.begin));
            kernels::residualOfFirstSweep({window.begin, rows.begin}, a, swept, residual.data());
            const double part =
                kernels::residualOfFirstSweep(rows, a, swept, &residual[rows.begin - window.begin]);
            below.restriction.apply(rows, residual.data(), coarseB);
            return kernels::Follower::Sums{part};
        };
        const auto add = [&](const kernels::Follower::Sums& sums) { energy += sums[0]; };
        kernels::sweepInNaturalOrder(down, kernels::Follower({below.reachAbove, passDown, add}));
    }
    return energy;
}

void Hierarchy::ascend(const Vector& b, Vector& x, Workspace& workspace,
                       const kernels::Follower& follower) const {
    const kernels::Follower nobody;
    for (int depth = sizeOf(coarse_); depth >= 0; --depth) {
        const Vector& right = depth == 0 ? b : workspace[depth - 1].coarseB;
        Vector& swept = depth == 0 ? x : workspace[depth - 1].coarseX;
        if (depth < sizeOf(coarse_))
            addInterpolated(coarse_[depth].interpolation, workspace[depth].coarseX, swept);
        kernels::sweepInNaturalOrder({.a = matrixAt(depth),
                                      .b = right.data(),
                                      .from = swept.data(),
                                      .to = swept.data(),
                                      .direction = Direction::Backward},
                                     depth == 0 ? follower : nobody);
    }
}

long long Hierarchy::cycleCost() const {
    long long cost = 2 * matrixAt(sizeOf(coarse_)).entryCount();
    for (int depth = 0; depth < sizeOf(coarse_); ++depth) {
        cost += 3 * matrixAt(depth).entryCount();
        for (const RowGroup& group : coarse_[depth].restriction.transfer().groups)
            cost += 2LL * group.count * (group.endWeight - group.firstWeight);
    }
    return cost;
}

} // namespace aitken
