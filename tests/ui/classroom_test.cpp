#include "core/io/reading/reader.h"
#include "core/scene/computation.h"
#include "tests/ui/test_window.h"
#include "ui/classroom/exercise_dialog.h"
#include "ui/export/figure.h"
#include "ui/views/plot_widget.h"

#include <QClipboard>
#include <QComboBox>
#include <QPlainTextEdit>
#include <QSpinBox>
#include <QTableWidget>
#include <QTemporaryDir>
#include <QUndoStack>

using namespace aitken;

namespace {

/// Its solution is (3, 2, 1).
Study homework() {
    return readText("4x - y + z = 11\nx + 5y - 2z = 11\n2x - y + 5z = 9").study;
}

/// x takes the values −1, 5, 2 on its way to the solution (3, 1).
Study spiral() {
    Study study = loadExample("paper-2x2");
    study.problem.start.values = {8, 9};
    return study;
}

void show(TestWindow& window, const char* view, int sweep) {
    window.workspace().showView(*findView(view));
    window.workbench().showSweep(sweep);
    window.part(view).setFocus();
    window.settle();
}

QString working(TestWindow& window) {
    return window.part("arithmetic").accessibleDescription();
}

PlotWidget& planeOf(TestWindow& window) {
    return dynamic_cast<PlotWidget&>(window.part("plane"));
}

QPoint pixelOf(TestWindow& window, const QPointF& point) {
    return planeOf(window).plotLayout()->pixelOf(point).toPoint();
}

void drag(TestWindow& window, const QPoint& from, const QPoint& to) {
    PlotWidget& plane = planeOf(window);
    QTest::mousePress(&plane, Qt::LeftButton, {}, from);
    for (const QPoint& pixel : {(from + to) / 2, to}) {
        QTest::mouseMove(&plane, pixel);
        window.settle();
    }
    QTest::mouseRelease(&plane, Qt::LeftButton, {}, to);
    window.settle();
}

/// The points of the plane's curve of that name and stroke.
std::vector<QPointF> pointsOf(const Scene& scene, const QString& name, Stroke stroke) {
    for (const Curve& curve : findView("plane")->plot(scene).curves)
        if (curve.name == name && curve.stroke == stroke)
            return curve.points;
    return {};
}

} // namespace

class ClassroomTest : public QObject {
    Q_OBJECT

private slots:
    void init() { TestWindow::prepare(); }

    void theArithmeticStepsOneUnknownAtATime() {
        TestWindow window(homework());
        show(window, "arithmetic", 0);
        QTRY_COMPARE(working(window),
                     "Sweep 1, equation 1 of 3:  4x − y + z = 11\nx^(1) = (11 + y^(0) − z^(0)) / 4 = ?");
        window.click("Next unknown");
        QTRY_VERIFY(working(window).endsWith("= (11 + 0 − 0) / 4 = 2.75"));
        window.press(Qt::Key_F8);
        QTRY_VERIFY(
            working(window).endsWith("y^(1) = (11 − x^(1) + 2z^(0)) / 5 = (11 − 2.75 + 2 × 0) / 5 = 1.65"));
        QCOMPARE(window.workbench().litUnknown(), 1);
        window.part("arithmetic").setFocus();
        window.press(Qt::Key_Down);
        window.press(Qt::Key_Down);
        QCOMPARE(window.scene().sweep, 2);
        QTRY_VERIFY(working(window).endsWith("(11 + 1.65 − 1.03) / 4 = 2.905"));
        window.click("Previous unknown");
        QCOMPARE(window.scene().sweep, 1);
        QCOMPARE(window.workbench().litUnknown(), 2);

        window.workbench().light(1);
        QTRY_VERIFY(working(window).endsWith("= 1.65"));
        show(window, "iterates", 1);
        QVERIFY(!window.workbench().litUnknown());
    }

    void theArithmeticFollowsRedBlackOrderOnAPlate() {
        Study study = loadExample("textbook-plate");
        study.settings.ordering = Ordering::RedBlack;
        TestWindow window(study);
        show(window, "arithmetic", 1);
        QTRY_VERIFY(working(window).endsWith("= −0.5 × 0 + 1.5 × (0 + 75 + 0 + 0) / 4 = 28.125"));
        window.press(Qt::Key_F8);
        QCOMPARE(window.workbench().litUnknown(), 2);
    }

    void theExtrapolationIsWrittenOut() {
        TestWindow window(spiral());
        show(window, "arithmetic", 3);
        QTest::keyClick(&window.part("Arithmetic of"), Qt::Key_Down);
        QTRY_VERIFY(working(window).contains("e = x^(2) − x^(1) = 5 − (−1) = 6\n"));
        QVERIFY(working(window).contains("= (2 − 5) / 6 = −0.5\n"));
        QVERIFY(working(window).endsWith("= x^(1) + e / (1 − λ) = −1 + 6 / (1 − (−0.5)) = 3"));
        window.workbench().showSweep(1);
        QTRY_VERIFY(working(window).contains("needs 2 steps"));
    }

    void theArithmeticsDataAddsUp() {
        const Scene scene = computeScene(loadExample("textbook-plate"), {}, {});
        const Table table = exportedTable(*findView("arithmetic"), scene);
        QCOMPARE(sizeOf(table.rows), 9);
        for (int row = 0; row < 9; ++row) {
            const auto at = [&](const char* name) {
                return std::get<double>(table.rows[row][table.header.indexOf(name)]);
            };
            QCOMPARE((1 - at("omega")) * at("previous") +
                         at("omega") * (at("constant") + at("old terms") + at("new terms")) / at("diagonal"),
                     scene.run->last->answer()[row]);
        }
    }

    void thePlaneDrawsTheStaircaseAndTheJump() {
        TestWindow window(spiral());
        show(window, "plane", 1);
        QCOMPARE(pointsOf(window.scene(), "plain", Stroke::Arrow),
                 (std::vector<QPointF>{{8, 9}, {-1, 9}, {-1, -3}}));
        QVERIFY(pointsOf(window.scene(), "order 1", Stroke::Arrow).empty());
        show(window, "plane", 3);
        const std::vector<QPointF> jump = pointsOf(window.scene(), "order 1", Stroke::Arrow);
        QCOMPARE(jump[0], QPointF(2, 0));
        QCOMPARE(jump[1], QPointF(3, 1));
        QCOMPARE(sizeOf(pointsOf(window.scene(), "2x + y = 7", Stroke::Bare)), 2);
    }

    void theStartAndTheLinesCanBeDragged() {
        TestWindow window(spiral());
        show(window, "plane", 3);
        drag(window, pixelOf(window, {8, 9}), pixelOf(window, {6, -2}));
        QCOMPARE(window.document().study().problem.start.values, (Vector{6, -2}));
        QCOMPARE(window.document().undoStack()->count(), 1);
        window.press(Qt::Key_Z, Qt::ControlModifier);

        drag(window, pixelOf(window, {2, 3}), pixelOf(window, {3, 4}));
        QCOMPARE(window.document().study().problem.system()->b, (Vector{10, 2}));
        window.press(Qt::Key_Z, Qt::ControlModifier);

        // The ring on x − y = 2 is most of the way from the crossing to the right-hand edge.
        const double along = 0.85 * (planeOf(window).plotLayout()->x.upper - 3);
        drag(window, pixelOf(window, {3 + along, 1 + along}), pixelOf(window, {5, 9}));
        const LinearSystem& turned = *window.document().study().problem.system();
        QCOMPARE(turned.a.at(1, 0), 4.0);
        QCOMPARE(turned.b, (Vector{7, 11}));
        QCOMPARE(window.scene().diagnosis->spectrum.radius, 2.0);
        QVERIFY(!window.scene().options.plane.frame);
    }

    void theKeyboardMovesThemToo() {
        TestWindow window(spiral());
        show(window, "plane", 3);
        for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Left, Qt::Key_Left, Qt::Key_Return, Qt::Key_Up,
                                  Qt::Key_Up, Qt::Key_Up, Qt::Key_Escape})
            window.press(key);
        const Problem& problem = window.document().study().problem;
        QVERIFY(problem.start.values[0] < 8);
        QCOMPARE(problem.start.values[1], 9.0);
        QVERIFY(problem.system()->a.at(0, 1) < 1);
        QCOMPARE(window.document().undoStack()->count(), 2);
        QVERIFY(!window.document().inGesture());
    }

    void anyTwoUnknownsOfALargeProblemCanBePlotted() {
        Study study = loadExample("textbook-plate");
        Plate plate = *study.problem.plate();
        plate.columns = 11;
        study.problem = Problem::of(plate);
        TestWindow window(study);
        show(window, "plane", sweepLimit);
        for (const auto& [name, number] : {std::pair{"Unknown across", "3"}, {"Unknown up", "80"}}) {
            auto& box = window.part<QSpinBox>(name);
            box.selectAll();
            QTest::keyClicks(&box, number);
            QTest::keyClick(&box, Qt::Key_Return);
            window.settle();
        }
        const Vector& x = window.scene().run->last->answer();
        const auto path = pointsOf(window.scene(), "SOR ω = 1.5", Stroke::Markers);
        QVERIFY(!path.empty());
        QCOMPARE(path.back(), QPointF(x[2], x[79]));
    }

    void workIsMarkedAsItIsTyped() {
        TestWindow window(homework());
        window.press(Qt::Key_K, Qt::ControlModifier | Qt::ShiftModifier);
        auto& input = window.part<QPlainTextEdit>("Your iterates");
        QTest::keyClicks(&input, "2.75 1.65 1.03");
        QVERIFY(window.words("headline").startsWith("Every entry is right"));
        QTest::keyClick(&input, Qt::Key_Return);
        QApplication::clipboard()->setText("2.905 2.062 1.0504");
        QTest::keyClick(&input, Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(window.words("headline"),
                 "The first wrong entry is y in sweep 2: you have 2.062, and it should be 2.031.");
        QVERIFY(window.words("detail").contains("as in Jacobi"));
        QCOMPARE(window.part<QTableWidget>("Marks").item(1, 1)->text(), "✗ 2.062");

        window.document().editSettings("method", {MethodKind::Jacobi});
        window.settle();
        QVERIFY(window.words("detail").contains("as in Gauss-Seidel"));
        QTest::keyClicks(&input, "<b>");
        QVERIFY(window.words("detail").contains("Row 2, entry 3"));
    }

    void anExercisesTableIsItsAnswerKey() {
        TestWindow window;
        window.press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        auto& dialog = dynamic_cast<ExerciseDialog&>(window.part<QDialog>("New exercise"));
        QTest::keyClick(dialog.findChild<QSpinBox*>("Unknowns"), Qt::Key_Up);
        QTest::keyClick(dialog.findChild<QComboBox*>("Behaviour"), Qt::Key_Down);
        const QString question = window.part<QPlainTextEdit>("The exercise").toPlainText();
        QVERIFY(!question.contains("Solution"));
        const QTemporaryDir folder;
        dialog.saveKey(folder.filePath("key.png"));
        QTRY_VERIFY(dialog.findChild<QLabel*>("status")->text().contains("Use .csv or .tex"));
        dialog.saveKey(folder.filePath("key.csv"));
        QTRY_COMPARE(dialog.findChild<QLabel*>("status")->text(), "The answer key is in key.csv.");
        QTest::keyClick(&dialog, Qt::Key_Return);
        QVERIFY(!dialog.isVisible());
        window.click("Show the answers");

        // What was shown is what was opened, and it diverges until it is reordered.
        const LinearSystem shown = *readText(question.section("\n\n", 1, 1)).study.problem.system();
        QCOMPARE(shown.size(), 4);
        QVERIFY(shown.a == window.document().study().problem.system()->a);
        QVERIFY(!window.scene().run->converged());
        const auto buttons = window.findChildren<QAbstractButton*>();
        const auto reorder = std::ranges::find(buttons, "Reorder equations", &QAbstractButton::text);
        QVERIFY(reorder != buttons.end());
        QTest::mouseClick(*reorder, Qt::LeftButton);
        window.settle();
        QVERIFY(window.scene().run->converged());
        QFile key(folder.filePath("key.csv"));
        QVERIFY(key.open(QIODevice::ReadOnly));
        QCOMPARE(key.readAll(), toCsv(exportedTable(*findView("iterates"), window.scene())));
    }
};

QTEST_MAIN(ClassroomTest)
#include "classroom_test.moc"
