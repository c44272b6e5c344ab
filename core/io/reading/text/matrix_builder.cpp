#include "core/io/reading/text/matrix_builder.h"

#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/text/text.h"

#include <array>
#include <utility>

namespace aitken {
namespace {

[[noreturn]] void failRagged(int line, Strip strip, int index, int length, int firstLength) {
    const Message sentence =
        strip == Strip::Row
            ? Message::tr("row %1 has %n entr(y|ies), but the first has %2. Give every row the same number.",
                          nullptr, length)
            : Message::tr(
                  "column %1 has %n entr(y|ies), but the first has %2. Give every column the same number.",
                  nullptr, length);
    failAt(line, sentence.arg(index + 1, firstLength));
}

} // namespace

void MatrixBuilder::add(std::string_view entry, int line) {
    add(entry.empty() ? 0 : numberAt(line, entry), entry, line);
}

void MatrixBuilder::add(double value, std::string_view text, int line) {
    if (count_ == maxDenseCells)
        failPastDenseLimit(line);
    if (count_++ == 0)
        matrix_.line = line;
    if (column_ == 0)
        rowLine_ = line;
    matrix_.add(matrix_.rows, column_++, value, text);
}

void MatrixBuilder::endRow() {
    if (column_ == 0)
        return;
    if (matrix_.rows > 0 && column_ != matrix_.columns)
        failRagged(rowLine_, Strip::Row, matrix_.rows, column_, matrix_.columns);
    matrix_.columns = std::exchange(column_, 0);
    ++matrix_.rows;
}

ParsedMatrix MatrixBuilder::finish() {
    endRow();
    return std::move(matrix_);
}

void appendRows(ParsedMatrix& matrix, const ParsedMatrix& lower, Strip strip) {
    if (matrix.rows > 0 && lower.columns != matrix.columns)
        failRagged(lower.line, strip, matrix.rows, lower.columns, matrix.columns);
    if (static_cast<long long>(matrix.rows + lower.rows) * std::max(lower.columns, 1) > maxDenseCells)
        failPastDenseLimit(lower.line);
    for (const MatrixEntry& entry : lower.entries)
        matrix.entries.push_back({matrix.rows + entry.row, entry.column, entry.value});
    for (const auto& [cell, text] : lower.fractions)
        matrix.fractions[{matrix.rows + cell.row, cell.column}] = text;
    matrix.rows += lower.rows;
    matrix.columns = lower.columns;
}

void failPastDenseLimit(int line) {
    failAt(line,
           Message::tr("the matrix is past the limit of %n unknown(s). Save a large system as Matrix Market.",
                       nullptr, maxDenseUnknowns));
}

void checkDenseSize(std::string_view text) {
    if (text.size() < maxDenseCells)
        return;
    std::array<unsigned char, 256> isInNumber{};
    for (const unsigned char c : std::string_view("0123456789.+-eE/"))
        isInNumber[c] = 1;
    long long numbers = 0;
    long long cells = 0; // LaTeX may leave them empty
    for (Lines lines(text); lines.next();) {
        int wasIn = 0;
        for (const unsigned char c : lines.text()) {
            numbers += isInNumber[c] & ~wasIn;
            cells += c == '&' ? 1 : 0;
            wasIn = isInNumber[c];
        }
        if (std::max(numbers, cells) > maxDenseCells)
            failPastDenseLimit(lines.number());
    }
}

} // namespace aitken
