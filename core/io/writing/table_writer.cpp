#include "core/io/writing/table_writer.h"

#include "core/base/number_text.h"
#include "core/io/writing/latex_text.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>
#include <utility>

namespace aitken {
namespace {

QByteArray delimitedText(QString text) {
    const QString visible = text.trimmed();
    if (!visible.isEmpty() && QStringView(u"=+-@＝＋－＠").contains(visible.front()))
        text.prepend(u'\'');
    // Quote for every separator: a spreadsheet may split the file by another than ours.
    const auto needsQuotes = [](QChar c) { return QStringView(u",;\t\"\r\n").contains(c); };
    if (std::any_of(text.cbegin(), text.cend(), needsQuotes))
        text = u'"' + text.replace(u'"', "\"\"") + u'"';
    return text.toUtf8();
}

void appendDelimited(QByteArray& out, std::span<const TableCell> row, char separator, char decimalMark) {
    for (const TableCell& cell : row) {
        if (&cell != row.data())
            out += separator;
        if (const std::optional<double> number = numberIn(cell); !number) {
            out += delimitedText(std::get<QString>(cell));
        } else if (std::isfinite(*number)) {
            std::string text = exactText(*number);
            std::ranges::replace(text, '.', decimalMark);
            out += QByteArrayView(text);
        }
    }
    out += '\n';
}

QByteArray delimited(const Table& table, char separator, char decimalMark) {
    QByteArray out;
    if (!table.header.isEmpty())
        appendDelimited(out, std::vector<TableCell>(table.header.begin(), table.header.end()), separator,
                        decimalMark);
    for (const auto& row : table.rows)
        appendDelimited(out, row, separator, decimalMark);
    return out;
}

QByteArray latexCell(const TableCell& cell) {
    if (const auto* numeral = std::get_if<Numeral>(&cell))
        return '$' + QByteArray::fromStdString(numeral->text) + '$';
    const double* number = std::get_if<double>(&cell);
    if (!number)
        return latexText(std::get<QString>(cell));
    if (!std::isfinite(*number))
        return {};
    const QByteArrayList parts = QByteArray::fromStdString(roundedText(*number, 10)).split('e');
    if (parts.size() == 1)
        return '$' + parts[0] + '$';
    return '$' + parts[0] + " \\times 10^{" + QByteArray::number(parts[1].toInt()) + "}$";
}

/// One letter a column: to the right if it has numbers, so that fixed decimals line up.
QByteArray latexAlignment(const Table& table) {
    std::string letters(std::max<qsizetype>(table.header.size(), 1), 'l');
    for (const auto& row : table.rows) {
        letters.resize(std::max(letters.size(), row.size()), 'l');
        for (std::size_t column = 0; column < row.size(); ++column)
            if (numberIn(row[column]))
                letters[column] = 'r';
    }
    return QByteArray::fromStdString(letters);
}

} // namespace

QByteArray toCsv(const Table& table, CsvDialect dialect) {
    return dialect == CsvDialect::Comma ? delimited(table, ',', '.') : delimited(table, ';', ',');
}

QByteArray toTabSeparated(const Table& table) {
    return delimited(table, '\t', '.');
}

bool mayFitInTex(std::size_t rows, std::size_t columns) {
    return rows <= 1100 && rows * columns <= 30'000;
}

bool fitsInTex(const Table& table) {
    const std::size_t columns =
        std::max<std::size_t>(table.header.size(), table.rows.empty() ? 0 : table.rows.front().size());
    if (!mayFitInTex(table.rows.size(), columns))
        return false;
    // In 12-point type a character is some 6 points wide, and 12 stand between columns.
    std::vector<qsizetype> longest(columns);
    for (qsizetype column = 0; column < table.header.size(); ++column)
        longest[column] = table.header[column].size();
    for (const auto& row : table.rows)
        for (std::size_t column = 0; column < std::min(row.size(), columns); ++column)
            longest[column] = std::max(longest[column], latexCell(row[column]).size());
    return 6 * std::accumulate(longest.begin(), longest.end(), qsizetype{0}) + 12 * std::ssize(longest) <
           16'000;
}

QByteArray toLatex(const Table& table) {
    QByteArray out = "\\begin{tabular}{" + latexAlignment(table) + "}\n\\hline\n";
    const auto writeRow = [&](const auto& cells) {
        const char* before = "";
        for (const auto& cell : cells)
            out.append(std::exchange(before, " & ")).append(latexCell(cell));
        out += " \\\\\n";
    };
    if (!table.header.isEmpty()) {
        writeRow(table.header);
        out += "\\hline\n";
    }
    std::ranges::for_each(table.rows, writeRow);
    return out + "\\hline\n\\end{tabular}\n";
}

} // namespace aitken
