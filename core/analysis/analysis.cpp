#include "core/analysis/analysis.h"

#include "core/analysis/balancing.h"
#include "core/analysis/dominance.h"
#include "core/analysis/elimination/factorisation.h"
#include "core/analysis/jacobi_modes.h"
#include "core/analysis/krylov.h"
#include "core/analysis/plate_check.h"
#include "core/analysis/reordering.h"
#include "core/analysis/smoothest_mode.h"
#include "core/methods/multigrid.h"
#include "core/problem/matrix/structure.h"
#include "core/problem/sheet.h"

#include <algorithm>
#include <cmath>

namespace aitken {
namespace {

constexpr int maxCheckedSize = 300'000; ///< unknowns, beyond which an answer is not checked unasked
constexpr double maxCheckingCost = 3e9;
constexpr double multigridDoubt = 1e-12;

Definiteness definitenessOf(const Model& model, bool strictlyDominant) {
    const SparseMatrix& a = model.system->a;
    if (model.grid)
        return Definiteness::Definite;
    if (!isSymmetricWithOneSign(a))
        return Definiteness::Unsymmetric;
    if (strictlyDominant || isChainedDominant(model)) // by Gershgorin's theorem, and Taussky's
        return Definiteness::Definite;
    if (factorisationCost(a) > maxFactorisationCost)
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

const Analysis::BlockForm& Analysis::blockForm(const Cancellation& cancellation) const {
    return blockForm_.get(cancellation, [&]() -> BlockForm {
        std::shared_ptr<const LinearSystem> ordered = model_.system;
        if (firstZeroOnDiagonal(system().a)) {
            const auto order = strongestDiagonal(system().a, cancellation);
            if (!order)
                return {};
            ordered = std::make_shared<const LinearSystem>(withRowOrder(system(), *order));
        }
        return {ordered, irreducibleBlocks(ordered->a)};
    });
}

const Reference& Analysis::reference(const Cancellation& cancellation) const {
    return reference_.get(cancellation, [&] {
        Reference found{.singular = true, .isExactlySingular = true};
        if (model_.grid && size() > 100)
            found = {solveByMultigrid(model_, cancellation), multigridDoubt};
        else if (const BlockForm& form = blockForm(cancellation); form.system)
            found = findReference({*form.system, form.blocks}, cancellation);
        if (model_.grid && !found.x.empty() && contrastOf(*model_.grid) > 1e6)
            found.doubt = std::max(found.doubt, doubtOfSteadyState(model_, found.x, cancellation));
        return found;
    });
}

bool Analysis::canAffordReference(const Cancellation& cancellation) const {
    if (model_.grid || size() > maxCheckedSize)
        return size() <= maxCheckedSize;
    return canAffordReference_.get(cancellation, [&] {
        const BlockForm& form = blockForm(cancellation);
        // The cost is that of a full band, which overstates that of a matrix with few entries.
        const double limit = system().a.entryCount() <= 100'000 ? maxFactorisationCost : maxCheckingCost;
        return !form.system || referenceCost({*form.system, form.blocks}) <= limit;
    });
}

const WideReference& Analysis::wideReference(const Cancellation& cancellation) const {
    return wideReference_.get(cancellation, [&]() -> WideReference {
        const BlockForm& form = blockForm(cancellation);
        // Elimination loses the digits of the condition number.
        return {form.system ? solveWide({*form.system, form.blocks}, cancellation) : VectorOf<Wide>(), 1e-70};
    });
}

bool Analysis::isSingular(const Cancellation& cancellation) const {
    return !model_.grid && !structure(cancellation).strictlyDominant && reference(cancellation).singular;
}

const Decomposition* Analysis::decomposition(Ordering ordering, const Cancellation& cancellation) const {
    if (model_.grid || blockForm(cancellation).blocks.size() < 2)
        return nullptr;
    const auto& found = decompositions_[ordering].get(cancellation, [&]() -> std::optional<Decomposition> {
        Decomposition parts;
        double cost = 0; // of the dense eigensolver, which for the smallest blocks may need 100 digits
        for (Block block : blockForm(cancellation).blocks) {
            if (block.size() == 1) {
                ++parts.singles;
                continue;
            }
            cost += std::pow(std::min(sizeOf(block), 260), 3) * (sizeOf(block) <= maxWideSize ? 300 : 1);
            if (cost > 1e8)
                return std::nullopt;
            if (ordering == Ordering::RedBlack)
                std::stable_partition(block.begin(), block.end(),
                                      [&](int unknown) { return model_.isRed(unknown); });
            parts.blocks.push_back(std::make_shared<const Analysis>(
                Model{std::make_shared<const LinearSystem>(
                          LinearSystem{submatrix(system().a, block), Vector(block.size())}),
                      nullptr}));
        }
        return parts;
    });
    return found ? &*found : nullptr;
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

double Analysis::largestJacobiValue(const Cancellation& cancellation) const {
    return largestJacobiValue_.get(cancellation, [&] {
        constexpr int leastWorthIt = 1000; // unknowns
        if (const auto mode = model_.grid && size() >= leastWorthIt ? findSmoothestMode(model_, cancellation)
                                                                    : std::nullopt)
            return 1 - mode->value;
        const Vector& values = jacobiModes(cancellation).values;
        return values.empty() ? noValue : values.front();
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

const Analysis* Analysis::symmetricTwin(const Cancellation& cancellation) const {
    return twin_
        .get(cancellation,
             [&]() -> std::shared_ptr<const Analysis> {
                 if (model_.grid || size() <= maxWideSize || structure(cancellation).symmetric() ||
                     !isConsistentlyOrdered(system().a))
                     return nullptr;
                 // Multiplying each unknown by i to the power of its level turns the one Jacobi matrix into
                 // the other.
                 std::vector<MatrixEntry> entries = system().a.entries();
                 for (auto& [i, j, value] : entries)
                     value = j < i ? -value : value;
                 SparseMatrix a = SparseMatrix::fromEntries(size(), entries);
                 if (!isSymmetricWithOneSign(a))
                     return nullptr;
                 return std::make_shared<const Analysis>(Model{
                     std::make_shared<const LinearSystem>(LinearSystem{std::move(a), system().b}), nullptr});
             })
        .get();
}

bool Analysis::obeysYoung(Ordering ordering, const Cancellation& cancellation) const {
    if (!structure(cancellation).symmetric())
        return false;
    if (ordering == Ordering::RedBlack || model_.grid)
        return twoColoured_.get(cancellation, [&] { return isTwoColoured(model_); });
    return consistentlyOrdered_.get(cancellation, [&] { return isConsistentlyOrdered(system().a); });
}

const Interval& Analysis::extremes(Preconditioner preconditioner, const Cancellation& cancellation) const {
    return extremes_[preconditioner].get(cancellation, [&] {
        if (size() > maxDenseFactorSize)
            return findExtremes(model_, preconditioner, cancellation);
        const Vector& values = eigenbasis(preconditioner, cancellation).values;
        return values.empty() || !(values.front() * values.back() > 0)
                   ? Interval{noValue, noValue}
                   : Interval{values.front(), values.back()};
    });
}

const Eigenbasis& Analysis::eigenbasis(Preconditioner preconditioner,
                                       const Cancellation& cancellation) const {
    return eigenbases_[preconditioner].get(cancellation,
                                           [&] { return findEigenbasis(model_, preconditioner); });
}

} // namespace aitken
