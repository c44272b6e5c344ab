#include "app/commands.h"
#include "app/study_options.h"
#include "core/io/document/document_format.h"
#include "core/io/file_writer.h"
#include "core/io/report/language.h"
#include "core/io/system_writer.h"
#include "core/io/table_writer.h"

#include <QFileInfo>

namespace aitken {
namespace {

QByteArray converted(const Study& study, const QString& path, CsvDialect dialect, const Console& console) {
    const QString extension = QFileInfo(path).suffix().toLower();
    if (extension == u"aitken")
        return toDocument(study);
    if (extension == u"mtx")
        return toMatrixMarket(makeModel(study.problem).system->a);
    if (extension == u"csv")
        return toCsv(systemTable(*makeModel(study.problem).system), dialect);
    if (extension == u"tex") {
        const Table table = systemTable(*makeModel(study.problem).system);
        if (!fitsInTex(table))
            printWarnings({CommandText::tr("The table is whole, and so too large for TeX to set.")}, console);
        return toLatex(table);
    }
    throw InputError(
        Message::tr("%1: the extension must be .csv, .tex, .mtx or .aitken.").arg(path.toStdString()));
}

} // namespace

ExitStatus convertCommand(const Arguments& arguments, const Console& console) {
    std::optional<InEnglish> forFiles; // an example's title and notes would otherwise be saved translated
    if (arguments.has("example"))
        forFiles.emplace();
    const Reading reading = readRequest(arguments, 1).reading;
    forFiles.reset();
    printWarnings(reading.warnings, console);
    const QString path = arguments.files().back();
    writeFile(path, converted(reading.study, path,
                              arguments.has("decimal-comma") ? CsvDialect::SemicolonDecimalComma
                                                             : CsvDialect::Comma,
                              console));
    return ExitStatus::Success;
}

} // namespace aitken
