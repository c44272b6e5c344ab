#include "ui/views/view.h"

#include "core/io/report/typography.h"
#include "core/io/report/verdict.h"
#include "core/methods/method.h"
#include "core/run/setting_rules.h"
#include "ui/charts/plot_painter.h"

namespace aitken {

// In the order of their tabs. Each is defined in a file of its own.
#define AITKEN_VIEWS(ROW)                                                                                    \
    ROW(heatMapView)                                                                                         \
    ROW(surfaceView)                                                                                         \
    ROW(matrixView)                                                                                          \
    ROW(formulasView)                                                                                        \
    ROW(textbookView)                                                                                        \
    ROW(iteratesView)                                                                                        \
    ROW(triangleView)                                                                                        \
    ROW(solutionView)                                                                                        \
    ROW(cobwebView)                                                                                          \
    ROW(graphView)                                                                                           \
    ROW(linksView)                                                                                           \
    ROW(arithmeticView)                                                                                      \
    ROW(cyclesView)                                                                                          \
    ROW(splittingView)                                                                                       \
    ROW(iterationMatrixView)                                                                                 \
    ROW(heatFlowView)                                                                                        \
    ROW(nodesView)                                                                                           \
    ROW(errorsView)                                                                                          \
    ROW(termsView)                                                                                           \
    ROW(eigenvalueView)                                                                                      \
    ROW(lineView)                                                                                            \
    ROW(speedUpView)                                                                                         \
    ROW(modesView)                                                                                           \
    ROW(twoErrorsView)                                                                                       \
    ROW(probesView)                                                                                          \
    ROW(profileView)                                                                                         \
    ROW(weightView)                                                                                          \
    ROW(ratiosView)                                                                                          \
    ROW(raceView)                                                                                            \
    ROW(compareView)                                                                                         \
    ROW(constantScanView)                                                                                    \
    ROW(spectrumView)                                                                                        \
    ROW(omegaScanView)                                                                                       \
    ROW(wavesView)                                                                                           \
    ROW(polynomialView)                                                                                      \
    ROW(stagesView)                                                                                          \
    ROW(refinementView)                                                                                      \
    ROW(planeView)

#define AITKEN_DECLARE_VIEW(view) extern const View view;
#define AITKEN_LIST_VIEW(view) &(view),
AITKEN_VIEWS(AITKEN_DECLARE_VIEW)

std::span<const View* const> views() {
    static constexpr std::array all{AITKEN_VIEWS(AITKEN_LIST_VIEW)};
    return all;
}

const View* findView(const QString& name) {
    const auto found = std::ranges::find_if(views(), [&](const View* view) { return name == view->name; });
    return found == views().end() ? nullptr : *found;
}

std::vector<const View*> tabbedViews(Pane pane, const Study& study) {
    std::vector<const View*> tabbed;
    for (const View* view : views())
        if (view->pane == pane && view->hasTabFor(study))
            tabbed.insert(view->leads != nullptr && view->leads(study) ? tabbed.begin() : tabbed.end(), view);
    return tabbed;
}

QString View::title() const {
    return ViewText::tr(label);
}

void View::paintPicture(QPainter& painter, const QRectF& bounds, const Scene& scene,
                        const Theme& theme) const {
    if (paint)
        paint(painter, bounds, scene, theme);
    else
        paintPlot(painter, bounds, plot(scene), scene.options.stateOf(name), theme);
}

ViewTable ViewTable::of(Table table) {
    const int columns = table.rows.empty() ? sizeOf(table.header) : sizeOf(table.rows.front());
    const int count = sizeOf(table.rows);
    return {table.header, count, columns,
            [cells = std::move(table.rows)](int row, int column) { return cells[row][column]; }};
}

Table ViewTable::whole() const {
    return {header, rows(0, rowCount).rows};
}

Table ViewTable::rows(int first, int count) const {
    Table table{{}, std::vector<std::vector<TableCell>>(count)};
    for (int row = 0; row < count; ++row) {
        table.rows[row].reserve(columnCount);
        for (int column = 0; column < columnCount; ++column)
            table.rows[row].push_back(cell(first + row, column));
    }
    return table;
}

ViewTable ViewTable::excerpt() const {
    constexpr int mostRows = 40;
    constexpr int mostColumns = 10;
    static constexpr int dots = -1;
    const auto placeIn = [](int count, int most, int shown) {
        return count <= most || shown < most - 2 ? shown : shown == most - 2 ? dots : count - 1;
    };
    ViewTable table{.rowCount = std::min(rowCount, mostRows),
                    .columnCount = std::min(columnCount, mostColumns)};
    for (int column = 0; !header.isEmpty() && column < table.columnCount; ++column)
        table.header += header.value(placeIn(columnCount, mostColumns, column), "...");
    table.cell = [all = *this, placeIn](int shownRow, int shownColumn) -> TableCell {
        const int row = placeIn(all.rowCount, mostRows, shownRow);
        const int column = placeIn(all.columnCount, mostColumns, shownColumn);
        return row == dots || column == dots ? QStringLiteral("...") : all.cell(row, column);
    };
    return table;
}

ViewTable ViewTable::marked() const {
    if (!markedRow && closingRow.empty())
        return *this;
    ViewTable table = *this;
    if (!closingRow.empty())
        table.markedRow = table.rowCount++;
    table.cell = [plain = *this, tickedRow = table.markedRow](int row, int column) -> TableCell {
        if (row == plain.rowCount)
            return plain.closingRow[column];
        return row == tickedRow && column == 0 ? "✓ " + QString::number(row) : plain.cell(row, column);
    };
    if (knownAt)
        table.knownAt = [known = knownAt, count = rowCount](int row, int column) {
            return row == count ? count - 1 : known(row, column);
        };
    table.closingRow.clear();
    return table;
}

ViewTable ViewTable::onShow() const {
    ViewTable table = marked();
    if (columnsOnShow.empty())
        return table;
    table.header.clear();
    for (const int column : columnsOnShow)
        table.header += header[column];
    table.columnCount = sizeOf(columnsOnShow);
    table.cell = [all = table.cell, shown = columnsOnShow](int row, int column) {
        return all(row, shown[column]);
    };
    if (knownAt)
        table.knownAt = [all = table.knownAt, shown = columnsOnShow](int row, int column) {
            return all(row, shown[column]);
        };
    return table;
}

QString subscriptOf(VectorNorm kind) {
    return kind == VectorNorm::Max ? "∞" : kind == VectorNorm::One ? "₁" : "";
}

bool hasIterationMatrix(const Study& study) {
    return infoOf(study.settings.method).isStationary() && !isPlainGmres(study.settings);
}

QString absenceOfRun(const Scene& scene) {
    if (scene.fault.empty() && !scene.failures.empty())
        return VerdictText::of(scene.failures);
    return scene.fault.empty() ? ViewText::tr("Computing…")
                               : ViewText::tr("There is no run. The line at the bottom says why.");
}

Axis sweepAxis(const Run& run) {
    return {run.isSwept()              ? ViewText::tr("Sweep")
            : run.kind().termsAreGiven ? ViewText::tr("Terms")
                                       : ViewText::tr("Step"),
            Scale::Whole};
}

double sweepItself(const Scene& scene, int sweep) {
    return scene.run->countAt(sweep);
}

} // namespace aitken
