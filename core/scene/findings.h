#pragma once

#include "core/scene/scene.h"

// What there is to say of a study's results, as values with their evidence. core/io/report words them.

namespace aitken {

enum class Severity {
    Busy,
    Paused, ///< it did the sweeps that were asked for, which do not give the answer yet
    Good,
    Rescued, ///< the method diverges, and its accelerator solved the problem
    Caution,
    Bad
};

/// How a run ended.
struct Ending {
    enum class Kind {
        Running,
        StartedSolved,
        Solved,
        SolvedWithAccelerator,
        SolvedWithRestarts,
        SolvedByOrder,
        SolvedWithoutGain,
        MetToleranceOnly, ///< the answer is one of many
        Unverified,
        MetRule, ///< one on the change
        Stopped,
        AtRoundingFloor,
        Stalled, ///< far above the floor
        OutOfSweeps,
        Diverged,
        Overflowed, ///< although the method converges in exact arithmetic
        BrokeDown,
        LeftDomain ///< a formula has no value where the next sweep needs one
    };
    /// The best that an extrapolation did before a run diverged.
    struct BestEstimate {
        int sweep = 0;
        int order = 0;
        double relativeResidual = 0;
    };

    Kind kind = Kind::Running;
    int sweeps = 0;
    double relativeResidual = noValue;
    int order = 0; ///< that gave the answer, or that the restarts came from
    int restarts = 0;
    std::optional<BestEstimate> bestEstimate;
    std::optional<int> period; ///< of the cycle that an iteration has fallen into
};

/// What can be said of the digits of an answer that nothing is wrong with.
enum class Assurance {
    None,
    OnlyUnknown,
    EveryUnknown,
    LargestUnknown, ///< smaller ones may have far fewer right
    GridEquations,  ///< of a plate, whose grid has an error of its own
    Limit,          ///< of a sequence
    NearZero,       ///< the solution is zero, and so has no digits
    ResidualOnly    ///< the error could not be measured
};

/// Reasons not to trust an answer. Their names are the codes in the command line's JSON.
enum class Warning {
    Singular,
    Inaccurate,
    BadlyScaled,
    StoppedEarly,
    Indefinite,
    Overflow,
    Rounding,
    NoFixedPoint,
    Unconfirmed,
    UnresolvedShape,
    OtherSweep,  ///< an iteration's marks ask for another method than the one chosen
    Logarithmic, ///< a sequence converges so slowly that its changes say little of its error
    NoLimit,     ///< its terms show no sign of settling
    NotDominant, ///< the eigenvalue that was found is not the one that the method favours
    Periodic     ///< a chain's shares go round for ever
};

/// Why an accelerator does not help, or does harm.
enum class Trouble {
    None,
    ComplexPair,
    PlusMinusPair,
    Circle,
    Repeated,
    SensitiveComponents,
    TooSlow, ///< so near 1 that the ladder multiplies rounding errors beyond use
    RoundingFloor,
    OneWaySweep, ///< under Chebyshev
    OutsideBounds,
    AmplifyingRestarts
};

struct Findings {
    Severity severity = Severity::Busy;
    bool tellsDiagnosis = false;
    /// Whether ρ's forecast of the sweeps is of use. A measured count replaces it.
    bool tellsForecast = false;
    std::optional<Ending> ending; ///< absent without a run, or where it would only mislead
    Assurance assurance = Assurance::None;
    std::vector<int> sweepsOfLowerOrders; ///< from the plain run up, for as long as they converged
    std::vector<Warning> warnings;
    Trouble trouble = Trouble::None;
    int firstNoisyOrder = 0;
};

Findings findingsOf(const Results& results);
/// Whether the ladder did so poorly that a diagnosis is worth its cost, even for a large problem.
bool mayNeedStride(const Run& run);

/// Settings that were tried and do better, if the results call for any.
std::vector<Remedy> remediesFor(const Results& results, Patience patience, const Cancellation& cancellation);

template <>
std::span<const Named<Warning>> choices();

} // namespace aitken
