#include "core/analysis/requirements.h"

#include "core/base/input_error.h"
#include "core/methods/method.h"
#include "core/problem/matrix/structure.h"

namespace aitken {

std::optional<UnmetRequirement> findUnmetRequirement(const Analysis& analysis, const Settings& settings,
                                                     const Cancellation& cancellation) {
    using Kind = UnmetRequirement::Kind;
    const SparseMatrix& a = analysis.system().a;
    switch (infoOf(settings.method).requirement) {
    case Requirement::NonzeroDiagonal:
        if (const auto row = firstZeroOnDiagonal(a))
            return {{Kind::ZeroOnDiagonal, *row}};
        break;
    case Requirement::Definite:
        if (const Definiteness found = analysis.structure(cancellation).definiteness;
            found != Definiteness::Definite && found != Definiteness::Unknown)
            return {{isSymmetric(a) ? Kind::NotDefinite : Kind::NotSymmetric}};
        break;
    case Requirement::Plate:
        if (!analysis.model().grid)
            return {{Kind::NotPlate}};
        break;
    }
    return std::nullopt;
}

std::string describe(const UnmetRequirement& unmet, MethodKind method) {
    const std::string name = infoOf(method).label.text();
    switch (unmet.kind) {
    case UnmetRequirement::Kind::NotPlate:
        return Message::tr(
                   "%1 needs a plate: it works on ever coarser copies of the grid, and a matrix has none.")
            .arg(name);
    case UnmetRequirement::Kind::NotSymmetric:
        return Message::tr(
                   "%1 needs a symmetric definite matrix, of either sign, and this one is not symmetric.")
            .arg(name);
    case UnmetRequirement::Kind::NotDefinite:
        return Message::tr(
                   "%1 needs a symmetric definite matrix, of either sign, and this one is not definite.")
            .arg(name);
    case UnmetRequirement::Kind::ZeroOnDiagonal:
        break;
    }
    return Message::tr("Row %1 has a zero on the diagonal, and %2 divides by it. Reorder the equations, or "
                       "change the entry.")
        .arg(unmet.row + 1, name);
}

void checkRequirements(const Analysis& analysis, const Settings& settings, const Cancellation& cancellation) {
    if (const auto unmet = findUnmetRequirement(analysis, settings, cancellation))
        throw InputError(describe(*unmet, settings.method));
}

} // namespace aitken
