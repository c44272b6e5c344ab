#include "core/io/reading/code/array.h"

#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/text/matrix_builder.h"
#include "core/io/reading/text/text.h"

#include <cmath>

namespace aitken {

Array Array::scalar(double value, int line, std::string_view text) {
    Array array{{.line = line, .rows = 1, .columns = 1}, Rank::Scalar};
    array.matrix.add(0, 0, value, text);
    return array;
}

std::optional<Array> Array::filled(int rows, int columns, double value, int line) {
    Array array{.matrix = {.line = line, .rows = rows, .columns = columns}, .isBlank = true};
    if (value == 0)
        return array;
    if (array.count() > maxSheetSize * (maxSheetSize + 1))
        return std::nullopt;
    for (int k = 0; k < array.count(); ++k)
        array.matrix.add(k / columns, k % columns, value, {});
    return array;
}

Vector Array::values() const {
    Vector all(count(), 0.0);
    for (const MatrixEntry& entry : matrix.entries)
        all[entry.row * matrix.columns + entry.column] = entry.value;
    return all;
}

bool Array::isWhole() const {
    return std::ranges::all_of(matrix.entries,
                               [](auto entry) { return entry.value == std::trunc(entry.value); });
}

Array transposed(Array array, bool isListARow) {
    if (array.rank == Array::Rank::List && !isListARow)
        return array;
    array.matrix.transpose();
    array.rank = array.rank == Array::Rank::Scalar ? array.rank : Array::Rank::Table;
    return array;
}

Array reshaped(Array array, int rows, int columns, FillOrder order) {
    ParsedMatrix& matrix = array.matrix;
    const long long count = array.count();
    if (count > maxDenseCells)
        failPastDenseLimit(matrix.line);
    const int height = rows > 0 ? rows : static_cast<int>(count / std::abs(columns));
    const int width = columns > 0 ? columns : static_cast<int>(count / std::max(height, 1));
    if (static_cast<long long>(height) * width != count)
        failAt(matrix.line,
               Message::tr("%n number(s) cannot fill a matrix of %1 × %2. Look for a missing or extra one.",
                           "the shape is rows × columns", count)
                   .arg(rows > 0 ? rows : height + 1, columns > 0 ? columns : width + 1));
    matrix.move([&](Cell cell) {
        if (order == FillOrder::ByRows) {
            const int place = cell.row * matrix.columns + cell.column;
            return Cell{place / width, place % width};
        }
        const int place = cell.column * matrix.rows + cell.row;
        return Cell{place % height, place / height};
    });
    matrix.rows = height;
    matrix.columns = width;
    array.rank = Array::Rank::Table;
    return array;
}

Array joined(std::vector<Array> parts, FillOrder order) {
    Array whole{{.line = parts.front().matrix.line}};
    for (Array& part : parts) {
        if (order == FillOrder::ByColumns && part.rank != Array::Rank::List)
            part.matrix.transpose();
        appendRows(whole.matrix, part.matrix, order == FillOrder::ByColumns ? Strip::Column : Strip::Row);
        part = {};
    }
    if (order == FillOrder::ByColumns)
        whole.matrix.transpose();
    return whole;
}

} // namespace aitken
