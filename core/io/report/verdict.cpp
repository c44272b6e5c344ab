#include "core/io/report/verdict.h"

#include "core/io/report/typography.h"

namespace aitken {

VerdictLine verdictOf(const Scene& results) {
    const bool isSingular = results.diagnosis && results.diagnosis->verdict == Verdict::Singular;
    const QString prospect =
        results.diagnosis ? Sentences::verdict(results.study.settings, *results.diagnosis) : QString();
    if (!results.fault.empty()) {
        const bool isUndefined = results.diagnosis && results.diagnosis->verdict == Verdict::Undefined;
        return {Severity::Bad, isSingular || isUndefined ? prospect : fromUtf8(results.fault)};
    }
    if (!results.run)
        return {Severity::Busy,
                results.grid
                    ? Sentences::tr("The steady state follows the drawing. The run starts when you let go.")
                    : Sentences::tr("Computing…")};

    const Run& run = *results.run;
    const QStringList warnings{
        Sentences::failures(results.failures), Sentences::earlyStop(run),
        results.diagnosis ? Sentences::obstacle(run, *results.diagnosis) : QString(),
        results.grid ? Sentences::coarseGrid(*results.study.problem.plate(), *results.grid) : QString()};
    const bool blamesRounding = isSingular && run.outcome == Outcome::Stagnated;
    QStringList sentences = QStringList{prospect, blamesRounding ? QString() : Sentences::outcome(run),
                                        Sentences::savings(results.lowerOrders)} +
                            warnings;
    sentences.removeAll(QString());

    Severity severity = warnings.join(QString()).isEmpty() ? Severity::Good : Severity::Caution;
    if (!run.outcome)
        severity = Severity::Busy;
    else if (isSingular || run.outcome == Outcome::Diverged)
        severity = Severity::Bad;
    else if (!run.converged() && (run.outcome != Outcome::Stopped ||
                                  (results.diagnosis && results.diagnosis->verdict == Verdict::Diverges)))
        severity = Severity::Caution;
    return {severity, sentences.join(u' ')};
}

} // namespace aitken
