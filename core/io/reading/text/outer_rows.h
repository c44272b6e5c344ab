#pragma once

#include "core/io/reading/text/table_body.h"

namespace aitken {

/// The rows of numbers above and below a system's equations: its size, a header that counts, b, a start or
/// a tolerance. They are known by a label, or by the shape that the table has without them.
class OuterRows {
public:
    OuterRows(const Grid& grid, ReadContext& context) : grid_(grid), context_(context) {}

    /// The grid's rows, but for those that a label such as x0 or tol sets apart.
    std::vector<Grid::Row> withoutLabelled();
    /// Removes the others from a body that has no empty rows.
    void takeFrom(TableBody& body);

    std::vector<Grid::Row> b;
    std::vector<Grid::Row> start;

private:
    struct Shape;
    Shape shapeOf(const TableBody& body) const;
    void takeAsStart(std::span<const Grid::Row> rows);
    void takeAsB(std::span<const Grid::Row> rows);
    bool takeSize(TableBody& body);
    void takeCountingHeader(TableBody& body);
    void takeShortRows(TableBody& body, bool isSized);
    void takeExtraRow(TableBody& body, const Shape& shape, bool isCertain);
    void takeRowOfB(TableBody& body);

    const Grid& grid_;
    ReadContext& context_;
};

/// The cells of the row that are not empty, a bar or its label.
std::vector<std::string_view> valuesOf(const Grid& grid, const Grid::Row& row);

} // namespace aitken
