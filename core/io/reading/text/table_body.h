#pragma once

#include "core/io/reading/text/grid.h"
#include "core/io/reading/text/read_context.h"

namespace aitken {

enum class TableKind { System, Plate };

/// A plate is recognised by a ? among its values.
TableKind kindOf(const Grid& grid);

/// The rows of a table that hold its values, and those around them.
struct TableBody {
    std::vector<Grid::Row> above; ///< titles and headers, none of them empty
    std::vector<Grid::Row> rows;  ///< the first and last are not empty
    int width = 0;                ///< up to the last column that holds anything

    void fitWidth(const Grid& grid);
};

/// Reports comments and footnotes; `above` is the caller's to use or report. Throws InputError if there are
/// no values.
TableBody findBody(const Grid& grid, std::span<const Grid::Row> rows, TableKind kind, Warnings& warnings);

/// Throws InputError, naming the odd row, unless every row that is not empty reaches the body's width.
void checkNotRagged(const Grid& grid, const TableBody& body);

/// Cells up to the last that holds anything.
int extentOf(const Grid& grid, const Grid::Row& row);
bool isEmptyRow(const Grid& grid, const Grid::Row& row);
bool isUnitsRow(const Grid& grid, const Grid::Row& row);

/// Whether the column's cells are 0, 1, 2, … or 1, 2, 3, …, perhaps in brackets.
bool countsRows(const Grid& grid, std::span<const Grid::Row> rows, int column);

/// Whether the row's cells count in the same way, from this column to its end.
bool countsColumns(const Grid& grid, const Grid::Row& row, int firstColumn);

/// Whether the column holds a label in some rows, and nothing else in any.
bool labelsRows(const Grid& grid, std::span<const Grid::Row> rows, int column);

/// The steps between the coordinates along a plate's margins.
struct PlateCoordinates {
    std::optional<double> stepAcross;
    std::optional<double> stepUp;
};
/// Removes a row and a column of coordinates from the body, and moves `firstColumn` past the column.
/// Throws InputError for coordinates that are not evenly spaced.
PlateCoordinates takeCoordinates(const Grid& grid, TableBody& body, int& firstColumn, ReadContext& context);

} // namespace aitken
