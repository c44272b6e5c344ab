#pragma once

#include "core/io/table.h"
#include "core/scene/scene.h"
#include "ui/charts/plot.h"

#include <QCoreApplication>

class QWidget;

namespace aitken {

class Workbench;

/// A view's data, made a cell at a time so that a long run costs nothing until it is looked at.
struct ViewTable {
    QStringList header;
    int rowCount = 0;
    int columnCount = 0;
    std::function<TableCell(int row, int column)> cell;
    /// The sweep by which a cell is known. Only for a table whose first column is the sweep.
    std::function<int(int row, int column)> knownAt;

    int digits = 8; ///< shown on the screen; exports have them all

    static ViewTable of(Table table);
    Table whole() const;
};

/// The four groups of tabs in the window.
enum class Pane { Problem, Detail, Progress, Explanation };

/// One way of looking at a scene. The window, every export and the command line go through this.
/// Each function copes with a scene whose parts have not all arrived.
struct View {
    const char* name = "";  ///< on the command line
    const char* label = ""; ///< on its tab
    Pane pane = Pane::Detail;
    Needs needs;
    /// Empty if the view has something to show of this study, and otherwise what it would need.
    QString (*lack)(const Study&) = nullptr;

    ViewTable (*table)(const Scene&) = nullptr;
    /// A chart gives `plot`, another picture gives `paint`, and a view of data alone gives neither.
    Plot (*plot)(const Scene&) = nullptr;
    void (*paint)(QPainter&, const QRectF&, const Scene&, const Theme&) = nullptr;

    /// For a chart along the run: where a sweep lies on its x axis.
    double (*placeOfSweep)(const Scene&, int sweep) = nullptr;
    /// What a click at x does, for a chart that is not along the run.
    void (*click)(Workbench&, double x) = nullptr;
    /// Only if the usual widget for a plot, a picture or a table will not do.
    QWidget* (*makeWidget)(const View&, Workbench&) = nullptr;
    /// Shown beside its tab.
    QWidget* (*makeControls)(Workbench&) = nullptr;

    QString title() const;
    bool appliesTo(const Study& study) const { return lack == nullptr || lack(study).isEmpty(); }
    bool hasPicture() const { return plot != nullptr || paint != nullptr; }
    void paintPicture(QPainter& painter, const QRectF& bounds, const Scene& scene, const Theme& theme) const;
};

/// In the order of their tabs.
std::span<const View* const> views();
const View* findView(const QString& name);

/// Translates a view's text.
struct ViewText {
    Q_DECLARE_TR_FUNCTIONS(Views)
};

// For `View::lack`.
QString lackOfPlate(const Study& study);
QString lackOfIterationMatrix(const Study& study);

/// What a plot says while it has no run to show.
QString absenceOfRun(const Scene& scene);

/// "Sweep", or "Step" for a method that does not sweep.
Axis sweepAxis(const Run& run);
double sweepItself(const Scene& scene, int sweep);

} // namespace aitken
