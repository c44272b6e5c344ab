#include "core/analysis/diagnosis.h"

#include "core/analysis/dominance.h"
#include "core/analysis/krylov.h"
#include "core/methods/method.h"
#include "core/problem/matrix/structure.h"

namespace aitken {
namespace {

Obstacle obstacleIn(const Spectrum& spectrum) {
    if (spectrum.eigenvalues.size() < 2 || spectrum.radius == 0)
        return Obstacle::None;
    const Complex first = spectrum.eigenvalues[0].value;
    const Complex second = spectrum.eigenvalues[1].value;
    std::vector<Complex> dominant;
    for (const Eigenvalue& other : spectrum.eigenvalues) {
        const auto isSame = [&](Complex value) {
            return std::abs(value - other.value) <= 1e-6 * spectrum.radius;
        };
        if (dominant.size() < 3 && std::abs(other.value) >= (1 - 1e-6) * spectrum.radius &&
            std::ranges::none_of(dominant, isSame))
            dominant.push_back(other.value);
    }
    if (dominant.size() > 2)
        return Obstacle::Circle;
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
std::optional<Reason> guarantee(const Model& model, const Structure& structure, const Settings& settings) {
    const double omega = effectiveOmega(settings);
    if (structure.strictlyDominant && omega <= 1)
        return Reason::Dominant;
    // Ostrowski and Reich, for any ω in (0, 2).
    if (structure.definiteness == Definiteness::Definite && usesOrdering(settings) && omega < 2)
        return Reason::Definite;
    if (omega <= 1 && isChainedDominant(model))
        return Reason::ChainedDominant;
    return omega <= 1 && isStrictlyDominantByColumns(model.system->a) ? std::optional(Reason::ColumnDominant)
                                                                      : std::nullopt;
}

} // namespace

Diagnosis diagnosisFrom(Spectrum spectrum, const Settings& settings) {
    const double radius = spectrum.radius;
    const bool shrinks = radius < 1 - 1e-14;
    Diagnosis diagnosis{.verdict = shrinks ? Verdict::Converges : Verdict::Diverges,
                        .obstacle = obstacleIn(spectrum)};
    if (std::isnan(radius)) {
        diagnosis = {Verdict::Unknown, Reason::NoLinearisation};
    } else if (spectrum.radiusIsEstimate) {
        diagnosis.reason = Reason::Estimate;
        if (std::abs(radius - 1) <= spectrum.doubt)
            diagnosis.verdict = Verdict::Unknown;
    } else if (!shrinks && radius <= 1 + 1e-12) {
        diagnosis.reason = Reason::UnitRadius;
    }
    diagnosis.spectrum = std::move(spectrum);
    if (shrinks && radius > 0 && settings.stopRule == StopRule::Residual && settings.tolerance > 0)
        diagnosis.expectedSweeps = std::max(1.0, std::ceil(std::log(settings.tolerance) / std::log(radius)));
    return diagnosis;
}

Diagnosis diagnose(const Analysis& analysis, const Settings& settings, const Cancellation& cancellation) {
    Diagnosis diagnosis{.unmet = findUnmetRequirement(analysis, settings, cancellation)};
    if (!diagnosis.unmet && !infoOf(settings.method).isStationary()) {
        const bool isDefinite = analysis.structure(cancellation).definiteness == Definiteness::Definite;
        diagnosis = isDefinite ? Diagnosis{Verdict::Converges, Reason::Definite}
                               : Diagnosis{Verdict::Unknown, Reason::UnknownDefiniteness};
        if (isDefinite && descends(settings))
            diagnosis.condition =
                conditionOf(analysis.extremes(stepSettings(settings).preconditioner, cancellation));
    } else if (!diagnosis.unmet) {
        diagnosis = diagnosisFrom(findSpectrum(analysis, settings, cancellation), settings);
        if (analysis.size() <= maxShownMatrixSize)
            diagnosis.iterationMatrix = iterationMatrix<double>(analysis.model(), settings);
        const Structure& structure = analysis.structure(cancellation);
        if (!isPointwise(settings)) {
            diagnosis.reason = diagnosis.reason == Reason::Spectrum ? Reason::Radius : diagnosis.reason;
        } else if (const auto theorem = guarantee(analysis.model(), structure, settings)) {
            diagnosis.verdict = Verdict::Converges;
            diagnosis.reason = *theorem;
        } else if (structure.definiteness == Definiteness::Indefinite &&
                   diagnosis.reason == Reason::Estimate) {
            diagnosis.verdict = Verdict::Diverges;
            diagnosis.reason = Reason::Indefinite;
        }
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
                                       {Verdict::Unknown, "unknown", Label::tr("Unknown")},
                                       {Verdict::Undefined, "undefined", Label::tr("Undefined")},
                                       {Verdict::Singular, "singular", Label::tr("Singular")}});
    return all;
}

} // namespace aitken
