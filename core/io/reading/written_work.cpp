#include "core/io/reading/written_work.h"

#include "core/io/reading/reader.h"
#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/number_parser.h"
#include "core/io/reading/text/text.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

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

/// Words, as opposed to entries that are all miswritten, such as "x=2.75 y=1.65" or NaN.
bool isHeading(const QStringList& row) {
    static const QRegularExpression figure(R"(^\S*(\d[.,]\d|=-?\d))");
    const auto isEntry = [](const QString& cell) {
        return cell.contains(figure) || isMissingValue(cell.toStdString());
    };
    return std::ranges::none_of(row, isNumber) && !std::ranges::all_of(row, isEntry);
}

std::vector<QStringList> rowsOf(const QString& text) {
    std::vector<QStringList> rows = splitBlock(text);
    for (QStringList& row : rows)
        while (!row.isEmpty() && row.back().isEmpty())
            row.removeLast();
    std::erase_if(rows,
                  [](const QStringList& row) { return row.isEmpty() || row.front().startsWith("```"); });
    return rows;
}

/// Takes off the titles and headings above the numbers, and gives the last of them. With no numbers at all,
/// only the first row can be a heading.
QStringList takeHeading(std::vector<QStringList>& rows) {
    auto end = std::ranges::find_if_not(rows, isHeading);
    if (end == rows.begin())
        return {};
    if (end == rows.end())
        end = rows.begin() + 1;
    QStringList heading = *(end - 1);
    rows.erase(rows.begin(), end);
    return heading;
}

/// How many of a row's entries, from that one on, are within a rough rounding of those that are due.
int agreementOf(const QStringList& row, int first, const Vector& due) {
    int count = 0;
    for (int k = 0; first + k < sizeOf(row) && k < sizeOf(due); ++k)
        count += static_cast<int>(std::abs(parseNumber(row[first + k]).value_or(noValue) - due[k]) <=
                                  0.01 + 0.01 * std::abs(due[k]));
    return count;
}

/// Whether the first column numbers the sweeps. Where no row is long enough to show that, it takes the
/// heading or the values to tell, and an unknown may be called k as well.
bool isNumbered(const std::vector<QStringList>& rows, const QStringList& heading, int unknowns,
                const Vector& due) {
    if (rows.front().size() == unknowns + 1)
        return true;
    const int first = rows.front().front() == u"0" ? 0 : 1;
    int number = first;
    if (!std::ranges::all_of(
            rows, [&](const QStringList& row) { return row.front() == QString::number(number++); }))
        return false;
    if (std::ranges::any_of(rows, [&](const QStringList& row) { return row.size() == unknowns + 1; }))
        return true;
    static const QStringList words{"k", "n", "i", "#", "sweep", "step", "iter", "iteration"};
    if (words.contains(heading.value(0), Qt::CaseInsensitive))
        return heading.size() == unknowns + 1 || rows.size() > 1;
    if (!heading.isEmpty() || sizeOf(rows) <= 1 - first)
        return false;
    const QStringList& row = rows[1 - first];
    return agreementOf(row, 1, due) > agreementOf(row, 0, due);
}

/// Takes off the column of sweep numbers, and gives the first of them.
int takeNumbering(std::vector<QStringList>& rows, int unknowns) {
    const int first = parseNumber(rows.front().front()) == 0.0 ? 0 : 1;
    for (int index = 0; index < sizeOf(rows); ++index)
        if (parseNumber(rows[index].front()) != static_cast<double>(first + index))
            throw InputError(Message::tr("Row %1 begins with %2. With %n unknown(s), an extra first column "
                                         "must number the sweeps in order, from 0 or 1.",
                                         nullptr, unknowns)
                                 .arg(index + 1, cited(rows[index].front().toStdString())));
    for (QStringList& row : rows)
        row.removeFirst();
    if (rows.back().isEmpty())
        rows.pop_back();
    return first;
}

} // namespace

WorkReading readWrittenWork(const QString& text, const Vector& start, const Vector& due) {
    const int unknowns = sizeOf(start);
    WorkReading reading{{start}, rowsOf(text)};
    const QStringList heading = takeHeading(reading.texts);
    if (sizeOf(reading.texts) > maxWrittenRows)
        throw InputError(
            Message::tr("There are more than %n row(s). Paste fewer sweeps.", nullptr, maxWrittenRows));
    std::optional<int> firstNumber;
    if (!reading.texts.empty() && isNumbered(reading.texts, heading, unknowns, due))
        firstNumber = takeNumbering(reading.texts, unknowns);
    auto& sweeps = reading.work.sweeps;
    for (const QStringList& row : reading.texts) {
        auto& entries = sweeps.emplace_back();
        for (const QString& cell : row) {
            const auto value = parseNumber(cell);
            if (!value)
                throw InputError(
                    Message::tr("Row %1, entry %2: %3 is not a number. Write one such as -2.5, 1e-3 or 1/3.")
                        .arg(sweeps.size(), entries.size() + 1, cited(cell.toStdString())));
            entries.push_back({*value, lastPlaceOf(cell)});
        }
        const bool isStart = firstNumber == 0 && sweeps.size() == 1;
        const bool mayBeUnfinished = &row == &reading.texts.back() && !isStart;
        if (row.size() > unknowns || (row.size() < unknowns && !mayBeUnfinished))
            throw InputError(
                Message::tr(
                    "Row %1 has %n number(s), but needs %2, one for each unknown. Write one sweep to a row.",
                    nullptr, row.size())
                    .arg(sweeps.size(), unknowns));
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
