#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/table.h"
#include "core/io/reading/text/table_body.h"
#include "core/io/reading/text/table_numbers.h"
#include "core/io/reading/text/text.h"

#include <cmath>

namespace aitken {
namespace {

using Row = Grid::Row;

int firstFilledColumn(const Grid& grid, const TableBody& body) {
    int first = 0;
    while (std::ranges::all_of(body.rows, [&](const Row& row) { return grid.cell(row, first).empty(); }))
        ++first;
    return first;
}

/// A first line that gives the number of rows, and perhaps of columns.
void skipSizeLine(const Grid& grid, TableBody& body, ReadContext& context) {
    const Row top = body.rows.front();
    if (body.rows.size() < 3 || top.count > 2 || top.count >= body.rows[1].count ||
        grid.cell(top, 0) != std::to_string(body.rows.size() - 1))
        return;
    context.warnings.skipped(top.line, top.text);
    body.rows.erase(body.rows.begin());
}

/// The first column of nodes, which is the next one if this labels the rows.
int skipLabels(const Grid& grid, const TableBody& body, int first, ReadContext& context) {
    const Row top = body.rows.front();
    const auto holdsNode = [&](const Row& row) { return isNodeMark(grid.cell(row, first)); };
    const bool isIndexUnderHeader = !body.above.empty() && body.above.back().count == top.count &&
                                    grid.cell(body.above.back(), first).empty() &&
                                    countsRows(grid, body.rows, first);
    if (isIndexUnderHeader ||
        (labelsRows(grid, body.rows, first) && std::ranges::none_of(body.rows, holdsNode)))
        context.warnings.add(Message::tr("Column %1 is taken as labels for the rows.").arg(++first));
    return first;
}

/// An empty row or column at the rim is a spreadsheet's padding in a grid that marks its unknowns with ?.
/// In one that also leaves them empty, it could be an insulated edge.
void checkEmptyRim(const Grid& grid, const TableBody& body, bool leavesUnknownsEmpty, ReadContext& context) {
    const auto isEmptyRimRow = [&](const Row& row) {
        return (row.line == body.rows.front().line - 1 || row.line == body.rows.back().line + 1) &&
               row.count >= body.width && isEmptyRow(grid, row);
    };
    const bool emptyRight =
        std::ranges::all_of(body.rows, [&](const Row& row) { return row.count > body.width; });
    const bool emptyLeft =
        std::ranges::all_of(body.rows, [&](const Row& row) { return grid.cell(row, 0).empty(); });
    const bool emptySide = (emptyLeft || emptyRight) && grid.separator != Separator::Bar;
    const auto emptyRow = std::ranges::find_if(grid.rows, isEmptyRimRow);
    if (!emptySide && emptyRow == grid.rows.end())
        return;
    if (leavesUnknownsEmpty && emptySide)
        failAt(body.rows.front().line,
               Message::tr("the empty column at the rim is ambiguous: it may be unknown nodes or only "
                           "padding. Put a ? in it, or delete it."));
    if (leavesUnknownsEmpty)
        failAt(emptyRow->line, Message::tr("the empty row at the rim is ambiguous: it may be unknown nodes "
                                           "or only padding. Put a ? in it, or delete it."));
    context.warnings.add(Message::tr(
        "Empty rows and columns around the grid were skipped. To make them nodes, fill them with ?."));
}

/// Where unknowns are marked with ?, a corner is left empty because two held edges meet in it. It takes their
/// mean.
int holdEmptyCorners(NodeTable& table, const auto& isEmpty) {
    int count = 0;
    for (const int row : {0, table.rows - 1})
        for (const int column : {0, table.columns - 1}) {
            const int node = row * table.columns + column;
            const int beside = node + (column == 0 ? 1 : -1);
            const int across = node + (row == 0 ? table.columns : -table.columns);
            if (!isEmpty(row, column) || table.kinds[beside] != NodeKind::Held ||
                table.kinds[across] != NodeKind::Held)
                continue;
            table.kinds[node] = NodeKind::Held;
            table.temperatures[node] = table.temperatures[beside] / 2 + table.temperatures[across] / 2;
            ++count;
        }
    return count;
}

/// A cell is material when none of its corners is outside.
bool touchesMaterial(const NodeTable& table, int column, int row) {
    const auto isInside = [&](int i, int j) {
        return i >= 0 && i < table.columns && j >= 0 && j < table.rows &&
               table.kinds[j * table.columns + i] != NodeKind::Outside;
    };
    for (const int i : {column - 1, column + 1})
        for (const int j : {row - 1, row + 1})
            if (isInside(i, row) && isInside(column, j) && isInside(i, j))
                return true;
    return false;
}

void checkUnknownsAreLinked(const NodeTable& table, std::span<const Row> rows, int firstColumn) {
    if (std::ranges::find(table.kinds, NodeKind::Outside) == table.kinds.end())
        return;
    for (int row = table.rows - 1; row >= 0; --row)
        for (int column = 0; column < table.columns; ++column)
            if (table.kinds[row * table.columns + column] == NodeKind::Unknown &&
                !touchesMaterial(table, column, row))
                failAt(rows[table.rows - 1 - row].line,
                       Message::tr(
                           "the unknown node in column %1 touches no cell of material, so it has no link to "
                           "any held temperature. Mark it x, or widen the plate there to two nodes.")
                           .arg(firstColumn + column + 1));
}

} // namespace

Plate readPlateGrid(const Grid& grid, ReadContext& context) {
    TableBody body = findBody(grid, grid.rows, TableKind::Plate, context.warnings);
    for (const Row& row : body.above)
        context.warnings.skipped(row.line, row.text);
    skipSizeLine(grid, body, context);
    int first = firstFilledColumn(grid, body);
    const int width = body.width;
    const PlateCoordinates coordinates = takeCoordinates(grid, body, first, context);
    checkNotRagged(grid, body);
    if (!coordinates.stepUp)
        first = skipLabels(grid, body, first, context);
    std::erase_if(body.rows, [&](const Row& row) { return row.count < body.width; });

    NodeTable table{.columns = body.width - first, .rows = sizeOf(body.rows)};
    if (std::min(table.columns, table.rows) < 2 || std::max(table.columns, table.rows) > maxPlateNodes)
        failAt(body.rows.front().line, Message::tr("a ? makes this a plate, of %1 × %2 nodes. Give at least "
                                                   "2 a side, and at most the limit of %3.")
                                           .arg(table.columns, table.rows, maxPlateNodes));
    table.kinds.assign(static_cast<std::size_t>(table.columns) * table.rows, NodeKind::Unknown);
    table.temperatures.assign(table.kinds.size(), 0.0);

    const TableNumbers numbers(grid, body.rows, context.warnings);
    int emptyNodes = 0;
    int emptyLine = 0;
    for (int k = 0; k < table.rows; ++k) {
        const Row& row = body.rows[k];
        const bool isEmpty = isEmptyRow(grid, row);
        emptyLine = emptyLine == 0 && isEmpty ? row.line : emptyLine;
        int node = (table.rows - 1 - k) * table.columns;
        for (const std::string_view cell : grid.cellsOf(row).subspan(first, table.columns)) {
            if (cell.empty()) {
                emptyNodes += isEmpty ? 0 : 1;
            } else if (!isNodeMark(cell)) {
                table.kinds[node] = NodeKind::Held;
                table.temperatures[node] = numbers.value(cell, row.line);
            } else if (cell.front() != '?') {
                table.kinds[node] = NodeKind::Outside;
            }
            ++node;
        }
    }
    if (emptyLine > 0)
        context.warnings.addAt(
            emptyLine,
            Message::tr("this row of empty cells is read as unknown nodes. If it is a gap, delete it."));
    body.width = width;
    emptyNodes -= holdEmptyCorners(table, [&](int row, int column) {
        return grid.cell(body.rows[table.rows - 1 - row], first + column).empty();
    });
    checkEmptyRim(grid, body, emptyNodes > 0, context);
    checkUnknownsAreLinked(table, body.rows, first);
    const int rows = table.rows;
    Plate plate = plateFromTable(std::move(table));
    const double across = coordinates.stepAcross.value_or(coordinates.stepUp.value_or(1));
    const double up = coordinates.stepUp.value_or(across);
    plate.width *= across;
    plate.height *= across;
    if (std::abs(up - across) > 0.02 * across) {
        plate.height = (rows - 1) * up;
        plate.givenRows = rows;
    }
    validate(plate);
    return plate;
}

} // namespace aitken
