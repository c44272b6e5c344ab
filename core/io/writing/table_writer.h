#pragma once

#include "core/io/writing/table.h"

#include <QByteArray>

// All three give UTF-8, and leave a cell empty where its number is not finite.

namespace aitken {

enum class CsvDialect { Comma, SemicolonDecimalComma };

/// Numbers read back to the same double. Text that a spreadsheet would run gets a leading apostrophe.
QByteArray toCsv(const Table& table, CsvDialect dialect = CsvDialect::Comma);

/// The same for the clipboard.
QByteArray toTabSeparated(const Table& table);

/// A tabular that needs no package, with numbers to ten significant digits unless they are spelt out.
QByteArray toLatex(const Table& table);
/// Whether TeX can set it. No box of its can be over 16,384 points long, and its memory is fixed.
bool fitsInTex(const Table& table);
/// The part of that which needs no cell to be made.
bool mayFitInTex(std::size_t rows, std::size_t columns);

} // namespace aitken
