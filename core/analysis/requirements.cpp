#include "core/analysis/requirements.h"

#include "core/base/input_error.h"
#include "core/methods/method.h"
#include "core/problem/matrix/structure.h"

#include <algorithm>
#include <cmath>

namespace aitken {

namespace {

/// The entries, and the size b_i / a_ii of a first sweep's result, must be numbers that the precision holds.
/// Results are shown as doubles, so 100 digits reach no further than they do.
std::optional<UnmetRequirement> findOutOfRange(const LinearSystem& system, Precision precision) {
    const Interval range = rangeOf(precision);
    const bool isSingle = precision == Precision::Single;
    std::optional<UnmetRequirement> unmet;
    double largestB = 0;
    double largestResult = 0;
    int rowOfLargestB = 0;
    system.a.forEachRow([&](int i, const Stripe& row) {
        const double b = std::abs(system.b[i]);
        const double diagonal = row.diagonal != 0 ? std::abs(row.diagonal) : offDiagonalWeight(row);
        if (diagonal == 0)
            return;
        largestResult = std::max(largestResult, b / diagonal);
        rowOfLargestB = b > largestB ? i : rowOfLargestB;
        largestB = std::max(largestB, b);
        if (!unmet &&
            std::max({b / diagonal, b, diagonal, isSingle ? offDiagonalWeight(row) : 0}) > range.upper)
            unmet = {UnmetRequirement::Kind::TooLarge, i};
        if (!unmet && diagonal < range.lower)
            unmet = {UnmetRequirement::Kind::TooSmall, i};
    });
    if (!unmet && largestB > 0 && std::min(largestB, largestResult) < range.lower)
        unmet = {UnmetRequirement::Kind::TooSmall, rowOfLargestB};
    return unmet;
}

/// A large problem is spared the second factorisation, and its run names the same cause.
std::optional<UnmetRequirement> findBreakdown(const Model& model, const Settings& settings) {
    try {
        if (model.size() <= 100'000 && (splittingOf(settings) == Splitting::Other ||
                                        stepSettings(settings).preconditioner == Preconditioner::Ilu))
            makeMethod<double>(model, settings);
    } catch (const InputError& error) {
        return {{.kind = UnmetRequirement::Kind::Breakdown, .cause = error.what()}};
    }
    return std::nullopt;
}

} // namespace

std::optional<UnmetRequirement> findUnmetRequirement(const Analysis& analysis, const Settings& settings,
                                                     const Cancellation& cancellation) {
    using Kind = UnmetRequirement::Kind;
    const SparseMatrix& a = analysis.system().a;
    switch (infoOf(settings.method).requirement) {
    case Requirement::AnyMatrix:
        break;
    case Requirement::NonzeroDiagonal:
        if (const auto row = firstZeroOnDiagonal(a); row && isPointwise(settings))
            return {{analysis.isSingular(cancellation) ? Kind::Singular : Kind::ZeroOnDiagonal, *row}};
        break;
    case Requirement::Definite:
        if (const Definiteness found = analysis.structure(cancellation).definiteness;
            found != Definiteness::Definite && found != Definiteness::Unknown)
            return {{!isSymmetric(a)                     ? Kind::NotSymmetric
                     : analysis.isSingular(cancellation) ? Kind::Singular
                                                         : Kind::NotDefinite}};
        break;
    case Requirement::Plate:
        if (!analysis.model().grid)
            return {{Kind::NotPlate}};
        break;
    case Requirement::Eigenproblem:
    case Requirement::Sequence:
    case Requirement::Equation:
        return {{Kind::OtherKind}};
    }
    if (auto breakdown = findBreakdown(analysis.model(), settings))
        return breakdown;
    if (analysis.model().grid && settings.precision != Precision::Single) // its assembly has checked that
        return std::nullopt;
    return findOutOfRange(analysis.system(), settings.precision);
}

std::string describe(const UnmetRequirement& unmet, const Settings& settings) {
    const std::string name = infoOf(settings.method).label.text();
    const bool isSingle = settings.precision == Precision::Single;
    switch (unmet.kind) {
    case UnmetRequirement::Kind::Breakdown:
        return unmet.cause;
    case UnmetRequirement::Kind::NotPlate:
        return Message::tr(
                   "%1 needs a plate: it works on ever coarser copies of the grid, and a matrix has none.")
            .arg(name);
    case UnmetRequirement::Kind::OtherKind:
        return Message::tr("The method “%1” does not solve a system of equations. Choose another method, or "
                           "take the input as another kind of problem.")
            .arg(name);
    case UnmetRequirement::Kind::NotSymmetric:
        return Message::tr(
                   "%1 needs a symmetric definite matrix, of either sign, and this one is not symmetric.")
            .arg(name);
    case UnmetRequirement::Kind::NotDefinite:
        return Message::tr(
                   "%1 needs a symmetric definite matrix, of either sign, and this one is not definite.")
            .arg(name);
    case UnmetRequirement::Kind::Singular:
        return Message::tr("The matrix is singular: to working precision one equation follows from the "
                           "others or contradicts them, so there is no unique solution. Change an entry.");
    case UnmetRequirement::Kind::TooLarge:
        return (isSingle ? Message::tr(
                               "The numbers in row %1, or their quotients, are too large for single "
                               "precision, which ends near 3×10³⁸. Choose double precision, or other units.")
                         : Message::tr("The numbers in row %1 give a result beyond 10³⁰⁸, which is too large "
                                       "to compute with. Choose other units."))
            .arg(unmet.row + 1);
    case UnmetRequirement::Kind::TooSmall:
        return (isSingle ? Message::tr(
                               "The numbers in row %1, or their quotients, are too small for single "
                               "precision, which ends near 10⁻³⁸. Choose double precision, or other units.")
                         : Message::tr("The numbers in row %1, or their quotients, are below 10⁻³⁰⁸, which "
                                       "is too small to compute with. Choose other units."))
            .arg(unmet.row + 1);
    case UnmetRequirement::Kind::ZeroOnDiagonal:
        break;
    }
    return Message::tr("Row %1 has a zero on the diagonal, and %2 divides by it. Reorder the equations, or "
                       "change the entry.")
        .arg(unmet.row + 1, name);
}

void checkRequirements(const Analysis& analysis, const Settings& settings, const Cancellation& cancellation) {
    if (const auto unmet = findUnmetRequirement(analysis, settings, cancellation))
        throw InputError(describe(*unmet, settings));
}

} // namespace aitken
