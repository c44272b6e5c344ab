#include "ui/window/classroom_menu.h"

#include "ui/classroom/check_dialog.h"
#include "ui/classroom/exercise_dialog.h"
#include "ui/document/workbench.h"
#include "ui/export/exporter.h"
#include "ui/lessons/lesson_panel.h"
#include "ui/lessons/lesson_player.h"
#include "ui/views/arithmetic.h"
#include "ui/widgets/canvas.h"
#include "ui/window/answer_cover.h"
#include "ui/window/file_controller.h"
#include "ui/window/workspace.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QMenu>
#include <QTableView>
#include <QToolBar>

namespace aitken {
namespace {

struct ClassroomText {
    Q_DECLARE_TR_FUNCTIONS(Classroom)
};

constexpr double panelShare = 0.28; ///< of the window's width

/// Shares its place with the settings, because a projector has no room for both.
class LessonDock final : public QDockWidget {
public:
    LessonDock(QMainWindow& window, Workbench& workbench, Workspace& workspace, const OpenStudy& openStudy)
        : QDockWidget(ClassroomText::tr("Lessons")), window_(window), workspace_(workspace),
          player_(workbench, std::bind_front(&Workspace::showOnly, &workspace), openStudy),
          panel_(new LessonPanel(player_, [&workbench, &workspace] {
              return Stage{workbench.document().study(),
                           displayOf(workbench.scene(), workspace.shownViews())};
          })) {
        window.installEventFilter(this);
        setObjectName("Lessons");
        setTitleBarWidget(new QWidget);
        setFeatures(DockWidgetClosable);
        setWidget(panel_);
        window.setTabPosition(Qt::LeftDockWidgetArea, QTabWidget::North);
        window.addDockWidget(Qt::LeftDockWidgetArea, this);
        window.tabifyDockWidget(settings(), this);
        hide();

        // The verdict would give the answers away. It comes back if there is a fault to report.
        const auto hideVerdictInLessons = [this, &scene = workbench.scene()] {
            if (auto* verdict = window_.findChild<QToolBar*>("Verdict", Qt::FindDirectChildrenOnly))
                verdict->setVisible(scene.options.withheld == Withheld::Nothing || !scene.fault.empty() ||
                                    !scene.failures.empty());
        };
        connect(&workbench, &Workbench::sceneChanged, this, hideVerdictInLessons);
        connect(&player_, &LessonPlayer::changed, this, [this] { player_.lesson() ? open() : raise(); });
        connect(&player_, &LessonPlayer::changed, this, &LessonDock::sizeType);
        connect(panel_, &LessonPanel::dismissed, this, &LessonDock::dismiss);
    }

    LessonPlayer& player() { return player_; }
    LessonPanel& panel() const { return *panel_; }

    void open() {
        const bool wasHidden = isHidden();
        if (wasHidden)
            settingsWidth_ = settings()->width();
        show();
        raise();
        if (wasHidden) {
            window_.resizeDocks({this}, {static_cast<int>(panelShare * window_.width())}, Qt::Horizontal);
            panel_->takeFocus();
        }
    }

    void dismiss() {
        player_.stop();
        hide();
        window_.resizeDocks({settings()}, {settingsWidth_}, Qt::Horizontal);
    }

private:
    /// A lesson shows few views, so their type can be large enough for the back row, and larger still in a
    /// table that has the whole width.
    void sizeType() {
        std::set<bool> columns;
        for (const View* view : workspace_.shownViews())
            columns.insert(view->pane == Pane::Problem || view->pane == Pane::Detail);
        for (QWidget* widget : workspace_.findChildren<QWidget*>()) {
            const bool isTable = qobject_cast<QTableView*>(widget) != nullptr;
            if (!isTable && !dynamic_cast<Canvas*>(widget) && !widget->inherits("QPlainTextEdit"))
                continue;
            QFont type;
            const int emsAcross = isTable && columns.size() == 1 ? 56 : 76;
            if (player_.lesson() != nullptr && sizeOf(workspace_.shownViews()) <= 2)
                type.setPixelSize(
                    std::max(window_.width() / emsAcross, QFontInfo(window_.font()).pixelSize()));
            widget->setFont(type);
        }
    }

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (watched != &window_ || event->type() != QEvent::Close || panel_->mayClose())
            return false;
        event->ignore();
        return true;
    }

    void resizeEvent(QResizeEvent* event) override {
        QDockWidget::resizeEvent(event);
        sizeType();
    }

    QDockWidget* settings() const { return window_.findChild<QDockWidget*>("Settings"); }

    QMainWindow& window_;
    Workspace& workspace_;
    LessonPlayer player_;
    LessonPanel* panel_;
    int settingsWidth_ = 1;
};

/// The dialog is made when first wanted, and then keeps what was typed into it.
template <class Dialog, class... Subjects>
auto dialogOpener(QMainWindow& window, const Subjects&... subjects) {
    return [&window, subjects..., dialog = static_cast<Dialog*>(nullptr)]() mutable {
        if (!dialog)
            dialog = new Dialog(subjects..., &window);
        dialog->show();
        dialog->activateWindow();
        return dialog;
    };
}

} // namespace

void addClassroom(QMainWindow& window, QMenu& menu, Workbench& workbench, Workspace& workspace,
                  FileController& files, Exporter& exporter) {
    const OpenStudy openStudy = std::bind_front(&FileController::openStudy, &files);
    auto* dock = new LessonDock(window, workbench, workspace, openStudy);
    exporter.setOnShow([&workspace, dock] {
        return Exporter::OnShow{workspace.shownViews(), dock->player().lesson()};
    });
    menu.addAction(ClassroomText::tr("&Lessons"), Qt::CTRL | Qt::Key_L, dock, [dock] {
        if (!dock->isHidden() && !dock->visibleRegion().isEmpty() && dock->player().lesson() == nullptr)
            return dock->dismiss();
        dock->open();
        dock->panel().takeFocus();
    });
    menu.addAction(ClassroomText::tr("&Open a lesson…"), dock, [dock] {
        dock->open();
        dock->panel().chooseFile();
    });
    menu.addAction(ClassroomText::tr("&Write a lesson"), dock, [dock] {
        dock->open();
        dock->panel().write();
    });
    menu.addSeparator();
    const auto step = [&](int direction) {
        return [&, direction] {
            const View& arithmetic = *findView("arithmetic");
            if (std::ranges::count(workspace.shownViews(), &arithmetic) > 0)
                stepUnknown(workbench, direction);
            else if (arithmetic.appliesTo(workbench.scene().study))
                workspace.showView(arithmetic);
        };
    };
    menu.addAction(ClassroomText::tr("&Next unknown"), Qt::Key_F8, &window, step(1));
    menu.addAction(ClassroomText::tr("&Previous unknown"), Qt::Key_F7, &window, step(-1));
    menu.addSeparator();
    auto* answers = new AnswerCover(workbench, workspace);
    window.addToolBar(Qt::BottomToolBarArea, answers);
    menu.addAction(ClassroomText::tr("&Check my work…"), Qt::CTRL | Qt::SHIFT | Qt::Key_K, &window,
                   [answers, open = dialogOpener<CheckDialog>(window, std::ref(workbench))]() mutable {
                       // An exercise's answers stay hidden after it.
                       if (const QDialog* dialog = open(); answers->cover())
                           QObject::connect(dialog, &QDialog::finished, answers, &AnswerCover::uncover,
                                            Qt::SingleShotConnection);
                   });
    const OpenStudy openExercise = [openStudy, answers](Study study) {
        const bool isOpened = openStudy(std::move(study));
        if (isOpened)
            answers->cover();
        return isOpened;
    };
    menu.addAction(ClassroomText::tr("New &exercise…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E, &window,
                   dialogOpener<ExerciseDialog>(window, std::cref(workbench.document()), openExercise));
}

} // namespace aitken
