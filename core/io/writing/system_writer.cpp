#include "core/io/writing/system_writer.h"

#include "core/base/input_error.h"
#include "core/base/number_text.h"
#include "core/io/reading/text/file_limits.h"

#include <cmath>

namespace aitken {
namespace {

double checked(const MatrixEntry& entry) {
    if (!std::isfinite(entry.value))
        throw InputError(Message::tr("Row %1, column %2 holds no number. Mend it, or save the unfinished "
                                     "work as an .aitken document.")
                             .arg(entry.row + 1, entry.column + 1));
    return entry.value;
}

} // namespace

Table systemTable(const LinearSystem& system) {
    const int n = system.size();
    if (n > maxDenseUnknowns)
        throw InputError(Message::tr("The system has %n unknown(s), and the limit for a table is %1. Write "
                                     "it as .mtx or .aitken instead.",
                                     nullptr, n)
                             .arg(maxDenseUnknowns));
    Table table;
    for (const std::string& name : system.names)
        table.header << QString::fromStdString(name);
    if (!table.header.isEmpty())
        table.header << "b";
    table.rows.assign(n, std::vector<TableCell>(n + 1, 0.0));
    for (const MatrixEntry& entry : system.a.entries())
        table.rows[entry.row][entry.column] = checked(entry);
    for (int row = 0; row < n; ++row)
        table.rows[row][n] = checked({row, n, system.b[row]});
    return table;
}

QByteArray toMatrixMarket(const SparseMatrix& matrix) {
    const std::vector<MatrixEntry> entries = matrix.entries();
    QByteArray out = "%%MatrixMarket matrix coordinate real general\n";
    const auto writeLine = [&](int first, int second, const std::string& third) {
        out.append(std::to_string(first).c_str()).append(' ').append(std::to_string(second).c_str());
        out.append(' ').append(third.c_str()).append('\n');
    };
    writeLine(matrix.size(), matrix.size(), std::to_string(entries.size()));
    for (const MatrixEntry& entry : entries)
        writeLine(entry.row + 1, entry.column + 1, exactText(checked(entry)));
    return out;
}

} // namespace aitken
