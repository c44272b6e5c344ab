#include "ui/window/view_pane.h"

#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/export/exporter.h"
#include "ui/style/icons.h"
#include "ui/widgets/rows.h"
#include "ui/window/editors.h"

#include <QContextMenuEvent>
#include <QGridLayout>
#include <QMenu>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace aitken {

ViewPane::ViewPane(Pane pane, Workbench& workbench, Exporter& exporter)
    : workbench_(workbench), header_(new QGridLayout), tabs_(new QTabBar),
      controls_(hiddenWhenPresenting(rowOf({}))), maximise_(flatButton(tr("Maximise"), "maximise")),
      stack_(new QStackedWidget) {
    setObjectName("pane");
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    tabs_->setAccessibleName(tr("Views"));
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    for (const View* view : views()) {
        if (view->pane != pane)
            continue;
        // The wrapper is the pane's to show and hide, and what it holds is the view's.
        const auto [widget, controls] = makeViewPage(*view, workbench);
        const Page page{view, controls ? rowOf({controls}) : nullptr};
        if (page.controls)
            controls_->layout()->addWidget(page.controls);
        pages_.push_back(page);
        tabs_->addTab(view->title());
        stack_->addWidget(widget);
    }

    QToolButton* save = menuButton(tr("Export this view"), "export",
                                   [this, &exporter](QMenu& menu) { exporter.addActions(menu, current()); });
    buttons_ = rowOf({hiddenWhenPresenting(save), maximise_});
    buttons_->layout()->setSpacing(0);
    header_->setContentsMargins(2, 2, 2, 0);
    header_->setSpacing(2);
    header_->addWidget(tabs_, 0, 0);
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

    connect(tabs_, &QTabBar::currentChanged, this, [this](int index) { choose(pages_[index].view); });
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
    refresh();
}

void ViewPane::setMaximised(bool maximised) {
    maximise_->setIcon(themedIcon(maximised ? "restore" : "maximise"));
    maximise_->setToolTip(maximised ? tr("Show all the views") : tr("Maximise"));
}

void ViewPane::refresh() {
    const QSignalBlocker blocker(tabs_);
    int shown = -1;
    for (int index = 0; index < sizeOf(pages_); ++index) {
        const View& view = *pages_[index].view;
        const Study& study = workbench_.document().study();
        const bool applies = view.appliesTo(study) && (view.hasTabFor(study) || &view == chosen_);
        if (tabs_->isTabVisible(index) != applies) {
            tabs_->setTabVisible(index, applies);
            tabs_->setIconSize(tabs_->iconSize()); // Qt 6.4 may otherwise keep the old layout of the tabs
        }
        const bool leads =
            view.leads != nullptr && view.leads(study) && (shown < 0 || pages_[shown].view != chosen_);
        if (applies && (shown < 0 || &view == chosen_ || leads))
            shown = index;
    }
    tabs_->setCurrentIndex(shown);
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
    const bool wraps =
        tabs_->sizeHint().width() + controls_->sizeHint().width() + buttons_->sizeHint().width() + 14 >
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
