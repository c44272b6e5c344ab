// splitBlock(), which is declared in reader.h.

#include "core/io/reading/reader.h"
#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/text/table_numbers.h"
#include "core/io/reading/text/text.h"

#include <algorithm>

namespace aitken {
namespace {

/// A spreadsheet puts no tab in a single column, so "4,5" there could be one number or two.
Separator separatorOf(std::string_view text) {
    const Separator separator = findSeparator(text);
    if (separator != Separator::Comma)
        return separator;
    const Grid grid = splitGrid(text, separator);
    const bool isNumbers =
        std::ranges::all_of(grid.rows, [](const Grid::Row& row) { return isNumberInAnySpelling(row.text); });
    const bool isAllPairs =
        std::ranges::all_of(grid.rows, [](const Grid::Row& row) { return row.count > 1; });
    return isNumbers && (grid.rows.size() == 1 ? grid.rows[0].count == 2 : !isAllPairs) ? Separator::Tab
                                                                                        : separator;
}

} // namespace

std::vector<QStringList> splitBlock(const QString& text) {
    const std::string plain = plainText(text.toStdString());
    const Grid grid = splitGrid(plain, separatorOf(plain));
    Warnings unused;
    const TableNumbers numbers(grid, grid.rows, unused);

    std::vector<QStringList> block;
    qsizetype width = 0;
    const bool isOneColumn =
        std::ranges::all_of(grid.rows, [](const Grid::Row& row) { return row.count == 1; });
    int previousLine = grid.rows.empty() ? 0 : grid.rows.front().line;
    for (const Grid::Row& row : grid.rows) {
        // In a single column, a blank line is an empty cell, and keeps the rest in their rows.
        if (isOneColumn && row.line > previousLine + 1)
            block.resize(block.size() + row.line - previousLine - 1);
        previousLine = row.line;
        QStringList& cells = block.emplace_back();
        for (const std::string_view cell : grid.cellsOf(row))
            if (cell != "|")
                cells << QString::fromStdString(numbers.spelling(cell).value_or(std::string(cell)));
        width = std::max(width, cells.size());
    }
    if (width * std::ssize(block) > maxEntries)
        throw InputError(
            Message::tr("The block is past the limit of %n cell(s). Paste less.", nullptr, maxEntries));
    for (QStringList& cells : block)
        cells.resize(width);
    return block;
}

} // namespace aitken
