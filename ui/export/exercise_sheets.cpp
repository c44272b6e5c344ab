#include "ui/export/exercise_sheets.h"

#include "core/base/input_error.h"
#include "core/io/report/classroom_sentences.h"
#include "core/io/report/typography.h"
#include "core/io/writing/latex_text.h"
#include "core/io/writing/numerals.h"
#include "ui/export/pdf_pages.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace aitken {
namespace {

constexpr NumberFormat keyFormat{NumberFormat::Kind::Decimals, 4};

/// One exercise on a sheet or in the key.
struct SheetEntry {
    QString heading;
    QString origin; ///< all that is needed to make it again, and so in the key alone
    std::vector<WrittenEquation> equations;
    QString text;
    Table sweeps;    ///< in the key alone
    QString formula; ///< in place of equations
};

/// The sweeps that the student is asked for, and their extrapolation if there is one.
Table sweepsOf(const Exercise& exercise) {
    const Run run = runByHand(exercise);
    Table table{{exercise.recipe.isSystem() ? ExportText::tr("Sweep") : ExportText::tr("Step")}};
    for (int unknown = 0; unknown < run.iteration().size(); ++unknown)
        table.header += ClassroomSentences::unknown(run.iteration().nameOf(unknown));
    const auto addRow = [&](const TableCell& label, int sweep, int order) {
        std::vector<TableCell>& row = table.rows.emplace_back(1, label);
        for (int unknown = 0; unknown < run.iteration().size(); ++unknown)
            row.push_back(inFormat(run.history.trace(sweep, order, unknown).value, keyFormat));
    };
    for (int sweep = 1; sweep <= run.sweeps(); ++sweep)
        addRow(static_cast<double>(sweep), sweep, 0);
    if (run.history.orderCount() > 1)
        addRow(ExportText::tr("Aitken"), run.sweeps(), 1);
    return table;
}

QString nameLine() {
    return ExportText::tr("Name: %1").arg(QString(40, u'_'));
}

QByteArray entriesAsPdf(const QString& title, const std::vector<SheetEntry>& entries, bool isKey) {
    PdfPages pages(title, isKey ? PdfPages::Numbering::Pages : PdfPages::Numbering::None);
    if (isKey)
        pages.title(title);
    for (const SheetEntry& entry : entries) {
        if (isKey) {
            pages.heading(entry.heading, sizeOf(entry.sweeps.rows) + 8);
        } else {
            if (&entry != &entries.front())
                pages.turnPage();
            pages.title(entry.heading);
        }
        if (isKey)
            pages.caption(entry.origin);
        else
            pages.paragraph(nameLine());
        pages.equations(entry.equations);
        if (!entry.formula.isEmpty())
            pages.formulas({entry.formula});
        pages.paragraph(entry.text);
        if (isKey)
            pages.table(entry.sweeps);
    }
    return pages.finish();
}

/// The numbers of an exercise are whole, and its names are single letters.
QByteArray latexEquations(const std::vector<WrittenEquation>& equations) {
    QString text = "\\[\n\\setlength{\\arraycolsep}{1.5pt}\n\\begin{array}{r" +
                   QString("cr").repeated(sizeOf(equations.front()) - 1) + "}\n";
    for (const WrittenEquation& equation : equations) {
        for (const WrittenTerm& term : equation) {
            text += &term == &equation.front()  ? term.sign
                    : &term == &equation.back() ? " & {}={} & " + term.sign
                                                : " & {}" + term.sign + "{} & ";
            text += term.number + term.name + (term.subscript.isEmpty() ? "" : "_{" + term.subscript + u'}');
        }
        text += " \\\\\n";
    }
    return text.replace(u'−', u'-').toLatin1() + "\\end{array}\n\\]\n";
}

/// An exercise's formula has at most one function, with nothing after it.
QByteArray latexFormula(QString text) {
    text.replace(QRegularExpression("cbrt[(](.*)[)]"), R"(\sqrt[3]{\1})")
        .replace(QRegularExpression("sqrt[(](.*)[)]"), R"(\sqrt{\1})")
        .replace("ln(", R"(\ln()");
    return "\\[ " + text.toLatin1() + " \\]\n";
}

/// A whole document, which needs no package.
QByteArray entriesAsLatex(const QString& title, const std::vector<SheetEntry>& entries, bool isKey) {
    QByteArray text =
        "\\documentclass[a4paper]{article}\n"
        "\\setlength{\\textwidth}{17cm}\n\\setlength{\\oddsidemargin}{-0.54cm}\n"
        "\\setlength{\\textheight}{24cm}\n\\setlength{\\topmargin}{-1.5cm}\n"
        "\\setlength{\\parindent}{0pt}\n\\setlength{\\parskip}{1ex}\n\\setlength{\\tabcolsep}{4pt}\n"
        "\\begin{document}\n";
    text += isKey ? "\\section*{" + latexText(title) + "}\n" : QByteArray("\\pagestyle{empty}\n");
    for (const SheetEntry& entry : entries) {
        text += isKey ? "\n\\begin{minipage}{\\textwidth}\n\\subsection*{" : "\n\\section*{";
        text += latexText(entry.heading) + "}\n";
        if (isKey)
            text += "{\\small " + latexText(entry.origin) + "}\n\n";
        else
            text += latexText(ExportText::tr("Name: %1").arg(QString())) + "\\rule{7cm}{0.4pt}\n" +
                    (entry.formula.isEmpty() ? latexEquations(entry.equations) : latexFormula(entry.formula));
        text += latexText(entry.text) + "\n";
        text += isKey ? "\n\\medskip" + QByteArray(entry.sweeps.header.size() > 8 ? "\\scriptsize\n" : "\n") +
                            toLatex(entry.sweeps) + "\\end{minipage}\n\\bigskip\n"
                      : QByteArray("\\newpage\n");
    }
    return text + "\n\\end{document}\n";
}

} // namespace

QString keyPathFor(const QString& path) {
    const QString suffix = QFileInfo(path).suffix();
    return ExportText::tr("%1-key", "the name of a file")
               .arg(path.chopped(suffix.isEmpty() ? 0 : suffix.size() + 1)) +
           u'.' + suffix;
}

Output exportExercises(const ExerciseRecipe& first, int count, const QString& path,
                       const ExportContext& context) {
    const auto format = fromName<ExportFormat>(QFileInfo(path).suffix().toLower().toStdString());
    if (format != ExportFormat::Pdf && format != ExportFormat::Latex)
        throw InputError(
            Message::tr("%1: a set of exercises is written as .pdf or .tex.").arg(path.toStdString()));
    std::vector<SheetEntry> questions;
    std::vector<SheetEntry> answers;
    for (const Exercise& exercise :
         makeExercises(first, count, [&](int made) { context.report(made, count); })) {
        const QString heading = ExportText::tr("Exercise %1 of %2").arg(questions.size() + 1).arg(count);
        const ExerciseRecipe& recipe = exercise.recipe;
        const Problem& problem = exercise.question.problem;
        const QString origin =
            recipe.isSystem() ? ExportText::tr("Seed %1, with %2 unknowns.").arg(recipe.seed).arg(recipe.size)
                              : ExportText::tr("Seed %1.").arg(recipe.seed);
        questions.push_back({heading,
                             {},
                             recipe.isSystem() ? equationsOf(problem) : std::vector<WrittenEquation>(),
                             ClassroomSentences::task(exercise),
                             {},
                             fromUtf8(definitionsOf(problem))});
        answers.push_back({heading,
                           origin + u' ' +
                               ExportText::tr("%1: %2.", "a method and its behaviour")
                                   .arg(labelOf(recipe.technique), labelOf(recipe.behaviour)),
                           {},
                           ExportText::tr("The solution is %1")
                                   .arg(ClassroomSentences::key(exercise).replace(" = ", "\u00a0=\u00a0")) +
                               u' ' + ClassroomSentences::reason(exercise),
                           sweepsOf(exercise)});
    }
    const auto written = format == ExportFormat::Pdf ? entriesAsPdf : entriesAsLatex;
    Output output;
    context.onMainThread([&] {
        output.files.push_back({path, written(ExportText::tr("Exercises"), questions, false)});
    });
    context.onMainThread([&] {
        output.files.push_back({keyPathFor(path), written(ExportText::tr("Answer key"), answers, true)});
    });
    return output;
}

} // namespace aitken
