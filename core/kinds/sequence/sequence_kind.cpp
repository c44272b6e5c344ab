#include "core/io/document/parts.h"
#include "core/io/report/problem_text.h"
#include "core/io/report/typography.h"
#include "core/io/report/verdict.h"
#include "core/kinds/sequence/sequence_iteration.h"
#include "core/kinds/sequence/sequence_run.h"
#include "core/problem/typed_sequence.h"

namespace aitken {
namespace {

std::optional<Warning> warningOfTrend(const Results& results) {
    if (!results.diagnosis || (results.accuracy && results.accuracy->doubt == Doubt::None))
        return std::nullopt;
    const auto& trend = std::any_cast<const SequenceOutlook&>(results.diagnosis->outlook);
    if (trend.kind == SequenceOutlook::Kind::Unsettled)
        return Warning::NoLimit;
    if (trend.kind == SequenceOutlook::Kind::Logarithmic &&
        results.run->settings.acceleration != Acceleration::Known)
        return Warning::Logarithmic;
    return std::nullopt;
}

std::vector<Constant> constantsOfSequence(const Problem& problem) {
    const auto& rule = problem.sequence()->rule;
    return rule ? constantsNamed(std::span(rule->variables).subspan(1)) : std::vector<Constant>();
}

ProblemText sequenceText(const Problem& problem) {
    const TypedSequence& typed = *problem.sequence();
    if (!typed.rule || typed.rule->formula)
        return {typed.rule ? fromUtf8(Message::tr("This was read as a sequence.").arg())
                           : fromUtf8(typed.fault),
                fromUtf8(typed.text).trimmed().split(u'\n')};
    const Vector& terms = typed.rule->listed;
    ProblemText text{
        fromUtf8(Message::tr("This was read as a sequence of %n term(s).", nullptr, sizeOf(terms)).arg())};
    for (int k = 0; k < std::min(sizeOf(terms), ProblemText::mostLines + 1); ++k)
        text.lines += k < ProblemText::mostLines ? displayNumber(terms[k], 16) : "…";
    return text;
}

QString countOfTerms(int count) {
    return fromUtf8(Message::tr("%1 term(s)", nullptr, count).arg(displayCount(count).toStdString()));
}

QString outlookText(const Diagnosis& diagnosis, const Settings&) {
    const auto& outlook = std::any_cast<const SequenceOutlook&>(diagnosis.outlook);
    using Kind = SequenceOutlook::Kind;
    const auto with = [&](const QString& sentence) {
        return sentence.arg(countOfTerms(outlook.terms), outlook.ratio > 0.99
                                                             ? displayRadius(outlook.ratio)
                                                             : displayNumber(outlook.ratio, 3));
    };
    switch (outlook.kind) {
    case Kind::TooShort:
        return VerdictText::tr("There are too few terms to tell how the sequence converges.");
    case Kind::Irregular:
        return VerdictText::tr("The differences of the first terms show no steady ratio.");
    case Kind::Superlinear:
        return with(VerdictText::tr(
            "Judging by its first %1, convergence is faster than linear: the ratio of the differences has "
            "fallen to %2."));
    case Kind::Linear:
        return with(
            VerdictText::tr("Judging by its first %1, convergence is linear, with a ratio of about %2."));
    case Kind::Alternating:
        return with(VerdictText::tr(
            "Judging by its first %1, the differences alternate in sign and shrink ever more slowly: their "
            "ratio has come to %2. That suits Aitken well."));
    case Kind::Unsettled:
        return VerdictText::tr("Its first %1 show no sign of settling.").arg(countOfTerms(outlook.terms));
    case Kind::Doubtful:
    case Kind::Logarithmic:
        break;
    }
    return (outlook.kind == Kind::Logarithmic
                ? VerdictText::tr(
                      "Judging by its first %1, convergence is logarithmic: the differences shrink like "
                      "1/n to the power %2, so their ratio tends to 1.")
                : VerdictText::tr(
                      "Judging by its first %1, the differences shrink only like 1/n to the power %2, which "
                      "may be too slowly to have a sum."))
        .arg(countOfTerms(outlook.terms), displayNumber(outlook.power, 2));
}

QString endingText(const Ending& ending, const Results& results) {
    const Run& run = results.judgedRun();
    if (const TypedSequence* typed = run.setup.source.sequence(); ending.kind == Ending::Kind::LeftDomain)
        return VerdictText::tr("The sequence ends after %1: %2 has no value that can be computed at %3 = %4.")
            .arg(countOfTerms(run.sweeps() + 1), fromUtf8(typed->rule->formulaText),
                 fromUtf8(typed->rule->variables[0]),
                 QString::number(typed->rule->firstIndex + run.sweeps() + 1));
    const QString terms = countOfTerms(ending.sweeps + 1);
    if (!run.outcome)
        return VerdictText::tr("Running: %1 so far.").arg(terms);
    if (run.outcome == Outcome::Diverged)
        return VerdictText::tr("After %1 the numbers grow beyond what can be computed with.").arg(terms);
    if (ending.sweeps == 0)
        return VerdictText::tr("There is only one term.");
    const int order = run.last->answerOrder;
    const QString form =
        run.outcome == Outcome::Unverified
            ? (order == 0
                   ? VerdictText::tr(
                         "After %1 the sequence is at %2, but that is only an estimate, although its "
                         "last change was %3.")
                   : VerdictText::tr(
                         "After %1, order %4 is at %2, but that is only an estimate, although its last "
                         "change was %3."))
        : order == 0
            ? (run.converged()
                   ? VerdictText::tr("After %1 the sequence has settled on %2: its last change was %3.")
                   : VerdictText::tr("After %1 the sequence is at %2: its last change was %3."))
        : run.converged()
            ? VerdictText::tr("After %1, order %4 has settled on %2: its last change was %3.")
            : VerdictText::tr(
                  "After %1, order %4 is at %2: its last change, %3, was the least of any order.");
    const QString sentence = form.arg(terms, displayNumber(run.last->answer()[0], 12),
                                      displayNumber(run.history.answer(ending.sweeps).change, 2));
    return order == 0 ? sentence : sentence.arg(order);
}

QString distanceText(const Results& results) {
    const Run& run = results.judgedRun();
    const double gap = run.history.answer(run.sweeps()).error;
    return run.outcome && !std::isnan(gap)
               ? VerdictText::tr("That is %1 from the limit given.").arg(displayNumber(gap, 2))
               : QString();
}

QString warningText(Warning warning, const Results& results) {
    switch (warning) {
    case Warning::Logarithmic:
        return VerdictText::tr(
            "Aitken cannot help with logarithmic convergence, and a small change is not a small error.");
    case Warning::NoLimit:
        return results.judgedRun().metRule() && results.judgedRun().last->answerOrder > 0
                   ? VerdictText::tr(
                         "That value is an antilimit: the extrapolation finds it, but the terms do not "
                         "approach it, so it is no limit and no sum.")
                   : VerdictText::tr(
                         "If the terms go on like that they have no limit, whatever value an extrapolation "
                         "settles on.");
    case Warning::Unconfirmed:
        return VerdictText::tr("Later terms do not pin a limit down, so its error could not be measured.");
    case Warning::Rounding:
        return VerdictText::tr("Rounding or overflow in the terms has spoilt its digits.");
    case Warning::Inaccurate:
    case Warning::StoppedEarly:
        return VerdictText::tr("Its error is %1: a small change is not a small error.")
            .arg(displayNumber(results.accuracy->error, 2));
    default:
        return {};
    }
}

} // namespace

extern const KindInfo sequenceKind{
    .name = "sequence",
    .label = Label::tr("Sequence or series"),
    .isLinear = false,
    .isNonlinear = false,
    .termsAreGiven = true,
    .first = [] { return Problem::ofSequence("sum(n) = n/2^n"); },
    .roughSize = [](const Problem&) { return 1; },
    .text = [](const Problem& problem) -> const TypedText* { return problem.sequence(); },
    .retyped = [](const Problem&, std::string text) { return Problem::ofSequence(std::move(text)); },
    .constants = constantsOfSequence,
    .missingName = nullptr,
    .toDocument = typedToJson,
    .fromDocument = [](const JsonValue& value) { return Problem::ofSequence(value.text()); },
    .suits = [](const MethodInfo& method) { return method.requirement == Requirement::Sequence; },
    .setUp = setUpSequence,
    .remedies = remediesOfSequence,
    .otherReading = nullptr,
    .follow = nullptr,
    .warning = warningOfTrend,
    .writtenOut = sequenceText,
    .outlookText = outlookText,
    .endingText = endingText,
    .answerText = distanceText,
    .warningText = warningText,
    .troubleText = Label(),
    .reportRun = nullptr,
    .reportDiagnosis = nullptr};

} // namespace aitken
