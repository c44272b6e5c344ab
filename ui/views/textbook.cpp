#include "core/io/report/sentences.h"
#include "core/io/writing/numerals.h"
#include "ui/charts/labels.h"
#include "ui/views/painters/table_painter.h"
#include "ui/views/run_tables.h"
#include "ui/views/view_widgets.h"

// The table that courses print: each iterate, how much each unknown changed, and what the stopping rule sees.

namespace aitken {
namespace {

QString headingOfMeasure(const Settings& settings) {
    switch (settings.stopRule) {
    case StopRule::Residual:
        return ViewText::tr("relative\nresidual");
    case StopRule::Change:
        return ViewText::tr("change\n‖Δx‖") + subscriptOf(settings.vectorNorm);
    case StopRule::RelativeChange:
        return ViewText::tr("relative\nchange");
    case StopRule::Percent:
        break;
    }
    return ViewText::tr("largest\n% change");
}

double percentChangeOf(const Trace& trace) {
    return trace.difference == 0 ? 0 : 100 * std::abs(trace.difference / trace.value);
}

/// Fixed decimals would show a measure that is falling towards a small tolerance as zero.
TableCell measureCell(double measure, const Settings& settings, NumberFormat format) {
    return settings.tolerance * std::pow(10, format.decimals) > 0.5 ? inFormat(measure, format) : measure;
}

/// A small residual earns no tick before the answer has passed its check.
std::optional<int> firstRowToMeetRule(const Run& run, const Run& judged) {
    const int first = run.settings.stopRule == StopRule::Residual ? judged.sweeps() : 0;
    for (int sweep = first; judged.converged() && sweep <= run.sweeps(); ++sweep)
        if (run.stoppingMeasure(sweep, 0) <= run.settings.tolerance)
            return sweep;
    return std::nullopt;
}

ViewTable textbookTable(const Scene& scene) {
    if (!scene.run)
        return {};
    const Run& run = *scene.run;
    const int width = sizeOf(run.history.traced());
    ViewTable table{.header = {ViewText::tr("sweep")},
                    .rowCount = run.sweeps() + 1,
                    .columnCount = 2 * width + 2,
                    .digits = 7};
    for (const QString& form : {QStringLiteral("%1"), ViewText::tr("% change\n%1")})
        for (const int unknown : run.history.traced())
            table.header += form.arg(QString::fromStdString(run.iteration().nameOf(unknown)));
    table.header += headingOfMeasure(run.settings);
    const TabledValues values(scene);
    table.cell = [values, width](int sweep, int column) -> TableCell {
        const Run& tabled = values.run();
        if (column == 0)
            return static_cast<double>(sweep);
        if (column <= width)
            return values.at(sweep, 0, column - 1);
        if (column <= 2 * width)
            return inFormat(percentChangeOf(tabled.history.trace(sweep, 0, column - 1 - width)),
                            values.format());
        return measureCell(tabled.stoppingMeasure(sweep, 0), tabled.settings, values.format());
    };
    table.knownAt = [](int sweep, int) { return sweep; };
    table.markedRow = firstRowToMeetRule(run, scene.judgedRun());
    if (const auto answer = answerOf(scene); answer && answer->order > 0 && !table.markedRow) {
        table.closingRow.assign(table.columnCount, noValue);
        table.closingRow.front() = answer->label;
        for (int slot = 0; slot < width; ++slot)
            table.closingRow[1 + slot] = values.at(answer->sweep, answer->order, slot);
        table.closingRow.back() =
            measureCell(run.stoppingMeasure(answer->sweep, answer->order), run.settings, values.format());
    }
    return table;
}

void paintTextbook(QPainter& painter, const QRectF& bounds, const Scene& scene, const Theme& theme) {
    if (!scene.run)
        return paintMessage(painter, bounds, absenceOfRun(scene), theme);
    ViewTable table = textbookTable(scene);
    if (scene.sweep < scene.run->sweeps()) // in an animation it grows a row at a time
        table.rowCount = scene.sweep + 1;
    else
        table = table.marked();
    paintTable(painter, bounds, Sentences::name(*scene.run),
               {table.header, table.rowCount, table.cell, table.markedRow}, theme);
}

} // namespace

extern const View textbookView{.name = "textbook",
                               .label = QT_TRANSLATE_NOOP("Views", "Textbook"),
                               .needs = {Need::EveryUnknown},
                               .prerequisite = needsUnknowns,
                               .sharedTab = tableTab,
                               .table = textbookTable,
                               .paint = paintTextbook,
                               .makeWidget = makeTableWidget,
                               .makeControls = makeFormatBox};

} // namespace aitken
