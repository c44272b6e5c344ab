// What the window offers at first, exact drawing, and writing a lesson.

#include "core/problem/plate/shape_geometry.h"
#include "core/run/setting_rules.h"
#include "tests/ui/test_window.h"
#include "ui/export/figure.h"
#include "ui/kinds/plate/plate_canvas.h"
#include "ui/lessons/lesson_player.h"

#include <QListWidget>
#include <QSlider>
#include <QTabBar>
#include <QTableView>
#include <QToolButton>
#include <QUndoStack>

using namespace aitken;

namespace {

QStringList tabsOf(TestWindow& window) {
    QStringList names;
    for (const QTabBar* bar : window.workspace().findChildren<QTabBar*>())
        for (int index = 0; bar->isVisible() && index < bar->count(); ++index)
            names += bar->tabText(index);
    return names;
}

QStringList shownNames(TestWindow& window) {
    QStringList names;
    for (const View* view : window.workspace().shownViews())
        names += view->name;
    return names;
}

Study coarsePlate() {
    Plate plate{.width = 10, .height = 6, .columns = 6};
    plate.edge(Side::Left) = Boundary::held(100);
    return {.problem = Problem::of(plate)};
}

} // namespace

class SimplicityTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    void init() { TestWindow::prepare(); }

    static void noExampleOpensWithMoreThanEightTabs() {
        TestWindow window;
        for (const Example& example : examples()) {
            window.document().reset(example.study);
            QVERIFY2(Interval({4, 8}).contains(sizeOf(tabsOf(window))), qPrintable(example.name));
        }
    }

    static void aRarerViewTakesTheSecondTab() {
        TestWindow window(loadExample("paper-3x3"));
        QVERIFY(!tabsOf(window).contains("ω scan"));
        for (QToolButton* more : window.findChildren<QToolButton*>("More views")) {
            emit more->menu()->aboutToShow();
            for (QAction* action : more->menu()->actions())
                if (action->text() == "ω scan")
                    action->trigger();
        }
        window.settle();
        QVERIFY(window.scene().scan && tabsOf(window).contains("ω scan") && tabsOf(window).size() <= 8);
        window.look("ratios");
        QVERIFY(tabsOf(window).contains("ω scan"));
    }

    static void theTablesShareATab() {
        TestWindow window(loadExample("paper-3x3"));
        window.choose("Form", "Solution");
        QVERIFY(shownNames(window).contains("solution") && tabsOf(window).count("Table") == 1 &&
                !tabsOf(window).contains("Solution"));
    }

    static void whatMeansNothingIsNotOffered() {
        TestWindow window(readText("x = cos(x)").study);
        QVERIFY(!window.part("Method").isVisible() && !findView("spectrum")->isOfferedFor(window.study()));
        QVERIFY(window.words("position").startsWith("step") &&
                window.briefVerdict().startsWith("Solved in 59 steps."));
        window.document().reset(loadExample("gauss-seidel-only"));
        const auto& methods = window.part<QComboBox>("Method");
        QVERIFY(!methods.model()
                     ->flags(methods.model()->index(methods.findText("Multigrid"), 0))
                     .testFlag(Qt::ItemIsEnabled));
        window.choose("Method", "Conjugate gradients");
        QVERIFY(!findView("ratios")->isOfferedFor(window.study()));
    }

    static void theVerdictBeginsWithTheOutcome() {
        TestWindow window(loadExample("paper-divergent-4x4"));
        QVERIFY(window.briefVerdict().startsWith("Solved in") &&
                window.briefVerdict().endsWith("it diverges."));
        window.click("why");
        QVERIFY(window.briefVerdict().contains("ρ = 16.7"));
        window.choose("Extrapolate", "None");
        QCOMPARE(window.part<QTableView>("textbook").rowAt(0), 0);
    }

    static void aPresentationHasTwoPanesAndTheClassesControls() {
        TestWindow window(loadExample("parameter-3x3"));
        window.press(Qt::Key_F11);
        QCOMPARE(shownNames(window), QStringList({"errors", "ratios"}));
        QVERIFY(window.part("Slider of a").isVisible());
        window.enter("Order", "2");
        QVERIFY(window.study().settings.acceleration == Acceleration::Aitken &&
                window.study().settings.order == 2);
        window.choose("Method", "Conjugate gradients");
        QVERIFY(!window.part("ω slider").isVisible());
        window.press(Qt::Key_Escape);
        QCOMPARE(shownNames(window).size(), 4);
    }

    static void aShapeIsDrawnAndTypedExactly() {
        TestWindow window(coarsePlate());
        const auto& canvas = window.part<PlateCanvas>("canvas");
        const auto shapes = [&] { return window.study().problem.plate()->shapes; };
        window.click("ellipse tool");
        window.drag(canvas, {canvas.mapLayout().pixelOf({2.5, 1.5}), canvas.mapLayout().pixelOf({5, 4.5})});
        QVERIFY(shapes().at(0).points == std::vector<Point>({{2.5, 1.5}, {5, 4.5}}));
        window.click("select tool");
        window.drag(canvas, {canvas.mapLayout().pixelOf({4, 3})});
        const QWidget& fields = window.part("frame");
        for (const auto& [name, text] : {std::pair{"x", "4"}, {"Height", "2.5"}}) {
            auto* box = fields.findChild<QLineEdit*>(name);
            box->selectAll();
            QTest::keyClicks(box, text);
            QTest::keyClick(box, Qt::Key_Return);
        }
        QVERIFY(shapes().at(0).points == std::vector<Point>({{2.75, 1.75}, {5.25, 4.25}}));

        window.part("canvas").setFocus();
        window.press(Qt::Key_Right);
        QVERIFY(Interval({2.8, 3.1}).contains(shapes().at(0).points[0].x));
        window.press(Qt::Key_D, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(shapes().size(), 2U);
        QCOMPARE(frameOf(shapes()[1]).x.length(), 2.5);
        window.document().undoStack()->undo();
        QCOMPARE(shapes().size(), 1U);
    }

    static void theNodesHaveTheirCoordinatesAndUnits() {
        TestWindow window(coarsePlate());
        const Table table = findView("nodes")->table(window.scene()).whole();
        QCOMPARE(table.header, QStringList({"x (cm)", "y (cm)", "Temperature (°C)"}));
        QCOMPARE(table.rows.size(), 24U);
        QVERIFY(numberIn(table.rows[8][0]) == 4 && numberIn(table.rows[8][1]) == 2 &&
                std::abs(*numberIn(table.rows[8][2]) - 100) < 1e-6);
    }

    void aLessonIsWrittenTriedAndSaved() {
        TestWindow window(loadExample("paper-3x3"));
        window.pick({"Class", "Write a lesson"});
        window.enter("The lesson's title", "Mine");
        window.workspace().showOnly({findView("spectrum")});
        window.workbench().showSweep(2);
        window.click("Add this screen as a step");
        window.enter("The step's title", "First \"one\"");
        QTest::keyClicks(&window.part("What the class reads"), "Look.");
        QTest::keyClicks(&window.part("Its answer"), "Yes.");
        window.click("Try");
        QVERIFY(window.words("lesson status").contains("no question"));
        window.enter("A question, if you like", "Faster?");
        window.document().editSettings("ω", withOmega(window.study().settings, 0.9));
        window.click("Use this screen for the answer");
        for (int more = 0; more < 2; ++more)
            window.click("Add this screen as a step");
        window.click("Delete");
        window.click("Move up");

        const QString path = folder_.filePath("mine.lesson");
        window.whenAsked({naming(path)});
        window.click("Save…");
        const Lesson saved = openLesson(path);
        QCOMPARE(saved.steps.size(), 2U);
        const LessonStep& step = saved.steps[1];
        QVERIFY(saved.title == "Mine" && !saved.steps[0].answer && step.title == "First \"one\"" &&
                step.opening.text == "Look.");
        QVERIFY(step.opening.display.views == QStringList("spectrum") && step.opening.display.sweep == 2);
        QVERIFY(step.question == "Faster?" && step.answer->study.settings.omega == 0.9 &&
                step.opening.study.settings.omega == 1);

        window.click("Try");
        window.press(Qt::Key_PageDown);
        QCOMPARE(window.words("question"), "Faster?");
        window.click("End the lesson");
        window.click("Move down");
        window.whenAsked({answering(QMessageBox::Cancel)});
        QVERIFY(!window.close());
    }

    static void aLessonsDraftOutlivesACrash() {
        const QString copy =
            QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/unsaved/draft.lesson";
        {
            TestWindow window(loadExample("paper-3x3"));
            window.pick({"Class", "Write a lesson"});
            window.click("Add this screen as a step");
            window.enter("The step's title", "Kept");
            QTRY_VERIFY(QFile::exists(copy) && openLesson(copy).steps[0].title == "Kept");
            QVERIFY(QFile::copy(copy, copy + ".crash"));
        }
        QVERIFY(QFile::rename(copy + ".crash", copy)); // which an orderly end has removed
        TestWindow window;
        window.pick({"Class", "Write a lesson"});
        QCOMPARE(window.part<QLineEdit>("The step's title").text(), "Kept");
        QVERIFY(window.words("lesson status").contains("not saved"));
    }

    static void aStartTypedAmongTheFormulasMovesToItsBox() {
        TestWindow window(loadExample("wallis-cubic"));
        auto& box = window.part<QPlainTextEdit>("formula text");
        box.setFocus();
        box.setPlainText("x^2 = 2 on [1, 2]");
        box.clearFocus();
        window.settle();
        QCOMPARE(box.toPlainText(), "x^2 = 2");
        QCOMPARE(window.study().problem.start.values, Vector({1, 2}));
        QVERIFY(window.briefVerdict().contains("1.414213562"));
    }

    static void aRunThatArrivesLeavesTheOpenCellAlone() {
        TestWindow window(
            {.problem = infoOf(ProblemKind::Chain).first(), .settings = {.method = MethodKind::Power}});
        auto& sheet = window.part<QTableView>("sheet");
        sheet.setFocus();
        sheet.setCurrentIndex(sheet.model()->index(0, 0));
        window.type("0.7\t0");
        window.settle();
        window.type(".3\t");
        window.settle();
        QCOMPARE(window.study().problem.sheet()->a.at(0, 1), 0.3);
        QCOMPARE_LT(std::abs(window.scene().run->last->answer()[0] - 4.0 / 7), 1e-9);
    }

    static void aSequenceCountsItsTerms() {
        TestWindow window(loadExample("leibniz"));
        const Plot terms = findView("terms")->plot(window.scene());
        QCOMPARE(terms.curves[0].points.front(), QPointF(1, 4));
        const QString count = QString::number(terms.curves[0].points.size());
        QCOMPARE(window.words("position"), QString("term %1 of %1").arg(count));
        QVERIFY(window.briefVerdict().contains(count + " terms"));
    }

    static void everyBuiltInLessonSurvivesTheEditor() {
        QStringList names;
        for (const View* view : views())
            names += view->name;
        for (const Lesson& lesson : builtInLessons()) {
            const Lesson again = readLesson(toLesson(lesson), names);
            QCOMPARE(toLesson(again), toLesson(lesson));
            for (int index = 0; index < sizeOf(lesson.steps); ++index)
                QVERIFY(again.steps[index].opening.display == lesson.steps[index].opening.display);
        }
    }

    void aDrawingNamesTheFontsThatItUses() {
        TestWindow window(loadExample("paper-3x3"));
        const QByteArray svg =
            exportView(*findView("arithmetic"), window.scene(), folder_.filePath("a.svg"), {}, {})
                .files.front()
                .bytes;
        QVERIFY(svg.contains("', serif\"") && svg.contains("', sans-serif\"") &&
                !svg.contains("\"Sans Serif\"") && !svg.contains("]',"));
    }
};

QTEST_MAIN(SimplicityTest)
#include "simplicity_test.moc"
