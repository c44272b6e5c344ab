#include "core/kinds/sequence/sequence_run.h"

#include "core/base/input_error.h"
#include "core/base/number_text.h"
#include "core/kinds/sequence/sequence_iteration.h"
#include "core/problem/typed_sequence.h"
#include "core/run/setting_rules.h"

namespace aitken {
namespace {

/// So many of the powers of 1/n that the error of a logarithmic sequence is likely to be made of.
std::string knownSequencesFor(const SequenceOutlook& outlook, int firstIndex, int count) {
    const double first = std::max(std::round(2 * (outlook.power - 1)) / 2, 0.5);
    const std::string n = firstIndex > 0 ? "n" : "(n+" + std::to_string(1 - firstIndex) + ")";
    std::string list;
    for (int k = 0; k < count; ++k)
        list += (k == 0 ? "1/" : ",1/") + n + (first + k == 1 ? "" : "^" + exactText(first + k));
    return list;
}

Candidates candidatesFor(const SequenceOutlook& trend, int firstIndex, Settings settings) {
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

Setup setUpSequence(const Problem& problem, const Settings&, const Cancellation&) {
    const auto typed = problem.shared<TypedSequence>();
    if (!typed->rule)
        throw InputError(typed->fault);
    return {makeSequenceIteration({typed, &*typed->rule}), {.value = typed->rule->term(0, 0)}, problem};
}

std::vector<Remedy> remediesOfSequence(const Setup& setup, const Settings& settings, Patience,
                                       const Cancellation& cancellation) {
    const Iteration& iteration = *setup.iteration;
    const auto trend = std::any_cast<SequenceOutlook>(iteration.diagnose(settings, cancellation).outlook);
    Candidates groups = candidatesFor(trend, iteration.firstIndex(), settings);
    groups[0][0].settings.exactSweeps.reset();
    return iteration.lastSweep() ? triedOnList(setup, settings, groups[0][0], cancellation)
                                 : bestOf(groups, setup, settings, cancellation, groups[0]);
}

} // namespace aitken
