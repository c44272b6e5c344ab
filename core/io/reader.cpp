#include "core/io/reader.h"

#include "core/io/document_format.h"
#include "core/io/number_parser.h"
#include "core/io/reading/text.h"

#include <QFile>

namespace aitken {

std::vector<QStringList> splitBlock(const QString& text) {
    std::vector<QStringList> rows;
    for (const QString& line : text.split(u'\n', Qt::SkipEmptyParts))
        rows.push_back(line.trimmed().split(text.contains(u'\t') ? u'\t' : u','));
    return rows;
}

Reading readText(const QString& text) {
    if (text.startsWith(u'{'))
        return {fromDocument(text.toUtf8()), {}, true};
    const std::vector<QStringList> rows = splitBlock(text);
    if (rows.empty())
        throw InputError("The file is empty.");
    const bool isPlate = text.contains(u'?');
    const int n = sizeOf(rows);
    NodeTable table{.columns = isPlate ? sizeOf(rows[0]) : n + 1, .rows = n};
    std::vector<Vector> a(n);
    Vector b(n);
    for (int row = n - 1; row >= 0; --row) {
        if (rows[row].size() != table.columns)
            failAt(row + 1, "expected " + counted(table.columns, "cell") + '.');
        for (const QString& cell : rows[row]) {
            const auto value = parseNumber(cell);
            if (!value && !(isPlate && (cell == "?" || cell == "x")))
                failAt(row + 1, cited(cell.toStdString()) + " is not a number.");
            const NodeKind unheld = cell == "x" ? NodeKind::Outside : NodeKind::Unknown;
            table.kinds.push_back(value ? NodeKind::Held : unheld);
            table.temperatures.push_back(value.value_or(0));
            a[row].push_back(value.value_or(0));
        }
        b[row] = a[row].back();
    }
    return {{.problem = isPlate ? Problem::of(plateFromTable(std::move(table)))
                                : Problem::of(LinearSystem{SparseMatrix::fromRows(a), b})}};
}

Reading readBytes(const QByteArray& bytes) {
    return readText(QString::fromUtf8(bytes));
}

Reading readFile(const QString& path, const QString& rhsPath) {
    QFile file(path);
    if (!rhsPath.isEmpty() || !file.open(QIODevice::ReadOnly))
        throw InputError("Cannot read " + path.toStdString() + '.');
    return readBytes(file.readAll());
}

} // namespace aitken
