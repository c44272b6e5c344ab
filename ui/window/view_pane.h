#pragma once

#include "ui/views/view.h"

#include <QFrame>

class QComboBox;
class QGridLayout;
class QStackedWidget;
class QTabBar;
class QToolButton;

namespace aitken {

class Exporter;

/// The views of one pane: two tabs at most, and a menu of the others that apply. Views that share a tab are
/// its forms.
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
    /// Those that the window offers, with the tabbed ones first, or else the user's choice.
    std::vector<const View*> candidates() const;
    /// The form in which that tab was last shown, or else its first.
    const View* formOf(std::string_view tab) const;
    void showTabs(const View& shown, const std::vector<const View*>& offered);
    void showForms(const View& shown, const std::vector<const View*>& offered);
    void arrangeHeader();

    Workbench& workbench_;
    Pane pane_;
    std::vector<Page> pages_;
    const View* chosen_ = nullptr;
    std::string_view guest_; ///< the tab that was last taken from the menu
    std::map<std::string_view, const View*> lastForms_;
    std::vector<std::string_view> tabNames_;
    std::vector<std::string_view> otherNames_;
    std::vector<const View*> formViews_;
    QGridLayout* header_;
    QTabBar* tabs_;
    QToolButton* more_;
    QComboBox* forms_;
    QWidget* controls_;
    QWidget* buttons_;
    QToolButton* maximise_;
    QStackedWidget* stack_;
    bool isWrapped_ = false; ///< the controls have a line of their own
};

} // namespace aitken
