#include "core/io/writing/numerals.h"
#include "core/run/setting_rules.h"
#include "core/scene/computation.h"
#include "ui/document/workbench.h"
#include "ui/views/run_tables.h"
#include "ui/widgets/rows.h"

#include <QSpinBox>

// The paper's Table 6. Row k holds x_k, its difference x_{k+1} − x_k, and for each order the ratio and the
// extrapolation that start from x_k, which are known only some sweeps later. With a ladder the screen
// shows one unknown's columns, as the paper's Table 1 does.

namespace aitken {
namespace {

enum class Tabled { Value, Difference, Ratio };

struct Group {
    Tabled quantity = Tabled::Value;
    int order = 0;
    int lag = 0;
};

std::vector<Group> groupsOf(const History& history) {
    std::vector<Group> groups{{Tabled::Value, 0, 0}, {Tabled::Difference, 0, history.stride()}};
    for (int order = 1; order < history.orderCount(); ++order) {
        groups.push_back({Tabled::Ratio, order, history.level(order).ratioLag});
        groups.push_back({Tabled::Value, order, history.level(order).lag});
    }
    return groups;
}

QString headingOf(const Group& group, const QString& unknown) {
    if (group.quantity == Tabled::Difference)
        return ViewText::tr("difference\n%1").arg(unknown);
    if (group.quantity == Tabled::Ratio)
        return ViewText::tr("ratio %1\n%2").arg(group.order).arg(unknown);
    return group.order == 0 ? ViewText::tr("iterate\n%1").arg(unknown)
                            : ViewText::tr("order %1\n%2").arg(group.order).arg(unknown);
}

double valueOf(const Run& run, const Group& group, int row, int slot) {
    const History& history = run.history;
    const int sweep = row + group.lag;
    // With a stride, only the rows that the ladder was fed have more than their iterate.
    if (sweep > history.lastSweep() || (group.lag > 0 && !history.record(sweep).wasFed))
        return noValue;
    if (group.quantity == Tabled::Value)
        return history.trace(sweep, group.order, slot).value;
    // After a restart the sweeps go on from the extrapolation, and not from this row's iterate.
    if (group.quantity == Tabled::Difference)
        return history.record(row).endsCycle && history.orderCount() > 1
                   ? noValue
                   : history.termDifference(sweep, 0, slot);
    const double shared = history.sample(sweep, group.order).ratio.value;
    const bool isOwn = run.settings.ratio == RatioKind::Component && acceleratorOf(run.settings).usesRatio;
    return isOwn && std::isfinite(shared) ? history.componentRatio(sweep, group.order, slot) : shared;
}

TableCell cellOf(const TabledValues& values, const Group& group, int row, int slot) {
    const double value = valueOf(values.run(), group, row, slot);
    if (group.quantity == Tabled::Difference)
        return values.difference(row, slot, value);
    return group.lag == 0 ? values.at(row, 0, slot) : inFormat(value, values.format());
}

bool hasLadder(const Study& study) {
    return acceleratorOf(study.settings).isLadder;
}

void markAnswer(ViewTable& table, const Scene& scene, const std::vector<Group>& groups,
                const TabledValues& values) {
    const auto answer = answerOf(scene);
    if (answer && answer->order == 0 && scene.judgedRun().converged())
        table.markedRow = answer->sweep;
    if (!answer || answer->order == 0)
        return;
    // It stands under its order, and under the iterates too, since a high order may be out of sight.
    table.closingRow = {answer->label};
    for (const Group& group : groups)
        for (int slot = 0; slot < sizeOf(scene.run->history.traced()); ++slot)
            table.closingRow.push_back(group.quantity == Tabled::Value &&
                                               (group.order == 0 || group.order == answer->order)
                                           ? values.at(answer->sweep, answer->order, slot)
                                           : noValue);
}

ViewTable iteratesTable(const Scene& scene) {
    if (!scene.run)
        return {};
    const std::vector<Group> groups = groupsOf(scene.run->history);
    const std::vector<int>& unknowns = scene.run->history.traced();
    ViewTable table{.header = {ViewText::tr("sweep")}, .rowCount = scene.run->sweeps() + 1};
    for (const Group& group : groups)
        for (const int unknown : unknowns)
            table.header += headingOf(group, QString::fromStdString(scene.run->iteration().nameOf(unknown)));
    table.columnCount = sizeOf(table.header);
    const int width = sizeOf(unknowns);
    const TabledValues values(scene);
    table.cell = [groups, width, values](int row, int column) -> TableCell {
        return column == 0 ? static_cast<double>(row)
                           : cellOf(values, groups[(column - 1) / width], row, (column - 1) % width);
    };
    table.knownAt = [groups, width](int row, int column) {
        return column == 0 ? row : row + groups[(column - 1) / width].lag;
    };
    markAnswer(table, scene, groups, values);
    if (hasLadder(scene.study)) {
        const auto slot =
            (std::ranges::find(unknowns, leadingUnknown(scene, scene.options)) - unknowns.begin()) % width;
        table.columnsOnShow = {0};
        for (int column = 1 + static_cast<int>(slot); column < table.columnCount; column += width)
            table.columnsOnShow.push_back(column);
    }
    return table;
}

QWidget* makeIteratesControls(Workbench& workbench) {
    auto* first = withName(
        new QSpinBox, ViewText::tr("Unknown in the table"),
        ViewText::tr("Extrapolations are tabled one unknown at a time, and a large problem a few at a time"));
    first->setPrefix(ViewText::tr("unknown "));
    first->setKeyboardTracking(false);
    QWidget* row = rowOf({first});
    QObject::connect(first, &QSpinBox::valueChanged, row, [&](int number) {
        workbench.editOptions([&](ViewOptions& options) { options.firstTabled = number - 1; });
    });
    QObject::connect(&workbench, &Workbench::sceneChanged, row, [first, &scene = workbench.scene()] {
        const int size = scene.setup.iteration ? scene.setup.iteration->size() : 0;
        const bool isChosen =
            size > 1 && (hasLadder(scene.study) || sizeOf(tabledUnknowns(scene, scene.options)) < size);
        first->setVisible(isChosen);
        if (isChosen && !first->hasFocus()) {
            const QSignalBlocker blocker(first);
            first->setRange(1, size);
            first->setValue(leadingUnknown(scene, scene.options) + 1);
        }
    });
    return row;
}

} // namespace

extern const View iteratesView{.name = "iterates",
                               .label = QT_TRANSLATE_NOOP("Views", "Differences"),
                               .needs = {Need::EveryUnknown},
                               .sharedTab = tableTab,
                               .leads = hasLadder,
                               .table = iteratesTable,
                               .makeControls = makeIteratesControls};

} // namespace aitken
