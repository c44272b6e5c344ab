#pragma once

#include "core/kinds/kind.h"
#include "core/methods/method.h"
#include "core/run/history.h"
#include "core/run/setup.h"

#include <functional>

namespace aitken {

class Stepper;

enum class Outcome {
    Converged,
    Unverified, ///< it has met the tolerance with a value that is not shown to be right
    Stopped,    ///< it did the sweeps that were asked for
    Diverged,
    Stagnated, ///< it no longer gets any nearer to the tolerance
    MaxSweeps,
    Breakdown, ///< a step showed that the method does not apply
    Undefined  ///< the next step would leave a formula's domain
};

/// Every order's values at one sweep.
struct Frame {
    int sweep = 0;
    std::vector<Vector> orders; ///< empty where an order has no term yet
    int answerOrder = 0;
    VectorOf<Wide> wideAnswer; ///< of a run in 100 digits

    const Vector& answer() const { return orders[answerOrder]; }
};

/// What the next sweep starts from: the iterate, or at the end of a cycle its extrapolation.
inline const Vector& handedOn(const Frame& frame, const History& history) {
    return history.record(frame.sweep).endsCycle ? frame.orders.back() : frame.orders.front();
}

/// A run as far as it has got.
struct Run {
    Setup setup;
    Settings settings;        ///< those that took effect
    Interval bounds;          ///< those that Chebyshev used
    double residualScale = 1; ///< what residuals are relative to
    History history;
    std::optional<Outcome> outcome;   ///< absent while it runs
    std::optional<Accuracy> accuracy; ///< if the check of its answer ended it
    double seconds = 0;               ///< spent on sweeping and extrapolating, not on measuring
    std::vector<std::shared_ptr<const Stepper>> checkpoints; ///< by ascending sweep, from 0
    std::shared_ptr<const Frame> last;                       ///< of the last sweep, if it was kept

    const Iteration& iteration() const { return *setup.iteration; }
    const KindInfo& kind() const { return infoOf(iteration().kind()); }
    /// Only of an iteration that is linear.
    const Model& model() const { return setup.analysis().model(); }
    int sweeps() const { return history.lastSweep(); }
    /// Whether its steps are called sweeps.
    bool isSwept() const {
        return infoOf(settings.method).sweeps() &&
               (iteration().size() > 1 || iteration().linear() != nullptr);
    }
    /// How far it has gone at a sweep, as a reader counts: a sequence's start is its first term.
    int countAt(int sweep) const { return sweep + (kind().termsAreGiven ? 1 : 0); }
    bool converged() const { return outcome == Outcome::Converged; }
    bool metRule() const { return converged() || outcome == Outcome::Unverified; }
    bool measuresError() const { return !std::isnan(history.answer(0).error); }
    bool measuresEnergy() const { return !std::isnan(history.answer(0).energy); }
    /// What the stopping rule compares with the tolerance.
    double stoppingMeasure(int sweep, int order) const;
    double relativeResidual(int sweep) const { return history.answer(sweep).residual / residualScale; }
};

using Runs = std::vector<std::shared_ptr<const Run>>;

/// What a run keeps beyond its norms.
enum class Keep {
    Nothing, ///< it only counts sweeps, so a plate is held to its grid's equations and not to its drawing
    LastFrame,
    Replay ///< the last frame, and checkpoints from which any other can be had
};

/// A trial that passes one of these is out of sweeps, and is then not told from a run that diverges.
struct TrialLimits {
    double work = 0;
    double growth = std::numeric_limits<double>::infinity(); ///< of the answer's residual
};

/// What is wanted of a run that is still going.
enum class Progress { Nothing, Norms, NormsAndFrame };

struct RunOptions {
    Keep keep = Keep::LastFrame;
    bool measuresError = false;  ///< which costs a reference solution
    bool measuresEnergy = false; ///< of the error too, if the matrix is definite
    std::vector<int> traced;     ///< unknowns whose every value is kept
    std::optional<TrialLimits> limits;
    /// Of a plain linear sweep, if it is known. A run that is then plainly too slow is out of sweeps at once.
    double spectralRadius = noValue;
    bool checksAnswer = true; ///< or else the residual alone ends it
    /// Checks the answer in place of the run's own iteration, whose solution it shares and may know already.
    std::shared_ptr<const Iteration> checker;
    /// Called at most some 30 times a second, with the run so far.
    std::function<void(const Run&)> onProgress;
    /// If given, it is asked before each such call, since the last frame of a large run is costly to make.
    std::function<Progress()> wantedProgress;
    double secondsToFirstProgress = 0.033;
};

/// Iterates until there is a reason to stop: the only place that stops a run. Throws InputError if it cannot
/// start.
Run solve(const Setup& setup, const Settings& settings, const RunOptions& options = {},
          const Cancellation& cancellation = {});

/// A run that kept its checkpoints, taken past its end: to that sweep, or else until its plain iterate would
/// have ended it. It stops sooner if it overflows. Its outcome stays that of the end.
Run goOn(const Run& ended, std::optional<int> untilSweep, const Cancellation& cancellation = {});

template <>
std::span<const Named<Outcome>> choices();
template <>
std::span<const Named<Norm>> choices();

} // namespace aitken
