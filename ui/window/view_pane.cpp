#include "ui/window/view_pane.h"

#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/export/exporter.h"
#include "ui/style/icons.h"
#include "ui/widgets/rows.h"
#include "ui/window/editors.h"

#include <QComboBox>
#include <QContextMenuEvent>
#include <QGridLayout>
#include <QMenu>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace aitken {

ViewPane::ViewPane(Pane pane, Workbench& workbench, Exporter& exporter)
    : workbench_(workbench), pane_(pane), header_(new QGridLayout), tabs_(new QTabBar),
      more_(menuButton(tr("More views"), "more",
                       [this](QMenu& menu) {
                           for (const std::string_view tab : otherNames_)
                               menu.addAction(ViewText::tr(std::string(tab).c_str()), this,
                                              [this, tab] { choose(formOf(tab)); });
                       })),
      forms_(withName(new QComboBox, tr("Form"))), controls_(hiddenWhenPresenting(rowOf({}))),
      maximise_(flatButton(tr("Maximise"), "maximise")), stack_(new QStackedWidget) {
    setObjectName("pane");
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    tabs_->setAccessibleName(tr("Views"));
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    forms_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    controls_->layout()->addWidget(forms_);
    for (const View* view : views()) {
        if (view->pane != pane)
            continue;
        // The wrapper is the pane's to show and hide, and what it holds is the view's.
        const auto [widget, controls] = makeViewPage(*view, workbench);
        const Page page{view, controls ? rowOf({controls}) : nullptr};
        if (page.controls)
            controls_->layout()->addWidget(page.controls);
        pages_.push_back(page);

        stack_->addWidget(widget);
    }

    QToolButton* save = menuButton(tr("Export this view"), "export",
                                   [this, &exporter](QMenu& menu) { exporter.addActions(menu, current()); });
    buttons_ = rowOf({hiddenWhenPresenting(save), maximise_});
    buttons_->layout()->setSpacing(0);
    header_->setContentsMargins(2, 2, 2, 0);
    header_->setSpacing(2);
    header_->addWidget(tabs_, 0, 0);
    header_->addWidget(more_, 0, 1, Qt::AlignLeft);
    header_->addWidget(controls_, 0, 2);
    header_->addWidget(buttons_, 0, 3);
    header_->setColumnStretch(1, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(header_);
    layout->addWidget(stack_, 1);
    setMinimumSize(300, 140);
    setTabOrder(tabs_, save);

    connect(tabs_, &QTabBar::currentChanged, this, [this](int index) { choose(formOf(tabNames_[index])); });
    connect(forms_, &QComboBox::activated, this, [this](int index) { choose(formViews_[index]); });
    connect(&workbench.document(), &Document::replaced, this, [this] { guest_ = {}; });
    connect(maximise_, &QToolButton::clicked, this, &ViewPane::maximiseToggled);
    connect(&workbench.document(), &Document::changed, this, &ViewPane::refresh);
    setContextMenuPolicy(Qt::CustomContextMenu);
    connect(this, &QWidget::customContextMenuRequested, this,
            [this, save](const QPoint& at) { save->menu()->popup(mapToGlobal(at)); });
    refresh();
}

const View& ViewPane::current() const {
    return *pages_[stack_->currentIndex()].view;
}

void ViewPane::choose(const View* view) {
    chosen_ = view;
    if (view)
        lastForms_[view->tab()] = view;
    refresh();
}

void ViewPane::setMaximised(bool maximised) {
    maximise_->setIcon(themedIcon(maximised ? "restore" : "maximise"));
    maximise_->setToolTip(maximised ? tr("Show all the views") : tr("Maximise"));
}

std::vector<const View*> ViewPane::candidates() const {
    const Study& study = workbench_.document().study();
    std::vector<const View*> all = tabbedViews(pane_, study);
    for (const Page& page : pages_)
        if (const View* view = page.view;
            std::ranges::count(all, view) == 0 &&
            (view->isOfferedFor(study) ||
             (view == chosen_ && view->isOffered == never && view->appliesTo(study))))
            all.push_back(view);
    return all;
}

const View* ViewPane::formOf(std::string_view tab) const {
    const std::vector<const View*> offered = candidates();
    const auto last = lastForms_.find(tab);
    return last != lastForms_.end() && std::ranges::count(offered, last->second) > 0
               ? last->second
               : *std::ranges::find(offered, tab, &View::tab);
}

void ViewPane::showTabs(const View& shown, const std::vector<const View*>& offered) {
    std::vector<std::string_view> names;
    int tabbed = 0;
    for (const View* view : offered)
        if (std::ranges::count(names, view->tab()) == 0) {
            names.emplace_back(view->tab());
            tabbed += view->hasTabFor(workbench_.document().study()) ? 1 : 0;
        }
    int count = std::clamp(tabbed, 1, 2);
    if (const auto place = std::ranges::find(names, shown.tab()) - names.begin(); place > 0)
        guest_ = place < count ? std::string_view() : shown.tab();
    if (const auto guest = std::find(names.begin() + 1, names.end(), guest_); guest != names.end()) {
        std::rotate(names.begin() + 1, guest, guest + 1);
        count = 2;
    }
    otherNames_.assign(names.begin() + count, names.end());
    more_->setVisible(!otherNames_.empty());
    names.resize(count);
    const QSignalBlocker blocker(tabs_);
    if (std::exchange(tabNames_, names) != names) {
        while (tabs_->count() > 0)
            tabs_->removeTab(0);
        for (const std::string_view name : names)
            tabs_->addTab(ViewText::tr(std::string(name).c_str()));
    }
    tabs_->setCurrentIndex(static_cast<int>(std::ranges::find(names, shown.tab()) - names.begin()));
}

void ViewPane::showForms(const View& shown, const std::vector<const View*>& offered) {
    std::vector<const View*> forms;
    for (const Page& page : pages_)
        if (page.view->tab() == std::string_view(shown.tab()) && std::ranges::count(offered, page.view) > 0)
            forms.push_back(page.view);
    if (std::exchange(formViews_, forms) != forms) {
        forms_->clear();
        for (const View* view : forms)
            forms_->addItem(view->title());
    }
    forms_->setCurrentIndex(static_cast<int>(std::ranges::find(forms, &shown) - forms.begin()));
    forms_->setVisible(forms.size() > 1);
}

void ViewPane::refresh() {
    std::vector<const View*> offered = candidates();
    if (offered.empty()) // its view then says why it has nothing to show
        offered.push_back(&current());
    const View& view = std::ranges::count(offered, chosen_) > 0 ? *chosen_ : *offered.front();
    showTabs(view, offered);
    showForms(view, offered);
    const int shown = static_cast<int>(std::ranges::find(pages_, &view, &Page::view) - pages_.begin());
    for (int index = 0; index < sizeOf(pages_); ++index)
        if (pages_[index].controls)
            pages_[index].controls->setVisible(index == shown);
    if (stack_->currentIndex() != shown) {
        stack_->setCurrentIndex(shown);
        emit currentChanged();
    }
}

bool ViewPane::event(QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest)
        arrangeHeader();
    return QFrame::event(event);
}

void ViewPane::arrangeHeader() {
    const bool wraps = tabs_->sizeHint().width() + more_->sizeHint().width() + controls_->sizeHint().width() +
                           buttons_->sizeHint().width() + 14 >
                       width();
    if (std::exchange(isWrapped_, wraps) == wraps)
        return;
    header_->removeWidget(controls_);
    if (wraps)
        header_->addWidget(controls_, 1, 0, 1, 4, Qt::AlignLeft);
    else
        header_->addWidget(controls_, 0, 2);
}

} // namespace aitken
