#pragma once

#include "core/io/table.h"

#include <QByteArray>

// All three give UTF-8, and leave a cell empty where its number is not finite.

namespace aitken {

enum class CsvDialect { Comma, SemicolonDecimalComma };

/// Numbers read back to the same double. Text that a spreadsheet would run gets a leading apostrophe.
QByteArray toCsv(const Table& table, CsvDialect dialect = CsvDialect::Comma);

/// The same for the clipboard.
QByteArray toTabSeparated(const Table& table);

/// A tabular that needs no package, with numbers to ten significant digits.
QByteArray toLatex(const Table& table);

} // namespace aitken
