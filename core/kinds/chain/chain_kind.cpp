#include "core/base/input_error.h"
#include "core/io/document/parts.h"
#include "core/io/report/problem_text.h"
#include "core/io/report/typography.h"
#include "core/io/report/verdict.h"
#include "core/kinds/chain/chain_iteration.h"
#include "core/problem/sheet.h"
#include "core/run/scouting.h"
#include "core/run/setting_rules.h"

namespace aitken {
namespace {

Problem firstChain() {
    return Problem::of(MarkovChain{{SparseMatrix::fromRows({{0.9, 0.1}, {0.4, 0.6}}), {}, {"A", "B"}}}, 1);
}

std::vector<Constant> constantsOfChain(const Problem& problem) {
    std::vector<Constant> constants = constantsOfSheet(problem);
    std::erase_if(constants, [](const Constant& constant) { return constant.name == "damping"; });
    constants.insert(constants.begin(),
                     {.name = "damping", .bounds = Interval{0, 1}, .label = Message::tr("Damping").arg()});
    return constants;
}

Problem chainFromJson(const JsonValue& value) {
    const Problem table = sheetFromJson(value, false);
    Problem chain = withMatrixOf(table, Problem::of(MarkovChain{*table.sheet()}, 1));
    chain.typed = table.typed; // the start's too
    return chain;
}

/// An extrapolation finds the average of shares that go round.
std::vector<Remedy> remediesOfChain(const Setup& setup, const Settings& settings, Patience,
                                    const Cancellation& cancellation) {
    Candidates groups(1);
    for (const Acceleration acceleration : {Acceleration::Aitken, Acceleration::Anderson})
        groups[0].push_back({RemedyKind::UseAccelerator,
                             withDefaultsOfAccelerator(setup.source, withAcceleration(settings, acceleration),
                                                       Acceleration::None)});
    return bestOf(groups, setup, settings, cancellation);
}

std::optional<Warning> warningOfPeriod(const Results& results) {
    const bool isPeriodic =
        results.diagnosis &&
        std::any_cast<const ChainOutlook&>(results.diagnosis->outlook).structure.period > 1;
    return isPeriodic ? std::optional(Warning::Periodic) : std::nullopt;
}

ProblemText chainText(const Problem& problem) {
    return {fromUtf8(Message::tr("This was read as a Markov chain of %n state(s).", nullptr,
                                 problem.sheet()->size())
                         .arg()),
            matrixLines(problem)};
}

QString severalText() {
    return VerdictText::tr("The chain has several steady states, since it falls into parts that are never "
                           "left. The start decides the shares. A damping below 1 leaves only one.");
}

QString periodText(const ChainOutlook& outlook) {
    return VerdictText::tr("The chain is periodic: from most starts its shares go round every %1 steps, and "
                           "are steady only on average. A damping below 1 ends that.")
        .arg(outlook.structure.period);
}

QString outlookText(const Diagnosis& diagnosis, const Settings&) {
    const auto& outlook = std::any_cast<const ChainOutlook&>(diagnosis.outlook);
    if (diagnosis.verdict != Verdict::Converges)
        return diagnosis.verdict == Verdict::Singular ? severalText() : periodText(outlook);
    if (!std::isnan(diagnosis.spectrum.radius))
        return VerdictText::tr("The chain has one steady state. Each step multiplies the distance from it by "
                               "about |λ₂| = %1.")
            .arg(displayRadius(diagnosis.spectrum.radius));
    return outlook.damping < 1
               ? VerdictText::tr("The chain has one steady state. Each step multiplies the distance from it "
                                 "by at most the damping, %1.")
                     .arg(displayNumber(outlook.damping))
               : VerdictText::tr("The chain has one steady state, which it reaches from every start.");
}

QString warningText(Warning warning, const Results& results) {
    if (warning == Warning::Periodic)
        return periodText(std::any_cast<const ChainOutlook&>(results.diagnosis->outlook));
    if (warning == Warning::Unconfirmed)
        return VerdictText::tr("The chain is too large for its shares to be found by other means. A damping "
                               "below 1 would bound their error.");
    return warning == Warning::Singular ? severalText() : QString();
}

} // namespace

extern const KindInfo chainKind{
    .name = "chain",
    .label = Label::tr("Markov chain"),
    .isLinear = false,
    .isNonlinear = false,
    .termsAreGiven = false,
    .first = firstChain,
    .roughSize = [](const Problem& problem) { return problem.sheet()->size(); },
    .text = nullptr,
    .retyped = redefinedSheet,
    .constants = constantsOfChain,
    .missingName = missingInSheet,
    .toDocument = sheetToJson,
    .fromDocument = chainFromJson,
    .suits = [](const MethodInfo& method) { return &method == &infoOf(MethodKind::Power); },
    .setUp = setUpChain,
    .remedies = remediesOfChain,
    .otherReading = nullptr,
    .follow = nullptr,
    .warning = warningOfPeriod,
    .writtenOut = chainText,
    .outlookText = outlookText,
    .endingText = nullptr,
    .answerText = nullptr,
    .warningText = warningText,
    .troubleText = Label(),
    .reportRun = nullptr,
    .reportDiagnosis = nullptr};

} // namespace aitken
