#pragma once

#include "core/analysis/requirements.h"
#include "core/analysis/spectrum.h"
#include "core/problem/problem_kind.h"

#include <any>

namespace aitken {

enum class Verdict { Converges, Diverges, Unknown, Undefined, Singular };

/// What the verdict rests on.
enum class Reason {
    Spectrum,   ///< no theorem applies, and the spectral radius alone decides
    Radius,     ///< the same, for a method of which those theorems do not speak
    UnitRadius, ///< it is 1, to rounding
    Estimate,   ///< of the spectral radius, which leaves the verdict unknown if it is too near 1
    NoLinearisation,
    Dominant,
    ChainedDominant, ///< weakly in every row, and each leads to a strictly dominant one
    ColumnDominant,
    Definite,
    Indefinite,
    UnknownDefiniteness
};

/// Why no single ratio describes the slowest part of the error.
enum class Obstacle {
    None,
    ComplexPair,
    PlusMinusPair,
    Circle, ///< more than two different eigenvalues share the largest modulus
    Repeated
};

inline constexpr int maxShownMatrixSize = 24;

/// What the method alone, without extrapolation, will do.
struct Diagnosis {
    Verdict verdict = Verdict::Undefined;
    Reason reason = Reason::Spectrum;
    std::optional<UnmetRequirement> unmet; ///< why it cannot take a step
    Spectrum spectrum;                     ///< empty where there is no iteration matrix
    DenseRows<double> iterationMatrix;     ///< only of a small problem
    double condition = noValue;            ///< κ of A under its preconditioner, for a method of descent
    double expectedSweeps = noValue;       ///< to shrink an error by the tolerance
    Obstacle obstacle = Obstacle::None;
    ProblemKind kind{};
    std::any outlook; ///< what that kind of problem finds beforehand, in a type of its own
};

/// What the eigenvalues alone show.
Diagnosis diagnosisFrom(Spectrum spectrum, const Settings& settings);

Diagnosis diagnose(const Analysis& analysis, const Settings& settings, const Cancellation& cancellation);

template <>
std::span<const Named<Verdict>> choices();

} // namespace aitken
