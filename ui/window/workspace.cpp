#include "ui/window/workspace.h"

#include "core/problem/formula/definitions.h"
#include "core/run/setting_rules.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/window/view_pane.h"

#include <QSettings>
#include <QSplitter>
#include <QVBoxLayout>

namespace aitken {
namespace {

constexpr int mostStackedRows = 6;

/// 0 for a problem that can use all the room it gets.
int rowsOfEditor(const Problem& problem) {
    constexpr int mostRows = 12;
    if (const LinearSystem* sheet = problem.sheet(); sheet && !problem.rule)
        return sheet->size() <= mostRows ? sheet->size() : 0;
    if (!typedTextOf(problem))
        return 0;
    const std::string& text = typedTextOf(problem)->text;
    return std::clamp(static_cast<int>(std::ranges::count(text, '\n')) + 1, 2, mostStackedRows);
}

QSplitter* split(Qt::Orientation orientation, QWidget* first, QWidget* second, int firstPercent) {
    auto* splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setSizes({100 * firstPercent, 100 * (100 - firstPercent)});
    return splitter;
}

} // namespace

Workspace::Workspace(Workbench& workbench, Exporter& exporter)
    : workbench_(workbench), followed_(workbench.document().study()) {
    for (int index = 0; index < sizeOf(panes_); ++index) {
        ViewPane* pane = panes_[index] = new ViewPane(static_cast<Pane>(index), workbench, exporter);
        connect(pane, &ViewPane::currentChanged, this, &Workspace::arrange);
        connect(pane, &ViewPane::maximiseToggled, this,
                [this, pane] { maximise(maximised_ ? nullptr : &pane->current()); });
    }
    splitters_[0] = split(Qt::Vertical, panes_[0], panes_[1], 64);
    splitters_[1] = split(Qt::Vertical, panes_[2], panes_[3], 50);
    splitters_[2] = split(Qt::Horizontal, splitters_[0], splitters_[1], 57);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(splitters_[2]);

    connect(&workbench.document(), &Document::replaced, this, [this] {
        followed_ = workbench_.document().study();
        panes_[static_cast<int>(Pane::Problem)]->choose(nullptr);
    });
    connect(&workbench.document(), &Document::changed, this, &Workspace::followDocument);
    arrange();
}

/// What the user has just asked to measure is brought to the front.
void Workspace::followDocument() {
    const Study& study = workbench_.document().study();
    const Study before = std::exchange(followed_, study);
    const auto raiseIf = [this](bool condition, const char* name) {
        if (condition)
            paneOf(*findView(name)).choose(findView(name));
    };
    fitProblemPane();
    raiseIf(study.probes.size() > before.probes.size(), "probes");
    raiseIf(study.profile && study.profile != before.profile, "profile");
    raiseIf(study.pins.size() > before.pins.size(), "compare");
    raiseIf(study.pins.size() > before.pins.size(), "errors");
    raiseIf(study.pins.size() > before.pins.size() + 1, "race");
    raiseIf(acceleratorOf(study.settings).hasWeight && !acceleratorOf(before.settings).hasWeight, "weight");
}

/// A small system leaves the room that it does not need to the table below.
void Workspace::fitProblemPane() {
    const int rows = rowsOfEditor(followed_.problem);
    if (rows == sheetRows_)
        return;
    if (std::exchange(sheetRows_, rows) == 0)
        roomySplit_ = splitters_[0]->saveState();
    const int percent = 18 + 4 * rows;
    if (rows == 0)
        splitters_[0]->restoreState(roomySplit_);
    else
        splitters_[0]->setSizes({100 * percent, 100 * (100 - percent)});
    arrange();
}

void Workspace::showView(const View& view) {
    hidden_.erase(view.pane);
    if (maximised_)
        maximised_ = view.pane;
    paneOf(view).choose(&view);
    arrange();
}

void Workspace::showOnly(const std::vector<const View*>& wanted) {
    maximised_.reset();
    hidden_.clear();
    if (!wanted.empty())
        hidden_ = {Pane::Problem, Pane::Detail, Pane::Progress, Pane::Explanation};
    for (const View* view : wanted) {
        hidden_.erase(view->pane);
        paneOf(*view).choose(view);
    }
    arrange();
}

void Workspace::showProblemOnly() {
    showOnly({&panes_[static_cast<int>(Pane::Problem)]->current()});
}

void Workspace::showTwoPanes() {
    // The problem's own picture beside the errors, or else the errors beside their explanation. Tables are
    // for reading up close.
    const auto front = [this](Pane pane) { return &panes_[static_cast<int>(pane)]->current(); };
    const bool isDrawn = front(Pane::Detail)->hasPicture() && front(Pane::Detail)->leads != nullptr;
    showOnly({front(Pane::Progress),
              front(isDrawn                                               ? Pane::Detail
                    : front(Pane::Problem)->needs.contains(Need::Picture) ? Pane::Problem
                                                                          : Pane::Explanation)});
}

void Workspace::resizeEvent(QResizeEvent*) {
    turnLoneColumn();
}

/// Two plots that have a wide window to themselves stand side by side.
void Workspace::turnLoneColumn() {
    splitters_[1]->setOrientation(splitters_[0]->isHidden() && width() > 1.8 * height() ? Qt::Horizontal
                                                                                        : Qt::Vertical);
}

void Workspace::maximise(const View* view) {
    maximised_ = view ? std::optional(view->pane) : std::nullopt;
    if (view)
        paneOf(*view).choose(view);
    arrange();
}

void Workspace::toggleMaximised() {
    const auto focused = std::ranges::find_if(
        panes_, [this](const ViewPane* pane) { return pane->isAncestorOf(window()->focusWidget()); });
    maximise(maximised_ ? nullptr : focused == panes_.end() ? shownViews().front() : &(*focused)->current());
}

std::vector<const View*> Workspace::shownViews() const {
    std::vector<const View*> shown;
    for (const ViewPane* pane : panes_)
        if (const Pane place = pane->current().pane;
            maximised_ ? place == maximised_ : !hidden_.contains(place))
            shown.push_back(&pane->current());
    return shown;
}

void Workspace::arrange() {
    const std::vector<const View*> shown = shownViews();
    const auto isShown = [&](int pane) { return std::ranges::count(shown, &panes_[pane]->current()) > 0; };
    for (int pane = 0; pane < sizeOf(panes_); ++pane) {
        panes_[pane]->setVisible(isShown(pane));
        panes_[pane]->setMaximised(maximised_.has_value());
    }
    for (const int column : {0, 1})
        splitters_[column]->setVisible(isShown(2 * column) || isShown(2 * column + 1));
    stackColumns(sheetRows_ > 0 && sheetRows_ <= mostStackedRows && shown.size() == 2 && isShown(0) &&
                 !isShown(1));
    turnLoneColumn();
    Needs needs;
    for (const View* view : shown)
        needs.insert(view->needs.begin(), view->needs.end());
    needs.erase(Need::EveryUnknown); // the screen tables a few at a time
    workbench_.setNeeds(needs);
}

/// Side by side, a few rows of a sheet would leave half the window empty and their one plot narrow.
void Workspace::stackColumns(bool stacked) {
    QSplitter& whole = *splitters_[2];
    if (stacked && sideBySide_.isEmpty())
        sideBySide_ = whole.saveState();
    if (stacked) {
        const int percent = 14 + 5 * sheetRows_;
        whole.setOrientation(Qt::Vertical);
        whole.setSizes({100 * percent, 100 * (100 - percent)});
    } else if (!sideBySide_.isEmpty()) {
        whole.restoreState(std::exchange(sideBySide_, {}));
    }
}

void Workspace::saveLayout(QSettings& settings) const {
    settings.setValue("splitter0", sheetRows_ > 0 ? roomySplit_ : splitters_[0]->saveState());
    settings.setValue("splitter1", splitters_[1]->saveState());
    settings.setValue("splitter2", sideBySide_.isEmpty() ? splitters_[2]->saveState() : sideBySide_);
    QStringList tabs;
    for (const ViewPane* pane : panes_)
        if (pane->chosen() && pane->chosen()->pane != Pane::Problem)
            tabs += pane->chosen()->name;
    settings.setValue("tabs", tabs);
}

void Workspace::restoreLayout(const QSettings& settings) {
    for (int index = 0; index < sizeOf(splitters_); ++index)
        splitters_[index]->restoreState(settings.value("splitter" + QString::number(index)).toByteArray());
    for (const QString& name : settings.value("tabs").toStringList())
        if (const View* view = findView(name))
            showView(*view);
}

} // namespace aitken
