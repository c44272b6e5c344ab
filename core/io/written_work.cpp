#include "core/io/written_work.h"

#include "core/io/number_parser.h"
#include "core/io/reader.h"
#include "core/io/reading/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace aitken {
namespace {

constexpr int maxWrittenRows = 1000;

std::optional<int> lastPlaceOf(QString text) {
    if (text.contains(u'/'))
        return std::nullopt;
    static const QRegularExpression form(R"((?:\.(\d*))?(?:[eEdD]([-+]?\d{1,3}))?$)");
    const QRegularExpressionMatch match = form.match(text.replace(u'−', u'-').trimmed());
    return match.captured(2).toInt() - static_cast<int>(match.capturedLength(1));
}

bool isNumber(const QString& cell) {
    return parseNumber(cell).has_value();
}

std::vector<QStringList> rowsOf(const QString& text) {
    std::vector<QStringList> rows = splitBlock(text);
    for (QStringList& row : rows)
        while (!row.isEmpty() && row.back().isEmpty())
            row.removeLast();
    std::erase(rows, QStringList());
    if (!rows.empty() && std::ranges::none_of(rows.front(), isNumber))
        rows.erase(rows.begin());
    if (sizeOf(rows) > maxWrittenRows)
        throw InputError("There are more than " + std::to_string(maxWrittenRows) +
                         " rows. Paste fewer sweeps.");
    return rows;
}

/// Takes off a column of sweep numbers, if there is one, and gives the first of them.
std::optional<int> takeNumbering(std::vector<QStringList>& rows, int unknowns) {
    if (rows.empty() || rows.front().size() != unknowns + 1)
        return std::nullopt;
    const int first = parseNumber(rows.front().front()) == 0.0 ? 0 : 1;
    for (int index = 0; index < sizeOf(rows); ++index)
        if (parseNumber(rows[index].front()) != static_cast<double>(first + index))
            throw InputError("Row " + std::to_string(index + 1) + " begins with " +
                             cited(rows[index].front().toStdString()) + ". With " +
                             counted(unknowns, "unknown") +
                             ", an extra first column must number the sweeps in order, from 0 or 1.");
    for (QStringList& row : rows)
        row.removeFirst();
    if (rows.back().isEmpty())
        rows.pop_back();
    return first;
}

} // namespace

WorkReading readWrittenWork(const QString& text, const Vector& start) {
    const int unknowns = sizeOf(start);
    WorkReading reading{{start}, rowsOf(text)};
    const std::optional<int> firstNumber = takeNumbering(reading.texts, unknowns);
    auto& sweeps = reading.work.sweeps;
    for (const QStringList& row : reading.texts) {
        const std::string place = "Row " + std::to_string(sweeps.size() + 1);
        auto& entries = sweeps.emplace_back();
        for (const QString& cell : row) {
            const auto value = parseNumber(cell);
            if (!value)
                throw InputError(place + ", entry " + std::to_string(entries.size() + 1) + ": " +
                                 cited(cell.toStdString()) +
                                 " is not a number. Write one such as -2.5, 1e-3 or 1/3.");
            entries.push_back({*value, lastPlaceOf(cell)});
        }
        if (row.size() > unknowns || (row.size() < unknowns && &row != &reading.texts.back()))
            throw InputError(place + " has " + counted(row.size(), "number") + ", but there are " +
                             counted(unknowns, "unknown") + ". Write one sweep to a row.");
    }
    if (sweeps.empty())
        return reading;

    Vector first;
    for (const WrittenNumber& entry : sweeps.front())
        first.push_back(entry.value);
    if (firstNumber ? *firstNumber == 0 : first == start) {
        reading.work.start = first;
        sweeps.erase(sweeps.begin());
        reading.texts.erase(reading.texts.begin());
    }
    return reading;
}

} // namespace aitken
