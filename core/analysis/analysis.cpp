#include "core/analysis/analysis.h"

#include "core/analysis/balancing.h"
#include "core/analysis/elimination/direct_solution.h"
#include "core/analysis/jacobi_modes.h"
#include "core/methods/multigrid.h"
#include "core/problem/matrix/structure.h"

namespace aitken {
namespace {

Definiteness definitenessOf(const Model& model, bool strictlyDominant) {
    const SparseMatrix& a = model.system->a;
    if (model.grid)
        return Definiteness::Definite;
    if (!isSymmetricWithOneSign(a))
        return Definiteness::Unsymmetric;
    if (strictlyDominant) // by Gershgorin's theorem
        return Definiteness::Definite;
    if (!isCheapToFactor(a))
        return Definiteness::Unknown;
    return factorIfDefinite(a) ? Definiteness::Definite : Definiteness::Indefinite;
}

/// Whether red unknowns are coupled only to black ones.
bool isTwoColoured(const Model& model) {
    if (model.grid)
        return model.grid->stencil == Stencil::FivePoint;
    bool holds = true;
    model.system->a.forEachRow([&](int i, const Stripe& row) {
        for (const int offset : row.offsets)
            holds = holds && model.isRed(i) != model.isRed(i + offset);
    });
    return holds;
}

} // namespace

const Reference& Analysis::reference(const Cancellation& cancellation) const {
    return reference_.get(cancellation, [&]() -> Reference {
        const bool isSmall = size() <= maxDenseSolveSize;
        if (model_.grid && size() > 100)
            return {solveByMultigrid(model_, cancellation)};
        if (!isSmall && !isCheapToFactor(system().a))
            return {};
        const std::optional<Vector> x = isSmall ? solveDense(system()) : solveSparse(system());
        return {x.value_or(Vector()), !x};
    });
}

const VectorOf<Wide>& Analysis::wideReference(const Cancellation& cancellation) const {
    return wideReference_.get(cancellation,
                              [&] { return solveDenseWide(system()).value_or(VectorOf<Wide>()); });
}

bool Analysis::isSingular(const Cancellation& cancellation) const {
    return !model_.grid && !structure(cancellation).strictlyDominant && reference(cancellation).singular;
}

const Structure& Analysis::structure(const Cancellation& cancellation) const {
    return structure_.get(cancellation, [&] {
        const bool dominant = isStrictlyDominant(system().a);
        return Structure{dominant, definitenessOf(model_, dominant)};
    });
}

const JacobiModes& Analysis::jacobiModes(const Cancellation& cancellation) const {
    return jacobiModes_.get(cancellation, [&] {
        return structure(cancellation).symmetric() ? findJacobiModes(model_, cancellation) : JacobiModes();
    });
}

const Analysis& Analysis::forEigenvalues(const Cancellation& cancellation) const {
    // Scaling the unknowns commutes with splitting A into L, D and U, so each iteration matrix stays similar.
    const auto& other = balanced_.get(cancellation, [&]() -> std::shared_ptr<const Analysis> {
        auto a = model_.grid || size() <= maxWideSize || isSymmetric(system().a) ? std::nullopt
                                                                                 : balanced(system().a);
        if (!a)
            return nullptr;
        return std::make_shared<const Analysis>(
            Model{std::make_shared<const LinearSystem>(LinearSystem{*std::move(a), system().b}), nullptr});
    });
    return other ? *other : *this;
}

bool Analysis::obeysYoung(Ordering ordering, const Cancellation& cancellation) const {
    if (!structure(cancellation).symmetric())
        return false;
    if (ordering == Ordering::RedBlack || model_.grid)
        return twoColoured_.get(cancellation, [&] { return isTwoColoured(model_); });
    return consistentlyOrdered_.get(cancellation, [&] { return isConsistentlyOrdered(system().a); });
}

} // namespace aitken
