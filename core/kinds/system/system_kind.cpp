#include "core/io/document/parts.h"
#include "core/io/report/classroom_sentences.h"
#include "core/io/report/problem_text.h"
#include "core/io/report/typography.h"
#include "core/kinds/chain/transitions.h"
#include "core/problem/rules/typed_rule.h"
#include "core/problem/sheet.h"
#include "core/run/remedies.h"

namespace aitken {
namespace {

constexpr int mostTerms = 8;

Problem firstSystem() {
    return Problem::of(
        LinearSystem{SparseMatrix::fromRows({{4, -1, 0}, {-1, 4, -1}, {0, -1, 4}}), {2, 4, 10}});
}

QString equationText(const Problem& problem, int row) {
    const auto spelt = [&](int column, double value) {
        const QString text = cellText(problem, {row, column}, value);
        return text.contains(u'/') && column < problem.system()->size() ? u'(' + text + u')' : text;
    };
    return ClassroomSentences::equation(*problem.system(), row, spelt, mostTerms);
}

ProblemText systemText(const Problem& problem) {
    const int n = problem.system()->size();
    ProblemText text{fromUtf8(Message::tr("This was read as %n equation(s).", nullptr, n).arg())};
    for (int row = 0; row < std::min(n, ProblemText::mostLines) && n <= maxSheetSize * ProblemText::mostLines;
         ++row)
        text.lines += equationText(problem, row);
    if (n > ProblemText::mostLines)
        text.lines += "…";
    if (problem.start.kind == StartKind::List && n <= mostTerms)
        text.lines += startLine(problem);
    return text;
}

} // namespace

extern const KindInfo systemKind{
    .name = "system",
    .label = Label::tr("System of equations"),
    .isLinear = true,
    .isNonlinear = false,
    .termsAreGiven = false,
    .first = firstSystem,
    .roughSize = [](const Problem& problem) { return problem.sheet() ? problem.sheet()->size() : 0; },
    .text = [](const Problem& problem) -> const TypedText* { return problem.rule.get(); },
    .retyped = redefinedSheet,
    .constants = constantsOfSheet,
    .missingName = missingInSheet,
    .toDocument = sheetToJson,
    .fromDocument = [](const JsonValue& value) { return sheetFromJson(value, true); },
    .suits = [](const MethodInfo& method) { return method.solvesSystems(); },
    .setUp = setUpLinear,
    .remedies = linearRemedies,
    .otherReading = chainMeantBy,
    .follow = nullptr,
    .warning = nullptr,
    .writtenOut = systemText,
    .outlookText = nullptr,
    .endingText = nullptr,
    .answerText = nullptr,
    .warningText = nullptr,
    .troubleText = Label(),
    .reportRun = nullptr,
    .reportDiagnosis = nullptr};

} // namespace aitken
