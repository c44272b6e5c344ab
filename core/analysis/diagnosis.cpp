#include "core/analysis/diagnosis.h"

#include "core/analysis/dominance.h"
#include "core/methods/method.h"
#include "core/problem/matrix/structure.h"

namespace aitken {
namespace {

Obstacle obstacleIn(const Spectrum& spectrum) {
    if (spectrum.eigenvalues.size() < 2 || spectrum.radius == 0)
        return Obstacle::None;
    const Complex first = spectrum.eigenvalues[0].value;
    const Complex second = spectrum.eigenvalues[1].value;
    if (std::abs(first.imag()) > 1e-6 * spectrum.radius)
        return Obstacle::ComplexPair;
    for (const Eigenvalue& other : spectrum.eigenvalues)
        if (std::abs(first + other.value) <= 1e-6 * spectrum.radius)
            return Obstacle::PlusMinusPair;
    // Near 1 a small gap does no harm, since the run is long enough for the ratio to settle.
    const double close =
        std::clamp(0.2 * std::abs(1 - spectrum.radius), 1e-9 * spectrum.radius, 0.02 * spectrum.radius);
    return std::abs(first - second) <= close ? Obstacle::Repeated : Obstacle::None;
}

/// The theorem that promises convergence, if one does.
Reason guarantee(const Model& model, const Structure& structure, const Settings& settings) {
    const double omega = effectiveOmega(settings);
    if (structure.strictlyDominant && omega <= 1)
        return Reason::Dominant;
    // Ostrowski and Reich, for any ω in (0, 2).
    if (structure.definiteness == Definiteness::Definite && settings.method != MethodKind::Jacobi &&
        omega < 2)
        return Reason::Definite;
    if (omega <= 1 && isChainedDominant(model))
        return Reason::ChainedDominant;
    return omega <= 1 && isStrictlyDominantByColumns(model.system->a) ? Reason::ColumnDominant
                                                                      : Reason::Spectrum;
}

} // namespace

std::optional<Reason> findUnmetRequirement(const Analysis& analysis, MethodKind method,
                                           const Cancellation& cancellation) {
    switch (infoOf(method).requirement) {
    case Requirement::NonzeroDiagonal:
        return firstZeroOnDiagonal(analysis.system().a) ? std::optional(Reason::ZeroOnDiagonal)
                                                        : std::nullopt;
    case Requirement::Definite: {
        const Definiteness kind = analysis.structure(cancellation).definiteness;
        const bool allowed = kind == Definiteness::Definite || kind == Definiteness::Unknown;
        return allowed ? std::nullopt : std::optional(Reason::NeedsDefinite);
    }
    case Requirement::Plate:
        return analysis.model().grid ? std::nullopt : std::optional(Reason::NeedsPlate);
    }
    return std::nullopt;
}

Diagnosis diagnose(const Analysis& analysis, const Settings& settings, const Cancellation& cancellation) {
    Diagnosis diagnosis;
    diagnosis.zeroRow = firstZeroOnDiagonal(analysis.system().a).value_or(-1);
    if (const auto unmet = findUnmetRequirement(analysis, settings.method, cancellation)) {
        diagnosis.reason = *unmet;
    } else if (!infoOf(settings.method).stationary) {
        diagnosis.verdict = Verdict::Converges;
        diagnosis.reason = Reason::Definite;
    } else {
        diagnosis.spectrum = findSpectrum(analysis, settings, cancellation);
        if (analysis.size() <= maxShownMatrixSize)
            diagnosis.iterationMatrix = iterationMatrix<double>(analysis.model(), settings);
        diagnosis.obstacle = obstacleIn(diagnosis.spectrum);
        diagnosis.reason = guarantee(analysis.model(), analysis.structure(cancellation), settings);
        const double radius = diagnosis.spectrum.radius;
        const bool shrinks = radius < 1 - 1e-14;
        diagnosis.verdict =
            shrinks || diagnosis.reason != Reason::Spectrum ? Verdict::Converges : Verdict::Diverges;
        if (shrinks && radius > 0 && settings.stopRule == StopRule::Residual && settings.tolerance > 0)
            diagnosis.expectedSweeps =
                std::max(1.0, std::ceil(std::log(settings.tolerance) / std::log(radius)));
    }
    if (analysis.isSingular(cancellation))
        diagnosis.verdict = Verdict::Singular;
    return diagnosis;
}

template <>
std::span<const Named<Verdict>> choices() {
    static constexpr auto all =
        std::to_array<Named<Verdict>>({{Verdict::Converges, "converges", Label::tr("Converges")},
                                       {Verdict::Diverges, "diverges", Label::tr("Diverges")},
                                       {Verdict::Undefined, "undefined", Label::tr("Undefined")},
                                       {Verdict::Singular, "singular", Label::tr("Singular")}});
    return all;
}

} // namespace aitken
