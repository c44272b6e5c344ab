#include "ui/export/data_file.h"

#include "core/base/input_error.h"
#include "core/io/report/language.h"
#include "core/io/report/typography.h"
#include "core/run/setting_rules.h"

#include <QFileInfo>

namespace aitken {
namespace {

ViewTable withOneLineHeadings(ViewTable table) {
    table.header.replaceInStrings("\n", " ");
    return table;
}

void checkWrittenCells(const View& view, long long cells) {
    if (cells > maxWrittenCells)
        throw InputError(
            ExportText::tr("The table of the view “%1” would pass the limit of %2 cells. Ask for fewer "
                           "sweeps, nodes or orders, or for an excerpt in a .tex file.")
                .arg(view.name, displayCount(maxWrittenCells))
                .toStdString());
}

} // namespace

Table exportedTable(const View& view, const Scene& scene) {
    std::optional<InEnglish> forPrograms(std::in_place);
    const ViewTable table = withOneLineHeadings(view.table(scene));
    if (1LL * table.rowCount * table.columnCount <= maxCopiedCells)
        return table.whole();
    forPrograms.reset();
    throw InputError(
        ExportText::tr("The table has more than the %1 cells that can be copied. Save it as a .csv file.")
            .arg(displayCount(maxCopiedCells))
            .toStdString());
}

Output exportCsv(const View& view, const Scene& scene, const QString& path, CsvDialect dialect,
                 const ExportContext& context) {
    const auto inEnglish = [](const auto& make) {
        const InEnglish forPrograms;
        return make();
    };
    const ViewTable table = inEnglish([&] { return withOneLineHeadings(view.table(scene)); });
    checkWrittenCells(view, 1LL * table.rowCount * table.columnCount);
    const auto file = std::make_shared<PendingFile>(path);
    file->append(toCsv({table.header}, dialect));
    constexpr int cellsAtOnce = 20'000;
    const int rowsAtOnce = cellsAtOnce / std::max(table.columnCount, 1) + 1;
    for (int first = 0; first < table.rowCount; first += rowsAtOnce) {
        context.report(first, table.rowCount);
        file->append(
            toCsv(inEnglish([&] { return table.rows(first, std::min(rowsAtOnce, table.rowCount - first)); }),
                  dialect));
    }
    return {{{.path = path, .written = file}}};
}

Output exportLatex(const View& view, const Scene& scene, const QString& path) {
    const ViewTable table = withOneLineHeadings(view.table(scene).marked());
    if (mayFitInTex(table.rowCount, table.columnCount))
        if (const Table whole = table.whole(); fitsInTex(whole))
            return {{{path, toLatex(whole)}}};
    return {
        {{path, toLatex(table.excerpt().whole())}},
        {ExportText::tr(
             "%1 holds an excerpt, since the whole table is too large for TeX. A .csv file holds all of it.")
             .arg(QFileInfo(path).fileName())}};
}

void checkGrowingTable(const View& view, const Run& run) {
    // Each unknown has at least a value and a change at each sweep, but in a table of restart cycles.
    if (view.needs.contains(Need::EveryUnknown) && !restarts(run.settings))
        checkWrittenCells(view,
                          2LL * run.iteration().size() * run.settings.exactSweeps.value_or(run.sweeps()));
}

} // namespace aitken
