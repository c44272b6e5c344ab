#include "core/io/reading/text/table_body.h"

#include "core/base/vector.h"
#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/text.h"

#include <algorithm>
#include <map>

namespace aitken {
namespace {

using Row = Grid::Row;

struct Census {
    int values = 0;
    int words = 0; ///< every other cell that is not empty or a bar
    bool startsWithLabel = false;
};

Census censusOf(const Grid& grid, const Row& row, TableKind kind) {
    Census census;
    for (const std::string_view cell : grid.cellsOf(row)) {
        if (cell.empty() || isBar(cell))
            continue;
        if ((kind == TableKind::Plate && isNodeMark(cell)) || isNumberInAnySpelling(cell) ||
            (row.count > 1 && !accountantsNegative(cell).empty())) {
            ++census.values;
        } else {
            census.startsWithLabel |= census.values + census.words == 0 && isLabel(cell);
            ++census.words;
        }
    }
    return census;
}

/// The commonest number of cells; among equals, that of the earliest row.
int usualCount(std::span<const Row> rows) {
    std::map<int, int> tally;
    for (const Row& row : rows)
        ++tally[row.count];
    return std::ranges::max_element(rows, {}, [&](const Row& row) { return tally[row.count]; })->count;
}

/// Tells text around the table from a row of it with a mistake, which must never be skipped.
class ProseTest {
public:
    ProseTest(const Grid& grid, std::span<const Row> rows, TableKind kind) : grid_(grid), kind_(kind) {
        // The model row is the one with the most values, of those near the end.
        int most = 0;
        const int count = sizeOf(rows);
        for (int k = count - 1; k >= 0 && (most == 0 || k >= count - 30); --k) {
            const Census census = censusOf(grid, rows[k], kind);
            if (census.values > most && census.values >= census.words) {
                most = census.values;
                model_ = rows[k];
                isLabelled_ = census.startsWithLabel;
            }
        }
    }

    bool isTitle(const Row& row) const {
        const Census census = censusOf(grid_, row, kind_);
        if (census.values == 0 || census.words == 0)
            return census.values == 0 && (census.words == 0 || hasWording(row) || isUnitsRow(grid_, row));
        if (!hasWording(row) || (isLabelled_ && census.words == 1 && census.values >= 2))
            return false;
        if (!census.startsWithLabel && census.values >= std::max(2, census.words)) // numbers, and a remark
            return false;
        const bool isFull = extentOf(grid_, row) == extentOf(grid_, model_);
        return !isFull || (grid_.separator == Separator::Space && census.words > census.values + 1);
    }

    /// Unlike a header, a footnote never fills the row.
    bool isFootnote(const Row& row) const {
        if (isUnitsRow(grid_, row))
            return true;
        if (isLabelled_ && isOneOf(lowerCase(grid_.cell(row, 0)), {"total", "totals", "sum"}))
            return true;
        return isTitle(row) && (extentOf(grid_, row) != extentOf(grid_, model_) || isEmptyRow(grid_, row));
    }

private:
    /// Words or a date, as opposed to nothing but broken numbers.
    bool hasWording(const Row& row) const {
        const auto cells = grid_.cellsOf(row);
        const auto isWording = [](std::string_view cell) {
            return isLabel(cell) || (contains(cell, ' ') && std::ranges::any_of(cell, isAsciiLetter));
        };
        return std::ranges::any_of(cells, isWording) || (extentOf(grid_, row) == 1 && model_.count > 1);
    }

    const Grid& grid_;
    TableKind kind_;
    Row model_;
    bool isLabelled_ = false;
};

/// The 2 of "2", "(2)" or "#2".
std::string_view bareNumber(std::string_view cell) {
    const std::size_t first = cell.find_first_not_of("([#");
    const std::size_t last = cell.find_last_not_of(")],:.");
    return first == std::string_view::npos || last == std::string_view::npos || last < first
               ? cell
               : cell.substr(first, last - first + 1);
}

template <class CellAt>
bool counts(int length, CellAt cellAt) {
    const int first = length > 0 && bareNumber(cellAt(0)) == "0" ? 0 : 1;
    for (int k = 0; k < length; ++k)
        if (bareNumber(cellAt(k)) != std::to_string(first + k))
            return false;
    return length >= 2;
}

} // namespace

TableKind kindOf(const Grid& grid) {
    for (const Row& row : grid.rows) {
        const auto cells = grid.cellsOf(row);
        if (std::ranges::find(cells, "?") == cells.end())
            continue;
        if (const Census census = censusOf(grid, row, TableKind::Plate); census.values > census.words)
            return TableKind::Plate;
    }
    return TableKind::System;
}

int extentOf(const Grid& grid, const Row& row) {
    int extent = row.count;
    while (extent > 0 && grid.cell(row, extent - 1).empty())
        --extent;
    return extent;
}

bool isEmptyRow(const Grid& grid, const Row& row) {
    return extentOf(grid, row) == 0;
}

bool isUnitsRow(const Grid& grid, const Row& row) {
    const auto cells = grid.cellsOf(row);
    const auto isOther = [](std::string_view cell) { return !cell.empty() && !isBar(cell) && !isUnit(cell); };
    const bool isCaptioned = !cells.empty() && lowerCase(cells.front()).starts_with("unit");
    return isCaptioned || (std::ranges::none_of(cells, isOther) && std::ranges::count_if(cells, isUnit) > 1);
}

TableBody findBody(const Grid& grid, std::span<const Row> rows, TableKind kind, Warnings& warnings) {
    const ProseTest prose(grid, rows, kind);
    TableBody body;
    for (; !rows.empty() && prose.isTitle(rows.front()); rows = rows.subspan(1))
        if (!isEmptyRow(grid, rows.front()))
            body.above.push_back(rows.front());
    if (rows.empty() && body.above.empty())
        throw InputError(Message::tr("The table is empty. Give one row of numbers for each equation."));
    if (rows.empty())
        failAt(body.above.front().line,
               Message::tr("no row of numbers is found in %1 or after it. Give a table, a matrix in "
                           "brackets, equations, or a Matrix Market file.")
                   .arg(cited(body.above.front().text)));

    std::vector<Row> skipped = grid.comments;
    for (; rows.size() > 1 && prose.isFootnote(rows.back()); rows = rows.first(rows.size() - 1))
        if (!isEmptyRow(grid, rows.back()))
            skipped.push_back(rows.back());
    std::ranges::sort(skipped, {}, &Row::line);
    for (const Row& row : skipped)
        warnings.skipped(row.line, row.text);

    body.rows.assign(rows.begin(), rows.end());
    body.fitWidth(grid);
    return body;
}

void TableBody::fitWidth(const Grid& grid) {
    width = 0;
    for (const Row& row : rows)
        width = std::max(width, extentOf(grid, row));
}

void checkNotRagged(const Grid& grid, const TableBody& body) {
    const std::span<const Row> rows = body.rows;
    const int width = body.width;
    const auto isShort = [&](const Row& row) { return row.count < width && !isEmptyRow(grid, row); };
    if (std::ranges::none_of(rows, isShort))
        return;
    const int usual = usualCount(rows);
    const auto odd = std::ranges::find_if(
        rows, [&](const Row& row) { return usual < width ? extentOf(grid, row) > usual : isShort(row); });
    const auto ordinary = std::ranges::find(rows, usual, &Row::count);
    if (censusOf(grid, *odd, TableKind::Plate).values == 0)
        failAt(odd->line, Message::tr("%1 stands among the rows of numbers. Remove it, or start the line "
                                      "with # to make it a comment.")
                              .arg(cited(odd->text)));
    const bool mayHaveDecimalCommas = grid.separator == Separator::Comma && odd->count > usual;
    const Message sentence =
        mayHaveDecimalCommas
            ? Message::tr("this row has %n cell(s), but line %1 has %2. Give every row the same number; with "
                          "decimal commas, put semicolons between the cells.",
                          nullptr, odd->count)
            : Message::tr("this row has %n cell(s), but line %1 has %2. Give every row the same number.",
                          nullptr, odd->count);
    failAt(odd->line, sentence.arg(ordinary->line, usual));
}

bool countsRows(const Grid& grid, std::span<const Row> rows, int column) {
    return counts(sizeOf(rows), [&](int k) { return grid.cell(rows[k], column); });
}

bool countsColumns(const Grid& grid, const Row& row, int firstColumn) {
    return counts(extentOf(grid, row) - firstColumn, [&](int k) { return grid.cell(row, firstColumn + k); });
}

bool labelsRows(const Grid& grid, std::span<const Row> rows, int column) {
    bool found = false;
    for (const Row& row : rows) {
        const std::string_view cell = grid.cell(row, column);
        if (!cell.empty() && !isLabel(cell))
            return false;
        // Accountants write −4 as (4), so bracketed numbers are labels only if they count the rows.
        if (isWholeNumber(bareNumber(cell)))
            return countsRows(grid, rows, column) && !isWholeNumber(grid.cell(rows.back(), column)) &&
                   !isWholeNumber(grid.cell(rows.front(), column));
        found |= !cell.empty();
    }
    return found;
}

} // namespace aitken
