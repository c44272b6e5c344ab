#pragma once

#include "core/base/names.h"
#include "core/base/vector.h"
#include "core/study/tables.h"

#include <array>
#include <optional>

namespace aitken {

enum class MethodKind { AITKEN_METHODS(AITKEN_ENUMERATOR) };
enum class Ordering { Natural, RedBlack, TopDown };
/// The sweep from zero that stands in for A⁻¹. SSOR's has ω = 1.
enum class Preconditioner { None, Jacobi, Ssor, Ilu };
enum class Smoother { GaussSeidel, Jacobi };
/// A coarse problem gets one cycle, or two.
enum class CycleShape { V, W };
enum class Acceleration { AITKEN_ACCELERATORS(AITKEN_ENUMERATOR) };

/// How λ is measured from two successive differences d and d′.
enum class RatioKind {
    Component,  ///< d′[i] / d[i], for each unknown
    Projection, ///< ⟨d′, d⟩ / ⟨d, d⟩
    Norm        ///< ‖d′‖ / ‖d‖, with the sign of ⟨d′, d⟩
};

enum class Feedback {
    Watching,  ///< the plain run goes on untouched
    Restarting ///< each cycle starts from the highest order's estimate
};

enum class Precision { Single, Double, HundredDigits };

/// The largest relative error of one rounding.
double roundoffOf(Precision precision);
/// The sizes of the numbers that a run can hold with all their digits.
Interval rangeOf(Precision precision);

enum class StopRule {
    Residual,       ///< ‖b − A x‖ / ‖b‖, or over the start's residual if b = 0
    Change,         ///< ‖x_k − x_{k−1}‖
    RelativeChange, ///< ‖x_k − x_{k−1}‖ / ‖x_k‖
    Percent         ///< the largest change of an unknown, in percent of its new value
};

/// What residuals, changes and errors are measured in. The accelerators themselves always use the 2-norm.
enum class VectorNorm { Two, Max, One };

inline constexpr int sweepLimit = 10'000'000;

/// Everything that decides a run, apart from the problem. Each member has a row in
/// core/run/setting_table.cpp.
struct Settings {
    MethodKind method = MethodKind::GaussSeidel;
    double omega = 1;
    Ordering ordering = Ordering::Natural;
    Preconditioner preconditioner = Preconditioner::None;
    double shift = 0;             ///< an eigenproblem iterates with A − shift · I
    std::optional<int> block = 1; ///< unknowns that a sweep solves together; a plate's rows when absent

    Smoother smoother = Smoother::GaussSeidel;
    std::array<int, 2> smoothing{1, 1}; ///< sweeps before the coarse grid's correction, and after it
    std::optional<int> levels;          ///< all when absent
    CycleShape cycle = CycleShape::V;

    Acceleration acceleration = Acceleration::None;
    int order = 1; ///< the ladder's height, or the number of modes modelled
    RatioKind ratio = RatioKind::Component;
    Feedback feedback = Feedback::Watching;
    std::optional<int> stride = 1; ///< a ladder is fed every so many iterates; chosen from ρ when absent
    int skip = 1;                  ///< plain sweeps before each restart cycle
    std::optional<Interval> chebyshevBounds; ///< on the eigenvalues; estimated when absent
    std::string known =
        "1/n,1/n^2"; ///< the sequences, as formulas in n, that the error is taken to be made of

    Precision precision = Precision::Double;
    StopRule stopRule = StopRule::Residual;
    VectorNorm vectorNorm = VectorNorm::Two;
    double tolerance = 1e-10;
    int maxSweeps = 10'000;
    std::optional<int> exactSweeps; ///< do this many, whatever the residual

    bool operator==(const Settings&) const = default;
};

template <>
std::span<const Named<MethodKind>> choices();
template <>
std::span<const Named<Ordering>> choices();
template <>
std::span<const Named<Preconditioner>> choices();
template <>
std::span<const Named<Smoother>> choices();
template <>
std::span<const Named<CycleShape>> choices();
template <>
std::span<const Named<Acceleration>> choices();
template <>
std::span<const Named<RatioKind>> choices();
template <>
std::span<const Named<Feedback>> choices();
template <>
std::span<const Named<Precision>> choices();
template <>
std::span<const Named<StopRule>> choices();
template <>
std::span<const Named<VectorNorm>> choices();

} // namespace aitken
