#include "core/extrapolation/accelerator.h"
#include "core/io/writing/numerals.h"
#include "core/run/preparation.h"
#include "ui/views/view.h"

// The paper's Table 8: the start, and then the estimate that each restart cycle ends on.

namespace aitken {
namespace {

bool hasCycles(const Study& study) {
    return restarts(study.settings);
}

ViewTable cyclesTable(const Scene& scene) {
    if (!scene.run)
        return {};
    const History& history = scene.run->history;
    std::vector<int> ends{0};
    for (int sweep = 1; sweep <= history.lastSweep(); ++sweep)
        if (history.record(sweep).endsCycle)
            ends.push_back(sweep);
    ViewTable table{.header = {ViewText::tr("sweep"), ViewText::tr("cycle"), ViewText::tr("residual")},
                    .rowCount = sizeOf(ends)};
    for (const int unknown : history.traced())
        table.header += QString::fromStdString(scene.run->iteration().nameOf(unknown));
    table.columnCount = sizeOf(table.header);
    table.cell = [ends, run = scene.run, format = scene.study.numbers](int row, int column) -> TableCell {
        const int order = row == 0 ? 0 : run->history.orderCount() - 1;
        if (column < 2)
            return static_cast<double>(column == 0 ? ends[row] : row);
        return column == 2 ? run->history.sample(ends[row], order).residual
                           : inFormat(run->history.trace(ends[row], order, column - 3).value, format);
    };
    table.knownAt = [ends](int row, int) { return ends[row]; };
    return table;
}

} // namespace

extern const View cyclesView{
    .name = "cycles",
    .label = QT_TRANSLATE_NOOP("Views", "Cycles"),
    .needs = {Need::EveryUnknown},
    .prerequisite = {hasCycles, Label::tr("The view “%1” needs an extrapolation that restarts.")},
    .table = cyclesTable};

} // namespace aitken
