#include "core/run/run.h"

#include "core/analysis/linear_iteration.h"
#include "core/base/input_error.h"
#include "core/base/invariant.h"
#include "core/extrapolation/accelerator.h"
#include "core/kernels/vector_algebra.h"
#include "core/run/preparation.h"
#include "core/run/replay.h"
#include "core/run/stepper.h"

#include <chrono>

namespace aitken {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::size_t maxHistoryBytes = 4'000'000'000;

/// Decides after each sweep whether the run is over.
class StoppingTest {
public:
    StoppingTest(const Run& run, const Stepper& stepper, const Cancellation& cancellation)
        : run_(run), settings_(run.settings), stepper_(stepper), cancellation_(cancellation) {}

    std::optional<Outcome> judge() {
        const int sweep = run_.sweeps();
        if (settings_.exactSweeps)
            return sweep >= *settings_.exactSweeps ? std::optional(Outcome::Stopped) : std::nullopt;
        if (meetsRule(sweep))
            return Outcome::Converged;
        if (hasStagnated(sweep))
            return Outcome::Stagnated;
        if (sweep >= settings_.maxSweeps)
            return isDiverging(sweep) ? Outcome::Diverged : Outcome::MaxSweeps;
        return std::nullopt;
    }

private:
    bool meetsRule(int sweep) const {
        switch (settings_.stopRule) {
        case StopRule::Residual:
            return run_.relativeResidual(sweep) <= settings_.tolerance;
        case StopRule::Change:
            return run_.history.answer(sweep).change <= settings_.tolerance;
        case StopRule::Percent:
            return stepper_.percentChange(run_.history.record(sweep).answerOrder) <= settings_.tolerance;
        }
        return false;
    }

    /// No better residual for a long while, and either no movement or no room above the rounding floor.
    bool hasStagnated(int sweep) {
        const double residual = run_.history.answer(sweep).residual;
        if (residual < 0.99 * best_) {
            best_ = residual;
            quietSince_ = sweep;
        }
        // An extrapolation has a higher floor than the plain run, which may yet pass it.
        if (const double plain = run_.history.sample(sweep, 0).residual; plain < 0.99 * bestPlain_) {
            bestPlain_ = plain;
            quietSince_ = sweep;
        }
        if (sweep - quietSince_ < std::max(50, sweep / 4))
            return false;
        quietSince_ = sweep;
        const Vector x = stepper_.values(run_.history.record(sweep).answerOrder);
        return run_.history.sample(sweep, 0).change == 0 ||
               residual <= 1000 * roundoffOf(settings_.precision) * run_.iteration().residualTerms(x);
    }

    /// Growth alone proves nothing: a matrix that is far from normal can grow an error for many sweeps before
    /// it shrinks it.
    bool isDiverging(int sweep) const {
        const double growth = run_.history.sample(sweep, 0).residual / run_.history.sample(0, 0).residual;
        if (!(growth > 1) || !infoOf(settings_.method).isStationary())
            return false;
        // The method's spectrum says nothing about iterates that an accelerator rewrites.
        if (feedsBack(settings_))
            return growth > 1e6;
        const Diagnosis diagnosis = run_.iteration().diagnose(settings_, cancellation_);
        const bool mayBeBounded = diagnosis.spectrum.radius <= 1 + 1e-12 && growth < 1e3;
        return diagnosis.verdict != Verdict::Converges && !mayBeBounded;
    }

    const Run& run_;
    const Settings& settings_;
    const Stepper& stepper_;
    const Cancellation& cancellation_;
    double best_ = HUGE_VAL;
    double bestPlain_ = HUGE_VAL;
    int quietSince_ = 0;
};

/// False, and nothing is added, if the iterate has overflowed.
bool record(const Stepper& stepper, History& history) {
    SweepRecord record{.work = stepper.work(), .endsCycle = stepper.endsCycle()};
    double smallest = HUGE_VAL;
    for (int order = 0; order < history.orderCount(); ++order) {
        const Sample sample = stepper.measure(order);
        if (order == 0 && !std::isfinite(sample.residual))
            return false;
        if (sample.residual < smallest) {
            smallest = sample.residual;
            record.answerOrder = order;
        }
        history.add(sample);
        for (const int unknown : history.traced())
            history.add(stepper.trace(order, unknown));
    }
    history.add(record);
    if (history.bytesPerSweep() * history.lastSweep() > maxHistoryBytes)
        throw InputError(Message::tr("The record of this run passed 4 GB at sweep %1. Ask for fewer sweeps.")
                             .arg(history.lastSweep()));
    return true;
}

std::unique_ptr<Stepper> begin(Run& run, const RunOptions& options, const Cancellation& cancellation) {
    const Iteration& iteration = run.iteration();
    const Vector start = startVector(run.setup.start, iteration.size());
    run.settings = effective(run.settings);
    checkSettings(run.settings, iteration.size());
    AnyIterationMap map = iteration.makeMap(run.settings, cancellation);
    const AcceleratorSetup prepared = prepareAccelerator(iteration, run.settings, start, cancellation);
    run.bounds = prepared.bounds;
    run.residualScale = iteration.residualScale(start);
    AITKEN_INVARIANT(!(run.residualScale <= 0));
    // A textbook rule can stop far from the solution, so the result must say how far.
    const bool measuresError = options.measuresError || run.settings.stopRule != StopRule::Residual;
    auto stepper = makeStepper(iteration, std::move(map), prepared, measuresError, cancellation);
    run.history = History(stepper->levels(), options.traced);
    return stepper;
}

} // namespace

Setup makeSetup(const Problem& problem) {
    return {makeLinearIteration(makeModel(problem)), problem.start};
}

const Analysis& Setup::analysis() const {
    AITKEN_INVARIANT(iteration && iteration->linear());
    return *iteration->linear();
}

Run solve(const Setup& setup, const Settings& settings, const RunOptions& options,
          const Cancellation& cancellation) {
    Run run{.setup = setup, .settings = settings};
    const std::unique_ptr<Stepper> stepper = begin(run, options, cancellation);
    StoppingTest stoppingTest(run, *stepper, cancellation);
    CheckpointKeeper keeper;
    auto due = Clock::now() + std::chrono::duration<double>(options.secondsToFirstProgress);
    while (record(*stepper, run.history)) {
        if (options.keep == Keep::Replay)
            keeper.offer(*stepper, run.checkpoints);
        if ((run.outcome = stoppingTest.judge()))
            break;
        cancellation.check();
        if (options.onProgress && Clock::now() > due) {
            if (options.keep == Keep::Replay)
                run.last = frameOf(*stepper, run.history);
            options.onProgress(run);
            due = Clock::now() + std::chrono::milliseconds(33);
        }
        const auto before = Clock::now();
        stepper->advance();
        run.seconds += std::chrono::duration<double>(Clock::now() - before).count();
    }

    if (run.sweeps() < 0)
        throw InputError(Message::tr("The numbers are too large: the residual overflows before the first "
                                     "sweep. Scale the equations or the start down."));
    if (run.outcome && options.keep != Keep::Nothing)
        run.last = frameOf(*stepper, run.history);
    if (!run.outcome) {
        // The stepper has gone one sweep too far, so the last finite one is made again.
        run.outcome = Outcome::Diverged;
        Settings shorter = settings;
        shorter.exactSweeps = run.sweeps();
        if (options.keep != Keep::Nothing)
            run.last = solve(setup, shorter, {}, cancellation).last;
    }
    return run;
}

template <>
std::span<const Named<Outcome>> choices() {
    static constexpr auto all =
        std::to_array<Named<Outcome>>({{Outcome::Converged, "converged", Label::tr("Converged")},
                                       {Outcome::Stopped, "stopped", Label::tr("Stopped")},
                                       {Outcome::Diverged, "diverged", Label::tr("Diverged")},
                                       {Outcome::Stagnated, "stagnated", Label::tr("Stagnated")},
                                       {Outcome::MaxSweeps, "max-sweeps", Label::tr("Out of sweeps")}});
    return all;
}

template <>
std::span<const Named<Norm>> choices() {
    static constexpr auto all =
        std::to_array<Named<Norm>>({{Norm::Residual, "residual", Label::tr("Residual")},
                                    {Norm::Error, "error", Label::tr("Error")},
                                    {Norm::Change, "change", Label::tr("Change")}});
    return all;
}

} // namespace aitken
