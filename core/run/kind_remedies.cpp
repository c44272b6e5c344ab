#include "core/run/kind_remedies.h"

#include "core/analysis/best_omega.h"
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
        return {{{RemedyKind::UseAccelerator, withAcceleration(settings, Acceleration::Aitken)}}};
    const double reach = std::abs(outlook.first - settings.shift);
    const double unit = std::pow(10, std::floor(std::log10(reach / 2)));
    std::vector<Remedy> shifts(2, {RemedyKind::ChangeShift, settings});
    for (const int side : {0, 1})
        shifts[side].settings.shift = std::round((settings.shift + (side - 0.5) * reach) / unit) * unit;
    return {shifts};
}

} // namespace

std::string knownSequencesFor(const SequenceOutlook& outlook, int firstIndex) {
    const double first = std::max(std::round(2 * (outlook.power - 1)) / 2, 0.5);
    const std::string n = firstIndex > 0 ? "n" : "(n+" + std::to_string(1 - firstIndex) + ")";
    std::string list;
    for (int k = 0; k < 4; ++k)
        list += (k == 0 ? "1/" : ",1/") + n + (first + k == 1 ? "" : "^" + exactText(first + k));
    return list;
}

std::vector<Remedy> findRemediesOfKind(const Setup& setup, Settings settings,
                                       const Cancellation& cancellation) {
    const Iteration& iteration = *setup.iteration;
    const Diagnosis diagnosis = iteration.diagnose(settings, cancellation);
    Candidates groups;
    if (const auto* trend = std::get_if<SequenceOutlook>(&diagnosis.outlook)) {
        const bool isLogarithmic = trend->kind == SequenceOutlook::Kind::Logarithmic;
        if (settings.acceleration == Acceleration::Known || (isLogarithmic && !isSummable(*trend)))
            return {};
        Remedy remedy{RemedyKind::UseAccelerator,
                      withAcceleration(settings, isLogarithmic ? Acceleration::Known : Acceleration::Aitken)};
        remedy.settings.feedback = Feedback::Watching;
        remedy.settings.order = std::max(settings.order, 3);
        // It needs no trial, and a list could not pass one, having no tolerance to reach.
        if (isLogarithmic) {
            remedy.settings.known = knownSequencesFor(*trend, iteration.firstIndex());
            return {remedy};
        }
        groups = {{remedy}};
    } else {
        settings.exactSweeps.reset();
        const auto* outlook = std::get_if<EigenOutlook>(&diagnosis.outlook);
        groups = outlook ? remediesOfEigenproblem(*outlook, settings)
                         : remediesOfIteration(iteration, settings, cancellation);
    }
    constexpr double effort = briefEffort / 300;
    Trials trials(setup, cancellation);
    if (const auto own = trials.tryOut({.settings = settings}, effort))
        trials.mustBeat(*own);
    std::vector<Remedy> remedies;
    for (const std::vector<Remedy>& group : groups)
        if (auto best = trials.fastest(group, effort))
            remedies.push_back(std::move(*best));
    return remedies;
}

} // namespace aitken
