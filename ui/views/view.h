#pragma once

#include "core/io/writing/table.h"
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

    /// Only for a table that marks them: a cell's digits that are right, and the rest of it.
    std::function<std::array<QString, 2>(int row, int column, int digits)> rightDigits;

    int digits = 8;               ///< shown on the screen, where there is room; exports have them all
    std::optional<int> markedRow; ///< the one that holds the run's answer
    /// The answer, where no row holds it as it stands. It is for readers, and data files leave it out.
    std::vector<TableCell> closingRow;
    std::vector<int> columnsOnShow; ///< on the screen; all if there are none

    static ViewTable of(Table table);
    Table whole() const;
    /// So many rows from the first that is named, without the header.
    Table rows(int first, int count) const;
    /// The first rows and columns and the last, with dots for the rest: about what a page holds.
    ViewTable excerpt() const;
    /// With the closing row as its last, and a tick beside the answer.
    ViewTable marked() const;
    /// The same, with only the columns on show.
    ViewTable onShow() const;
};

/// The four groups of tabs in the window.
enum class Pane { Problem, Detail, Progress, Explanation };

/// What a study must have for a view to show anything of it.
struct Prerequisite {
    bool (*holds)(const Study&) = nullptr; ///< null if any study will do
    Label complaint;                       ///< with the view's name as %1
};

inline constexpr Prerequisite needsPlate{[](const Study& study) { return study.problem.plate() != nullptr; },
                                         Label::tr("The view “%1” needs a plate.")};
/// Whether the problem comes to A x = b.
inline bool isLinear(const Study& study) {
    return kindOf(study.problem).isLinear;
}
inline constexpr Prerequisite needsUnknowns{
    [](const Study& study) { return !kindOf(study.problem).termsAreGiven; },
    Label::tr("The view “%1” is not for a sequence, which has the view “triangle”.")};
bool hasIterationMatrix(const Study& study);
inline constexpr Prerequisite needsIterationMatrix{
    hasIterationMatrix, Label::tr("The view “%1” needs a method with an iteration matrix, such as SOR.")};

inline constexpr Prerequisite needsLinearSweep{
    [](const Study& study) { return isLinear(study) && hasIterationMatrix(study); },
    needsIterationMatrix.complaint};

inline bool never(const Study& /*study*/) {
    return false;
}

/// One way of looking at a scene. The window, every export and the command line go through this.
/// Each function copes with a scene whose parts have not all arrived.
struct View {
    const char* name = "";  ///< on the command line
    const char* label = ""; ///< on its tab
    Pane pane = Pane::Detail;
    Needs needs;
    Prerequisite prerequisite;
    /// Whether the window offers it, where it applies; always, if null. The command line takes it all the
    /// same.
    bool (*isOffered)(const Study&) = nullptr;
    /// Always, if null. Otherwise it is only ever among the further views of its pane.
    bool (*hasTab)(const Study&) = nullptr;
    /// The tab of which it is one form, if it shares one.
    const char* sharedTab = nullptr;
    /// Whether it comes before the first tab of its pane, until the user chooses one; never, if null.
    bool (*leads)(const Study&) = nullptr;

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
    bool appliesTo(const Study& study) const {
        return prerequisite.holds == nullptr || prerequisite.holds(study);
    }
    bool isOfferedFor(const Study& study) const {
        return appliesTo(study) && (isOffered == nullptr || isOffered(study));
    }
    bool hasTabFor(const Study& study) const {
        return isOfferedFor(study) && (hasTab == nullptr || hasTab(study));
    }
    /// What its tab says.
    const char* tab() const { return sharedTab ? sharedTab : label; }
    bool hasPicture() const { return plot != nullptr || paint != nullptr; }
    void paintPicture(QPainter& painter, const QRectF& bounds, const Scene& scene, const Theme& theme) const;
};

/// In the order of their tabs.
std::span<const View* const> views();
const View* findView(const QString& name);
/// Those of a pane that have a tab, or share one. The first is in front until the user chooses another.
std::vector<const View*> tabbedViews(Pane pane, const Study& study);

inline constexpr const char* tableTab = QT_TRANSLATE_NOOP("Views", "Table");
inline constexpr const char* raceTab = QT_TRANSLATE_NOOP("Views", "Race");

/// Translates a view's text.
struct ViewText {
    Q_DECLARE_TR_FUNCTIONS(Views)
};

/// What a view says while the part of the scene that it shows is missing.
QString absenceOfRun(const Scene& scene);

/// Whether the leading eigenvalues crowd so close under 1 that they need `Scale::NearOne`.
inline bool crowdsNearOne(const Spectrum& spectrum) {
    return spectrum.radius > 0.97 && spectrum.radius < 1 - 1e-13;
}
/// As a subscript of ‖x‖. The usual 2-norm needs none.
QString subscriptOf(VectorNorm kind);
/// "Sweep", or "Step" for a method that does not sweep, or a sequence's "Terms".
Axis sweepAxis(const Run& run);
double sweepItself(const Scene& scene, int sweep);

} // namespace aitken
