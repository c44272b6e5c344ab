// A user who does anything, in any order, without waiting. AITKEN_SEEDS sets how many such users there are.

#include "core/io/document/document_format.h"
#include "tests/ui/test_window.h"

#include <QAbstractSlider>
#include <QAbstractSpinBox>
#include <QLineEdit>
#include <QMessageBox>
#include <QTabBar>
#include <QTableView>
#include <QToolButton>
#include <QUndoStack>
#include <QWheelEvent>

#include <random>

using namespace aitken;

namespace {

constexpr int actionsPerSeed = 600;
constexpr std::array kinds{ProblemKind::System,   ProblemKind::Plate,        ProblemKind::Iteration,
                           ProblemKind::Sequence, ProblemKind::Eigenproblem, ProblemKind::Equation,
                           ProblemKind::Chain};

class RandomUser {
public:
    RandomUser(TestWindow& window, unsigned seed) : window_(window), engine_(seed) {
        QObject::connect(&dismisser_, &QTimer::timeout, [] {
            if (auto* question = qobject_cast<QMessageBox*>(QApplication::activeModalWidget()))
                question->button(QMessageBox::Discard)->click();
        });
        dismisser_.start(5);
    }

    void act() {
        using Action = void (RandomUser::*)();
        (this->*oneOf<Action>({&RandomUser::draw, &RandomUser::draw, &RandomUser::dragAnything,
                               &RandomUser::typeInACell, &RandomUser::typeInABox, &RandomUser::typeAFormula,
                               &RandomUser::choose, &RandomUser::choose, &RandomUser::clickAButton,
                               &RandomUser::pressAKey, &RandomUser::pressAKey, &RandomUser::switchView,
                               &RandomUser::turnTheWheel, &RandomUser::doSomethingRare}))();
        QTest::qWait(below(10) == 0 ? 15 : 0);
        if (below(3) == 0)
            closePopups();
    }

    static void closePopups() {
        while (QWidget* popup = QApplication::activePopupWidget())
            popup->close();
    }

private:
    int below(qsizetype limit) { return static_cast<int>(engine_() % limit); }

    template <class T>
    T oneOf(const QList<T>& list) {
        return list.isEmpty() ? list.value(0) : list[below(list.size())];
    }

    /// One that the user could reach, or null.
    template <class Widget>
    Widget* any(const QString& name = {}) {
        QWidget* popup = QApplication::activePopupWidget();
        QList<Widget*> widgets = (popup ? popup : &window_)->findChildren<Widget*>(name);
        widgets.removeIf([](const Widget* widget) { return !widget->isVisible() || !widget->isEnabled(); });
        return oneOf(widgets);
    }

    QPoint pointIn(const QWidget& widget) {
        return widget.mapTo(&window_, QPoint(below(widget.width() + 1), below(widget.height() + 1)));
    }

    const char* someNumber() {
        return oneOf<const char*>({"0", "1", "3", "-4", "7", "12", "21", "0.5", "1/3", "1,5", "1e300",
                                   "-1e-300", "x", "", "100*sin(x)", "1/0"});
    }

    /// Now and then a key is pressed before the button is let go.
    void dragOver(const QWidget* widget) {
        closePopups();
        if (!widget || widget->window() != &window_)
            return;
        const QList<QPoint> path{pointIn(*widget), pointIn(*widget), pointIn(*widget)};
        const int moves = below(3);
        QTest::mousePress(window_.windowHandle(), Qt::LeftButton, {}, path[0]);
        for (int move = 1; move <= moves; ++move) {
            QTest::mouseMove(window_.windowHandle(), path[move]);
            if (below(8) == 0)
                pressAKey();
        }
        QTest::mouseRelease(window_.windowHandle(), Qt::LeftButton, {}, path[moves]);
    }

    void draw() { dragOver(any<QWidget>("canvas")); }

    void dragAnything() {
        dragOver(any<QWidget>(
            oneOf<const char*>({"ω slider", "Timeline", "errors", "ratios", "plane", "omega-scan", "spectrum",
                                "pattern", "cobweb", "surface", "Shift slider"})));
    }

    void typeInACell() {
        if (auto* sheet = any<QTableView>("sheet")) {
            const QAbstractItemModel& model = *sheet->model();
            sheet->setFocus();
            sheet->setCurrentIndex(model.index(below(model.rowCount()), below(model.columnCount())));
            window_.type(someNumber());
            QTest::keyClick(window_.windowHandle(), oneOf<Qt::Key>({Qt::Key_Tab, Qt::Key_Return}));
        }
    }

    void typeInABox() {
        QWidget* box = below(2) == 0 ? static_cast<QWidget*>(any<QLineEdit>()) : any<QAbstractSpinBox>();
        if (!box)
            return;
        const bool takesCounts =
            box->inherits("QAbstractSpinBox") || box->parent()->inherits("QAbstractSpinBox");
        const QPointer<QWidget> guard(box);
        QTest::keyClick(box, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(box, takesCounts ? QString::number(below(30)) : someNumber());
        if (guard)
            QTest::keyClick(box, Qt::Key_Return);
    }

    void typeAFormula() {
        if (auto* box = any<QPlainTextEdit>("formula text")) {
            box->setFocus();
            if (below(2) == 0)
                box->selectAll();
            window_.type(oneOf<const char*>({"x = 1/x", "x = x^2", "; y = ln(x y)", "(", "s(n) = 1/(n-9)",
                                             "1 2 4", "sum(n) = n!", "; limit = 0"}));
        }
    }

    void choose() {
        if (auto* box = any<QComboBox>())
            for (int step = below(3); step >= 0; --step)
                QTest::keyClick(box, oneOf<Qt::Key>({Qt::Key_Up, Qt::Key_Down, Qt::Key_Down}));
    }

    /// Menus and file dialogs would wait for an answer.
    void clickAButton() {
        auto* button = any<QAbstractButton>();
        const auto* tool = qobject_cast<QToolButton*>(button);
        const bool hasMenu = tool != nullptr && tool->menu() != nullptr;
        if (button != nullptr && !hasMenu && !button->text().startsWith("Open"))
            button->click();
    }

    void pressAKey() {
        const auto key = oneOf<QKeyCombination>({Qt::CTRL | Qt::Key_Z,
                                                 Qt::CTRL | Qt::Key_Z,
                                                 Qt::CTRL | Qt::Key_Y,
                                                 Qt::CTRL | Qt::Key_M,
                                                 Qt::CTRL | Qt::Key_Home,
                                                 Qt::CTRL | Qt::Key_End,
                                                 Qt::Key_F5,
                                                 Qt::Key_PageUp,
                                                 Qt::Key_PageDown,
                                                 Qt::Key_F8,
                                                 Qt::Key_Delete,
                                                 Qt::Key_Escape,
                                                 Qt::Key_Left,
                                                 Qt::Key_Up,
                                                 Qt::Key_Plus,
                                                 Qt::Key_V,
                                                 Qt::Key_B,
                                                 Qt::Key_L,
                                                 Qt::Key_R,
                                                 Qt::Key_O,
                                                 Qt::Key_P,
                                                 Qt::Key_E,
                                                 Qt::Key_T,
                                                 Qt::Key_F});
        QTest::keyClick(window_.windowHandle(), key.key(), key.keyboardModifiers());
    }

    void switchView() {
        if (const View* view = views()[below(sizeOf(views()))]; view->appliesTo(window_.study()))
            window_.workspace().showView(*view);
    }

    void turnTheWheel() {
        if (const QWidget* widget = any<QWidget>(oneOf<const char*>({"canvas", "errors", "spectrum"}))) {
            const QPoint at = widget->mapFrom(&window_, pointIn(*widget));
            QWheelEvent turn(at, widget->mapToGlobal(at), {}, {0, 120 * (below(9) - 4)}, {}, {},
                             Qt::NoScrollPhase, false);
            QApplication::sendEvent(const_cast<QWidget*>(widget), &turn);
        }
    }

    void doSomethingRare() {
        closePopups();
        const int choice = below(10);
        if (choice < 4) {
            window_.document().reset(examples()[below(sizeOf(examples()))].study);
        } else if (choice == 4) {
            window_.resize(900 + below(1000), 600 + below(400));
        } else {
            QApplication::clipboard()->setText(oneOf<const char*>(
                {"1 2 3\n4 5 6", "x+y=2\nx-y=0", "1\t2", "?", "x = cos(x)", "1\n2\n4\n9"}));
            QTest::keyClick(window_.windowHandle(),
                            oneOf<Qt::Key>({Qt::Key_K, Qt::Key_R, Qt::Key_D, Qt::Key_V, Qt::Key_L}),
                            Qt::ControlModifier);
        }
        window_.activateWindow();
    }

    TestWindow& window_;
    std::mt19937 engine_;
    QTimer dismisser_;
};

} // namespace

class RandomActionsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { TestWindow::prepare(); }

    void nothingBreaks_data() {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= std::max(qEnvironmentVariableIntValue("AITKEN_SEEDS"), sizeOf(kinds));
             ++seed)
            QTest::addRow("%d", seed) << seed;
    }

    void nothingBreaks() {
        QFETCH(int, seed);
        // Each begins on another kind of problem.
        const auto example = std::ranges::find(examples(), kinds[seed % kinds.size()],
                                               [](const Example& one) { return one.study.problem.kind(); });
        QVERIFY(example != examples().end());
        TestWindow window(example->study);
        RandomUser user(window, seed);
        for (int action = 1; action <= actionsPerSeed; ++action) {
            user.act();
            if (action % 50 != 0)
                continue;
            // Whatever has been done can be saved, and undone to what was opened.
            RandomUser::closePopups();
            const QByteArray saved = toDocument(window.study());
            const QByteArray reread = toDocument(readText(QString::fromUtf8(saved)).study);
            const auto agreed = std::ranges::mismatch(reread, saved).in2 - saved.begin();
            QVERIFY2(reread == saved,
                     saved.mid(agreed - 100, 200) + "\nbecame\n" + reread.mid(agreed - 100, 200));
            QUndoStack& history = *window.document().undoStack();
            const int reached = history.index();
            history.setIndex(0);
            QVERIFY(window.document().isModified() || window.study() == window.document().saved());
            history.setIndex(reached);
            QCOMPARE(toDocument(window.study()), saved);
        }

        // The window still works, and is then closed in the middle of a run and a race.
        window.document().reset(loadExample("paper-2x2"));
        window.settle();
        QCOMPARE(window.scene().run->last->answer(), Vector({3, 1}));
        window.document().reset(loadExample("chip"));
        QTRY_VERIFY_WITH_TIMEOUT(window.scene().run, 60'000);
        window.workbench().race();
        QVERIFY(window.close());
    }
};

QTEST_MAIN(RandomActionsTest)
#include "random_actions_test.moc"
