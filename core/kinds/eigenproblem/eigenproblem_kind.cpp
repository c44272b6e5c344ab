#include "core/io/document/parts.h"
#include "core/io/report/json_report.h"
#include "core/io/report/problem_text.h"
#include "core/io/report/typography.h"
#include "core/io/report/verdict.h"
#include "core/kinds/chain/transitions.h"
#include "core/kinds/eigenproblem/eigen_iteration.h"
#include "core/kinds/eigenproblem/eigenproblem_run.h"
#include "core/kinds/eigenproblem/eigenvalue_history.h"
#include "core/problem/rules/typed_rule.h"
#include "core/problem/sheet.h"

#include <QJsonArray>

namespace aitken {
namespace {

ProblemText eigenproblemText(const Problem& problem) {
    const SparseMatrix& a = problem.sheet()->a;
    ProblemText text{
        fromUtf8(Message::tr("This was read as the eigenproblem of a matrix of %1 × %1.").arg(a.size()))};
    text.lines = matrixLines(problem);
    return text;
}

/// A real one without the zeros that pad an eigenvalue to four digits.
QString eigenvalueText(Complex value) {
    return std::abs(value.imag()) <= 1e-7 * std::abs(value) ? displayNumber(value.real(), 6)
                                                            : displayEigenvalue(value);
}

QString outlookText(const Diagnosis& diagnosis, const Settings& settings) {
    const auto& outlook = std::any_cast<const EigenOutlook&>(diagnosis.outlook);
    using Kind = EigenOutlook::Kind;
    const bool isInverse = settings.method == MethodKind::InversePower;
    const QString first = eigenvalueText(outlook.first);
    const QString second = eigenvalueText(outlook.second);
    if (outlook.kind == Kind::Unknown)
        return VerdictText::tr(
            "The eigenvalues are not known beforehand, so the answer is checked afterwards.");
    if (outlook.kind == Kind::Tied && outlook.first.imag() != 0)
        return VerdictText::tr(
                   "No eigenvalue dominates: the complex pair %1 shares the lead, so the iterates keep "
                   "turning. No real shift parts the two.")
            .arg(first);
    if (outlook.kind == Kind::Tied)
        return (settings.shift == 0
                    ? VerdictText::tr(
                          "No eigenvalue dominates: %1 and %2 have the same size, so from most starts the "
                          "iterates do not settle. A shift parts them.")
                    : VerdictText::tr(
                          "No eigenvalue dominates: %1 and %2 are equally far from the shift, "
                          "so from most starts the iterates do not settle. Another shift parts them."))
            .arg(first, second);
    if (outlook.kind == Kind::Repeated)
        return VerdictText::tr(
                   "The eigenvalue %1 leads, but it is repeated. The eigenvector then depends on the start, "
                   "or is approached very slowly.")
            .arg(first);
    if (outlook.first == outlook.second)
        return VerdictText::tr("The only eigenvalue is %1.").arg(first);
    return (isInverse ? VerdictText::tr(
                            "The eigenvalue %1 is nearest to the shift, and %2 is next: each step multiplies "
                            "the error by about %3.")
            : settings.shift == 0
                ? VerdictText::tr("The eigenvalue %1 dominates, and %2 is next: each step multiplies "
                                  "the error by about |λ₂/λ₁| = %3.")
                : VerdictText::tr("The eigenvalue %1 is farthest from the shift, and %2 is next: each "
                                  "step multiplies the error by about %3."))
        .arg(first, second, displayRadius(diagnosis.spectrum.radius));
}

QString answerText(const Results& results) {
    const Run& run = results.judgedRun();
    if (!results.estimates)
        return {};
    QStringList sentences;
    if (run.setup.start != run.setup.source.start)
        sentences +=
            run.setup.start.kind == StartKind::Noise
                ? VerdictText::tr(
                      "A start of ones would lead to another eigenvalue, so the run starts from noise.")
                : VerdictText::tr(
                      "A start of ones would lead to another eigenvalue, so the run starts from the first "
                      "unit vector.");
    // An answer shows the digits that are right, and an estimate six.
    const double error = run.converged() && results.accuracy && results.accuracy->doubt == Doubt::None
                             ? results.accuracy->eigenvalueError
                             : noValue;
    const QString value = displayNumber(eigenvalueOf(run, *results.estimates),
                                        std::isnan(error) ? 6 : std::clamp(rightDigits(error), 1, 12));
    const auto* outlook =
        results.diagnosis ? std::any_cast<EigenOutlook>(&results.diagnosis->outlook) : nullptr;
    const bool isZero =
        outlook != nullptr && outlook->kind != EigenOutlook::Kind::Unknown && outlook->first == 0.0;
    if (!std::isnan(error))
        sentences += VerdictText::tr("The eigenvalue is %1.").arg(isZero ? "0" : value);
    else if (run.metRule() || run.outcome == Outcome::Stopped || run.outcome == Outcome::Stagnated)
        sentences += VerdictText::tr("The run's estimate of the eigenvalue is %1.").arg(value);
    if (chainMeantBy(run.setup.source))
        sentences += VerdictText::tr("The rows sum to 1, so ones are an eigenvector. For the long-run "
                                     "shares, take it as a Markov chain.");
    return sentences.join(u' ');
}

QString warningText(Warning warning, const Results&) {
    if (warning == Warning::Unconfirmed)
        return VerdictText::tr("The eigenvalue could not be found by other means, so it is not known to be "
                               "the one that the method favours.");
    if (warning == Warning::NotDominant)
        return VerdictText::tr("That is not the eigenvalue which the method favours. The start may have no "
                               "part along its eigenvector, or the extrapolation has removed that part.");
    return {};
}

void reportEigenvalue(const Results& results, QJsonObject& object) {
    QJsonArray orders;
    for (const auto& order : object["orders"].toArray()) {
        QJsonObject entry = order.toObject();
        entry["eigenvalue"] = jsonNumber(results.estimates->at(results.run->sweeps(), sizeOf(orders)));
        orders += entry;
    }
    object["orders"] = orders;
    object["eigenvalue"] = jsonNumber(eigenvalueOf(*results.run, *results.estimates));
}

} // namespace

extern const KindInfo eigenproblemKind{
    .name = "eigenproblem",
    .label = Label::tr("Eigenproblem"),
    .isLinear = false,
    .isNonlinear = false,
    .termsAreGiven = false,
    .first =
        [] {
            return Problem::of(Eigenproblem{{SparseMatrix::fromRows({{4, 1, 0}, {1, 3, 1}, {0, 1, 1}})}});
        },
    .roughSize = [](const Problem& problem) { return problem.sheet() ? problem.sheet()->size() : 0; },
    .text = [](const Problem& problem) -> const TypedText* { return problem.rule.get(); },
    .retyped = redefinedSheet,
    .constants = constantsOfSheet,
    .missingName = missingInSheet,
    .toDocument = sheetToJson,
    .fromDocument = [](const JsonValue& value) { return sheetFromJson(value, false); },
    .suits = [](const MethodInfo& method) { return method.requirement == Requirement::Eigenproblem; },
    .setUp = setUpEigenproblem,
    .remedies = remediesOfEigenproblem,
    .otherReading = chainMeantBy,
    .follow = followEigenvalue,
    .warning = nullptr,
    .writtenOut = eigenproblemText,
    .outlookText = outlookText,
    .endingText = nullptr,
    .answerText = answerText,
    .warningText = warningText,
    .troubleText = Label::tr(
        "Several eigenvalues share the second place, or nearly, so Aitken may find no single ratio."),
    .reportRun = reportEigenvalue,
    .reportDiagnosis = nullptr};

} // namespace aitken
