#pragma once

#include "core/io/reading/code/dialect.h"
#include "core/io/reading/text/parsed_system.h"

namespace aitken {

/// The value of an expression in code.
struct Array {
    enum class Rank {
        Scalar,
        List, ///< neither a row nor a column; kept as a row
        Table,
        Nested, ///< a list of lists, which in another list would make a third dimension
    };

    ParsedMatrix matrix;
    Rank rank = Rank::Table;
    bool isBlank = false;       ///< made by its size alone, as by zeros(3, 3)
    bool isDeclared = false;    ///< blank, and not even said to hold zeros
    bool hasCommas = false;     ///< between the numbers of a list
    bool holdsIntegers = false; ///< by its type, which would cut a fraction short
    std::vector<std::string> columnNames;

    static Array scalar(double value, int line, std::string_view text = {});
    /// Nothing if that would take much memory.
    static std::optional<Array> filled(int rows, int columns, double value, int line);

    bool isScalar() const { return rank == Rank::Scalar; }
    long long count() const { return static_cast<long long>(matrix.rows) * matrix.columns; }
    /// Row by row. Only for a small array.
    Vector values() const;
    bool isWhole() const;
};

/// Only where a list is a row does it become a column.
Array transposed(Array array, bool isListARow = true);

/// Either size may be −1, for whatever it takes. Throws InputError if the entries do not fill the shape.
Array reshaped(Array array, int rows, int columns, FillOrder order);

/// One below the other, or side by side. A list counts as a row or as a column, accordingly. Throws
/// InputError if the parts do not fit.
Array joined(std::vector<Array> parts, FillOrder order);

} // namespace aitken
