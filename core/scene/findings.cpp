#include "core/scene/findings.h"

#include "core/run/observations.h"
#include "core/run/ratio_limits.h"
#include "core/run/setting_rules.h"
#include "core/run/stopping_test.h"

namespace aitken {
namespace {

bool hasVerdict(const Results& results, Verdict verdict) {
    return results.diagnosis && results.diagnosis->verdict == verdict;
}

bool isKnownSingular(const Results& results) {
    return hasVerdict(results, Verdict::Singular) || (results.accuracy && results.accuracy->singular);
}

bool isRight(const Results& results) {
    return results.accuracy && results.accuracy->doubt == Doubt::None;
}

Ending::Kind kindOfSuccess(const Results& results, const Ending& ending) {
    using Kind = Ending::Kind;
    const Settings& settings = results.judgedRun().settings;
    if (settings.stopRule != StopRule::Residual)
        return Kind::MetRule;
    if (isKnownSingular(results))
        return Kind::MetToleranceOnly;
    if (ending.sweeps == 0)
        return Kind::StartedSolved;
    if (!acceleratorOf(settings).isLadder)
        return settings.acceleration == Acceleration::None ? Kind::Solved : Kind::SolvedWithAccelerator;
    if (ending.restarts > 0)
        return Kind::SolvedWithRestarts;
    return ending.order > 0 ? Kind::SolvedByOrder : Kind::SolvedWithoutGain;
}

std::optional<Ending::BestEstimate> bestEstimateOf(const Run& run) {
    int best = 0;
    for (int sweep = 1; sweep <= run.sweeps(); ++sweep)
        if (run.relativeResidual(sweep) < run.relativeResidual(best))
            best = sweep;
    const Ending::BestEstimate estimate{best, run.history.record(best).answerOrder,
                                        run.relativeResidual(best)};
    return estimate.order > 0 && estimate.relativeResidual < 1e-3 ? std::optional(estimate) : std::nullopt;
}

Ending endingOf(const Results& results) {
    using Kind = Ending::Kind;
    const Run& run = results.judgedRun();
    Ending ending{.sweeps = run.sweeps(),
                  .relativeResidual = run.relativeResidual(run.sweeps()),
                  .order = run.history.record(run.sweeps()).answerOrder};
    if (!run.outcome)
        return ending;
    if (run.kind().isNonlinear && !run.metRule())
        ending.period = periodOf(run);
    switch (*run.outcome) {
    case Outcome::Converged:
        for (int sweep = 1; restarts(run.settings) && sweep < run.sweeps(); ++sweep)
            ending.restarts += static_cast<int>(run.history.record(sweep).endsCycle);
        ending.order = ending.restarts > 0 ? run.settings.order : ending.order;
        ending.kind = kindOfSuccess(results, ending);
        break;
    case Outcome::Unverified:
        ending.kind = Kind::Unverified;
        break;
    case Outcome::Stopped:
        ending.kind = Kind::Stopped;
        break;
    case Outcome::Stagnated:
        ending.kind =
            run.last && isAtRoundingFloor(run, run.last->answer()) ? Kind::AtRoundingFloor : Kind::Stalled;
        break;
    case Outcome::MaxSweeps:
        ending.kind = Kind::OutOfSweeps;
        break;
    case Outcome::Breakdown:
        ending.kind = Kind::BrokeDown;
        break;
    case Outcome::Undefined:
        ending.kind = Kind::LeftDomain;
        break;
    case Outcome::Diverged:
        ending.kind =
            run.iteration().linear() && hasVerdict(results, Verdict::Converges) && !feedsBack(run.settings)
                ? Kind::Overflowed
                : Kind::Diverged;
        ending.bestEstimate = bestEstimateOf(run);
        break;
    }
    return ending;
}

std::optional<Warning> warningOfKind(const Results& results) {
    const Run& run = results.judgedRun();
    if (const auto asked = run.iteration().askedMethod();
        asked && splittingOf(run.settings) != infoOf(*asked).splitting)
        return Warning::OtherSweep;
    return run.kind().warning ? run.kind().warning(results) : std::nullopt;
}

/// An answer that is merely short of the solution needs no warning, unless it has met the tolerance.
std::optional<Warning> warningOfDoubt(const Run& run, Doubt doubt) {
    const bool isUnverified = run.outcome == Outcome::Unverified;
    const auto only = [](bool condition, Warning warning) {
        return condition ? std::optional(warning) : std::nullopt;
    };
    switch (doubt) {
    case Doubt::Inaccurate:
        return only(isUnverified, Warning::Inaccurate);
    case Doubt::BadlyScaled:
        return only(isUnverified, Warning::BadlyScaled);
    case Doubt::Rounding:
        return only(run.metRule() || run.outcome == Outcome::Undefined || run.outcome == Outcome::Stagnated,
                    Warning::Rounding);
    case Doubt::NoFixedPoint:
        return only(run.metRule(), Warning::NoFixedPoint);
    case Doubt::Unconfirmed:
        return only(run.metRule(), Warning::Unconfirmed);
    case Doubt::NotDominant:
        return only(run.metRule() || run.outcome == Outcome::Stopped, Warning::NotDominant);
    case Doubt::NoLimit:
        return Warning::NoLimit;
    case Doubt::None:
    case Doubt::Singular:
    case Doubt::CoarseGrid: // these two are said however the run ends
        break;
    }
    return std::nullopt;
}

std::vector<Warning> warningsOf(const Results& results, const Ending& ending) {
    std::vector<Warning> warnings;
    const auto warnIf = [&](bool condition, std::optional<Warning> warning) {
        if (condition && warning && std::ranges::count(warnings, *warning) == 0)
            warnings.push_back(*warning);
    };
    const Accuracy accuracy = results.accuracy.value_or(Accuracy());
    warnIf(isKnownSingular(results), Warning::Singular);
    warnIf(true, warningOfDoubt(results.judgedRun(), accuracy.doubt));
    warnIf(accuracy.stoppedEarly, Warning::StoppedEarly);
    warnIf(ending.kind == Ending::Kind::BrokeDown && results.run->kind().isLinear, Warning::Indefinite);
    warnIf(ending.kind == Ending::Kind::Overflowed, Warning::Overflow);
    warnIf(accuracy.resolvingGrid.has_value(), Warning::UnresolvedShape);
    warnIf(true, warningOfKind(results));
    return warnings;
}

Assurance assuranceOf(const Results& results) {
    const Run& run = results.judgedRun();
    if (!results.accuracy || isKnownSingular(results) || results.accuracy->resolvingGrid ||
        run.settings.stopRule != StopRule::Residual ||
        (!run.converged() && run.outcome != Outcome::Stagnated))
        return Assurance::None;
    const Accuracy& accuracy = *results.accuracy;
    if (std::isnan(accuracy.error))
        return run.iteration().linear() ? Assurance::ResidualOnly : Assurance::None;
    if (accuracy.solutionIsZero)
        return accuracy.error > 0 ? Assurance::NearZero : Assurance::None;
    if (run.kind().termsAreGiven)
        return Assurance::Limit;
    if (results.grid)
        return Assurance::GridEquations;
    if (run.iteration().size() == 1)
        return Assurance::OnlyUnknown;
    return accuracy.digitsOfAll > 0 && accuracy.digitsOfAll >= accuracy.digits - 2
               ? Assurance::EveryUnknown
               : Assurance::LargestUnknown;
}

/// Why an accelerator spoilt a method that converges on its own.
Trouble harmOfFeedback(const Run& run) {
    const bool needsBounds = acceleratorOf(run.settings).needs == Knowledge::Bounds;
    if (needsBounds && infoOf(run.settings.method).splitting == Splitting::Forward &&
        run.outcome != Outcome::Stopped)
        return Trouble::OneWaySweep;
    if (run.outcome != Outcome::Diverged)
        return Trouble::None;
    return needsBounds              ? Trouble::OutsideBounds
           : restarts(run.settings) ? Trouble::AmplifyingRestarts
                                    : Trouble::None;
}

Trouble troubleOf(const Run& run, const Diagnosis& diagnosis) {
    const bool hasFailed = run.outcome && !run.converged();
    const bool isLinear = run.iteration().linear() != nullptr;
    if (isLinear && hasFailed && diagnosis.verdict == Verdict::Converges &&
        harmOfFeedback(run) != Trouble::None)
        return harmOfFeedback(run);
    if (!acceleratorOf(run.settings).usesRatio || diagnosis.verdict == Verdict::Singular)
        return Trouble::None;
    switch (diagnosis.obstacle) {
    case Obstacle::ComplexPair:
        return Trouble::ComplexPair;
    case Obstacle::PlusMinusPair:
        if (run.history.stride() % 2 == 1)
            return Trouble::PlusMinusPair;
        break;
    case Obstacle::Circle:
        return Trouble::Circle;
    case Obstacle::Repeated:
        return Trouble::Repeated;
    case Obstacle::None:
        break;
    }
    if (!isLinear)
        return Trouble::None;
    const bool gainedNothing =
        run.converged() && !restarts(run.settings) && run.history.record(run.sweeps()).answerOrder == 0;
    const bool isSlow =
        diagnosis.spectrum.radius < 1 && std::pow(diagnosis.spectrum.radius, run.history.stride()) > 0.98;
    if (isSlow && (gainedNothing || (run.outcome && run.outcome != Outcome::Stopped && firstNoisyOrder(run))))
        return Trouble::TooSlow;
    if (gainedNothing && run.settings.ratio == RatioKind::Component && run.sweeps() > 100)
        return Trouble::SensitiveComponents;
    return hasFailed && firstNoisyOrder(run) ? Trouble::RoundingFloor : Trouble::None;
}

Severity severityOf(const Results& results, const Findings& findings) {
    const Run& run = results.judgedRun();
    if (!run.outcome)
        return Severity::Busy;
    if (isKnownSingular(results) || run.outcome == Outcome::Diverged || run.outcome == Outcome::Breakdown ||
        run.outcome == Outcome::Undefined)
        return Severity::Bad;
    if (!findings.warnings.empty() || findings.trouble != Trouble::None ||
        (!run.converged() && run.outcome != Outcome::Stopped))
        return Severity::Caution;
    if (hasVerdict(results, Verdict::Diverges) && !isPlainGmres(run.settings))
        return run.converged() && run.sweeps() > 0 && run.settings.acceleration != Acceleration::None
                   ? Severity::Rescued
                   : Severity::Caution;
    if (isRight(results))
        return Severity::Good;
    // A rule on the change is held to its own tolerance, if the error is known.
    if (run.converged())
        return results.accuracy && !std::isnan(results.accuracy->error) ? Severity::Good : Severity::Caution;
    return Severity::Paused;
}

std::vector<Remedy> betterSettings(const Results& results, Patience patience,
                                   const Cancellation& cancellation) {
    const Run* run = results.run ? &results.judgedRun() : nullptr;
    if (run != nullptr && warningOfKind(results) == Warning::OtherSweep)
        return {
            {RemedyKind::ChangeMethod, withMethod(results.study.settings, *run->iteration().askedMethod())}};
    if (results.accuracy && results.accuracy->resolvingGrid)
        return tryFinerGrid(results.study, *results.accuracy->resolvingGrid, cancellation);
    if (run != nullptr && run->outcome == Outcome::Stopped && !hasVerdict(results, Verdict::Diverges) &&
        warningOfKind(results) != Warning::Logarithmic)
        return {};
    if (run == nullptr || !run->converged() || warningOfKind(results) == Warning::Logarithmic)
        return findRemedies(results.setup, results.study.settings, patience, cancellation);
    return findingsOf(results).trouble == Trouble::None ? std::vector<Remedy>()
                                                        : findBetterAccelerator(*run, cancellation);
}

} // namespace

Findings findingsOf(const Results& results) {
    if (!results.fault.empty())
        return {.severity = Severity::Bad,
                .tellsDiagnosis =
                    hasVerdict(results, Verdict::Singular) || hasVerdict(results, Verdict::Undefined)};
    if (!results.run)
        return {};
    const Run& run = results.judgedRun();
    const Ending ending = endingOf(results);
    Findings findings{
        .ending = ending, .assurance = assuranceOf(results), .warnings = warningsOf(results, ending)};
    for (const auto& lower : results.lowerOrders) {
        if (!lower->converged() || lower->sweeps() == 0)
            break;
        findings.sweepsOfLowerOrders.push_back(lower->sweeps());
    }
    if (const auto& diagnosis = results.diagnosis) {
        // The warnings say more than a singular matrix's verdict does, and a breakdown settles an unknown
        // one.
        findings.tellsDiagnosis = !isKnownSingular(results) && ending.kind != Ending::Kind::BrokeDown &&
                                  warningOfKind(results) != Warning::Periodic;
        const bool wasCutShort =
            !run.outcome || run.outcome == Outcome::Stopped || run.outcome == Outcome::MaxSweeps;
        findings.tellsForecast = wasCutShort && findings.sweepsOfLowerOrders.empty() &&
                                 run.sweeps() < diagnosis->expectedSweeps &&
                                 !(run.relativeResidual(run.sweeps()) <= run.settings.tolerance);
        findings.trouble = troubleOf(run, *diagnosis);
        findings.firstNoisyOrder = firstNoisyOrder(run).value_or(0);
    }
    if (isKnownSingular(results) && run.outcome == Outcome::Stagnated) // which would blame rounding
        findings.ending.reset();
    findings.severity = severityOf(results, findings);
    return findings;
}

bool mayNeedStride(const Run& run) {
    return run.iteration().linear() != nullptr && acceleratorOf(run.settings).usesRatio &&
           run.outcome != Outcome::Stopped && run.history.stride() % 2 == 1 && run.sweeps() > 100;
}

std::vector<Remedy> remediesFor(const Results& results, Patience patience, const Cancellation& cancellation) {
    std::vector<Remedy> remedies = betterSettings(results, patience, cancellation);
    const Study& study = results.study;
    if (const auto other = kindOf(study.problem).otherReading
                               ? kindOf(study.problem).otherReading(study.problem)
                               : std::nullopt)
        remedies.insert(remedies.begin(),
                        {.kind = RemedyKind::ChangeKind, .settings = suitedTo(*other, {}), .problem = other});
    return remedies;
}

template <>
std::span<const Named<Warning>> choices() {
    static constexpr auto all = std::to_array<Named<Warning>>(
        {{Warning::Singular, "singular", Label::tr("There is no unique solution.")},
         {Warning::Inaccurate, "inaccurate", Label::tr("The error is too large.")},
         {Warning::BadlyScaled, "badly-scaled", Label::tr("The largest equations hide the others.")},
         {Warning::StoppedEarly, "stopped-early", Label::tr("It stopped far from the solution.")},
         {Warning::Indefinite, "indefinite", Label::tr("The matrix is not definite.")},
         {Warning::Overflow, "overflow", Label::tr("Its numbers grew too large.")},
         {Warning::Rounding, "rounding", Label::tr("Rounding has spoilt it.")},
         {Warning::NoFixedPoint, "no-fixed-point", Label::tr("No solution was found near it.")},
         {Warning::Unconfirmed, "unconfirmed", Label::tr("It could not be confirmed.")},
         {Warning::UnresolvedShape, "unresolved-shape", Label::tr("The grid is too coarse for the drawing.")},
         {Warning::OtherSweep, "other-sweep", Label::tr("The text asks for another method.")},
         {Warning::Logarithmic, "logarithmic", Label::tr("It converges too slowly for Aitken.")},
         {Warning::NoLimit, "no-limit", Label::tr("The terms show no limit.")},
         {Warning::NotDominant, "not-dominant", Label::tr("It is not the dominant eigenvalue.")},
         {Warning::Periodic, "periodic", Label::tr("The chain is periodic.")}});
    return all;
}

} // namespace aitken
