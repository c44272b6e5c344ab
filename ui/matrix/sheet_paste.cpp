#include "ui/matrix/sheet_paste.h"

#include "core/base/input_error.h"
#include "core/io/reading/text_format.h"
#include "ui/matrix/sheet_model.h"

namespace aitken {
namespace {

std::optional<Reading> wholeProblemIn(const QString& text, const Problem& open) {
    try {
        return readBeside(open, text);
    } catch (const InputError&) {
        // Code or equations that cannot be read are not spread over the cells.
        if (formatOf(text.toStdString()) != TextFormat::Table && !text.trimmed().startsWith(u'='))
            throw;
        return std::nullopt;
    }
}

} // namespace

Reading pasteInto(const Problem& problem, Cell corner, const QString& text) {
    const std::vector<QStringList> block = splitBlock(text);
    if (block.empty())
        throw InputError(Message::tr("The clipboard holds no text to paste."));
    const int rows = sizeOf(block);
    const int columns = sizeOf(block.front());
    std::vector<CellEdit> edits;
    for (int row = 0; row < rows; ++row)
        for (int column = 0; column < columns; ++column)
            edits.push_back(typedInto({corner.row + row, corner.column + column}, block[row][column]));

    const bool isNumbers =
        std::ranges::none_of(edits, [](const CellEdit& edit) { return std::isnan(edit.value); });
    const bool atFirstCell = corner == Cell();
    const int before = problem.sheet()->size();
    const bool isSomeColumns = rows == before && columns < before;
    // Numbers alone are a whole system too if some of their rows are no equations: a size, b or a start.
    if (!isNumbers || (atFirstCell && !isSomeColumns && (problem.system() || rows >= before)))
        if (auto whole = wholeProblemIn(text, problem))
            if (const LinearSystem* system = whole->study.problem.system();
                !isNumbers || !system || system->size() != rows || rows > maxSheetSize)
                return *whole;
    const bool isWholeSheet =
        atFirstCell && rows >= minSheetSize && (columns == rows + 1 || columns == rows + 2);
    const int size = isWholeSheet ? rows : std::max(before, corner.row + rows);
    if (size > maxSheetSize || corner.column + columns > (corner.column < before ? size : before) + 2) {
        if (!isNumbers)
            readText(text); // which throws a better reason, if the text was meant as a whole system
        throw InputError(Message::tr("A block of %1 × %2 cells does not fit at row %3, column %4. Paste it "
                                     "further up or left, or add unknowns.")
                             .arg(rows, columns, corner.row + 1, corner.column + 1));
    }
    if (!problem.system() && corner.column < before && corner.column + columns > size)
        throw InputError(Message::tr("An eigenproblem's matrix is square, and a block of %1 × %2 cells does "
                                     "not fit into it there.")
                             .arg(rows, columns));
    // Adding unknowns moves b and x₀ to the right, and a paste into them goes along.
    if (corner.column >= before)
        for (CellEdit& edit : edits)
            edit.cell.column += size - before;
    return {.study = {.problem = withCells(size == before ? problem : resized(problem, size), edits)}};
}

} // namespace aitken
