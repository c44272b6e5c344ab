#include "core/io/reading/parsed_system.h"

#include "core/io/reading/text.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace aitken {
namespace {

std::string shapeOf(const ParsedMatrix& matrix) {
    return counted(matrix.rows, "row") + " and " + counted(matrix.columns, "column");
}

/// Leaves `parsed` standing as a column.
Vector columnOf(ParsedMatrix& parsed, int n, const std::string& role) {
    if (!parsed.isVector() || std::max(parsed.rows, parsed.columns) != n)
        throw InputError(role + " has " + shapeOf(parsed) + ", but there are " + counted(n, "equation") +
                         ". Give one row or one column of " + counted(n, "number") + '.');
    if (parsed.columns > 1)
        parsed.transpose();
    Vector column(n, 0.0);
    for (const MatrixEntry& entry : parsed.entries)
        column[entry.row] = column[entry.row] == 0 ? entry.value : column[entry.row] + entry.value;
    return column;
}

Vector rowSums(const SparseMatrix& a) {
    Vector sums(a.size());
    a.forEachRow([&](int row, const Stripe& stripe) {
        sums[row] = std::accumulate(stripe.values.begin(), stripe.values.end(), stripe.diagonal);
    });
    return sums;
}

void checkFinite(const LinearSystem& system) {
    const auto isFinite = [](double value) { return std::isfinite(value); };
    system.a.forEachRow([&](int row, const Stripe& stripe) {
        if (!isFinite(stripe.diagonal) || !isFinite(system.b[row]) ||
            !std::ranges::all_of(stripe.values, isFinite))
            throw InputError(
                "The numbers of row " + std::to_string(row + 1) +
                " add up to more than 1.8e308, the limit of a double. Scale that equation down.");
    });
}

} // namespace

void ParsedMatrix::add(int row, int column, double value, std::string_view text) {
    if (value != 0 || std::signbit(value))
        entries.push_back({row, column, value});
    if (row < maxSheetSize && column < maxSheetSize + 2 && contains(text, '/'))
        fractions[{row, column}] = text;
}

void ParsedMatrix::transpose() {
    std::swap(rows, columns);
    for (MatrixEntry& entry : entries)
        std::swap(entry.row, entry.column);
    std::map<Cell, std::string> turned;
    for (auto& [cell, text] : fractions)
        turned[{cell.column, cell.row}] = std::move(text);
    fractions = std::move(turned);
}

ParsedMatrix ParsedMatrix::takeLastColumn() {
    --columns;
    ParsedMatrix last{.line = line, .rows = rows, .columns = 1};
    for (const MatrixEntry& entry : entries)
        if (entry.column == columns)
            last.entries.push_back({entry.row, 0, entry.value});
    std::erase_if(entries, [&](const MatrixEntry& entry) { return entry.column == columns; });
    for (int row = 0; row < std::min(rows, maxSheetSize); ++row)
        if (auto fraction = fractions.extract({row, columns}))
            last.fractions[{row, 0}] = std::move(fraction.mapped());
    return last;
}

Problem assembleProblem(ParsedSystem parsed, std::optional<ParsedMatrix> givenB, Warnings& warnings) {
    ParsedMatrix& a = parsed.a;
    const int n = a.rows;
    if (a.columns == n + 1 && !parsed.b)
        parsed.b = a.takeLastColumn();
    else if (a.columns != n && parsed.b)
        failAt(a.line, "A has " + shapeOf(a) + ", but must be square. Give one equation for each unknown.");
    else if (a.columns != n)
        failAt(a.line, "the numbers that start here make " + shapeOf(a) + ", but a system of " +
                           counted(n, "equation") + " needs a square A, or " + counted(n + 1, "column") +
                           " for [A | b]. Look for a missing or extra row. A plate is marked by a ? for "
                           "each unknown temperature.");
    if (givenB && parsed.b)
        warnings.add("The system has a right-hand side of its own, which the separate one replaces.");
    const std::string role =
        givenB ? "The separate right-hand side, from line " + std::to_string(givenB->line) + " of its file,"
               : "Line " + std::to_string(parsed.b ? parsed.b->line : 0) + ": the right-hand side";
    if (givenB)
        parsed.b = std::move(givenB);

    LinearSystem system{.a = SparseMatrix::fromEntries(n, a.entries)};
    if (parsed.b) {
        system.b = columnOf(*parsed.b, n, role);
    } else {
        system.b = rowSums(system.a);
        warnings.add("The matrix is square and has no right-hand side, so b = A·1 is used: every unknown of "
                     "the solution is 1.");
    }
    checkFinite(system);
    if (sizeOf(parsed.names) >= n) {
        parsed.names.resize(n);
        system.names = std::move(parsed.names);
    }

    Problem problem = Problem::of(std::move(system));
    if (parsed.start)
        problem.start = {.kind = StartKind::List,
                         .values = columnOf(*parsed.start, n,
                                            "Line " + std::to_string(parsed.start->line) + ": the start x0")};
    if (n <= maxSheetSize) {
        problem.typed = std::move(a.fractions);
        for (const auto& [vector, column] : {std::pair(&parsed.b, n), std::pair(&parsed.start, n + 1)})
            if (*vector)
                for (const auto& [cell, text] : (*vector)->fractions)
                    problem.typed[{cell.row, column}] = text;
    }
    return problem;
}

} // namespace aitken
