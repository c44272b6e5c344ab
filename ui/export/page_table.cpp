#include "ui/export/page_table.h"

#include "core/io/report/typography.h"
#include "core/io/writing/numerals.h"
#include "ui/export/export_job.h"

namespace aitken {
namespace {

constexpr int leadingHtmlRows = 30;
constexpr int mostShownColumns = 50;
constexpr int mostHtmlDigits = 7;

/// After the first column, each quantity has a column for each unknown.
int unknownsToChooseFrom(const ViewTable& table) {
    return table.columnsOnShow.empty() ? 1 : (table.columnCount - 1) / (sizeOf(table.columnsOnShow) - 1);
}

QString entryHtml(const ViewTable& table, int row, int column) {
    if (!table.rightDigits)
        return displayCell(table.cell(row, column), std::min(table.digits, mostHtmlDigits)).toHtmlEscaped();
    const auto [right, rest] = table.rightDigits(row, column, table.digits);
    return (right.isEmpty() ? right : "<b>" + right.toHtmlEscaped() + "</b>") + rest.toHtmlEscaped();
}

} // namespace

QString tableHtml(const ViewTable& table, const std::set<int>& sweeps, int mostColumns) {
    const int unknowns = table.columnCount <= mostColumns ? unknownsToChooseFrom(table) : 1;
    const ViewTable shown = unknowns > 1 ? table.marked() : table.onShow();
    const int columns = unknowns > 1 ? shown.columnCount : std::min(shown.columnCount, mostShownColumns);
    QString html = "<table><thead><tr>";
    for (int column = 0; column < std::min(columns, sizeOf(shown.header)); ++column) {
        html += "<th";
        if (shown.knownAt && shown.rowCount > 0) // how many sweeps later than its row a cell is known
            html += " data-lag=" + QString::number(shown.knownAt(0, column) - shown.knownAt(0, 0));
        if (unknowns > 1 && column > 0)
            html += " data-unknown=" + QString::number((column - 1) % unknowns);
        html += u'>' +
                (shown.header[column] == ViewText::tr("sweep") ? "k" : shown.header[column].toHtmlEscaped());
    }
    html += "<tbody>";
    const auto isWanted = [&](int row) {
        return row < leadingHtmlRows || row + 1 == shown.rowCount ||
               (shown.knownAt && sweeps.contains(shown.knownAt(row, 0)));
    };
    bool wasShown = true;
    for (int row = 0; row < shown.rowCount; ++row) {
        const bool isShown =
            isWanted(row) || (wasShown && isWanted(row + 1)); // dots for one row save nothing
        if (std::exchange(wasShown, isShown) && !isShown)
            html += "<tr><td>⋮";
        if (!isShown)
            continue;
        html += shown.knownAt ? "<tr data-sweep=" + QString::number(shown.knownAt(row, 0)) : "<tr";
        html += row == table.rowCount ? " class=closing>" : ">";
        for (int column = 0; column < columns; ++column)
            html += "<td>" + entryHtml(shown, row, column);
        if (columns < shown.columnCount)
            html += "<td>…";
    }
    return html + "</table>";
}

QString unknownChoiceHtml(const ViewTable& table, const Run& run) {
    const int unknowns = unknownsToChooseFrom(table);
    QString options;
    for (int slot = 0; unknowns > 1 && slot < unknowns; ++slot)
        options += (slot + 1 == table.columnsOnShow[1] ? "<option selected>" : "<option>") +
                   fromUtf8(run.iteration().nameOf(run.history.traced()[slot])).toHtmlEscaped() + "</option>";
    return options.isEmpty()
               ? options
               : QStringLiteral(
                     R"(<label class="unknown" hidden>%1 <select autocomplete="off">%2</select></label>)")
                     .arg(ExportText::tr("Unknown in the table").toHtmlEscaped(), options);
}

} // namespace aitken
