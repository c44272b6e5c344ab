#include "core/io/report/kind_verdict.h"

#include "core/io/report/typography.h"
#include "core/methods/typed_sweep.h"
#include "core/problem/typed_sequence.h"
#include "core/run/eigenvalue_history.h"
#include "core/run/setting_rules.h"
#include "core/run/setting_table.h"

namespace aitken {
namespace {

constexpr int mostListed = 4;

QString listOfNumbers(const Vector& values, int digits) {
    QStringList parts;
    for (int k = 0; k < std::min(sizeOf(values), mostListed); ++k)
        parts += displayNumber(values[k], digits);
    return parts.join(", ") + (sizeOf(values) > mostListed ? ", …" : "");
}

QString pointText(const Vector& x) {
    return x.size() == 1 ? displayNumber(x[0], 7) : u'(' + listOfNumbers(x, 5) + u')';
}

/// A real one without the zeros that pad an eigenvalue to four digits.
QString eigenvalueText(Complex value) {
    return std::abs(value.imag()) <= 1e-7 * std::abs(value) ? displayNumber(value.real(), 6)
                                                            : displayEigenvalue(value);
}

QString countOfTerms(int count) {
    return fromUtf8(Message::tr("%1 term(s)", nullptr, count).arg(displayCount(count).toStdString()));
}

} // namespace

QString KindVerdictText::of(const Diagnosis& diagnosis, const Settings& settings) {
    return std::visit(
        Overloaded{[](std::monostate) { return QString(); },
                   [](const SequenceOutlook& outlook) { return of(outlook); },
                   [&](const auto& outlook) { return of(outlook, diagnosis.spectrum, settings); }},
        diagnosis.outlook);
}

QString KindVerdictText::of(const FixedPointOutlook& outlook, const Spectrum& spectrum,
                            const Settings& settings) {
    using Kind = FixedPointOutlook::Kind;
    const bool isZero = outlook.kind == Kind::Superlinear;
    const QString point = pointText(outlook.fixedPoint);
    const bool isSlope = std::isfinite(outlook.slope) && effectiveOmega(settings) == 1 &&
                         splittingOf(settings) != Splitting::Symmetric;
    const QString size = isZero ? QStringLiteral("0") : displayRadius(spectrum.radius);
    const QString evidence =
        isSlope ? "g′ = " + QString(outlook.slope < 0 && !isZero ? "−" : "") + size
        : std::isfinite(outlook.slope)
            ? tr("g′ = %1, and the sweep's ρ = %2").arg(displayNumber(outlook.slope), size)
            : tr("the sweep's ρ = %1").arg(size);
    if (outlook.isMissed)
        return tr("The fixed point %1 attracts what is near it, since there %2, but the plain sweeps from "
                  "this start do not reach it.")
            .arg(point, evidence);
    switch (outlook.kind) {
    case Kind::NotFound:
        return tr("No fixed point was found from this start, so nothing is known beforehand.");
    case Kind::NoDerivative:
        return tr("%1 is a fixed point, but g has no derivative there to tell whether it attracts.")
            .arg(point);
    case Kind::Superlinear:
        return tr("The fixed point %1 attracts faster than linearly: there %2. That holds only nearby.")
            .arg(point, evidence);
    case Kind::Attracts:
        return tr("The fixed point %1 attracts: there %2. That holds only nearby.").arg(point, evidence);
    case Kind::Repels:
        return tr("The fixed point %1 repels: there %2. That holds only nearby.").arg(point, evidence);
    case Kind::Neutral:
        break;
    }
    return tr("At the fixed point %1 the derivative has the size 1, which does not tell whether it attracts.")
        .arg(point);
}

QString KindVerdictText::of(const SequenceOutlook& outlook) {
    using Kind = SequenceOutlook::Kind;
    const auto with = [&](const QString& sentence) {
        return sentence.arg(countOfTerms(outlook.terms), outlook.ratio > 0.99
                                                             ? displayRadius(outlook.ratio)
                                                             : displayNumber(outlook.ratio, 3));
    };
    switch (outlook.kind) {
    case Kind::TooShort:
        return tr("There are too few terms to tell how the sequence converges.");
    case Kind::Irregular:
        return tr("The differences of the first terms show no steady ratio.");
    case Kind::Superlinear:
        return with(
            tr("Judging by its first %1, convergence is faster than linear: the ratio of the differences has "
               "fallen to %2."));
    case Kind::Linear:
        return with(tr("Judging by its first %1, convergence is linear, with a ratio of about %2."));
    case Kind::Alternating:
        return with(tr(
            "Judging by its first %1, the differences alternate in sign and shrink ever more slowly: their "
            "ratio has come to %2. That suits Aitken well."));
    case Kind::Unsettled:
        return tr("Its first %1 show no sign of settling.").arg(countOfTerms(outlook.terms));
    case Kind::Doubtful:
    case Kind::Logarithmic:
        break;
    }
    return (outlook.kind == Kind::Logarithmic
                ? tr("Judging by its first %1, convergence is logarithmic: the differences shrink like "
                     "1/n to the power %2, so their ratio tends to 1.")
                : tr("Judging by its first %1, the differences shrink only like 1/n to the power %2, which "
                     "may be too slowly to have a sum."))
        .arg(countOfTerms(outlook.terms), displayNumber(outlook.power, 2));
}

QString KindVerdictText::of(const EigenOutlook& outlook, const Spectrum& spectrum, const Settings& settings) {
    using Kind = EigenOutlook::Kind;
    const bool isInverse = settings.method == MethodKind::InversePower;
    const QString first = eigenvalueText(outlook.first);
    const QString second = eigenvalueText(outlook.second);
    if (outlook.kind == Kind::Unknown)
        return tr("The eigenvalues were not found by other means, so it is not known whether one dominates.");
    if (outlook.kind == Kind::Tied && outlook.first.imag() != 0)
        return tr("No eigenvalue dominates: the complex pair %1 shares the lead, so the iterates keep "
                  "turning. No real shift parts the two.")
            .arg(first);
    if (outlook.kind == Kind::Tied)
        return (settings.shift == 0
                    ? tr("No eigenvalue dominates: %1 and %2 have the same size, so from most starts the "
                         "iterates do not settle. A shift parts them.")
                    : tr("No eigenvalue dominates: %1 and %2 are equally far from the shift, "
                         "so from most starts the iterates do not settle. Another shift parts them."))
            .arg(first, second);
    if (outlook.kind == Kind::Repeated)
        return tr("The eigenvalue %1 leads, but it is repeated. The eigenvector then depends on the start, "
                  "or is approached very slowly.")
            .arg(first);
    if (outlook.first == outlook.second)
        return tr("The only eigenvalue is %1.").arg(first);
    return (isInverse ? tr("The eigenvalue %1 is nearest to the shift, and %2 is next: each step multiplies "
                           "the error by about %3.")
            : settings.shift == 0 ? tr("The eigenvalue %1 dominates, and %2 is next: each step multiplies "
                                       "the error by about |λ₂/λ₁| = %3.")
                                  : tr("The eigenvalue %1 is farthest from the shift, and %2 is next: each "
                                       "step multiplies the error by about %3."))
        .arg(first, second, displayRadius(spectrum.radius));
}

QString KindVerdictText::departure(const Run& run) {
    if (const TypedSequence* typed = run.setup.source.sequence())
        return tr("The sequence ends after %1: %2 has no value that can be computed at %3 = %4.")
            .arg(countOfTerms(run.sweeps() + 1), fromUtf8(typed->rule->formulaText),
                 fromUtf8(typed->rule->variables[0]),
                 QString::number(typed->rule->firstIndex + run.sweeps() + 1));
    const FixedPointMap& map = *run.setup.source.iteration()->map;
    Vector x = handedOn(*run.last, run.history);
    const Departure found = sweepTyped(map, run.settings, x).value_or(Departure{0, map.withConstants(x)});
    QStringList values;
    for (int unknown = 0; unknown < map.size(); ++unknown)
        if (map.rules[found.unknown].formula.uses(unknown))
            values += fromUtf8(map.variables[unknown]) + " = " + displayNumber(found.values[unknown], 5);
    const QString formula = fromUtf8(map.variables[found.unknown] + " = " + map.rules[found.unknown].text);
    return (values.isEmpty() ? tr("Sweep %1 leaves the domain: %2 has no real value.")
                                   .arg(displayCount(run.sweeps() + 1), formula)
                             : tr("Sweep %1 leaves the domain: %2 has no real value at %3.")
                                   .arg(displayCount(run.sweeps() + 1), formula, values.join(", ")));
}

QString KindVerdictText::endOfSequence(const Ending& ending, const Run& run) {
    const QString terms = countOfTerms(ending.sweeps + 1);
    if (!run.outcome)
        return tr("Running: %1 so far.").arg(terms);
    if (run.outcome == Outcome::Diverged)
        return tr("After %1 the numbers grow beyond what can be computed with.").arg(terms);
    if (ending.sweeps == 0)
        return tr("There is only one term.");
    const int order = run.last->answerOrder;
    const QString form =
        run.outcome == Outcome::Unverified
            ? (order == 0 ? tr("After %1 the sequence is at %2, but that is only an estimate, although its "
                               "last change was %3.")
                          : tr("After %1, order %4 is at %2, but that is only an estimate, although its last "
                               "change was %3."))
        : order == 0
            ? (run.converged() ? tr("After %1 the sequence has settled on %2: its last change was %3.")
                               : tr("After %1 the sequence is at %2: its last change was %3."))
        : run.converged()
            ? tr("After %1, order %4 has settled on %2: its last change was %3.")
            : tr("After %1, order %4 is at %2: its last change, %3, was the least of any order.");
    const QString sentence = form.arg(terms, displayNumber(run.last->answer()[0], 12),
                                      displayNumber(run.history.answer(ending.sweeps).change, 2));
    return order == 0 ? sentence : sentence.arg(order);
}

std::optional<QString> KindVerdictText::of(const Ending& ending, const Results& results) {
    const Run& run = results.judgedRun();
    if (ending.kind == Ending::Kind::LeftDomain)
        return departure(run);
    if (run.setup.source.sequence())
        return endOfSequence(ending, run);
    if (!ending.period)
        return std::nullopt;
    Vector values;
    for (int ago = *ending.period - 1; ago >= 0; --ago)
        values.push_back(run.history.trace(ending.sweeps - ago, 0, 0).value);
    return tr("The iterates have fallen into a cycle of period %1, in which %2 takes the values %3.")
        .arg(QString::number(*ending.period), fromUtf8(run.iteration().nameOf(0)), listOfNumbers(values, 5));
}

QString KindVerdictText::answer(const Results& results) {
    const Run& run = results.judgedRun();
    if (const double gap = run.history.answer(run.sweeps()).error;
        run.setup.source.sequence() && run.outcome && !std::isnan(gap))
        return tr("That is %1 from the limit given.").arg(displayNumber(gap, 2));
    if (!results.eigenvalues)
        return {};
    QStringList sentences;
    if (run.setup.start != run.setup.source.start)
        sentences +=
            run.setup.start.kind == StartKind::Noise
                ? tr("A start of ones would lead to another eigenvalue, so the run starts from noise.")
                : tr("A start of ones would lead to another eigenvalue, so the run starts from the first "
                     "unit vector.");
    // An answer shows the digits that are right, and an estimate six.
    const double error = run.converged() && results.accuracy && results.accuracy->doubt == Doubt::None
                             ? results.accuracy->eigenvalueError
                             : noValue;
    const QString value = displayNumber(eigenvalueOf(run, *results.eigenvalues),
                                        std::isnan(error) ? 6 : std::clamp(rightDigits(error), 1, 12));
    const auto* outlook =
        results.diagnosis ? std::get_if<EigenOutlook>(&results.diagnosis->outlook) : nullptr;
    const bool isZero =
        outlook != nullptr && outlook->kind != EigenOutlook::Kind::Unknown && outlook->first == 0.0;
    if (!std::isnan(error))
        sentences += tr("The eigenvalue is %1.").arg(isZero ? "0" : value);
    else if (run.metRule() || run.outcome == Outcome::Stopped || run.outcome == Outcome::Stagnated)
        sentences += tr("The run's estimate of the eigenvalue is %1.").arg(value);
    return sentences.join(u' ');
}

std::optional<QString> KindVerdictText::of(Warning warning, const Results& results) {
    const Problem& source = results.judgedRun().setup.source;
    switch (warning) {
    case Warning::OtherSweep:
        return source.iteration()->map->marks == MarkedValues::Old
                   ? tr("The formulas' marks ask for old values throughout, as Jacobi takes them, and the "
                        "method is another.")
                   : tr("The formulas' marks ask for each new value at once, as Gauss-Seidel takes it, and "
                        "the method is another.");
    case Warning::Logarithmic:
        return tr(
            "Aitken cannot help with logarithmic convergence, and a small change is not a small error.");
    case Warning::NoLimit:
        return results.judgedRun().metRule() && results.judgedRun().last->answerOrder > 0
                   ? tr("That value is an antilimit: the extrapolation finds it, but the terms do not "
                        "approach it, so it is no limit and no sum.")
                   : tr("If the terms go on like that they have no limit, whatever value an extrapolation "
                        "settles on.");
    case Warning::NoFixedPoint:
        return tr("No fixed point was found near it: g(x) − x is small there, but does not reach zero.");
    case Warning::Unconfirmed:
        return source.sequence()
                   ? tr("Later terms do not pin a limit down, so its error could not be measured.")
                   : tr("The eigenvalue could not be found by other means, so it is not known to be the one "
                        "that the method favours.");
    case Warning::Rounding:
        if (source.sequence())
            return tr("Rounding or overflow in the terms has spoilt its digits.");
        break;
    case Warning::NotDominant:
        return tr("That is not the eigenvalue which the method favours. The start may have no part along its "
                  "eigenvector, or the extrapolation has removed that part.");
    case Warning::Inaccurate:
    case Warning::StoppedEarly:
        if (source.sequence())
            return tr("Its error is %1: a small change is not a small error.")
                .arg(displayNumber(results.accuracy->error, 2));
        break;
    default:
        break;
    }
    return std::nullopt;
}

} // namespace aitken
