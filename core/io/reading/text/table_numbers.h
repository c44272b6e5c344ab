#pragma once

#include "core/io/reading/text/grid.h"
#include "core/io/reading/text/warnings.h"
#include "core/problem/formula/number_spelling.h"

namespace aitken {

/// Reads a table's numbers. 1,500 and 1.500 each have two meanings, so the whole table is consulted.
class TableNumbers {
public:
    TableNumbers(const Grid& grid, std::span<const Grid::Row> rows, Warnings& warnings);

    /// The cell with a decimal point and no grouping; nothing if it is not a number, or is ambiguous.
    std::optional<std::string> spelling(std::string_view cell) const;

    /// Throws InputError in those two cases.
    double value(std::string_view cell, int line) const;

private:
    std::optional<DecimalMark> mark_; ///< absent if the table does not settle it
};

} // namespace aitken
