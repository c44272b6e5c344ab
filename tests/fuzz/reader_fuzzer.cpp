// The libFuzzer targets. A reader may refuse its input with InputError, and nothing else may go wrong:
// whatever it accepts must also be written and read back unchanged.

#include "core/io/document/document_format.h"
#include "core/io/document/lesson.h"
#include "core/io/reading/code/source_code.h"
#include "core/io/reading/reader.h"
#include "core/io/reading/text/decoding.h"
#include "core/io/reading/text/equations.h"
#include "core/io/reading/text/latex_reader.h"
#include "core/io/reading/text/matrix_market.h"
#include "core/io/reading/text/number_parser.h"
#include "core/io/reading/text/table.h"
#include "core/io/reading/text/text.h"
#include "core/io/reading/written_work.h"
#include "core/io/report/problem_text.h"
#include "core/io/report/verdict.h"
#include "core/io/writing/system_writer.h"
#include "core/io/writing/table_writer.h"
#include "core/problem/typed_iteration.h"
#include "core/scene/computation.h"

#include <zip.h>

#include <cmath>
#include <cstdlib>
#include <iostream>

using namespace aitken;

namespace {

void require(bool holds, const char* fault) {
    if (!holds) {
        std::cerr << fault << '\n';
        std::abort();
    }
}

/// A refusal of our own output must not pass for a refusal of the input.
template <class Read>
Study readBack(Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        std::cerr << "What was written is refused: " << error.what() << '\n';
        std::abort();
    }
}

void checkDocument(const Study& study) {
    const QByteArray saved = toDocument(study);
    require(toDocument(readBack([&] { return fromDocument(saved); })) == saved, "The document changed.");
}

void checkImported(const Problem& problem) {
    checkDocument({.problem = problem});
    readBack([&] { return Study{.notes = writtenOut(problem).summary.toStdString()}; });
    const LinearSystem* system = problem.system();
    if (!system || system->size() > maxSheetSize)
        return;
    const Study table = readBack([&] { return readBytes(toCsv(systemTable({system->a, system->b}))).study; });
    require(table.problem.system()->a == system->a && table.problem.system()->b == system->b,
            "The CSV changed.");
}

std::string textOf(const QByteArray& bytes) {
    Warnings warnings;
    return plainText(decodeText(bytes.toStdString(), warnings));
}

using SystemReader = ParsedSystem (*)(std::string_view text, ReadContext& context);

ParsedSystem fromEquations(std::string_view text, ReadContext& context) {
    Script script = readScript(text);
    return *readEquations(script, Recurrences::AreSolved, context);
}

ParsedSystem fromTable(std::string_view text, ReadContext& context) {
    Grid grid = splitGrid(text, findSeparator(text));
    makePlain(grid, context.warnings);
    return context.wantsVector() ? readVectorTable(text, grid, context) : readSystemTable(grid, context);
}

/// The length of the input chooses between a whole system and a right-hand side.
template <SystemReader Read>
void fuzzSystem(const QByteArray& bytes) {
    ReadContext context{bytes.size() % 4 == 0 ? Wanted::RightHandSide : Wanted::Anything};
    ParsedSystem parsed = Read(textOf(bytes), context);
    if (!context.wantsVector())
        checkImported(assembleProblem(std::move(parsed), std::nullopt, context).problem);
}

void fuzzPlate(const QByteArray& bytes) {
    const std::string text = textOf(bytes);
    ReadContext context;
    checkImported(Problem::of(readPlateGrid(splitGrid(text, findSeparator(text)), context)));
}

void fuzzDocument(const QByteArray& bytes) {
    checkDocument(fromDocument(bytes));
}

void fuzzAny(const QByteArray& bytes) {
    const Reading reading = readBytes(bytes);
    if (reading.isDocument)
        checkDocument(reading.study);
    else
        checkImported(reading.study.problem);
    for (const Alternative& other : reading.alternatives)
        checkImported(reading.again(other.options, {}).study.problem);
}

/// A change to a packed part would only break its checksum, so the input is packed here. Form feeds
/// separate the parts.
void fuzzParts(const QByteArray& bytes, std::initializer_list<const char*> names) {
    const QByteArrayList parts = bytes.split('\f');
    zip_source_t* const memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(memory);
    zip_t* const archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
    for (qsizetype k = 0; k < std::min<qsizetype>(parts.size(), std::ssize(names)); ++k) {
        zip_file_add(archive, names.begin()[k],
                     zip_source_buffer(archive, parts[k].data(), parts[k].size(), 0), 0);
        zip_set_file_compression(archive, k, ZIP_CM_STORE, 0);
    }
    zip_close(archive);
    QByteArray packed(bytes.size() + 2000, '\0');
    zip_source_open(memory);
    packed.resize(zip_source_read(memory, packed.data(), packed.size()));
    zip_source_close(memory);
    zip_source_free(memory);
    fuzzAny(packed);
}

void fuzzXlsx(const QByteArray& bytes) {
    fuzzParts("<Relationship Type='x/officeDocument' Target='xl/workbook.xml'/>\f" + bytes,
              {"_rels/.rels", "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/a", "xl/b", "xl/c"});
}

void fuzzOds(const QByteArray& bytes) {
    fuzzParts("application/vnd.oasis.opendocument.spreadsheet\f" + bytes, {"mimetype", "content.xml"});
}

/// What is read must also run, and be judged, in bounded time.
template <ProblemKind Kind>
void fuzzTyped(const QByteArray& bytes) {
    Study study = readBytes(bytes, {.kind = Kind}).study;
    checkImported(study.problem);
    // The arithmetic on the screen is set from each formula's text.
    if (const TypedIteration* typed = study.problem.iteration())
        for (const FixedPointMap::Rule& rule : typed->map->rules)
            readBack([&] {
                return Study{.notes = formula::spelt(formula::tokensOf(rule.text, typed->map->variables))};
            });
    study.settings.maxSweeps = 100;
    study.settings.acceleration = bytes.size() % 2 == 0           ? Acceleration::Aitken
                                  : Kind == ProblemKind::Sequence ? Acceleration::Known
                                                                  : Acceleration::Steffensen;
    require(!VerdictText::whole(computeScene(study, {}, {})).isEmpty(), "There is no verdict.");
}

void fuzzBlock(const QByteArray& bytes) {
    const std::vector<QStringList> block = splitBlock(QString::fromUtf8(bytes));
    for (const QStringList& row : block) {
        require(row.size() == block.front().size(), "The block is ragged.");
        for (const QString& cell : row)
            require(std::isfinite(parseTypedNumber(cell).value_or(parseTypedFormula(cell).value_or(0))),
                    "A number is not finite.");
    }
}

void fuzzLesson(const QByteArray& bytes) {
    for (const LessonStep& step : readLesson(bytes, {"errors", "matrix", "heatmap"}).steps) {
        checkDocument(step.opening.study);
        if (step.answer)
            checkDocument(step.answer->study);
    }
}

/// The length of the input chooses the number of unknowns.
void fuzzWork(const QByteArray& bytes) {
    const Vector start(1 + bytes.size() % 4, 0.0);
    const WorkReading reading = readWrittenWork(QString::fromUtf8(bytes), start);
    const auto& sweeps = reading.work.sweeps;
    require(reading.work.start.size() == start.size(), "The start has the wrong length.");
    require(reading.texts.size() == sweeps.size(), "The texts do not match the sweeps.");
    for (std::size_t k = 0; k < sweeps.size(); ++k) {
        require(reading.texts[k].size() == std::ssize(sweeps[k]), "The texts do not match a sweep.");
        require(k + 1 == sweeps.size() ? sweeps[k].size() <= start.size() : sweeps[k].size() == start.size(),
                "A sweep has the wrong length.");
        for (const WrittenNumber& entry : sweeps[k])
            require(std::isfinite(entry.value), "A number is not finite.");
    }
}

using Target = void (*)(const QByteArray& bytes);
Target target = nullptr;

} // namespace

extern "C" int LLVMFuzzerInitialize(int*, char*** arguments) {
    const std::map<std::string_view, Target> targets{{"fuzz-any", fuzzAny},
                                                     {"fuzz-block", fuzzBlock},
                                                     {"fuzz-code", fuzzSystem<readSourceCode>},
                                                     {"fuzz-document", fuzzDocument},
                                                     {"fuzz-equations", fuzzSystem<fromEquations>},
                                                     {"fuzz-iteration", fuzzTyped<ProblemKind::Iteration>},
                                                     {"fuzz-sequence", fuzzTyped<ProblemKind::Sequence>},
                                                     {"fuzz-latex", fuzzSystem<readLatexMatrices>},
                                                     {"fuzz-lesson", fuzzLesson},
                                                     {"fuzz-market", fuzzSystem<readMatrixMarket>},
                                                     {"fuzz-plate", fuzzPlate},
                                                     {"fuzz-printout", fuzzSystem<readSourceCode>},
                                                     {"fuzz-octave", fuzzSystem<readOctaveSave>},
                                                     {"fuzz-table", fuzzSystem<fromTable>},
                                                     {"fuzz-work", fuzzWork},
                                                     {"fuzz-ods", fuzzOds},
                                                     {"fuzz-xlsx", fuzzXlsx}};
    const std::string_view path = **arguments;
    const auto found = targets.find(path.substr(path.rfind('/') + 1));
    require(found != targets.end(), "The program's name is not that of a reader.");
    target = found->second;
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    try {
        target(QByteArray(data, static_cast<qsizetype>(size)));
    } catch (const InputError& error) {
        require(std::string_view(error.what()).size() < 1000, "The message repeats too much of the input.");
    }
    return 0;
}
