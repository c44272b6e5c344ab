#include "core/io/reader.h"

#include "core/io/document/document_format.h"
#include "core/io/reading/decoding.h"
#include "core/io/reading/equations.h"
#include "core/io/reading/file_limits.h"
#include "core/io/reading/latex_reader.h"
#include "core/io/reading/matrix_market.h"
#include "core/io/reading/matrix_market_banner.h"
#include "core/io/reading/plate_grid.h"
#include "core/io/reading/printout.h"
#include "core/io/reading/source_code.h"
#include "core/io/reading/system_table.h"
#include "core/io/reading/table_body.h"
#include "core/io/reading/text.h"
#include "core/io/reading/text_format.h"
#include "core/io/reading/vector_table.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>

namespace aitken {
namespace {

using Content = std::variant<ParsedSystem, Plate>;

Content readTable(std::string_view text, Wanted wanted, Warnings& warnings) {
    refuseBannerlessMatrixMarket(text);
    const Grid grid = splitGrid(text, findSeparator(text));
    if (wanted == Wanted::RightHandSide)
        return readVectorTable(text, grid, warnings);
    if (kindOf(grid) == TableKind::Plate)
        return readPlateGrid(grid, warnings);
    return readSystemTable(grid, wanted, warnings);
}

Content readContent(std::string decoded, Wanted wanted, Warnings& warnings) {
    const std::string text = plainText(std::move(decoded));
    if (trimmed(text).empty())
        throw InputError(
            Message::tr("The text is empty. Give a table of numbers, a matrix or some equations."));
    switch (formatOf(text)) {
    case TextFormat::MatrixMarket:
        return readMatrixMarket(text, wanted, warnings);
    case TextFormat::Latex:
        return readLatex(text, wanted, warnings);
    case TextFormat::SourceCode:
        return readSourceCode(text, wanted, warnings);
    case TextFormat::Printout:
        return readPrintout(text, wanted, warnings);
    case TextFormat::Equations:
        return readEquations(text, warnings);
    case TextFormat::Table:
        break;
    }
    return readTable(text, wanted, warnings);
}

/// The document with another right-hand side. It is no longer what its file holds.
Study withRightHandSide(Study study, ParsedMatrix b, Warnings& warnings) {
    const LinearSystem& system = *study.problem.system();
    const int n = system.size();
    const ParsedSystem parsed{.a = {.rows = n, .columns = n, .entries = system.a.entries()},
                              .b = ParsedMatrix{},
                              .names = system.names};
    Problem problem = assembleProblem(parsed, std::move(b), warnings);
    problem.start = study.problem.start;
    std::erase_if(study.problem.typed, [&](const auto& typed) { return typed.first.column == n; });
    problem.typed.merge(study.problem.typed);
    study.problem = std::move(problem);
    return study;
}

Reading read(std::string bytes, std::optional<ParsedMatrix> b) {
    constexpr Label plateHasNoB = Label::tr("This is a plate, whose right-hand side comes from its "
                                            "temperatures. Leave the separate right-hand side out.");
    Warnings warnings;
    std::string text = decodeText(std::move(bytes), warnings);
    Reading reading;
    if (isDocumentText(text)) {
        reading.study = fromDocument(QByteArray::fromRawData(text.data(), std::ssize(text)));
        reading.isDocument = !b;
        if (b && reading.study.problem.plate())
            throw InputError(plateHasNoB.text());
        if (b)
            reading.study = withRightHandSide(std::move(reading.study), std::move(*b), warnings);
    } else {
        Content content = readContent(std::move(text), Wanted::System, warnings);
        Plate* plate = std::get_if<Plate>(&content);
        if (b && plate)
            throw InputError(plateHasNoB.text());
        reading.study.problem =
            plate ? Problem::of(std::move(*plate))
                  : assembleProblem(std::get<ParsedSystem>(std::move(content)), std::move(b), warnings);
    }
    for (const std::string& sentence : warnings.sentences())
        reading.warnings << QString::fromStdString(sentence);
    return reading;
}

ParsedMatrix readRightHandSide(std::string bytes, Warnings& warnings) {
    std::string text = decodeText(std::move(bytes), warnings);
    if (isDocumentText(text))
        throw InputError(
            Message::tr("This is a document, but a right-hand side is one row or one column of numbers."));
    ParsedSystem parsed =
        std::get<ParsedSystem>(readContent(std::move(text), Wanted::RightHandSide, warnings));
    if (!parsed.names.empty() || !parsed.a.isVector())
        failAt(parsed.a.line,
               Message::tr("this is a matrix or a system, but a right-hand side is one row or one column "
                           "of numbers. Keep b alone in this file."));
    return std::move(parsed.a);
}

void checkSize(long long bytes) {
    if (bytes > maxFileBytes)
        throw InputError(Message::tr("The file is past the limit of %1 GB. Use a smaller system.")
                             .arg(maxFileBytes / 1'000'000'000));
}

std::string bytesOf(const QString& path) {
    if (QFileInfo(path).isDir())
        throw InputError(Message::tr("This is a folder. Choose a file in it."));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw InputError(
            Message::tr("The file cannot be opened (%1). Check its name, and that you may read it.")
                .arg(file.errorString().toStdString()));
    checkSize(file.size());
    // A pipe has no size, so read on until nothing more comes.
    std::string bytes;
    for (qint64 room = file.size() + 1;; room = 1 << 16) {
        const qint64 held = std::ssize(bytes);
        bytes.resize(held + room);
        const qint64 got = file.read(bytes.data() + held, room);
        if (got < 0)
            throw InputError(Message::tr("The file cannot be read (%1). Copy it again.")
                                 .arg(file.errorString().toStdString()));
        bytes.resize(held + got);
        checkSize(held + got);
        if (got == 0 || (!file.isSequential() && file.atEnd()))
            return bytes;
    }
}

std::string aboutFile(const QString& path, std::string_view sentence) {
    return Message::tr("%1: %2", "the name of a file, and a whole sentence about it")
        .arg(QDir::toNativeSeparators(path).toStdString(), sentence);
}

/// Runs `use` on the file's bytes, and puts the file's name before any complaint.
template <class Use>
auto withFile(const QString& path, Use use) {
    try {
        return use(bytesOf(path));
    } catch (const InputError& error) {
        throw InputError(aboutFile(path, error.what()));
    }
}

} // namespace

Reading readFile(const QString& path, const QString& rhsPath) {
    std::optional<ParsedMatrix> b;
    Warnings rhsWarnings;
    if (!rhsPath.isEmpty())
        b = withFile(rhsPath,
                     [&](std::string bytes) { return readRightHandSide(std::move(bytes), rhsWarnings); });
    Reading reading = withFile(path, [&](std::string bytes) { return read(std::move(bytes), std::move(b)); });
    for (const std::string& sentence : rhsWarnings.sentences())
        reading.warnings << QString::fromStdString(aboutFile(rhsPath, sentence));
    return reading;
}

Reading readText(const QString& text) {
    return readBytes(text.toUtf8());
}

Reading readBytes(const QByteArray& bytes) {
    checkSize(bytes.size());
    return read(bytes.toStdString(), std::nullopt);
}

} // namespace aitken
