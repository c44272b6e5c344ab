#pragma once

#include "core/run/run.h"

#include <cmath>

namespace aitken {

/// Decides after each sweep whether a run is over. All that it is given must outlive it.
class StoppingTest {
public:
    /// Whose meeting the rule ends the run.
    enum class Subject { Answer, PlainIterate };

    StoppingTest(const Run& run, const Stepper& stepper, std::optional<TrialLimits> limits,
                 const Cancellation& cancellation, Subject subject = Subject::Answer)
        : run_(run), settings_(run.settings), stepper_(stepper), limits_(limits), cancellation_(cancellation),
          subject_(subject) {}

    std::optional<Outcome> judge();

private:
    bool meetsRule(int sweep) const;
    bool hasStagnated(int sweep);
    bool isDiverging(int sweep) const;

    const Run& run_;
    const Settings& settings_;
    const Stepper& stepper_;
    std::optional<TrialLimits> limits_;
    const Cancellation& cancellation_;
    Subject subject_;
    double best_ = HUGE_VAL;
    double bestPlain_ = HUGE_VAL;
    int quietSince_ = 0;    ///< the last sweep with a better residual than all before
    Vector quietStart_;     ///< the iterate where a stretch without one began to be watched
    double pathLength_ = 0; ///< since then
};

/// Whether the answer's residual is so small that rounding x alone may have left it.
bool isAtRoundingFloor(const Run& run, const Vector& x);

} // namespace aitken
