#pragma once

#include "core/analysis/iteration.h"
#include "core/study/settings.h"

// Marks iterates that were worked by hand.

namespace aitken {

/// A number as somebody wrote it.
struct WrittenNumber {
    double value = 0;
    std::optional<int> lastPlace; ///< the power of ten of its last digit: −2 for 1.25; absent for a fraction
};

struct WrittenWork {
    Vector start;
    std::vector<std::vector<WrittenNumber>> sweeps; ///< from sweep 1; the last may be unfinished
};

/// In the order in which they are suspected.
enum class Slip {
    OldValues,       ///< as in Jacobi, where the newest were due
    NewValues,       ///< as in Gauss-Seidel, where Jacobi keeps the old
    OmegaAfterSweep, ///< a whole Gauss-Seidel sweep, and only then the relaxation
    OmegaLeftOut,
    OldShareLeftOut, ///< the term (1 − ω) x_i
    SignOfResult,
    SignOfTerm,
    SignOfAllTerms,
    SignOfConstant,
    OneOldValue,
    TermLeftOut,
    NotDivided,
    WrongWay, ///< the step was added where it should be taken away
    Unexplained
};

enum class Mark {
    Right,
    Wrong,
    FollowsOn ///< right arithmetic, done after a wrong entry
};

struct MarkedEntry {
    Mark mark = Mark::Right;
    double due = 0; ///< what the writer's own earlier numbers give
};

struct Mistake {
    int sweep = 1;
    int unknown = 0;
    Slip slip = Slip::Unexplained;
    int culprit = -1; ///< the unknown whose term it is, for a slip in one term
};

struct Marking {
    std::vector<std::vector<MarkedEntry>> sweeps; ///< shaped like the work
    std::optional<Mistake> firstMistake;          ///< in the order of working
};

/// An entry is right if it follows from the entries before it, or from the unrounded iterates, to within the
/// rounding that the work shows. Throws InputError unless the method is Jacobi, Gauss-Seidel or SOR and can
/// take a step.
Marking markWork(const Model& model, const Settings& settings, const WrittenWork& work);

/// The same for an iteration that is not linear, of which each step is taken from the writer's own numbers.
Marking markSteps(const Iteration& iteration, const Settings& settings, const WrittenWork& work);

} // namespace aitken
