#include "core/io/report/verdict.h"

#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/run/setting_rules.h"

namespace aitken {
namespace {

QString paragraphOf(QStringList sentences) {
    sentences.removeAll(QString());
    return sentences.join(u' ');
}

/// To two digits, since the start decides the rest.
QString roughSweeps(double count, const Settings& settings = {}) {
    if (count > 1e9)
        return VerdictText::tr("%1 sweeps").arg(displayNumber(count, 2));
    const double unit = std::pow(10, std::max(std::floor(std::log10(count)) - 1, 0.0));
    return Sentences::sweeps(settings, static_cast<int>(std::round(count / unit) * unit));
}

QString cycleText(const Ending& ending, const Run& run) {
    Vector values;
    for (int ago = *ending.period - 1; ago >= 0; --ago)
        values.push_back(run.history.trace(ending.sweeps - ago, 0, 0).value);
    return VerdictText::tr(
               "The iterates have fallen into a cycle of period %1, in which %2 takes the values %3.")
        .arg(QString::number(*ending.period), fromUtf8(run.iteration().nameOf(0)), listOfNumbers(values, 5));
}

QString radiusText(const Diagnosis& diagnosis, const Settings& settings, bool withForecast) {
    const Spectrum& spectrum = diagnosis.spectrum;
    if (diagnosis.verdict == Verdict::Converges && std::isnan(diagnosis.expectedSweeps) &&
        spectrum.radius > 1 - 1e-13)
        return VerdictText::tr("ρ is too close to 1 to be measured");
    const QString radius = (spectrum.radiusIsEstimate ? "ρ ≈ " : "ρ = ") + displayRadius(spectrum.radius);
    return withForecast && !std::isnan(diagnosis.expectedSweeps)
               ? VerdictText::tr("%1, about %2").arg(radius, roughSweeps(diagnosis.expectedSweeps, settings))
               : radius;
}

} // namespace

QString VerdictText::whole(const Results& results, const Failures& failures) {
    const Findings findings = findingsOf(results);
    const Settings& settings = results.study.settings;
    const QString prospect =
        findings.tellsDiagnosis ? of(*results.diagnosis, settings, findings.tellsForecast) : QString();
    if (!results.fault.empty())
        return findings.tellsDiagnosis ? prospect : fromUtf8(results.fault);
    if (!results.run)
        return results.grid ? tr("The steady state follows the drawing. The run starts when you let go.")
                            : tr("Computing…");
    QStringList sentences{prospect, outcome(results)};
    for (const Warning warning : findings.warnings)
        sentences += of(warning, results);
    return paragraphOf(sentences << savings(findings, results.study)
                                 << trouble(findings, results.study.problem) << of(failures));
}

QString VerdictText::brief(const Results& results, const Failures& failures) {
    const Findings findings = findingsOf(results);
    if (!results.fault.empty() || !findings.ending)
        return whole(results, failures);
    Ending ending = *findings.ending;
    ending.bestEstimate.reset();
    const Run& run = results.judgedRun();
    QString second;
    if (!findings.warnings.empty())
        second = labelOf(findings.warnings.front());
    else if (findings.severity == Severity::Rescued)
        second = tr("Without extrapolation it diverges.");
    else if (const QString answer = run.kind().answerText ? run.kind().answerText(results) : QString();
             !answer.isEmpty())
        second = answer;
    else if (run.converged() && !findings.sweepsOfLowerOrders.empty())
        second = savings(findings, results.study);
    else if (findings.assurance == Assurance::ResidualOnly)
        second = tr("The error was not measured.");
    else if (run.converged())
        second = of(findings.assurance, results.accuracy.value_or(Accuracy()));
    return paragraphOf({of(ending, results), second, of(failures)});
}

QString VerdictText::of(const Diagnosis& diagnosis, const Settings& settings, bool withForecast) {
    if (diagnosis.outlook.has_value())
        return infoOf(diagnosis.kind).outlookText(diagnosis, settings);
    if (diagnosis.verdict == Verdict::Singular)
        return tr("Singular: to working precision one equation follows from the others or contradicts them, "
                  "so there is no unique solution. Change an entry.");
    if (diagnosis.verdict == Verdict::Undefined)
        return tr("Undefined. %1").arg(fromUtf8(describe(*diagnosis.unmet, settings)));

    const bool isAlone = effective(settings).acceleration == Acceleration::None;
    if (isPlainGmres(settings))
        return tr("GMRES takes the least residual over all steps since its last restart.");
    const QString name = Sentences::sweepName(settings, labelOf(settings.method));
    const QString method = isAlone ? name : tr("Plain %1").arg(name);
    const auto with = [&](const QString& sentence) {
        return sentence.arg(
            method, radiusText(diagnosis, settings, withForecast && diagnosis.verdict == Verdict::Converges));
    };
    const bool converges = diagnosis.verdict == Verdict::Converges;
    switch (diagnosis.reason) {
    case Reason::Dominant:
        return with(tr("%1 converges, as A is diagonally dominant: %2."));
    case Reason::ChainedDominant:
        return with(tr("%1 converges, as A is weakly dominant with every row linked to a strict one: %2."));
    case Reason::ColumnDominant:
        return with(tr("%1 converges, as A is diagonally dominant by columns: %2."));
    case Reason::Definite:
        if (!std::isnan(diagnosis.condition))
            return (stepSettings(settings).preconditioner == Preconditioner::None
                        ? tr("%1 converges, as A is symmetric and definite, with the condition number κ = "
                             "%2.")
                        : tr("%1 converges, as A is symmetric and definite. Preconditioned, its condition "
                             "number is κ = %2."))
                .arg(method, displayNumber(diagnosis.condition));
        return infoOf(settings.method).isStationary()
                   ? with(tr("%1 converges, as A is symmetric and definite: %2."))
                   : tr("%1 converges, as A is symmetric and definite.").arg(method);
    case Reason::Indefinite:
        return with(tr("%1 diverges, as A is symmetric but not definite: %2."));
    case Reason::UnknownDefiniteness:
        return tr("%1 converges if A is definite, and that is not known: A is symmetric, but too large to "
                  "test.")
            .arg(method);
    case Reason::NoLinearisation:
        return tr("Whether %1 converges is not known beforehand.").arg(method);
    case Reason::UnitRadius:
        return with(tr("%1 does not converge: %2 to working precision, so part of the error never shrinks."));
    case Reason::Estimate:
        if (diagnosis.verdict == Verdict::Unknown)
            return with(
                tr("Whether %1 converges is not known: %2 is only an estimate, and too close to 1 to tell."));
        return with(converges
                        ? tr("%1 probably converges: %2, by an estimate.")
                        : tr("%1 probably diverges: %2, by an estimate that passing growth can deceive."));
    case Reason::Radius:
        if (converges)
            return with(tr("%1 converges: %2."));
        break;
    case Reason::Spectrum:
        break;
    }
    return with(converges
                    ? tr("%1 converges, although neither dominance nor definiteness promises it: %2.")
                    : tr("%1 diverges: %2, so in the long run each sweep multiplies the error by that."));
}

QString VerdictText::of(const BestOmega& best, MethodKind method) {
    if (best.isRuledOut)
        return tr("No ω makes %1 converge.").arg(labelOf(method));
    if (!best.converges)
        return (best.isEstimate ? tr("No ω was found that is sure to make %1 converge. The best that was "
                                     "tried is %2, where ρ is about %3.")
                                : tr("No ω was found that makes %1 converge. The best that was tried is %2, "
                                     "where ρ is %3."))
            .arg(labelOf(method), displayNumber(best.omega, 5), displayRadius(best.radius));
    return (best.isEstimate ? tr("%1's best ω is about %2, where ρ is about %3.")
                            : tr("%1's best ω is %2, where ρ is %3."))
        .arg(labelOf(method), displayNumber(best.omega, 5), displayRadius(best.radius));
}

QString VerdictText::outcome(const Results& results) {
    const Findings findings = findingsOf(results);
    return paragraphOf(
        {findings.ending ? of(*findings.ending, results) : QString(),
         results.run && results.run->kind().answerText ? results.run->kind().answerText(results) : QString(),
         of(findings.assurance, results.accuracy.value_or(Accuracy()))});
}

QString VerdictText::of(const Ending& ending, const Results& results) {
    using Kind = Ending::Kind;
    const Run& run = results.judgedRun();
    if (QString own = run.kind().endingText ? run.kind().endingText(ending, results) : QString();
        !own.isEmpty())
        return own;
    if (ending.period)
        return cycleText(ending, run);
    const Settings& settings = run.settings;
    const QString count = Sentences::sweeps(run, ending.sweeps);
    const QString residual = displayNumber(ending.relativeResidual, 2);
    switch (ending.kind) {
    case Kind::Running:
        return tr("Running: %1 so far, relative residual %2.").arg(count, residual);
    case Kind::StartedSolved:
        return tr("The start is already the solution.");
    case Kind::Solved:
        return tr("Solved in %1.").arg(count);
    case Kind::SolvedWithAccelerator:
        return tr("Solved in %1 with %2.").arg(count, labelOf(settings.acceleration));
    case Kind::SolvedWithRestarts:
        if (infoOf(settings.acceleration).hasFixedCycle)
            return tr("Solved in %1 with %2.").arg(count, labelOf(settings.acceleration));
        return fromUtf8(
            Message::tr("Solved in %1, with %2 restart(s) from order %3.", nullptr, ending.restarts)
                .arg(count.toStdString(), displayCount(ending.restarts).toStdString(), ending.order));
    case Kind::SolvedByOrder:
        return tr("Solved in %1 by order %2.").arg(count).arg(ending.order);
    case Kind::SolvedWithoutGain:
        return tr("Solved in %1, with no gain from extrapolation.").arg(count);
    case Kind::MetToleranceOnly:
        return tr("The residual met the tolerance after %1.").arg(count);
    case Kind::Unverified:
        return results.accuracy && results.accuracy->doubt == Doubt::CoarseGrid
                   ? tr("The grid's equations are solved after %1, but their numbers are only an estimate.")
                         .arg(count)
                   : tr("After %1 the residual is within the tolerance, but the value is only an estimate.")
                         .arg(count);
    case Kind::MetRule: {
        const double error = results.judgedRun().history.answer(ending.sweeps).error;
        return std::isnan(error)
                   ? tr("The rule “%1” was met after %2, at a relative residual of %3.")
                         .arg(labelOf(settings.stopRule), count, residual)
                   : tr("The rule “%1” was met after %2, at a distance of %3 from the solution.")
                         .arg(labelOf(settings.stopRule), count, displayNumber(error, 2));
    }
    case Kind::Stopped:
        return tr("Stopped as asked after %1, at a relative residual of %2.").arg(count, residual);
    case Kind::AtRoundingFloor:
        return tr("Stagnated after %1 at a relative residual of %2: rounding keeps it from the tolerance.")
            .arg(count, residual);
    case Kind::Stalled:
        return tr("Stagnated after %1 at a relative residual of %2: the iterate no longer changes.")
            .arg(count, residual);
    case Kind::OutOfSweeps:
        return tr("Not solved within the limit of %1: the relative residual is %2.").arg(count, residual);
    case Kind::Overflowed:
        return tr("The run overflowed after %1.").arg(count);
    case Kind::BrokeDown:
        return tr("%1 broke down after %2, at a relative residual of %3.")
            .arg(labelOf(settings.method), count, residual);
    case Kind::LeftDomain:
    case Kind::Diverged:
        break;
    }
    const auto& best = ending.bestEstimate;
    return paragraphOf({tr("The run diverged: after %1 the relative residual is %2.").arg(count, residual),
                        best ? tr("At sweep %1, order %2 had reached %3.")
                                   .arg(best->sweep)
                                   .arg(best->order)
                                   .arg(displayNumber(best->relativeResidual, 2))
                             : QString()});
}

QString VerdictText::of(Assurance assurance, const Accuracy& accuracy) {
    switch (assurance) {
    case Assurance::OnlyUnknown:
        return fromUtf8(Message::tr("The answer is right to %n digit(s).", nullptr, accuracy.digits).arg());
    case Assurance::EveryUnknown:
        return fromUtf8(
            Message::tr("Every unknown is right to %n digit(s).", nullptr, accuracy.digitsOfAll).arg());
    case Assurance::LargestUnknown:
        return fromUtf8(
            Message::tr("The largest unknown is right to %n digit(s), and smaller ones may have fewer.",
                        nullptr, accuracy.digits)
                .arg());
    case Assurance::GridEquations:
        return fromUtf8(
            Message::tr("The grid's equations are solved to %n digit(s).", nullptr, accuracy.digits).arg());
    case Assurance::Limit:
        return fromUtf8(
            Message::tr("Later terms confirm it to %n digit(s).", nullptr, accuracy.digits).arg());
    case Assurance::NearZero:
        return tr("The solution is zero, and the answer is %1 from it.")
            .arg(displayNumber(accuracy.error, 2));
    case Assurance::ResidualOnly:
        return tr("The error was not measured. Relative to the solution, it is at most the relative residual "
                  "times A's condition number.");
    case Assurance::None:
        break;
    }
    return {};
}

QString VerdictText::of(Warning warning, const Results& results) {
    const KindInfo& kind = results.judgedRun().kind();
    if (QString own = kind.warningText ? kind.warningText(warning, results) : QString(); !own.isEmpty())
        return own;
    const Accuracy accuracy = results.accuracy.value_or(Accuracy());

    switch (warning) {
    case Warning::Singular:
        return results.judgedRun().converged()
                   ? tr("Singular: to working precision one equation follows from the others, so there is no "
                        "unique solution, and this answer is one of many.")
                   : of(Diagnosis{Verdict::Singular}, {});
    case Warning::Inaccurate:
        if (!(accuracy.relativeError > std::sqrt(results.judgedRun().settings.tolerance)) && results.grid)
            return tr(
                "The temperatures are close, but a good conductor makes their errors large in the flows.");
        return tr("Its relative error is %1: a small residual is not a small error here.")
            .arg(displayNumber(std::fmax(accuracy.relativeError, accuracy.eigenvalueError), 2));
    case Warning::Rounding:
        return results.grid ? tr("The conductivities are so far apart that rounding hides the poorer "
                                 "conductor. Bring them closer, or hold the good conductor at a temperature.")
                            : tr("The problem is so sensitive to rounding that the answer cannot be "
                                 "confirmed to this tolerance.");
    case Warning::BadlyScaled:
        return tr("The largest equations hide the others: with all scaled alike, the relative residual is "
                  "%1. Divide each by its largest coefficient.")
            .arg(displayNumber(accuracy.evenResidual, 2));
    case Warning::StoppedEarly:
        return tr("That is far more than the tolerance suggests: a small change is not a small error. Stop "
                  "on the residual instead.");
    case Warning::Indefinite:
        return tr(
            "It met a direction in which A curves the wrong way, so to working precision A is not definite.");
    case Warning::Overflow:
        return tr("The method converges in exact arithmetic, but on the way its numbers grow beyond what "
                  "this precision holds.");
    case Warning::UnresolvedShape:
        return tr("%1 has a detail too fine for this grid: on %2 × %3 nodes, temperatures or flows differ by "
                  "more than a tenth.")
            .arg(fromUtf8(nameOf(accuracy.resolvingGrid->part)),
                 QString::number(accuracy.resolvingGrid->columns),
                 QString::number(accuracy.resolvingGrid->rows));
    default:
        break;
    }
    return {};
}

QString VerdictText::savings(const Findings& findings, const Study& study) {
    const std::vector<int>& sweeps = findings.sweepsOfLowerOrders;
    const Settings& settings = study.settings;
    if (!sweeps.empty() && !kindOf(study.problem).isLinear) // a sequence has one term more than steps
        return tr("Without extrapolation it takes %1.")
            .arg(displayCount(sweeps[0] + (kindOf(study.problem).termsAreGiven ? 1 : 0)));
    if (sweeps.size() > 1)
        return tr("Plain %1 needs %2, order 1 needs %3.")
            .arg(labelOf(settings.method), displayCount(sweeps[0]), displayCount(sweeps[1]));
    return sweeps.empty() ? QString()
                          : tr("Plain %1 needs %2.").arg(labelOf(settings.method), displayCount(sweeps[0]));
}

QString VerdictText::trouble(const Findings& findings, const Problem& problem) {
    if (kindOf(problem).troubleText->source != nullptr && findings.trouble != Trouble::None)
        return fromUtf8(kindOf(problem).troubleText->text());
    switch (findings.trouble) {
    case Trouble::ComplexPair:
        return tr("The dominant eigenvalues are a complex pair, so Aitken finds no single ratio.");
    case Trouble::PlusMinusPair:
        return tr("The dominant eigenvalues are a ± pair, so Aitken finds no single ratio. An even stride "
                  "turns the pair into one.");
    case Trouble::Circle:
        return tr(
            "The dominant eigenvalues lie on a circle, all of one size, so Aitken finds no single ratio.");
    case Trouble::Repeated:
        return tr("The dominant eigenvalue is repeated, or nearly, so the ratio may settle slowly.");
    case Trouble::SensitiveComponents:
        return tr("The ratios of single unknowns are too sensitive to rounding here.");
    case Trouble::TooSlow:
        return tr("With ρ so near 1, the ladder magnifies rounding errors until they drown its ratios. A "
                  "stride moves the ratios away from 1.");
    case Trouble::RoundingFloor:
        return tr("From order %1 up the differences have sunk to the rounding floor, so those ratios are "
                  "noise.")
            .arg(findings.firstNoisyOrder);
    case Trouble::OneWaySweep:
        return tr("Chebyshev needs a symmetric sweep, as Jacobi's or SSOR's is, and this one runs one way.");
    case Trouble::OutsideBounds:
        return tr("Chebyshev amplifies eigenvalues that are complex or outside its bounds.");
    case Trouble::AmplifyingRestarts:
        return tr("Each restart amplifies the modes that it does not remove: skip more sweeps before it, or "
                  "only watch.");
    case Trouble::None:
        break;
    }
    return {};
}

QString VerdictText::of(const Failures& failures) {
    const std::map<SideResult, QString> forms{
        {SideResult::Explanations, tr("The runs to compare with could not be made. %1")},
        {SideResult::Diagnosis, tr("The eigenvalues could not be found. %1")},
        {SideResult::BestOmega, tr("The best ω could not be found. %1")},
        {SideResult::Scan, tr("The scan of ω could not be finished. %1")},
        {SideResult::ConstantScan, tr("The scan could not be finished. %1")},
        {SideResult::Modes, tr("The modes could not be found. %1")},
        {SideResult::Refinement, tr("The finer grids could not be solved. %1")},
        {SideResult::FlowDoubts, tr("The flows could not be checked on a finer grid. %1")},
        {SideResult::Continuation, tr("The run could not be taken further. %1")},
        {SideResult::Picture, tr("The plate could not be drawn at this sweep. %1")}};
    QStringList sentences;
    for (const auto& [part, cause] : failures)
        sentences += forms.at(part).arg(fromUtf8(cause));
    return paragraphOf(sentences);
}

} // namespace aitken
