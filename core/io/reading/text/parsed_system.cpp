#include "core/io/reading/text/parsed_system.h"

#include "core/io/reading/text/text.h"
#include "core/problem/formula/number_spelling.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace aitken {
namespace {

enum class VectorRole { OwnB, SeparateB, Start };

[[noreturn]] void failMisshapen(const ParsedMatrix& parsed, int n, VectorRole role) {
    if (role == VectorRole::SeparateB)
        throw InputError(
            Message::tr("The separate right-hand side, from line %1 of its file, is %2 × %3, but there "
                        "(is|are) %n equation(s). Give one row or one column of %n number(s).",
                        "the shape is rows × columns", n)
                .arg(parsed.line, parsed.rows, parsed.columns));
    const Message sentence = role == VectorRole::OwnB
                                 ? Message::tr("the right-hand side is %1 × %2, but there (is|are) %n "
                                               "equation(s). Give one row or one column of %n number(s).",
                                               "the shape is rows × columns", n)
                                 : Message::tr("the start x0 is %1 × %2, but there (is|are) %n equation(s). "
                                               "Give one row or one column of %n number(s).",
                                               "the shape is rows × columns", n);
    failAt(parsed.line, sentence.arg(parsed.rows, parsed.columns));
}

/// Leaves `parsed` standing as a column.
Vector columnOf(ParsedMatrix& parsed, int n, VectorRole role) {
    if (!parsed.isVector() || std::max(parsed.rows, parsed.columns) != n)
        failMisshapen(parsed, n, role);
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
            throw InputError(Message::tr("The numbers of row %1 add up to more than 1.8e308, the limit of a "
                                         "double. Scale that equation down.")
                                 .arg(row + 1));
    });
}

} // namespace

void ParsedMatrix::add(int row, int column, double value, std::string_view text) {
    if (value != 0 || std::signbit(value))
        entries.push_back({row, column, value});
    if (row < maxSheetSize && column < maxSheetSize + 2 && contains(text, '/') && parsePlainNumber(text))
        fractions[{row, column}] = text;
}

void ParsedMatrix::transpose() {
    std::swap(rows, columns);
    move([](Cell cell) { return Cell{cell.column, cell.row}; });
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

ParsedProblem assembleProblem(ParsedSystem parsed, std::optional<ParsedMatrix> givenB, ReadContext& context) {
    ParsedMatrix& a = parsed.a;
    const int n = a.rows;
    if (a.columns == n + 1 && !parsed.b)
        parsed.b = a.takeLastColumn();
    else if (a.columns != n && parsed.b)
        failAt(a.line, Message::tr("A is %1 × %2, but must be square. Give one equation for each unknown.",
                                   "the shape is rows × columns")
                           .arg(n, a.columns));
    else if (a.columns != n && a.isVector() && !parsed.b)
        failAt(a.line,
               Message::tr("the numbers that start here make a matrix of %1 × %2, which is no system. For "
                           "the terms of a sequence, use --as sequence, or paste them into the window.")
                   .arg(n, a.columns));
    else if (a.columns != n)
        failAt(a.line, Message::tr("the numbers that start here make a matrix of %1 × %2, but a system of %n "
                                   "equation(s) needs a square A, or %1 × %3 for [A | b]. Look for a missing "
                                   "or extra row. A plate is marked by a ? for each unknown temperature.",
                                   "the shapes are rows × columns", n)
                           .arg(n, a.columns, n + 1));
    if (parsed.mayBeTransposed && n > 1 &&
        context.choices.choose({Interpretation::AsWritten, Interpretation::Transposed}) ==
            Interpretation::Transposed) {
        a.transpose();
        context.warnings.add(Message::tr("A is transposed: its rows are the columns of the text."));
    }
    if (givenB && parsed.b)
        context.warnings.add(
            Message::tr("The system has a right-hand side of its own, which the separate one replaces."));
    const VectorRole role = givenB ? VectorRole::SeparateB : VectorRole::OwnB;
    if (givenB)
        parsed.b = std::move(givenB);

    LinearSystem system{.a = SparseMatrix::fromEntries(n, a.entries)};
    const bool isEigenproblem =
        context.wanted == Wanted::MatrixAlone ||
        (context.wanted == Wanted::Anything && !parsed.b &&
         context.choices.choose({Interpretation::SquareIsSystem, Interpretation::SquareIsEigenproblem}) ==
             Interpretation::SquareIsEigenproblem);
    if (isEigenproblem) {
        if (std::exchange(parsed.b, std::nullopt))
            context.warnings.add(Message::tr("An eigenproblem has no right-hand side, so b is left out."));
        system.b.resize(n);
    } else if (parsed.b) {
        system.b = columnOf(*parsed.b, n, role);
    } else {
        system.b = rowSums(system.a);
        context.warnings.add(Message::tr(
            "The matrix is square and has no right-hand side, so b = A·1 is used: every unknown of "
            "the solution is 1."));
    }
    checkFinite(system);
    if (sizeOf(parsed.names) >= n) {
        parsed.names.resize(n);
        system.names = std::move(parsed.names);
    }

    Problem problem =
        isEigenproblem ? Problem::of(Eigenproblem{std::move(system)}) : Problem::of(std::move(system));
    if (parsed.start && parsed.start->rows == 1 && parsed.start->columns == 1) // one value for all
        problem.start = {.value = columnOf(*parsed.start, 1, VectorRole::Start)[0]};
    else if (parsed.start)
        problem.start = {.kind = StartKind::List, .values = columnOf(*parsed.start, n, VectorRole::Start)};
    if (n <= maxSheetSize) {
        problem.typed = std::move(a.fractions);
        for (const auto& [vector, column] : {std::pair(&parsed.b, n), std::pair(&parsed.start, n + 1)})
            if (*vector)
                for (const auto& [cell, text] : (*vector)->fractions)
                    problem.typed[{cell.row, column}] = text;
    }
    problem.constants = std::move(parsed.constants);
    for (const auto& [cell, text] : parsed.formulas)
        if (cell.column < n || (role == VectorRole::OwnB && !isEigenproblem))
            problem.typed[cell] = text;
    return {std::move(problem), methodAskedBy(parsed.marks)};
}

} // namespace aitken
