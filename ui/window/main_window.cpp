#include "ui/window/main_window.h"

#include "core/io/document/examples.h"
#include "core/io/report/pins.h"
#include "core/io/report/typography.h"
#include "core/problem/sheet.h"
#include "ui/kinds/kind_view.h"
#include "ui/kinds/plate/sketcher.h"
#include "ui/style/icons.h"
#include "ui/style/widget_style.h"
#include "ui/widgets/rows.h"
#include "ui/widgets/undo_keys.h"
#include "ui/window/classroom_menu.h"
#include "ui/window/language_menu.h"
#include "ui/window/manual.h"
#include "ui/window/notice_bar.h"
#include "ui/window/open_requests.h"
#include "ui/window/playback_controls.h"
#include "ui/window/presenters_settings.h"
#include "ui/window/reading_panel.h"
#include "ui/window/settings_panel.h"
#include "ui/window/verdict_bar.h"
#include "ui/window/workspace.h"

#include <QApplication>
#include <QClipboard>
#include <QCloseEvent>
#include <QDockWidget>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QTabBar>
#include <QToolBar>
#include <QToolButton>
#include <QUndoStack>
#include <QVBoxLayout>

namespace aitken {
namespace {

constexpr double presentationMagnification = 1.5;

QToolButton* labelledMenuButton(const QString& text, const QString& icon,
                                const std::function<void(QMenu&)>& fill) {
    QToolButton* button = menuButton(text, icon, fill);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    return button;
}

} // namespace

void prepareApplication() {
    QApplication::setOrganizationName("aitken-lab");
    QApplication::setApplicationName("aitken-lab");
    QApplication::setApplicationDisplayName("Aitken Lab");
    QGuiApplication::setDesktopFileName("aitken-lab");
    QApplication::setWindowIcon(themedIcon("aitken-lab"));
    const bool isDark = QSettings().value("dark", currentAppearance() == Appearance::Dark).toBool();
    applyStyle();
    applyAppearance(isDark ? Appearance::Dark : Appearance::Light);
}

MainWindow::MainWindow(const Reading& reading, const QString& path)
    : document_(reading.study), workbench_(document_), playback_(workbench_), exporter_(*this, workbench_),
      notices_(new NoticeBar), understood_(new ReadingPanel(document_)),
      files_(*this, document_, *notices_, *understood_), workspace_(new Workspace(workbench_, exporter_)) {
    auto* settings = new QDockWidget(tr("Settings"));
    settings->setObjectName("Settings");
    settings->setTitleBarWidget(new QWidget);
    settings->setFeatures(QDockWidget::DockWidgetClosable);
    settings->setWidget(makeSettingsPanel(workbench_));
    addDockWidget(Qt::LeftDockWidgetArea, settings);
    hiddenWhenPresenting(settings);
    hiddenWhenPresenting(menuBar());

    addFileMenu();
    addEditMenu();
    addViewMenu(*settings);
    QMenu* run = menuBar()->addMenu(tr("&Run"));
    QToolBar* bar = addToolBar(tr("Playback"));
    bar->setObjectName("Playback");
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    bar->addWidget(rowOf({hiddenWhenPresenting(
        labelledMenuButton(tr("Examples"), "examples", [this](QMenu& menu) { addExamples(menu); }))}));
    addPlaybackControls(*bar, *run, workbench_, playback_);

    bar->addWidget(rowOf({hiddenWhenPresenting(
        labelledMenuButton(tr("Export"), "export", [this](QMenu& menu) { addExports(menu); }))}));

    run->addSeparator();
    QAction* pin = run->addAction(themedIcon("pin"), tr("Pin this run"), Qt::CTRL | Qt::Key_K, this,
                                  [this] { document_.edit(tr("pinning"), withOwnPin(document_.study())); });
    QAction* race = run->addAction(themedIcon("race"), tr("Race all methods"), Qt::CTRL | Qt::Key_R,
                                   &workbench_, &Workbench::race);
    addClassroom(*this, *menuBar()->addMenu(tr("&Class")), workbench_, *workspace_, files_, exporter_);
    QMenu* help = menuBar()->addMenu(tr("&Help"));
    help->addAction(tr("&Manual"), Qt::Key_F1, this, [this] { showManual(*this); });
    help->addAction(tr("&About Aitken Lab"), this, [this] { showAbout(*this); })
        ->setMenuRole(QAction::AboutRole);
    // So that their shortcuts work while the menus are hidden.
    for (const QAction* menu : menuBar()->actions())
        addActions(menu->menu()->actions());

    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins(0, 2, 4, 0);
    layout->setSpacing(2);
    layout->addWidget(notices_);
    layout->addWidget(understood_);
    layout->addWidget(workspace_, 1);
    setCentralWidget(centre);
    auto* footer = new QToolBar(tr("Verdict"));
    footer->setObjectName("Verdict");
    footer->setMovable(false);
    footer->addWidget(makeVerdictBar(workbench_, *pin, *race));
    addToolBar(Qt::BottomToolBarArea, footer);
    setContextMenuPolicy(Qt::NoContextMenu);
    setAcceptDrops(true);

    connect(&workbench_, &Workbench::noticed, notices_,
            [this](const QString& text) { notices_->post(text); });
    connect(&workbench_, &Workbench::pasteRefused, this,
            [this](const QString& cause, const QString& text) { files_.refuse(cause, {.text = text}); });
    connect(&workbench_, &Workbench::pasted, understood_, &ReadingPanel::offer);
    for (const auto signal : {&Document::fileStateChanged, &Document::changed})
        connect(&document_, signal, this, &MainWindow::refreshTitle);
    const QSettings remembered;
    // Room for the title bar, and for the panels that Wayland does not tell of.
    const QSize frame(8, QGuiApplication::platformName() == "wayland" ? 80 : 32);
    if (!restoreGeometry(remembered.value("geometry").toByteArray()))
        resize(QSize(1600, 960).boundedTo(screen()->availableSize() - frame));
    resizeDocks({settings}, {remembered.value("settingsWidth", 1).toInt()}, Qt::Horizontal);
    workspace_->restoreLayout(remembered);
    files_.adopt(reading, path);
    files_.offerRecovery();
    followOpenRequests(*this, [this](const QString& file) { files_.openFile(file); });
    setFocus();
}

MainWindow::~MainWindow() {
    // The widgets refer to the members, which would otherwise be destroyed before them.
    // A tab bar here is Qt's own, for docks, and its layout keeps a bare pointer to it.
    hide();
    QList<QPointer<QWidget>> ours;
    for (QWidget* child : findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
        if (!qobject_cast<QTabBar*>(child))
            ours += child;
    for (const QPointer<QWidget>& child : ours)
        delete child;
}

void MainWindow::addFileMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    QMenu* kinds = menu->addMenu(tr("&New"));
    for (const auto& kind : choices<ProblemKind>())
        kinds->addAction(translatedLabel(kind.label), &files_,
                         [this, &kind] { files_.newProblem(kind.value); });
    kinds->addAction(tr("System by a rule"), &files_, [this] {
        files_.openStudy({.problem = withRule(Problem::of(LinearSystem()),
                                              "n = 10\na(i,i) = 2\na(i,i-1) = -1\na(i,i+1) = -1\nb(i) = 1")});
    });
    kinds->actions()[0]->setShortcut(QKeySequence::New);
    kinds->actions()[1]->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_N);
    addActions(kinds->actions());
    menu->addAction(tr("&Open…"), QKeySequence::Open, &files_, &FileController::open);
    fillWhenShown(*menu->addMenu(tr("Open &recent")),
                  [this](QMenu& recent) { files_.addRecentFiles(recent); });
    fillWhenShown(*menu->addMenu(tr("Open an e&xample")), [this](QMenu& list) { addExamples(list); });
    menu->addSeparator();
    menu->addAction(tr("&Save"), QKeySequence::Save, &files_, &FileController::save);
    menu->addAction(tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, &files_, &FileController::saveAs);
    fillWhenShown(*menu->addMenu(tr("&Export")), [this](QMenu& exports) { addExports(exports); });
    menu->addSeparator();
    menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close)->setMenuRole(QAction::QuitRole);
}

void MainWindow::addEditMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = document_.undoStack()->createUndoAction(menu, tr("&Undo"));
    QAction* redo = document_.undoStack()->createRedoAction(menu, tr("&Redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    menu->addActions({undo, redo});
    leaveUndoTo(*this);
    menu->addSeparator();
    auto* sketcher = workspace_->findChild<Sketcher*>();
    QAction* cut = menu->addAction(tr("Cu&t the shape"), QKeySequence::Cut, sketcher, [sketcher] {
        sketcher->copySelected();
        sketcher->deleteSelected();
    });
    QAction* copy =
        menu->addAction(tr("&Copy the shape"), QKeySequence::Copy, sketcher, &Sketcher::copySelected);
    QAction* duplicate = menu->addAction(tr("&Duplicate the shape"), Qt::CTRL | Qt::SHIFT | Qt::Key_D,
                                         sketcher, &Sketcher::duplicateSelected);
    const auto offerCopying = [=] {
        for (QAction* action : {cut, copy, duplicate})
            action->setVisible(sketcher->selected() != nullptr);
    };
    connect(sketcher, &Sketcher::changed, menu, offerCopying);
    offerCopying();
    menu->addAction(tr("&Paste"), QKeySequence::Paste, this, [this, sketcher] {
        if (const QMimeData* copied = QApplication::clipboard()->mimeData();
            copied && !sketcher->paste(*copied))
            files_.openData(*copied);
    });
}

void MainWindow::addViewMenu(QDockWidget& settings) {
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    fillWhenShown(*menu->addMenu(tr("&Show")), [this](QMenu& list) {
        for (const View* view : views())
            if (view->isOfferedFor(document_.study()))
                list.addAction(view->title(), this, [this, view] { workspace_->showView(*view); });
    });
    fillWhenShown(*menu->addMenu(tr("&Hide")), [this](QMenu& list) {
        for (const View* view : workspace_->shownViews()) {
            std::vector<const View*> others = workspace_->shownViews();
            std::erase(others, view);
            list.addAction(view->title(), this, [this, others] { workspace_->showOnly(others); })
                ->setEnabled(!others.empty());
        }
    });
    QAction* surface = menu->addAction(tr("The plate as a s&urface"), Qt::CTRL | Qt::Key_U, this, [this] {
        const View* view = findView("surface");
        workspace_->showView(std::ranges::count(workspace_->shownViews(), view) > 0 ? *findView("heatmap")
                                                                                    : *view);
    });
    const auto offerSurface = [this, surface] {
        surface->setVisible(document_.study().problem.plate() != nullptr);
    };
    connect(&document_, &Document::changed, surface, offerSurface);
    offerSurface();
    menu->addAction(tr("Show &all four panes"), this, [this] { workspace_->showOnly({}); });
    menu->addAction(tr("&Maximise or restore a view"), Qt::CTRL | Qt::Key_M, workspace_,
                    &Workspace::toggleMaximised);
    menu->addAction(settings.toggleViewAction());
    settings.toggleViewAction()->setMenuRole(QAction::NoRole); // macOS would take it for its own Settings
    menu->addSeparator();
    QAction* dark = menu->addAction(tr("&Dark theme"), Qt::CTRL | Qt::Key_D, this, [](bool isDark) {
        applyAppearance(isDark ? Appearance::Dark : Appearance::Light);
        QSettings().setValue("dark", isDark);
    });
    dark->setCheckable(true);
    dark->setChecked(currentAppearance() == Appearance::Dark);
    addLanguages(*menu->addMenu(tr("&Language")), *this, document_, *notices_);
    present_ = menu->addAction(tr("&Presentation"));
    // macOS keeps F11 for itself.
    QList<QKeySequence> presentKeys = QKeySequence::keyBindings(QKeySequence::FullScreen);
    presentKeys.removeAll(Qt::Key_F11);
    present_->setShortcuts(QList<QKeySequence>{Qt::Key_F11} + presentKeys);
    present_->setCheckable(true);
    connect(present_, &QAction::toggled, this, &MainWindow::setPresenting);
}

void MainWindow::addExamples(QMenu& menu) {
    // The paper's come first, and then a topic for each kind of problem.
    QList<QMenu*> lists{menu.addMenu(tr("From the paper"))};
    for (const auto& kind : choices<ProblemKind>())
        lists += menu.addMenu(fromUtf8(viewOf(kind.value).topic->text()));
    for (const Example& example : examples()) {
        const bool isPapers = example.name.startsWith("paper-") || example.name == u"first-look";
        lists[isPapers ? 0 : 1 + static_cast<int>(example.study.problem.kind())]
            ->addAction(plainItem(QString::fromStdString(example.study.title)), this,
                        [this, &example] { files_.openStudy(example.study); })
            ->setObjectName(example.name);
    }
}

void MainWindow::addExports(QMenu& menu) {
    exporter_.fillMenu(menu);
}

void MainWindow::setPresenting(bool presenting) {
    for (QWidget* widget : std::exchange(hiddenForPresenting_, {}))
        if (widget)
            widget->show();
    for (QWidget* widget : presenting ? findChildren<QWidget*>() : QWidgetList()) {
        if (isHiddenWhenPresenting(*widget) && !widget->isHidden()) {
            widget->hide();
            hiddenForPresenting_ += widget;
        }
    }
    QFont type;
    if (presenting)
        type.setPointSizeF(QFontInfo(type).pointSizeF() * presentationMagnification *
                           std::max(1.0, screen()->size().height() / 900.0));
    setFont(type);
    // On a narrow projector the toolbar is magnified less, so that no control is pushed off it.
    const double share = std::min(1.0, screen()->size().width() / 1366.0);
    if (presenting)
        type.setPointSizeF(share * type.pointSizeF());
    auto* bar = findChild<QToolBar*>("Playback");
    bar->setFont(type);
    bar->setIconSize(presenting ? share * QSize(32, 32) : QSize(20, 20));
    delete std::exchange(presentersBar_, nullptr);
    if (presenting) {
        addToolBarBreak();
        presentersBar_ = addToolBar(tr("Settings"));
        presentersBar_->setObjectName("Presenter");
        presentersBar_->setMovable(false);
        presentersBar_->setFont(type);
        presentersBar_->addWidget(makePresentersSettings(workbench_));
    }
    // A lesson, or a choice of the user's, keeps its panes.
    if (presenting && sizeOf(workspace_->shownViews()) == 4 &&
        workbench_.scene().options.withheld == Withheld::Nothing) {
        workspace_->showTwoPanes();
        hasTwoPanes_ = true;
    } else if (std::exchange(hasTwoPanes_, false) &&
               workbench_.scene().options.withheld == Withheld::Nothing) {
        workspace_->showOnly({});
    }
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
    emit workbench_.sweepChanged(); // whose label is sized by its type
}

void MainWindow::refreshTitle() {
    setWindowTitle(files_.displayName().replace("[*]", "[*][*]") + "[*]");
    setWindowModified(document_.isModified());
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space)
        playback_.toggle();
    else if (event->key() == Qt::Key_Escape)
        present_->setChecked(false);
    else
        QMainWindow::keyPressEvent(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!files_.mayDiscard())
        return event->ignore();
    if (present_->isChecked())
        return;
    QSettings remembered;
    remembered.setValue("geometry", saveGeometry());
    remembered.setValue("settingsWidth", findChild<QDockWidget*>("Settings")->width());
    workspace_->saveLayout(remembered);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->hasUrls() || event->mimeData()->hasText())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    files_.openData(*event->mimeData());
}

} // namespace aitken
