#include "core/io/reading/reader.h"

#include "core/io/document/document_format.h"
#include "core/io/reading/content_reader.h"
#include "core/io/reading/text/decoding.h"
#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/text/text.h"
#include "core/io/reading/text_format.h"
#include "core/io/reading/workbook/workbook.h"
#include "core/kinds/kind.h"
#include "core/problem/formula/number_spelling.h"
#include "core/problem/sheet.h"
#include "core/problem/typed_sequence.h"
#include "core/run/setting_rules.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>

namespace aitken {
namespace {

constexpr int leastPastedTerms = 4;

/// The document with another right-hand side. It is no longer what its file holds.
Study withRightHandSide(Study study, ParsedMatrix b, ReadContext& context) {
    const LinearSystem& system = *study.problem.system();
    const int n = system.size();
    const ParsedSystem parsed{.a = {.rows = n, .columns = n, .entries = system.a.entries()},
                              .b = ParsedMatrix{},
                              .names = system.names,
                              .mayBeTransposed = false};
    Problem problem = assembleProblem(parsed, std::move(b), context).problem;
    problem.start = study.problem.start;
    problem.constants = study.problem.constants;
    std::erase_if(study.problem.typed, [&](const auto& typed) { return typed.first.column == n; });
    problem.typed.merge(study.problem.typed);
    study.problem = std::move(problem);
    return study;
}

/// `textOf` takes the context, and gives the decoded text.
template <class TextOf>
Reading readPlain(TextOf textOf, std::optional<ParsedMatrix> b, const ReadOptions& options) {
    ReadContext context = contextFor(options, b.has_value());
    std::string text = textOf(context);
    Reading reading;
    if (isDocumentText(text)) {
        reading.study = fromDocument(QByteArray::fromRawData(text.data(), std::ssize(text)));
        reading.isDocument = !b;
        if (b) {
            checkTakesRightHandSide(reading.study.problem.kind());
            reading.study = withRightHandSide(std::move(reading.study), std::move(*b), context);
        }
    } else {
        ParsedProblem parsed = readProblem(std::move(text), options.kind, std::move(b), context);
        reading.study.problem = std::move(parsed.problem);
        reading.method = parsed.method;
        reading.study.settings = settingsFor(reading, {});
    }
    if (options.kind && options.kind != reading.study.problem.kind()) {
        reading.study = takenAs(std::move(reading.study), *options.kind);
        reading.isDocument = false;
    }
    for (const std::string& sentence : context.warnings.sentences())
        reading.warnings << QString::fromStdString(sentence);
    reading.alternatives = context.choices.alternatives();
    return reading;
}

/// By its name or, failing that, by its place among those that hold anything.
const Worksheet& sheetNamed(const std::vector<Worksheet>& sheets, const QStringList& names,
                            const std::string& name) {
    const qsizetype byName = names.indexOf(QString::fromStdString(name));
    const qsizetype index = byName >= 0 ? byName : parseCount(name).value_or(0) - 1;
    if (index < 0 || index >= names.size())
        throw InputError(Message::tr("No sheet %1 holds anything. Choose one of %2.")
                             .arg(cited(name), cited(names.join(", ").toStdString())));
    return sheets[index];
}

std::string whichSheetIsRead(const Worksheet& sheet, qsizetype count) {
    return Message::tr("Of %n sheet(s), %1 is read.", nullptr, count).arg(cited(sheet.name().toStdString()));
}

/// The sheet that is asked for, or else the first that is more than notes. Hidden ones come last.
Reading readSheets(std::vector<Worksheet> sheets, const std::optional<ParsedMatrix>& b, ReadOptions options) {
    QStringList names;
    for (const Worksheet& sheet : sheets)
        names += sheet.name();
    const bool isAskedFor = !options.sheet.empty();
    if (isAskedFor)
        sheets = {sheetNamed(sheets, names, options.sheet)};
    std::stable_partition(sheets.begin(), sheets.end(),
                          [](const Worksheet& sheet) { return !sheet.isHidden(); });
    QStringList refusals;
    QStringList faults; // of sheets that are more than notes
    for (const Worksheet& sheet : sheets) {
        options.sheet = sheet.name().toStdString();
        try {
            Reading reading =
                readPlain([&](ReadContext& context) { return sheet.tabbedText(context); }, b, options);
            if (names.size() > 1 && !isAskedFor)
                reading.warnings = (faults << QString::fromStdString(whichSheetIsRead(sheet, names.size()))) +
                                   reading.warnings;
            reading.isDocument = false;
            reading.sheets = names;
            reading.sheet = sheet.name();
            return reading;
        } catch (const InputError& error) {
            refusals += QString::fromStdString(
                Message::tr("Sheet %1 cannot be read. %2").arg(cited(options.sheet), error.what()));
            if (sheet.holdsNumbers())
                faults += refusals.back();
            // A slip in one sheet must not give the answer to another.
            if (sheet.holdsNumbers() && !options.passesFaultySheets && sheets.size() > 1)
                throw InputError(
                    Message::tr("%1 With --sheet, you can choose among %2.", "%1 is whole sentences")
                        .arg(refusals.back().toStdString(), cited(names.join(", ").toStdString())));
        }
    }
    throw InputError((faults + refusals).front().toStdString());
}

Reading read(std::string bytes, std::optional<ParsedMatrix> b, const ReadOptions& options,
             const ReadProgress& onProgress = {}) {
    if (isZipArchive(bytes))
        return readSheets(readWorkbook(bytes, onProgress), b, options);
    if (!options.sheet.empty())
        throw InputError(Message::tr("This is no workbook, so it has no sheets to choose from."));
    return readPlain([&](ReadContext& context) { return decodeText(std::move(bytes), context.warnings); },
                     std::move(b), options);
}

ParsedMatrix readRightHandSide(std::string bytes, ReadContext& context) {
    if (isZipArchive(bytes)) {
        const std::vector<Worksheet> sheets = readWorkbook(bytes);
        const auto sheet = std::ranges::min_element(sheets, {}, &Worksheet::isHidden);
        if (sheets.size() > 1)
            context.warnings.add(whichSheetIsRead(*sheet, std::ssize(sheets)));
        bytes = sheet->tabbedText(context);
    }
    std::string text = decodeText(std::move(bytes), context.warnings);
    if (isDocumentText(text))
        throw InputError(
            Message::tr("This is a document, but a right-hand side is one row or one column of numbers."));
    return readVector(std::move(text), context);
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

Study takenAs(Study study, ProblemKind kind) {
    Problem& problem = study.problem;
    if (kind == problem.kind())
        return study;
    if ((kind != ProblemKind::Eigenproblem && kind != ProblemKind::Chain) || !problem.sheet() ||
        problem.chain())
        throw InputError(Message::tr("This is one kind of problem (%1), and cannot be taken as another (%2).")
                             .arg(named(problem.kind()).label.text(), named(kind).label.text()));
    const Problem other =
        withMatrixOf(problem, kind == ProblemKind::Chain ? Problem::of(MarkovChain{*problem.sheet()}, 1)
                                                         : Problem::of(Eigenproblem{*problem.sheet()}));
    return {.problem = other,
            .settings = suitedTo(other, study.settings),
            .numbers = study.numbers,
            .ranges = study.ranges};
}

Settings settingsFor(const Reading& reading, Settings settings) {
    settings = suitedTo(reading.study.problem, settings);
    return reading.method ? withMethod(settings, *reading.method) : settings;
}

Reading readFile(const QString& path, const QString& rhsPath, const ReadOptions& options,
                 const ReadProgress& onProgress) {
    std::optional<ParsedMatrix> b;
    ReadContext ofB{Wanted::RightHandSide};
    if (!rhsPath.isEmpty())
        b = withFile(rhsPath, [&](std::string bytes) { return readRightHandSide(std::move(bytes), ofB); });
    Reading reading = withFile(
        path, [&](std::string bytes) { return read(std::move(bytes), std::move(b), options, onProgress); });
    if (!reading.isDocument)
        reading.again = std::bind_front(readFile, path, rhsPath);
    for (const std::string& sentence : ofB.warnings.sentences())
        reading.warnings << QString::fromStdString(aboutFile(rhsPath, sentence));
    return reading;
}

Reading readText(const QString& text, const ReadOptions& options) {
    return readBytes(text.toUtf8(), options);
}

Reading readBeside(const Problem& open, const QString& text) {
    const auto readAs = [&](std::optional<ProblemKind> kind) -> std::optional<Reading> {
        try {
            return readText(text, {.kind = kind});
        } catch (const InputError&) {
            return std::nullopt;
        }
    };
    // g(x) = … would also do as a sequence or an equation in x, and f(x) = … as an iteration.
    if (const auto other = typedTextOf(open) && !open.sheet() ? readAs(std::nullopt) : std::nullopt;
        other && kindOf(other->study.problem).isNonlinear)
        return *other;
    if (!kindOf(open).isLinear && !isDocumentText(text.left(1000).toStdString()))
        if (const auto same = open.eigenproblem() ? std::nullopt : readAs(open.kind()))
            return *same;
    try {
        return readText(text, open.eigenproblem() ? ReadOptions{{Interpretation::SquareIsEigenproblem}}
                                                  : ReadOptions());
    } catch (const InputError&) {
        std::optional<Reading> sequence = readAs(ProblemKind::Sequence);
        if (!sequence || sizeOf(sequence->study.problem.sequence()->rule->listed) < leastPastedTerms)
            throw;
        sequence->warnings += QString::fromStdString(
            Message::tr("These numbers make no system, so they are taken as the terms of a sequence.").arg());
        return *sequence;
    }
}

std::vector<Offer> offersFor(const std::function<Reading(const ReadOptions&)>& read) {
    std::vector<Offer> offers;
    for (const Interpretation change : {Interpretation::UnusedIsStart, Interpretation::UnusedIsSkipped,
                                        Interpretation::HiddenAreRead, Interpretation::HiddenAreSkipped})
        offers.push_back({buttonFor(change), {{change}}});
    offers.push_back({Label::tr("Read it as an iteration"), {.kind = ProblemKind::Iteration}});
    offers.push_back({Label::tr("Read it as a sequence"), {.kind = ProblemKind::Sequence}});
    std::set<QByteArray> results;
    std::erase_if(offers, [&](const Offer& offer) {
        try {
            return !results.insert(toDocument(read(offer.options).study)).second;
        } catch (const InputError&) {
            return true;
        }
    });
    return offers;
}

Reading readBytes(const QByteArray& bytes, const ReadOptions& options) {
    checkSize(bytes.size());
    Reading reading = read(bytes.toStdString(), std::nullopt, options);
    if (!reading.isDocument)
        reading.again = [bytes](const ReadOptions& others, const ReadProgress&) {
            return readBytes(bytes, others);
        };
    return reading;
}

} // namespace aitken
