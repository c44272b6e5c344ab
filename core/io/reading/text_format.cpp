#include "core/io/reading/text_format.h"

#include "core/io/reading/code/printout.h"
#include "core/io/reading/code/source_code.h"
#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/latex_reader.h"
#include "core/io/reading/text/matrix_builder.h"
#include "core/io/reading/text/matrix_market.h"
#include "core/io/reading/text/table.h"
#include "core/io/reading/text/table_body.h"

namespace aitken {
namespace {

constexpr int linesConsulted = 500;

/// Whether the text ends with two cells that are numbers, as the left of a table's "Eq1 4 1 = 5" does.
bool endsWithTwoNumbers(std::string_view text) {
    for (int count = 0; count < 2; ++count) {
        text = text.substr(0, text.find_last_not_of(" \t|") + 1);
        const std::size_t start = text.find_last_of(" \t") + 1;
        if (!isNumberInAnySpelling(text.substr(start)) && accountantsNegative(text.substr(start)).empty())
            return false;
        text = text.substr(0, start);
    }
    return true;
}

/// As "5 x1 1 x2 = 7" has when tabs part it, and an equation has not: a name, and then a number of its own.
bool hasNamesAmongCells(std::string_view line) {
    if (!contains(line, "\t=\t"))
        return false;
    const Grid grid = splitGrid(line, Separator::Tab);
    return std::ranges::adjacent_find(grid.cells,
                                      [](std::string_view name, std::string_view next) {
                                          return isLabel(name) && isNumberInAnySpelling(next);
                                      }) != grid.cells.end() &&
           std::ranges::count_if(grid.cells, isNumberInAnySpelling) > 2;
}

/// An equals sign with a term on either side, unlike a table's "4 1 = 5", "4,1,=,5" or "'=name".
bool isEquationLike(std::string_view line) {
    if (match("Σ|∑|←|^def |^function |<- function", line))
        return line.find_first_of("(/^") != npos;
    const std::size_t equals = std::min(line.find('='), line.find("<-"));
    if (equals == std::string_view::npos || equals == 0 || contains(",;'\"", line[equals - 1]) ||
        hasNamesAmongCells(line) || endsWithTwoNumbers(line.substr(0, equals)))
        return false;
    return match(R"((?!(?<=\d)[eEdD][-+\d])[A-Za-z\x80-\xff])", line).isFound; // but for exponents
}

/// Several numbers or node marks, and little else.
bool isRowLike(std::string_view line) {
    const auto isValue = [](char c) { return isDigit(c) || c == '?'; };
    const std::string_view tail = line.substr(std::min(line.find_first_of(",; \t"), line.size()));
    const auto values = std::ranges::count_if(tail, isValue);
    return values > std::ranges::count_if(tail, isAsciiLetter) && std::ranges::count_if(line, isValue) >= 2;
}

} // namespace

bool isDocumentText(std::string_view text) {
    // JSON has no comments, but it is for the document's reader to say so.
    return match(R"(^\s*(//.*\n\s*)*+\{\s*("|\}|$))", text.substr(0, 100'000)).isFound;
}

TextFormat formatOf(std::string_view text) {
    if (trimmed(text).empty())
        throw InputError(
            Message::tr("The text is empty. Give a table of numbers, a matrix or some equations."));
    if (isMatrixMarket(text))
        return TextFormat::MatrixMarket;
    if (isOctaveSave(text))
        return TextFormat::OctaveSave;
    const Dialect& dialect = dialectOf(text);
    bool isCode = false;
    bool hasCaptionA = false;
    bool hasCaptionB = false;
    bool hasHeading = false;    // of a printed array
    bool hasSeparators = false; // which no console prints
    bool hasUnknownNode = false;
    int equations = 0;
    int rows = 0;
    for (Lines lines(text); lines.next() && lines.number() <= linesConsulted;) {
        // The start of a long line says as much as all of it, except for an equals sign.
        const std::string_view whole = trimmed(lines.text());
        const std::string_view line = contains(whole, '=') ? whole : whole.substr(0, 200);
        if (line.empty() || line.front() == '%' || line.front() == '#' || declaredSeparator(line))
            continue;
        if (isSignOfLatex(line) && !isCode && promptOf(line).length == 0)
            return holdsLatexMatrices(text) ? TextFormat::LatexMatrices : TextFormat::Mathematics;
        if (const auto heading = headingIn(line); heading && contains(line, '=')) {
            // After "A =" and "b =" come numbers, but a table may end with a line "x0 = 1 2".
            isCode |= (heading->name == "b" && !heading->rest.empty()) || contains(heading->rest, "×");
            hasHeading |= heading->rest.empty();
            if (heading->rest.empty())
                continue;
        } else if (heading) {
            // A b at the top heads a table's only column, unless an A comes after it.
            hasCaptionA |= heading->name == "A";
            hasCaptionB |= heading->name == "b";
            hasHeading |= heading->name == "b" && rows > 0;
        }
        isCode = isCode || isSignOfCode(whole, dialect);
        hasUnknownNode |=
            contains(line, '?') && isRowLike(line) && std::ranges::count_if(line, isAsciiLetter) < 3;
        hasSeparators |= isRowLike(line) && line.find_first_of(",;") < line.size() - 1;
        if (isEquationLike(line))
            ++equations;
        else if (isRowLike(line))
            ++rows;
    }
    if (isCode || (!hasSeparators && (hasHeading || (hasCaptionA && hasCaptionB))))
        return TextFormat::SourceCode;
    return equations > 0 && equations >= rows && !hasUnknownNode ? TextFormat::Mathematics
                                                                 : TextFormat::Table;
}

std::variant<ParsedSystem, Plate> readNumbers(std::string_view text, TextFormat format,
                                              ReadContext& context) {
    if (format == TextFormat::MatrixMarket)
        return readMatrixMarket(text, context);
    checkDenseSize(text);
    if (format == TextFormat::OctaveSave)
        return readOctaveSave(text, context);
    if (format == TextFormat::LatexMatrices)
        return readLatexMatrices(text, context);
    if (format == TextFormat::SourceCode)
        return readSourceCode(text, context);
    refuseBannerlessMatrixMarket(text);
    Grid grid = splitGrid(text, findSeparator(text));
    if (context.wantsVector())
        return readVectorTable(text, grid, context);
    makePlain(grid, context.warnings);
    if (kindOf(grid) == TableKind::Plate)
        return readPlateGrid(grid, context);
    return readSystemTable(grid, context);
}

} // namespace aitken
