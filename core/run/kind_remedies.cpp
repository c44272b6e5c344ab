#include "core/run/kind_remedies.h"

#include "core/analysis/best_omega.h"
#include "core/base/input_error.h"
#include "core/base/number_text.h"
#include "core/run/comparison.h"
#include "core/run/setting_rules.h"
#include "core/run/trials.h"

namespace aitken {
namespace {

/// Of each group, the best is offered.
using Candidates = std::vector<std::vector<Remedy>>;

Candidates remediesOfIteration(const Iteration& iteration, const Settings& settings,
                               const Cancellation& cancellation) {
    Candidates groups{{{RemedyKind::UseAccelerator, withAcceleration(settings, Acceleration::Steffensen)}},
                      {{RemedyKind::UseAccelerator, withAcceleration(settings, Acceleration::IronsTuck)},
                       {RemedyKind::UseAccelerator, withAcceleration(settings, Acceleration::Anderson)}}};
    groups[1][1].settings.order = iteration.size();
    const auto radiusAt = [&](double omega) {
        return iteration.roughRadius(withOmega(settings, omega), cancellation);
    };
    if (const auto best = searchBestOmega(radiusAt); best && best->converges) {
        const double perUnit = best->omega < 0.1 ? 1000 : 100;
        groups.push_back(
            {{RemedyKind::ChangeOmega, withOmega(settings, std::round(best->omega * perUnit) / perUnit)}});
    }
    return groups;
}

/// A shift parts two real eigenvalues of one size. None parts a complex pair.
Candidates remediesOfEigenproblem(const EigenOutlook& outlook, const Settings& settings) {
    if (outlook.kind != EigenOutlook::Kind::Tied)
        return {
            {{RemedyKind::UseAccelerator, withAcceleration(settings, Acceleration::Aitken)}},
            {{RemedyKind::UseAccelerator, withAcceleration(settings, Acceleration::None)}},
            {{.kind = RemedyKind::ChangeStart, .settings = settings, .start = Start{StartKind::Noise, 1}}}};
    const double reach = std::abs(outlook.first - settings.shift);
    const double unit = std::pow(10, std::floor(std::log10(reach / 2)));
    std::vector<Remedy> shifts(2, {RemedyKind::ChangeShift, settings});
    for (const int side : {0, 1})
        shifts[side].settings.shift = std::round((settings.shift + (side - 0.5) * reach) / unit) * unit;
    return {shifts};
}

Candidates remediesOfSequence(const SequenceOutlook& trend, int firstIndex, Settings settings) {
    settings.feedback = Feedback::Watching;
    Candidates groups(1);
    if (trend.kind == SequenceOutlook::Kind::Logarithmic) {
        for (const int count : {4, 6}) {
            groups[0].push_back(
                {RemedyKind::UseAccelerator, withAcceleration(settings, Acceleration::Known)});
            groups[0].back().settings.known = knownSequencesFor(trend, firstIndex, count);
        }
    } else {
        settings.order = std::max(settings.order, 3);
        for (const Acceleration acceleration : {Acceleration::Aitken, Acceleration::Shanks})
            groups[0].push_back({RemedyKind::UseAccelerator, withAcceleration(settings, acceleration)});
    }
    return groups;
}

/// A list has no tolerance to reach. A remedy must make it settle to five digits, and far better than it did.
std::vector<Remedy> triedOnList(const Setup& setup, const Settings& settings, const Remedy& remedy,
                                const Cancellation& cancellation) {
    const auto lastChange = [&](const Settings& tried) {
        const Run run = solve(setup, tried, {}, cancellation);
        return run.history.answer(run.sweeps()).change / std::abs(run.last->answer()[0]);
    };
    try {
        if (lastChange(remedy.settings) < std::min(1e-5, lastChange(settings) / 100))
            return {remedy};
    } catch (const InputError&) { // NOLINT(bugprone-empty-catch): what cannot be run is no remedy
    }
    return {};
}

} // namespace

std::string knownSequencesFor(const SequenceOutlook& outlook, int firstIndex, int count) {
    const double first = std::max(std::round(2 * (outlook.power - 1)) / 2, 0.5);
    const std::string n = firstIndex > 0 ? "n" : "(n+" + std::to_string(1 - firstIndex) + ")";
    std::string list;
    for (int k = 0; k < count; ++k)
        list += (k == 0 ? "1/" : ",1/") + n + (first + k == 1 ? "" : "^" + exactText(first + k));
    return list;
}

std::vector<Remedy> findRemediesOfKind(const Setup& setup, Settings settings,
                                       const Cancellation& cancellation) {
    const Iteration& iteration = *setup.iteration;
    const Diagnosis diagnosis = iteration.diagnose(settings, cancellation);
    const Settings given = settings;
    settings.exactSweeps.reset();
    const auto* trend = std::get_if<SequenceOutlook>(&diagnosis.outlook);
    const auto* outlook = std::get_if<EigenOutlook>(&diagnosis.outlook);
    const Candidates groups = trend     ? remediesOfSequence(*trend, iteration.firstIndex(), settings)
                              : outlook ? remediesOfEigenproblem(*outlook, settings)
                                        : remediesOfIteration(iteration, settings, cancellation);
    if (iteration.lastSweep())
        return triedOnList(setup, given, groups[0][0], cancellation);

    constexpr double effort = briefEffort / 300;
    Trials trials(setup, cancellation);
    const auto own = trials.tryOut({.settings = settings}, effort);
    if (own)
        trials.mustBeat(*own);
    std::vector<Remedy> remedies;
    for (const std::vector<Remedy>& group : groups)
        if (auto best = trials.fastest(group, effort))
            remedies.push_back(std::move(*best));
    if (!remedies.empty() || own)
        return remedies;
    // More digits are slow, and come last: alone, and then with each of the others.
    std::vector<Remedy> wider = moreDigits(settings);
    for (int index = 0; trend != nullptr && !wider.empty() && index < sizeOf(groups[0]); ++index) {
        wider.push_back(groups[0][index]);
        wider.back().settings.precision = wider.front().settings.precision;
    }
    for (auto remedy = wider.begin(); remedy != wider.end() && remedies.empty(); ++remedy)
        if (auto tried = trials.fastest({*remedy}, 15 * effort))
            remedies.push_back(std::move(*tried));
    return remedies;
}

} // namespace aitken
