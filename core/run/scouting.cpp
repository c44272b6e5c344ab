#include "core/run/scouting.h"

#include "core/base/input_error.h"
#include "core/run/comparison.h"
#include "core/run/observations.h"
#include "core/run/trials.h"

#include <utility>

namespace aitken {

std::optional<Run> scout(const Setup& setup, Settings settings, std::vector<int> traced,
                         const Cancellation& cancellation) {
    constexpr int firstLook = 1000; // sweeps
    const Settings usual;
    settings.stopRule = usual.stopRule;
    if (settings.precision == Precision::HundredDigits)
        settings.precision = usual.precision;
    settings.tolerance = settings.precision == Precision::Single ? 1e-5 : usual.tolerance;
    settings.exactSweeps.reset();
    const RunOptions options{
        .traced = std::move(traced),
        .limits = TrialLimits{workFor(briefEffort / 300, *setup.iteration, settings.precision)},
        .checksAnswer = false};
    try {
        const int mostSweeps = std::max(std::exchange(settings.maxSweeps, firstLook), usual.maxSweeps);
        Run run = solve(setup, settings, options, cancellation);
        if (run.outcome != Outcome::MaxSweeps || run.sweeps() < firstLook || keepsItsSize(run))
            return run;
        settings.maxSweeps = mostSweeps;
        return solve(setup, settings, options, cancellation);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

std::vector<Remedy> bestOf(const Candidates& groups, const Setup& setup, Settings settings,
                           const Cancellation& cancellation, const std::vector<Remedy>& withMoreDigits) {
    constexpr double effort = briefEffort / 300;
    settings.exactSweeps.reset();
    Trials trials(setup, cancellation);
    const auto own = trials.tryOut({.settings = settings}, effort);
    if (own)
        trials.mustBeat(*own);
    std::vector<Remedy> remedies;
    for (std::vector<Remedy> group : groups) {
        for (Remedy& remedy : group)
            remedy.settings.exactSweeps.reset();
        if (auto best = trials.fastest(group, effort))
            remedies.push_back(std::move(*best));
    }
    std::vector<Remedy> wider = moreDigits(settings);
    if (!remedies.empty() || own || wider.empty())
        return remedies;
    wider.insert(wider.end(), withMoreDigits.begin(), withMoreDigits.end());
    for (Remedy& remedy : wider) {
        remedy.settings.exactSweeps.reset();
        remedy.settings.precision = wider.front().settings.precision;
        if (auto tried = trials.fastest({remedy}, 15 * effort))
            return {*tried};
    }
    return {};
}

} // namespace aitken
