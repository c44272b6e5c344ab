#pragma once

#include "ui/views/view.h"

#include <QFrame>

class QGridLayout;
class QStackedWidget;
class QTabBar;
class QToolButton;

namespace aitken {

class Exporter;

/// The views of one pane under their tabs. A view that has nothing to show of the study has no tab.
class ViewPane : public QFrame {
    Q_OBJECT

public:
    ViewPane(Pane pane, Workbench& workbench, Exporter& exporter);

    const View& current() const;
    /// It stays the choice while it does not apply, and comes back when it does.
    void choose(const View* view);
    const View* chosen() const { return chosen_; }
    void setMaximised(bool maximised);

signals:
    void currentChanged();
    void maximiseToggled();

private:
    struct Page {
        const View* view = nullptr;
        QWidget* controls = nullptr; ///< may be null
    };

    bool event(QEvent* event) override;
    void refresh();
    void arrangeHeader();

    Workbench& workbench_;
    std::vector<Page> pages_;
    const View* chosen_ = nullptr;
    QGridLayout* header_;
    QTabBar* tabs_;
    QWidget* controls_;
    QWidget* buttons_;
    QToolButton* maximise_;
    QStackedWidget* stack_;
    bool isWrapped_ = false; ///< the controls have a line of their own
};

} // namespace aitken
