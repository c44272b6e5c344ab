#pragma once

#include "core/run/run.h"

#include <cmath>

namespace aitken {

/// Decides after each sweep whether a run is over. All that it is given must outlive it.
class StoppingTest {
public:
    /// Whose meeting the rule ends the run.
    enum class Subject { Answer, PlainIterate };

    StoppingTest(const Run& run, const Stepper& stepper, const RunOptions& options,
                 const Cancellation& cancellation, Subject subject = Subject::Answer)
        : run_(run), settings_(run.settings), stepper_(stepper), options_(options),
          cancellation_(cancellation), subject_(subject) {}

    std::optional<Outcome> judge();
    /// Of the answer, if its check has ended the run.
    const std::optional<Accuracy>& accuracy() const { return accuracy_; }

private:
    /// How it ends, for any reason but its rule.
    std::optional<Outcome> otherEnding(int sweep, bool hasFixedLength);
    Accuracy checkAnswer(int sweep);
    bool meetsRule(int sweep) const;
    bool hasStagnated(int sweep);
    bool isDiverging(int sweep) const;
    bool isPlainlyTooSlow(int sweep) const;

    const Run& run_;
    const Settings& settings_;
    const Stepper& stepper_;
    const RunOptions& options_;
    const Cancellation& cancellation_;
    Subject subject_;
    double best_ = HUGE_VAL;
    double bestPlain_ = HUGE_VAL;
    int quietSince_ = 0;    ///< the last sweep with a better residual than all before
    Vector quietStart_;     ///< the iterate where a stretch without one began to be watched
    double pathLength_ = 0; ///< since then
    std::optional<Accuracy> accuracy_;
    std::optional<int> firstCheck_; ///< the sweep at which the rule was first met
    int nextCheck_ = 0;
    double bestError_ = HUGE_VAL;
};

/// Whether the answer's residual is so small that rounding x alone may have left it.
bool isAtRoundingFloor(const Run& run, const Vector& x);

} // namespace aitken
