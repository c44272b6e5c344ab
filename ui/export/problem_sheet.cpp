#include "ui/export/problem_sheet.h"

#include "core/io/report/classroom_sentences.h"
#include "core/io/report/problem_text.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/io/writing/numerals.h"
#include "ui/export/export_job.h"
#include "ui/kinds/kind_view.h"
#include "ui/views/view.h"

#include <QRegularExpression>

namespace aitken {
namespace {

constexpr int mostEquationsOfRule = 8; ///< beyond which the rule is the easier to read

WrittenTerm termOf(const Problem& problem, Cell cell, double value) {
    WrittenTerm term{value < 0 ? "−" : "+", displayNumber(std::abs(value), givenDigits)};
    static const QRegularExpression fraction(R"(^\s*[-+−]?\s*([0-9.]+)\s*/\s*([0-9.]+)\s*$)");
    if (const auto typed = problem.typed.find(cell); typed != problem.typed.end()) {
        if (const QRegularExpressionMatch match = fraction.match(fromUtf8(typed->second)); match.hasMatch()) {
            term.number = match.captured(1);
            term.denominator = match.captured(2);
        }
    }
    if (cell.column == problem.system()->size())
        return term;
    static const QRegularExpression numbered(R"(^(\p{L}+)_?([0-9]+)$)");
    term.name = fromUtf8(problem.system()->nameOf(cell.column));
    if (const QRegularExpressionMatch match = numbered.match(term.name); match.hasMatch()) {
        term.name = match.captured(1);
        term.subscript = match.captured(2);
    }
    if (term.number == u"1" && term.denominator.isEmpty())
        term.number.clear();
    return term;
}

QString startText(const Run& run) {
    const Vector starts = run.iteration().startsOf(run.settings);
    const Start start = starts.empty() ? run.setup.start : Start{.kind = StartKind::List, .values = starts};
    if (start.kind == StartKind::Constant || start.kind == StartKind::Automatic)
        return ExportText::tr("Every unknown starts from %1.").arg(displayNumber(start.value, givenDigits));
    if (start.kind == StartKind::Formula)
        return ExportText::tr("Unknown i starts from %1.").arg(fromUtf8(start.formula));
    if (start.kind == StartKind::Noise)
        return ExportText::tr("The start is noise between −%1 and %1, with the seed %2.")
            .arg(displayNumber(std::abs(start.value)), QString::number(start.seed));
    QStringList values;
    for (int index = 0; index < std::min(sizeOf(start.values), mostListedUnknowns); ++index)
        values += displayNumber(start.values[index], givenDigits);
    if (sizeOf(start.values) > mostListedUnknowns)
        values += "…";
    return ExportText::tr("The start is (%1).").arg(values.join(", "));
}

QString stopText(const Run& run) {
    const Settings& settings = run.settings;
    if (settings.exactSweeps)
        return ExportText::tr("The run stops after %1.")
            .arg(run.kind().termsAreGiven
                     ? fromUtf8(Message::tr("%1 term(s)", nullptr, run.countAt(*settings.exactSweeps))
                                    .arg(run.countAt(*settings.exactSweeps)))
                     : Sentences::sweeps(run, *settings.exactSweeps));
    const QString tolerance = displayNumber(settings.tolerance);
    const QString kind = subscriptOf(settings.vectorNorm);
    switch (settings.stopRule) {
    case StopRule::Residual:
        return (run.kind().termsAreGiven ? ExportText::tr("The run stops when the change is at most %1.")
                                         : ExportText::tr("The run stops when the residual is at most %1."))
            .arg(residualLimitText(run));
    case StopRule::Change:
        return ExportText::tr("The run stops when the change ‖Δx‖%1 is at most %2.").arg(kind, tolerance);
    case StopRule::RelativeChange:
        return ExportText::tr("The run stops when ‖Δx‖%1 / ‖x‖%1 is at most %2.").arg(kind, tolerance);
    case StopRule::Percent:
        break;
    }
    return ExportText::tr("The run stops when no unknown changes by more than %1 percent.").arg(tolerance);
}

} // namespace

std::vector<WrittenEquation> equationsOf(const Problem& problem) {
    const LinearSystem& system = *problem.system();
    std::vector<WrittenEquation> equations(system.size(), WrittenEquation(system.size() + 1));
    for (int row = 0; row < system.size(); ++row) {
        WrittenEquation& terms = equations[row];
        for (int column = 0; column < system.size(); ++column)
            if (const double entry = system.a.at(row, column); entry != 0)
                terms[column] = termOf(problem, {row, column}, entry);
        if (std::ranges::all_of(terms, &WrittenTerm::isEmpty))
            terms[system.size() - 1].number = "0";
        terms.back() = termOf(problem, {row, system.size()}, system.b[row]);
        for (WrittenTerm* leading : {&*std::ranges::find_if_not(terms, &WrittenTerm::isEmpty), &terms.back()})
            leading->sign.remove(u'+');
    }
    return equations;
}

Table gridOf(const QStringList& lines) {
    Table table;
    for (const QString& line : lines) {
        const QStringList cells = line.split(u'\t');
        table.rows.emplace_back(cells.begin(), cells.end());
    }
    return table;
}

ProblemSheet problemSheetOf(const Scene& scene) {
    const Problem& problem = scene.study.problem;
    ProblemSheet sheet = viewOf(problem.kind()).sheet(scene);
    if (sheet.formulas.isEmpty() && !kindOf(problem).constants(problem).empty())
        sheet.formulas = fromUtf8(definitionsOf(problem)).split(u'\n');
    if (problem.rule && sizeOf(sheet.equations) > mostEquationsOfRule)
        sheet.equations.clear();
    return sheet;
}

ProblemSheet sheetOfLines(const QString& summary, Problem problem) {
    problem.start = {}; // which the settings give
    const ProblemText text = writtenOut(problem);
    ProblemSheet sheet{summary};
    QStringList rows;
    for (const QString& line : text.lines)
        (line.contains(u'\t') ? rows : sheet.formulas) += line;
    if (!rows.isEmpty())
        sheet.tables.push_back(gridOf(rows));
    return sheet;
}

QString titleOf(const Scene& scene) {
    if (QString given = fromUtf8(scene.study.title).trimmed(); !given.isEmpty())
        return given;
    const QString method = Sentences::name(*scene.run);
    if (const Plate* plate = scene.study.problem.plate())
        return ExportText::tr("%1 on a plate of %2 × %3 nodes")
            .arg(method, QString::number(plate->columns), QString::number(plate->rows()));
    const LinearSystem* system = scene.study.problem.system();
    return system
               ? fromUtf8(
                     Message::tr("%1 on %n equation(s)", nullptr, system->size()).arg(method.toStdString()))
               : method;
}

QString settingsText(const Run& run) {
    Settings named = run.settings; // but for what the other sentences tell
    named.stopRule = Settings().stopRule;
    named.tolerance = Settings().tolerance;
    named.exactSweeps.reset();
    QStringList sentences{
        ExportText::tr("The method is %1.").arg(Sentences::fullName(named, run.setup.source))};
    if (!run.kind().termsAreGiven)
        sentences += startText(run);
    return (sentences << stopText(run)).join(u' ');
}

QString residualLimitText(const Run& run) {
    const double limit = run.settings.tolerance * run.residualScale;
    if (run.residualScale == 1)
        return displayNumber(limit);
    const bool isOfB = run.iteration().linear() != nullptr &&
                       std::ranges::any_of(run.model().system->b, [](double value) { return value != 0; });
    return QStringLiteral("%1 × %2 = %3")
        .arg(displayNumber(run.settings.tolerance),
             isOfB ? "‖b‖" + subscriptOf(run.settings.vectorNorm) : displayNumber(run.residualScale, 3),
             displayNumber(limit, 3))
        .replace(u' ', u'\u00a0');
}

QString answerTitle(const Run& run) {
    return run.converged() ? translatedLabel(viewOf(run.iteration().kind()).answerTitle)
                           : ExportText::tr("Last estimate");
}

QString answerText(const Run& run, NumberFormat format) {
    QStringList values;
    for (int unknown = 0; unknown < std::min(run.iteration().size(), mostListedUnknowns); ++unknown)
        values +=
            ClassroomSentences::unknown(run.iteration().nameOf(unknown)) + "\u00a0=\u00a0" +
            displayCell(inFormat(run.last->answer()[unknown], format), run.iteration().size() == 1 ? 12 : 8);
    return values.join(",  ") + (run.iteration().size() > mostListedUnknowns ? ", …" : "");
}

} // namespace aitken
