#pragma once

#include "core/analysis/requirements.h"
#include "core/analysis/spectrum.h"

namespace aitken {

enum class Verdict { Converges, Diverges, Undefined, Singular };

enum class Reason {
    Spectrum, ///< no theorem applies, and the spectral radius alone decides
    Dominant,
    ChainedDominant, ///< weakly in every row, and each leads to a strictly dominant one
    ColumnDominant,
    Definite
};

/// Why no single ratio describes the slowest part of the error.
enum class Obstacle { None, ComplexPair, PlusMinusPair, Repeated };

inline constexpr int maxShownMatrixSize = 24;

/// What the method alone, without extrapolation, will do.
struct Diagnosis {
    Verdict verdict = Verdict::Undefined;
    Reason reason = Reason::Spectrum;
    std::optional<UnmetRequirement> unmet; ///< why it cannot take a step
    Spectrum spectrum;                     ///< empty where there is no iteration matrix
    DenseRows<double> iterationMatrix;     ///< only of a small problem
    double expectedSweeps = noValue;       ///< to shrink an error by the tolerance
    Obstacle obstacle = Obstacle::None;
};

/// What the eigenvalues alone show.
Diagnosis diagnosisFrom(Spectrum spectrum, const Settings& settings);

Diagnosis diagnose(const Analysis& analysis, const Settings& settings, const Cancellation& cancellation);

template <>
std::span<const Named<Verdict>> choices();

} // namespace aitken
