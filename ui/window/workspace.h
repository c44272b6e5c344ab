#pragma once

#include "ui/views/view.h"

#include <QWidget>

class QSettings;
class QSplitter;

namespace aitken {

class Exporter;
class ViewPane;

/// The four panes of views. It tells the workbench what those on show need.
class Workspace : public QWidget {
public:
    Workspace(Workbench& workbench, Exporter& exporter);

    /// Raises its tab, and shows its pane if that was hidden.
    void showView(const View& view);
    /// Raises these, and hides the panes that hold none of them. With none, every pane comes back.
    void showOnly(const std::vector<const View*>& wanted);
    void showProblemOnly();
    /// For a projector.
    void showTwoPanes();
    /// Null restores.
    void maximise(const View* view);
    /// Maximises the view that has the focus, or restores.
    void toggleMaximised();
    /// The view in front in each pane on show.
    std::vector<const View*> shownViews() const;

    void saveLayout(QSettings& settings) const;
    void restoreLayout(const QSettings& settings);

private:
    ViewPane& paneOf(const View& view) const { return *panes_[static_cast<int>(view.pane)]; }
    void resizeEvent(QResizeEvent* event) override;
    void turnLoneColumn();
    void arrange();
    void followDocument();
    void fitProblemPane();
    void stackColumns(bool stacked);

    Workbench& workbench_;
    std::array<ViewPane*, 4> panes_{};
    std::array<QSplitter*, 3> splitters_{}; ///< the two columns, and then the whole
    std::set<Pane> hidden_;
    std::optional<Pane> maximised_;
    Study followed_;
    int sheetRows_ = 0;     ///< that the problem pane was last fitted to
    QByteArray roomySplit_; ///< of the left column, from before that
    QByteArray sideBySide_; ///< how the columns stood, while they are stacked
};

} // namespace aitken
