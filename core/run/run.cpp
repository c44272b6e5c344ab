#include "core/run/run.h"

#include "core/base/input_error.h"
#include "core/base/invariant.h"
#include "core/extrapolation/accelerator.h"
#include "core/kernels/vector_algebra.h"
#include "core/run/preparation.h"
#include "core/run/replay.h"
#include "core/run/stepper.h"
#include "core/run/stopping_test.h"

#include <chrono>
#include <utility>

namespace aitken {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::size_t maxHistoryBytes = 4'000'000'000;

int mostSweepsOf(const History& history) {
    return static_cast<int>(std::min<std::size_t>(maxHistoryBytes / history.bytesPerSweep(), sweepLimit));
}

void checkRecordSize(const History& history, double sweeps) {
    if (const int most = mostSweepsOf(history); sweeps > most)
        throw InputError(Message::tr("The record of this run would pass the limit of 4 GB. Ask for at most "
                                     "%1 sweeps, or for a lower order.")
                             .arg(most));
}

/// Where the run would meet its tolerance, overflow or be given up, at the pace from its first half to its
/// second.
double foreseenEnd(const Run& run) {
    std::array<double, 2> least{HUGE_VAL, HUGE_VAL};
    for (int sweep = 1; sweep <= run.sweeps(); ++sweep) {
        double& half = least[2 * sweep > run.sweeps() ? 1 : 0];
        half = std::fmin(half, run.stoppingMeasure(sweep, run.history.record(sweep).answerOrder));
    }
    const double pace = std::log(least[1] / least[0]) / (run.sweeps() / 2.0);
    const double goal = pace < 0 ? run.settings.tolerance : std::numeric_limits<double>::max();
    return std::fmin(run.sweeps() + (std::log(goal) - std::log(least[1])) / pace, run.settings.maxSweeps);
}

/// False, and nothing is added, if the iterate has overflowed.
bool record(const Stepper& stepper, History& history, double earlierWork = 0) {
    SweepRecord record{.work = earlierWork + stepper.work(),
                       .endsCycle = stepper.endsCycle(),
                       .wasFed = stepper.wasFed(),
                       .weight = stepper.weight()};
    const int last = history.lastSweep();
    // Between two strides the estimates stand as they were, and need not be measured again.
    const bool areUnchanged = !record.wasFed && last >= 0 && !history.record(last).endsCycle;
    double smallest = HUGE_VAL;
    for (int order = 0; order < history.orderCount(); ++order) {
        const Sample sample =
            order > 0 && areUnchanged ? history.sample(last, order) : stepper.measure(order);
        if (order == 0 && !std::isfinite(sample.residual) && stepper.hasOverflowed())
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
    checkRecordSize(history, history.lastSweep());
    return true;
}

std::unique_ptr<Stepper> begin(Run& run, const RunOptions& options, const Cancellation& cancellation) {
    const Iteration& iteration = run.iteration();
    if (const Vector starts = iteration.startsOf(run.settings); !starts.empty())
        run.setup.start = {.value = starts.back()};
    const Vector start = startVector(run.setup.start, iteration.size());
    run.settings = effective(run.settings);
    checkSuited(iteration.kind(), run.settings);
    checkSettings(run.settings, iteration.size());
    checkStart(iteration, start, run.settings.precision);
    AnyIterationMap map = iteration.makeMap(run.settings, cancellation);
    if (!run.settings.stride)
        run.settings.stride = automaticStride(iteration, run.settings, cancellation);
    const AcceleratorSetup prepared = prepareAccelerator(iteration, run.settings, start, cancellation);
    run.bounds = prepared.bounds;
    run.residualScale = iteration.residualScale(start, run.settings.vectorNorm);
    AITKEN_INVARIANT(!(run.residualScale <= 0));
    // A textbook rule can stop far from the solution, so the result must say how far. The same goes for a run
    // in 100 digits, which is made to see its error.
    const bool measuresError = options.measuresError || run.settings.stopRule != StopRule::Residual ||
                               run.settings.precision == Precision::HundredDigits;
    auto stepper =
        makeStepper(iteration, std::move(map), prepared, measuresError, options.measuresEnergy, cancellation);
    run.history = History(stepper->levels(), options.traced, *run.settings.stride);
    checkRecordSize(run.history, std::min(run.settings.exactSweeps.value_or(0),
                                          iteration.lastSweep().value_or(sweepLimit)));
    return stepper;
}

/// False if nothing was wanted.
bool reportProgress(Run& run, const Stepper& stepper, const RunOptions& options) {
    const Progress wanted = options.wantedProgress ? options.wantedProgress() : Progress::NormsAndFrame;
    if (wanted == Progress::Nothing)
        return false;
    if (wanted == Progress::NormsAndFrame && options.keep == Keep::Replay)
        run.last = frameOf(stepper, run.history);
    options.onProgress(run);
    run.last.reset();
    return true;
}

} // namespace

double Run::stoppingMeasure(int sweep, int order) const {
    const Sample& sample = history.sample(sweep, order);
    if (settings.stopRule == StopRule::Residual)
        return sample.residual / residualScale;
    return settings.stopRule == StopRule::Change ? sample.change : sample.relativeChange;
}

Run solve(const Setup& setup, const Settings& settings, const RunOptions& options,
          const Cancellation& cancellation) {
    Run run{.setup = setup, .settings = settings};
    const std::unique_ptr<Stepper> stepper = begin(run, options, cancellation);
    StoppingTest stoppingTest(run, *stepper, options, cancellation);
    CheckpointKeeper keeper;
    auto due = Clock::now() + std::chrono::duration<double>(options.secondsToFirstProgress);
    // An open-ended run is refused once its pace shows that it will not fit, and not only on reaching the
    // limit.
    const bool isOpenEnded = !run.settings.exactSweeps && !run.iteration().lastSweep() && !options.limits;
    const int paceInterval = std::max(mostSweepsOf(run.history) / 32, 2);
    while (record(*stepper, run.history)) {
        if (options.keep == Keep::Replay)
            keeper.offer(*stepper, run.checkpoints);
        if ((run.outcome = stoppingTest.judge()))
            break;
        if (isOpenEnded && (run.sweeps() + 1) % paceInterval == 0)
            checkRecordSize(run.history, foreseenEnd(run));
        cancellation.check();
        if (options.onProgress && Clock::now() > due && reportProgress(run, *stepper, options))
            due = Clock::now() + std::chrono::milliseconds(33);
        const auto before = Clock::now();
        stepper->advance();
        run.seconds += std::chrono::duration<double>(Clock::now() - before).count();
    }

    if (run.sweeps() < 0)
        throw InputError(Message::tr("The numbers are too large: the residual overflows before the first "
                                     "sweep. Scale the equations or the start down."));
    run.accuracy = stoppingTest.accuracy();
    stepper->retire();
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

Run goOn(const Run& ended, std::optional<int> untilSweep, const Cancellation& cancellation) {
    AITKEN_INVARIANT(ended.outcome && (untilSweep || !feedsBack(ended.settings)));
    Run run = ended;
    run.history.detach();
    const std::unique_ptr<Stepper> stepper = Replay().stepperAt(run, run.sweeps(), cancellation).clone();
    // A stepper that was brought back from a checkpoint has counted a little less.
    const double earlierWork = run.history.record(run.sweeps()).work - stepper->work();
    run.settings.exactSweeps = untilSweep;
    const RunOptions options{.limits = TrialLimits{HUGE_VAL}, .checksAnswer = false};
    StoppingTest stoppingTest(run, *stepper, options, cancellation, StoppingTest::Subject::PlainIterate);
    CheckpointKeeper keeper(run.checkpoints);
    while (!stoppingTest.judge()) {
        cancellation.check();
        stepper->advance();
        if (!record(*stepper, run.history, earlierWork))
            break;
        keeper.offer(*stepper, run.checkpoints);
    }
    run.settings = ended.settings;
    run.last = stepper->sweep() == run.sweeps() ? frameOf(*stepper, run.history)
                                                : Replay().frameAt(run, run.sweeps(), cancellation);
    return run;
}

template <>
std::span<const Named<Outcome>> choices() {
    static constexpr auto all =
        std::to_array<Named<Outcome>>({{Outcome::Converged, "converged", Label::tr("Converged")},
                                       {Outcome::Unverified, "unverified", Label::tr("Unverified")},
                                       {Outcome::Stopped, "stopped", Label::tr("Stopped")},
                                       {Outcome::Diverged, "diverged", Label::tr("Diverged")},
                                       {Outcome::Stagnated, "stagnated", Label::tr("Stagnated")},
                                       {Outcome::Breakdown, "breakdown", Label::tr("Broke down")},
                                       {Outcome::Undefined, "undefined", Label::tr("Undefined")},
                                       {Outcome::MaxSweeps, "max-sweeps", Label::tr("Out of sweeps")}});
    return all;
}

template <>
std::span<const Named<Norm>> choices() {
    static constexpr auto all =
        std::to_array<Named<Norm>>({{Norm::Residual, "residual", Label::tr("Residual")},
                                    {Norm::Error, "error", Label::tr("Error")},
                                    {Norm::Change, "change", Label::tr("Change")},
                                    {Norm::Energy, "energy", Label::tr("Energy")}});
    return all;
}

} // namespace aitken
