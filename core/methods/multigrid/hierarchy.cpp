#include "core/methods/multigrid/hierarchy.h"

#include "core/methods/multigrid/coarsening.h"
#include "core/methods/relaxation.h"
#include "core/problem/residual.h"

namespace aitken {

Hierarchy::Hierarchy(const Model& model, const Cancellation& cancellation) : system_(model.system) {
    // The grid is halved for as long as that keeps the plate's shape; the matrix alone guides the rest.
    // The last level has no links left, so one sweep solves it.
    std::vector<Stretch> nodes = model.grid ? stretchesOf(model) : std::vector<Stretch>{};
    while (true) {
        cancellation.check();
        const SparseMatrix& a = matrixAt(sizeOf(coarse_));
        std::optional<Interpolation> p = coarsenGrid(a, nodes);
        nodes = p ? everyOtherNode(nodes) : std::vector<Stretch>{};
        if (!p)
            p = coarsenGraph(a);
        if (p->coarseSize() == 0 || p->coarseSize() == a.size())
            break;
        cancellation.check();
        Transfer restriction = restrictionOf(p->transfer(), p->coarseSize());
        SparseMatrix product = galerkinProduct(restriction, a, *p);
        coarse_.push_back({std::move(restriction), std::move(*p).finish(), std::move(product)});
    }
}

void Hierarchy::cycle(const Vector& b, Vector& x, Workspace& workspace) const {
    workspace.resize(coarse_.size());
    cycleAt(0, b, x, workspace);
}

void Hierarchy::cycleAt(int depth, const Vector& b, Vector& x, Workspace& workspace) const {
    const SparseMatrix& a = matrixAt(depth);
    const auto everyUnknown = [](int) { return true; };
    x.assign(a.size(), 0);
    relaxChosen(a, 1.0, Direction::Forward, x, b, everyUnknown);
    if (depth < sizeOf(coarse_)) {
        const CoarseLevel& below = coarse_[depth];
        LevelVectors& vectors = workspace[depth];
        vectors.residual = residual(a, x, b);
        vectors.coarseB.resize(below.a.size());
        restrictTo(below.restriction, vectors.residual, vectors.coarseB);
        cycleAt(depth + 1, vectors.coarseB, vectors.coarseX, workspace);
        addInterpolated(below.interpolation, vectors.coarseX, x);
    }
    relaxChosen(a, 1.0, Direction::Backward, x, b, everyUnknown);
}

long long Hierarchy::cycleCost() const {
    long long cost = 2 * matrixAt(sizeOf(coarse_)).entryCount();
    for (int depth = 0; depth < sizeOf(coarse_); ++depth)
        cost += 3 * matrixAt(depth).entryCount() + 2 * coarse_[depth].restriction.entryCount();
    return cost;
}

} // namespace aitken
