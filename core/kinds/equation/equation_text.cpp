#include "core/kinds/equation/equation_text.h"

#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/io/report/verdict.h"
#include "core/kinds/equation/root.h"
#include "core/kinds/equation/root_iteration.h"

namespace aitken {
namespace {

/// Whether |x| has grown at each of the last steps, and is now far beyond the starts.
bool runsAway(const Run& run) {
    const auto sizeAt = [&](int step) { return std::abs(run.history.trace(step, 0, 0).value); };
    int last = run.sweeps();
    while (last > 0 && sizeAt(last) == sizeAt(last - 1)) // where f has underflowed
        --last;
    return last >= 3 && sizeAt(last) > 20 * std::max(sizeAt(0), 1.0) && sizeAt(last) > sizeAt(last - 2) &&
           sizeAt(last - 1) > sizeAt(last - 3);
}

/// Whether |f| is far larger at an end of the bracket than it was at the starts.
bool closesOnPole(const Run& run, const RootStepper<double>& last) {
    double first = 0;
    for (const double start : run.iteration().startsOf(run.settings))
        first = std::max(first, std::abs(last.f(start)));
    const double newest = run.history.trace(run.sweeps(), 0, 0).value;
    return std::max(std::abs(last.older.f), std::abs(last.newer.f)) > 100 * first ||
           std::abs(last.f(std::nextafter(newest, HUGE_VAL) + 1e-12)) > 1e6 * first;
}

/// A tangent or a chord may lead out of the two starts, although a root lies between them.
bool hasLeftBracket(const Problem& problem, double root) {
    const Vector& starts = problem.start.values;
    const RootValues<double> f(*problem.equation()->f);
    return starts.size() == 2 && f(starts[0]) * f(starts[1]) < 0 &&
           (root - starts[0]) * (root - starts[1]) > 0;
}

} // namespace

QString rootOutlookText(const Diagnosis& diagnosis, const Settings& settings) {
    const auto& outlook = std::any_cast<const RootOutlook&>(diagnosis.outlook);
    const QString root = displayNumber(outlook.root, 7);
    if (std::isnan(outlook.root))
        return VerdictText::tr("No root was found from this start.");
    if (outlook.isMissed)
        return VerdictText::tr("There is a root at %1, but the plain steps from this start do not reach it.")
            .arg(root);
    const double ratio = diagnosis.spectrum.radius;
    if (settings.method == MethodKind::Bisection)
        return VerdictText::tr("Each step halves the bracket around the root %1.").arg(root);
    if (ratio == 0)
        return VerdictText::tr("Near the root %1 the steps converge faster than linearly.").arg(root);
    if (!(ratio < 1))
        return VerdictText::tr("Near the root %1 the errors shrink by no steady ratio.").arg(root);
    return (outlook.multiplicity > 1
                ? VerdictText::tr("At the multiple root %1 convergence is only linear, with the ratio %2. "
                                  "Aitken speeds it up.")
                : VerdictText::tr(
                      "Near the root %1 convergence is linear, with the ratio %2. Aitken speeds it up."))
        .arg(root, displayRadius(ratio));
}

QString rootEndingText(const Ending& ending, const Results& results) {
    const Run& run = results.judgedRun();
    if (!run.outcome || run.converged() || run.outcome == Outcome::Stopped || ending.period ||
        run.history.traced().empty())
        return {};
    const RootFunction& f = *run.setup.source.equation()->f;
    RootStepper<double> last(f, run.settings.method, run.iteration().startsOf(run.settings));
    forEachStep(f, run.iteration(), run.settings, run.history, run.sweeps(),
                [&](int, const RootStepper<double>& stepper, double) { last = stepper; });
    const QString steps = Sentences::sweeps(run.settings, ending.sweeps);
    const double x = run.history.trace(run.sweeps(), 0, 0).value;
    const QString place = fromUtf8(f.variables[0]) + " = " + displayNumber(x, 7);
    if (last.keepsBracket() && closesOnPole(run, last))
        return VerdictText::
            tr("After %1 the bracket has closed in on a pole near %2. There f changes sign, but is not zero.")
                .arg(steps, place);
    if (last.impasse == Impasse::Discontinuity)
        return VerdictText::
            tr("After %1 the bracket has closed in on a jump near %2. There f changes sign, but is not zero.")
                .arg(steps, place);
    if (!last.keepsBracket() && runsAway(run))
        return VerdictText::tr("The iterates escape: after %1 they have run away to %2.").arg(steps, place);
    if (ending.kind == Ending::Kind::LeftDomain)
        return VerdictText::tr("Step %1 leaves the domain: f has no real value at %2.")
            .arg(displayCount(ending.sweeps), place);
    if (last.impasse == Impasse::NoSlope)
        return VerdictText::tr("f has no derivative at %1, so there is no tangent to follow. Move the start.")
            .arg(place);
    if (last.impasse == Impasse::FlatLine)
        return (run.settings.method == MethodKind::Newton
                    ? VerdictText::tr("The tangent at %1 is flat, and never meets the axis. Move the start.")
                    : VerdictText::tr(
                          "The chord that ends at %1 is flat, and never meets the axis. Move a start."))
            .arg(place);
    return {};
}

QString rootText(const Results& results) {
    const Run& run = results.judgedRun();
    if (!run.converged() || !results.accuracy || results.accuracy->doubt != Doubt::None)
        return {};
    const RootFunction& function = *run.setup.source.equation()->f;
    const std::optional<Root> root = findRoot(function, run.last->answer()[0]);
    if (!root)
        return {};
    if (const RootValues<Wide> f(function);
        root->multiplicity == 1 && f(root->x - root->doubt) * f(root->x + root->doubt) > 0)
        return VerdictText::tr("At this root the graph has a corner.");
    if (root->multiplicity < 1)
        return VerdictText::tr("At this root the tangent is upright.");
    const QString place =
        fromUtf8(function.variables[0]) + " = " + displayNumber(static_cast<double>(root->x), 10);
    if (const Vector& starts = run.setup.source.start.values;
        hasLeftBracket(run.setup.source, static_cast<double>(root->x)))
        return VerdictText::tr("The root %1 is not between %2 and %3, where bisection would look.")
            .arg(place, displayNumber(starts[0], 7), displayNumber(starts[1], 7));
    return root->multiplicity == 1 ? VerdictText::tr("There is a simple root at %1.").arg(place)
                                   : VerdictText::tr("There is a multiple root at %1, of multiplicity %2.")
                                         .arg(place, displayNumber(root->multiplicity, 3));
}

QString rootWarningText(Warning warning, const Results&) {
    return warning == Warning::NoFixedPoint
               ? VerdictText::tr("No root was found near it: f is small there, but does not reach zero.")
               : QString();
}

} // namespace aitken
