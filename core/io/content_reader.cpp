#include "core/io/content_reader.h"

#include "core/io/code/octave_save.h"
#include "core/io/code/source_code.h"
#include "core/io/reading/equations.h"
#include "core/io/reading/latex_reader.h"
#include "core/io/reading/linear_expression.h"
#include "core/io/reading/matrix_builder.h"
#include "core/io/reading/matrix_market.h"
#include "core/io/reading/matrix_market_banner.h"
#include "core/io/reading/plate_grid.h"
#include "core/io/reading/system_table.h"
#include "core/io/reading/table_body.h"
#include "core/io/reading/text.h"
#include "core/io/reading/typed_problems.h"
#include "core/io/reading/vector_table.h"
#include "core/io/text_format.h"
#include "core/problem/typed_iteration.h"
#include "core/problem/typed_sequence.h"
#include <algorithm>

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

Content readContent(std::string_view text, Wanted wanted, Warnings& warnings) {
    if (trimmed(text).empty())
        throw InputError(
            Message::tr("The text is empty. Give a table of numbers, a matrix or some equations."));
    const TextFormat format = formatOf(text);
    if (format != TextFormat::MatrixMarket && format != TextFormat::Equations)
        checkDenseSize(text);
    switch (format) {
    case TextFormat::MatrixMarket:
        return readMatrixMarket(text, wanted, warnings);
    case TextFormat::Latex:
        return readLatex(text, wanted, warnings);
    case TextFormat::SourceCode:
        return readSourceCode(text, wanted, warnings);
    case TextFormat::OctaveSave:
        return readOctaveSave(text, wanted, warnings);
    case TextFormat::Equations:
        return readEquations(text, warnings);
    case TextFormat::Table:
        break;
    }
    return readTable(text, wanted, warnings);
}

Problem readNumbers(std::string_view text, std::optional<ParsedMatrix> b, Warnings& warnings) {
    Content content = readContent(text, Wanted::System, warnings);
    Plate* plate = std::get_if<Plate>(&content);
    if (plate == nullptr)
        return assembleProblem(std::get<ParsedSystem>(std::move(content)), std::move(b), warnings);
    if (b)
        checkTakesRightHandSide(ProblemKind::Plate);
    return Problem::of(std::move(*plate));
}

/// What `read` makes of the text. If it fails, it leaves no warning behind.
template <class Read>
std::optional<Problem> tryReading(Warnings& warnings, Read read) {
    try {
        Warnings trial = warnings;
        Problem problem = read(trial);
        warnings = std::move(trial);
        return problem;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

Problem readSequence(const std::string& text, Warnings& warnings) {
    const auto asColumn = [&](Warnings& trial) {
        const ParsedMatrix column = readVector(text, trial);
        if (std::max(column.rows, column.columns) > maxListedTerms)
            throw InputError(Message::tr("The list is past the limit of %1 terms.").arg(maxListedTerms));
        Vector terms(std::max(column.rows, column.columns));
        for (const MatrixEntry& entry : column.entries)
            terms[entry.row + entry.column] += entry.value;
        return sequenceOf(terms);
    };
    const auto asTyped = [&](Warnings& trial) { return readTypedSequence(text, trial); };
    // In typed text blanks part the terms, whereas in a table they part columns.
    if (const auto typed = contains(text, '=') ? tryReading(warnings, asTyped) : std::nullopt)
        return *typed;
    if (const auto column = tryReading(warnings, asColumn))
        return *column;
    if (const auto terms = readPrintedTerms(text, warnings))
        return sequenceOf(*terms);
    return contains(text, '=') ? asTyped(warnings) : asColumn(warnings);
}

bool feedsOnItself(const FixedPointMap& map) {
    for (int unknown = 0; unknown < map.size(); ++unknown)
        if (std::ranges::any_of(map.rules, [&](const auto& rule) { return rule.formula.uses(unknown); }))
            return true;
    return false;
}

/// Lines that are all linear are a system.
Problem readByContent(const std::string& text, Warnings& warnings) {
    if (looksLikeSequenceFormula(text))
        return readTypedSequence(text, warnings);
    const Warnings before = warnings;
    try {
        return readNumbers(text, std::nullopt, warnings);
    } catch (const NotLinear&) {
        if (!looksLikeIteration(text))
            throw;
        return readIteration(text, warnings = before);
    } catch (const InputError&) {
        // Such as a function that the linear reader took for an unknown.
        const auto asIteration = [&](Warnings& trial) { return readIteration(text, trial); };
        if (const auto problem =
                looksLikeIteration(text) ? tryReading(warnings = before, asIteration) : std::nullopt;
            problem && feedsOnItself(*problem->iteration()->map))
            return *problem;
        throw;
    }
}

} // namespace

Problem readProblem(std::string decoded, std::optional<ParsedMatrix> b, Warnings& warnings) {
    const std::string text = plainText(std::move(decoded));
    const std::optional<ProblemKind> kind = warnings.askedKind();
    if (b && kind)
        checkTakesRightHandSide(*kind);
    if (kind == ProblemKind::Iteration)
        return readIteration(text, warnings);
    if (kind == ProblemKind::Sequence)
        return readSequence(text, warnings);
    return kind || b ? readNumbers(text, std::move(b), warnings) : readByContent(text, warnings);
}

ParsedMatrix readVector(std::string decoded, Warnings& warnings) {
    ParsedSystem parsed =
        std::get<ParsedSystem>(readContent(plainText(std::move(decoded)), Wanted::RightHandSide, warnings));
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
