#include "core/io/reading/content_reader.h"

#include "core/io/reading/code/name_beside.h"
#include "core/io/reading/code/octave_save.h"
#include "core/io/reading/code/source_code.h"
#include "core/io/reading/text/equations.h"
#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/text/latex_reader.h"
#include "core/io/reading/text/matrix_builder.h"
#include "core/io/reading/text/matrix_market.h"
#include "core/io/reading/text/matrix_market_banner.h"
#include "core/io/reading/text/plate_grid.h"
#include "core/io/reading/text/system_table.h"
#include "core/io/reading/text/table_body.h"
#include "core/io/reading/text/table_layouts.h"
#include "core/io/reading/text/text.h"
#include "core/io/reading/text/typed_problems.h"
#include "core/io/reading/text/vector_table.h"
#include "core/io/reading/text_format.h"
#include "core/problem/typed_iteration.h"
#include "core/problem/typed_sequence.h"
#include <algorithm>

namespace aitken {
namespace {

using Content = std::variant<ParsedSystem, Plate>;

Content readTable(std::string_view text, Wanted wanted, Warnings& warnings) {
    refuseBannerlessMatrixMarket(text);
    Grid grid = splitGrid(text, findSeparator(text));
    if (wanted == Wanted::RightHandSide)
        return readVectorTable(text, grid, warnings);
    makePlain(grid, warnings);
    if (kindOf(grid) == TableKind::Plate)
        return readPlateGrid(grid, warnings);
    return readSystemTable(grid, wanted, warnings);
}

/// Of any format but typed mathematics, which may hold other kinds of problem.
Content readContent(std::string_view text, TextFormat format, Wanted wanted, Warnings& warnings) {
    if (format != TextFormat::MatrixMarket)
        checkDenseSize(text);
    switch (format) {
    case TextFormat::MatrixMarket:
        return readMatrixMarket(text, wanted, warnings);
    case TextFormat::LatexMatrices:
        return readLatexMatrices(text, wanted, warnings);
    case TextFormat::SourceCode:
        return readSourceCode(text, wanted, warnings);
    case TextFormat::OctaveSave:
        return readOctaveSave(text, wanted, warnings);
    case TextFormat::Mathematics:
    case TextFormat::Table:
        break;
    }
    return readTable(text, wanted, warnings);
}

/// Lines that are all linear are a system, unless they say that they are to be stepped.
Problem problemOfScript(std::string_view text, std::optional<ParsedMatrix> b, Warnings& warnings) {
    const std::optional<ProblemKind> kind = b ? ProblemKind::System : warnings.askedKind();
    if (const int limit = kind == ProblemKind::Iteration || kind == ProblemKind::Sequence ? maxTypedBytes
                                                                                          : maxEquationBytes;
        std::ssize(text) > limit)
        throw InputError(
            Message::tr("The formulas are past the limit of %1 MB. Save a large system as Matrix Market.")
                .arg(limit / 1'000'000));
    Script script = readScript(text);
    if (kind ? kind == ProblemKind::Sequence : definesSequence(script))
        return sequenceOf(script, text, warnings);
    std::optional<ParsedSystem> system;
    if (kind != ProblemKind::Iteration)
        system = readEquations(script, kind ? Recurrences::AreSolved : Recurrences::AreLeft, warnings);
    if (!system)
        return iterationOf(script, text, warnings);
    warnings.add(script.remarks);
    return assembleProblem(std::move(*system), std::move(b), warnings);
}

/// A refusal quotes its line, which the user of a file does not have in front of them.
Problem readMathematics(std::string_view text, std::optional<ParsedMatrix> b, Warnings& warnings) {
    try {
        return problemOfScript(text, std::move(b), warnings);
    } catch (const LineError& error) {
        Lines lines(text);
        while (lines.number() < error.line && lines.next()) {
        }
        if (contains(error.what(), cited(lines.text())))
            throw;
        throw InputError(Message::tr("%1 The line is %2.", "%1 is whole sentences")
                             .arg(error.what(), cited(lines.text())));
    }
}

Problem readColumn(const std::string& text, Warnings& warnings) {
    const ParsedMatrix column = readVector(text, warnings);
    if (std::max(column.rows, column.columns) > maxListedTerms)
        throw InputError(Message::tr("The list is past the limit of %1 terms.").arg(maxListedTerms));
    Vector terms(std::max(column.rows, column.columns));
    for (const MatrixEntry& entry : column.entries)
        terms[entry.row + entry.column] += entry.value;
    return sequenceOf(terms);
}

/// A formula or a list, or else lines that a program has printed.
Problem readTerms(const std::string& text, TextFormat format, Warnings& warnings) {
    const Warnings before = warnings;
    try {
        return format == TextFormat::Mathematics || (contains(text, "limit") && contains(text, '='))
                   ? readMathematics(text, std::nullopt, warnings)
                   : readColumn(text, warnings);
    } catch (const InputError&) {
        if (const auto terms = readPrintedTerms(text, warnings = before))
            return sequenceOf(*terms);
        throw;
    }
}

} // namespace

Problem readProblem(std::string decoded, std::optional<ParsedMatrix> b, Warnings& warnings) {
    const std::string text = withNamesBeforeRows(plainText(std::move(decoded)));
    const std::optional<ProblemKind> kind = warnings.askedKind();
    if (b && kind)
        checkTakesRightHandSide(*kind);
    const TextFormat format = formatOf(text);
    if (kind == ProblemKind::Sequence)
        return readTerms(text, format, warnings);
    if (kind == ProblemKind::Iteration || format == TextFormat::Mathematics)
        return readMathematics(text, std::move(b), warnings);
    Content content = readContent(text, format, Wanted::System, warnings);
    Plate* plate = std::get_if<Plate>(&content);
    if (plate == nullptr)
        return assembleProblem(std::get<ParsedSystem>(std::move(content)), std::move(b), warnings);
    if (b)
        checkTakesRightHandSide(ProblemKind::Plate);
    return Problem::of(std::move(*plate));
}

ParsedMatrix readVector(std::string decoded, Warnings& warnings) {
    const std::string text = plainText(std::move(decoded));
    const TextFormat format = formatOf(text);
    ParsedSystem parsed =
        format == TextFormat::Mathematics
            ? ParsedSystem{.mayBeTransposed = false}
            : std::get<ParsedSystem>(readContent(text, format, Wanted::RightHandSide, warnings));
    if (!parsed.mayBeTransposed || !parsed.a.isVector())
        failAt(parsed.a.line,
               warnings.askedKind() == ProblemKind::Sequence
                   ? Message::tr("this is a table, but a sequence is one row or one column of numbers.")
                   : Message::tr("this is a matrix or a system, but a right-hand side is one row or one "
                                 "column of numbers. Keep b alone in this file."));
    return std::move(parsed.a);
}

void checkTakesRightHandSide(ProblemKind kind) {
    if (kind == ProblemKind::Plate)
        throw InputError(Message::tr("This is a plate, whose right-hand side comes from its temperatures. "
                                     "Leave the separate right-hand side out."));
    if (kind != ProblemKind::System)
        throw InputError(
            Message::tr("Only a system of equations has a right-hand side. Leave the separate one out."));
}

} // namespace aitken
