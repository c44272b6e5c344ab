#include "app/commands.h"
#include "app/study_options.h"
#include "core/io/document/document_format.h"
#include "core/io/report/language.h"
#include "core/io/writing/file_writer.h"
#include "core/io/writing/system_writer.h"
#include "core/io/writing/table_writer.h"
#include "core/problem/sheet.h"

#include <QFileInfo>

namespace aitken {
namespace {

/// [A b], or an eigenproblem's A alone.
Table numbersOfProblem(const Problem& problem) {
    if (problem.system() || !problem.sheet())
        return systemTable(*makeModel(problem).system);
    checkCells(problem);
    Table table = systemTable(*problem.sheet());
    table.header = table.header.mid(0, problem.sheet()->size());
    for (std::vector<TableCell>& row : table.rows)
        row.pop_back();
    return table;
}

QByteArray converted(const Study& study, const QString& path, CsvDialect dialect, const Console& console) {
    const QString extension = QFileInfo(path).suffix().toLower();
    if (extension == u"aitken")
        return toDocument(study);
    if (extension == u"mtx")
        return toMatrixMarket(study.problem.sheet() && !study.problem.system()
                                  ? study.problem.sheet()->a
                                  : makeModel(study.problem).system->a);
    if (extension == u"csv")
        return toCsv(numbersOfProblem(study.problem), dialect);
    if (extension == u"tex") {
        const Table table = numbersOfProblem(study.problem);
        if (!fitsInTex(table))
            printWarnings({CommandText::tr("The table is whole, and so too large for TeX to set.")}, console);
        return toLatex(table);
    }
    throw InputError(
        Message::tr("%1: the extension must be .csv, .tex, .mtx or .aitken.").arg(path.toStdString()));
}

} // namespace

ExitStatus convertCommand(const Arguments& arguments, const Console& console) {
    // A document holds all that its input did, and so may take its place.
    const QString path = arguments.files().isEmpty() ? QString() : arguments.files().back();
    const bool isDocument = path.endsWith(".aitken", Qt::CaseInsensitive) &&
                            destinationOf(path).endsWith(".aitken", Qt::CaseInsensitive);
    checkApart(inputsOf(arguments, isDocument ? sizeOf(arguments.files()) : 1),
               {{path, CommandText::tr("the output")}});
    std::optional<InEnglish> forFiles; // an example's title and notes would otherwise be saved translated
    if (arguments.has("example"))
        forFiles.emplace();
    const Reading reading = readRequest(arguments, 1).reading;
    forFiles.reset();
    printWarnings(reading.warnings, console);
    writeFile(path, converted(reading.study, path,
                              arguments.has("decimal-comma") ? CsvDialect::SemicolonDecimalComma
                                                             : CsvDialect::Comma,
                              console));
    return ExitStatus::Success;
}

} // namespace aitken
