#include "core/run/trials.h"

#include "core/analysis/linear_iteration.h"
#include "core/base/input_error.h"
#include "core/problem/sheet.h"
#include "core/run/comparison.h"

namespace aitken {

namespace {

/// An error that has grown so far leaves more rounding behind than any tolerance allows.
constexpr double hopelessGrowth = 1e20;

} // namespace

Setup reordered(Setup setup, const std::optional<RowOrder>& order) {
    if (order)
        setup.iteration = makeLinearIteration(
            {std::make_shared<const LinearSystem>(withRowOrder(setup.analysis().system(), *order)), nullptr});
    return setup;
}

void Trials::mustBeat(const Run& run) {
    if (run.sweeps() > 0) { // from the solution itself, nothing is slower
        sweepsToBeat_ = run.sweeps();
        workToBeat_ = run.history.record(run.sweeps()).work;
    }
}

std::optional<Run> Trials::tryOut(const Remedy& candidate, double effort, int maxSweeps) const {
    const Setup setup = reordered(setup_, candidate.rowOrder);
    const auto converging = [&](const Start& from, const Settings& settings) -> std::optional<Run> {
        Run run = solve(
            {setup.iteration, from}, settings,
            {.keep = Keep::Nothing,
             .limits = TrialLimits{workFor(effort, *setup.iteration, settings.precision), hopelessGrowth},
             .checker = setup_.iteration},
            cancellation_);
        return run.converged() ? std::optional(std::move(run)) : std::nullopt;
    };
    const Start& start = candidate.start ? *candidate.start : setup.start;
    try {
        Settings settings = candidate.settings;
        settings.maxSweeps = std::min({settings.maxSweeps, maxSweeps, sweepsToBeat_ - 1});
        std::optional<Run> run = converging(start, settings);
        if (!run || !(run->history.record(run->sweeps()).work < workToBeat_))
            return std::nullopt;
        // A textbook rule can be met far from the solution, and from the solution itself anything seems to
        // work.
        if (run->sweeps() == 0 || settings.stopRule != StopRule::Residual) {
            settings.stopRule = StopRule::Residual;
            settings.tolerance = settings.precision == Precision::Single ? 1e-4 : 1e-6;
            settings.maxSweeps = std::max(candidate.settings.maxSweeps, Settings().maxSweeps);
            if (!converging(run->sweeps() == 0 ? Start{.kind = StartKind::Noise, .value = 1} : start,
                            settings))
                return std::nullopt;
        }
        return run;
    } catch (const InputError&) { // it does not apply here
        return std::nullopt;
    }
}

std::optional<Remedy> Trials::fastest(const std::vector<Remedy>& candidates, double effort) const {
    std::optional<Remedy> best;
    for (const Remedy& candidate : candidates) {
        if (best && best->sweeps == 0)
            break;
        if (const auto run =
                tryOut(candidate, effort / sizeOf(candidates), best ? *best->sweeps - 1 : sweepLimit)) {
            best = candidate;
            best->sweeps = run->sweeps();
        }
    }
    return best;
}

} // namespace aitken
