// What a lecturer meets in a first hour with the window.

#include "core/io/reading/reader.h"
#include "core/io/writing/file_identity.h"
#include "core/scene/picture.h"
#include "tests/ui/test_window.h"
#include "ui/kinds/plate/plate_canvas.h"
#include "ui/views/plot_widget.h"

#include <QDir>
#include <QHeaderView>
#include <QLineEdit>
#include <QScrollBar>
#include <QSpinBox>
#include <QTableView>
#include <QToolBar>

using namespace aitken;

namespace {

/// Its solution is (3, 2, 1).
Study homework() {
    return readText("4x - y + z = 11\nx + 5y - 2z = 11\n2x - y + 5z = 9").study;
}

QString headingOf(const QTableView& table, int section, Qt::Orientation orientation = Qt::Horizontal) {
    return table.model()->headerData(section, orientation).toString();
}

QString cellOf(const QTableView& table, int row, int column) {
    return table.model()->index(row, column).data().toString();
}

void draw(TestWindow& window, Point from, Point to) {
    auto& canvas = window.part<PlateCanvas>("canvas");
    window.drag(canvas, {canvas.mapLayout().pixelOf(from), canvas.mapLayout().pixelOf(to)});
}

bool showsOnlyTheProblem(TestWindow& window) {
    const auto& sheet = window.part<QTableView>("sheet");
    return window.workspace().shownViews() == std::vector{findView("matrix")} &&
           !window.part("Verdict").isVisible() && sheet.isColumnHidden(sheet.model()->columnCount() - 1) &&
           window.words("position") == "sweep 0";
}

/// Leaves what a crash would, after a change to a saved document.
void crashWhileEditing(const QString& path) {
    const QDir unsaved(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/unsaved");
    TestWindow window;
    window.document().markSaved({path, true, fingerprintOf(path)});
    window.enter("Nodes", "13");
    const auto copies = [&] { return QDir(unsaved.path()).entryList({"*.aitken"}); };
    QTRY_COMPARE(copies().size(), 1);
    const QString copy = unsaved.filePath(copies().front());
    for (const QString ending : {"", ".origin"})
        QVERIFY(QFile::copy(copy + ending, unsaved.filePath("crash.aitken" + ending)));
}

} // namespace

class LecturerTest : public QObject {
    Q_OBJECT

private slots:
    static void init() { TestWindow::prepare(); }

    static void theTextbooksTableFitsAndMarksTheRowThatMeetsTheRule() {
        Study study = homework();
        study.settings = {.stopRule = StopRule::Change, .vectorNorm = VectorNorm::Max, .tolerance = 0.1};
        TestWindow window(study);
        const auto& table = window.part<QTableView>("textbook");
        QVERIFY(table.isVisible());
        QCOMPARE(table.horizontalScrollBar()->maximum(), 0);
        QCOMPARE(headingOf(table, 3, Qt::Vertical), "✓ 3"); // x goes from 2.905 to 2.9967
        window.choose("Decimals", "Fractions");
        QCOMPARE(cellOf(table, 1, 1), "33/20");
        window.choose("Decimals", "4 decimals");
        QCOMPARE(cellOf(table, 1, 1), "1.6500");
        QCOMPARE(table.horizontalScrollBar()->maximum(), 0);
    }

    static void aLadderIsTabledSideBySideAndItsAnswerIsMarked() {
        TestWindow window(loadExample("paper-divergent-2x2"));
        const auto& table = window.part<QTableView>("iterates");
        QVERIFY(table.isVisible() && table.horizontalScrollBar()->maximum() == 0);
        window.enter("Unknown in the table", "2");
        QCOMPARE(table.model()->columnCount(), 4);
        QCOMPARE(headingOf(table, 3), "order 1\ny");
        const int last = table.model()->rowCount() - 1;
        QCOMPARE(headingOf(table, last, Qt::Vertical), "✓ answer");
        QVERIFY(cellOf(table, last, 0) == "1" && cellOf(table, last, 3) == "1");
        window.document().reset(loadExample("first-look"));
        window.settle();
        QVERIFY(table.model()->columnCount() == 8 && table.horizontalScrollBar()->maximum() == 0);
    }

    /// Jacobi's M has rows whose moduli add up to 1/2, 3/5 and 3/5, about a zero diagonal.
    static void gershgorinsDiscsAreAnOption() {
        TestWindow window(homework());
        window.choose("Method", "Jacobi");
        window.look("spectrum");
        window.part("Gershgorin's discs").setFocus();
        window.press(Qt::Key_Space);
        Vector radii;
        for (const Curve& curve : findView("spectrum")->plot(window.scene()).curves)
            if (curve.name == "Gershgorin's discs")
                radii.push_back(std::round(100 * std::hypot(curve.points[7].x(), curve.points[7].y())));
        QCOMPARE(radii, (Vector{50, 60, 60}));
    }

    static void theEnergyIsConstantAlongEachContour() {
        TestWindow window(readText("2x + 2y = 4\n2x + 5y = 7").study);
        window.look("plane");
        const auto energy = [](QPointF p) {
            return p.x() * p.x() + 2 * p.x() * p.y() + 2.5 * p.y() * p.y() - 4 * p.x() - 7 * p.y();
        };
        int contours = 0;
        for (const Curve& curve : findView("plane")->plot(window.scene()).curves) {
            if (curve.name != "equal energy")
                continue;
            ++contours;
            for (const QPointF& point : curve.points)
                QVERIFY(std::abs(energy(point) - energy(curve.points.front())) < 1e-9);
        }
        QVERIFY(contours >= 3);
    }

    static void anExerciseOpensWithItsAnswersHidden() {
        TestWindow window;
        window.press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        QTest::keyClick(&window.part<QDialog>("New exercise"), Qt::Key_Return);
        window.settle();
        QVERIFY(showsOnlyTheProblem(window));
        window.pick({"Class", "Check my work"});
        window.part<QDialog>("Check my work").reject();
        QVERIFY(showsOnlyTheProblem(window));
        window.click("Show the answers");
        QVERIFY(window.part("textbook").isVisible() && window.verdict().contains("Solved"));
        QCOMPARE(window.scene().sweep, window.scene().run->sweeps());
    }

    static void checkMyWorkHidesTheAnswersAndReadsAShortFirstRow() {
        TestWindow window(homework());
        window.pick({"Class", "Check my work"});
        QVERIFY(showsOnlyTheProblem(window));
        QVERIFY(window.words("key").contains("↳ is right arithmetic"));
        QTest::keyClicks(&window.part("Your iterates"), "1 2.75 1.65");
        QVERIFY2(window.words("headline").startsWith("Every entry is right"),
                 qPrintable(window.words("headline")));
        window.part<QDialog>("Check my work").reject();
        window.settle();
        QVERIFY(window.part("textbook").isVisible() && window.part("Verdict").isVisible());
    }

    static void theHoleJustDrawnTakesTheRim() {
        TestWindow window(loadExample("first-look"));
        window.click("ellipse tool");
        window.choose("Paint", "Cut-out");
        draw(window, {5, 2.5}, {10, 7.5});
        window.click("Rim");
        auto* kinds = QApplication::activePopupWidget()->findChild<QComboBox*>("Kind");
        QTest::keyClick(kinds, Qt::Key_End);
        QApplication::activePopupWidget()->close();
        window.settle();
        QCOMPARE(std::get<CutOutPaint>(window.study().problem.plate()->shapes.at(0).paint).rim.kind,
                 BoundaryKind::Convective);
        QCOMPARE(window.part<QAbstractButton>("Rim").text(), "Rim: Convective…");
        window.pick({"Edit", "Undo"});
        QCOMPARE(window.part<QAbstractButton>("Rim").text(), "Rim: Insulated…");
    }

    static void newWorkIsPlainUntilOneClick() {
        for (const QString entry : {"System", "Plate"}) {
            TestWindow window;
            window.pick({"File", "New", entry});
            QCOMPARE(window.study().settings.acceleration, Acceleration::None);
            window.choose("Extrapolate", "Aitken");
            QCOMPARE(window.study().settings.acceleration, Acceleration::Aitken);
        }
    }

    static void aProbesCurveKeepsItsOrder() {
        Study study = loadExample("first-look");
        study.probes = {{10, 5}};
        TestWindow window(study);
        window.look("probes");
        const auto curve = [&] { return findView("probes")->plot(window.scene()).curves.at(0).points; };
        std::vector<QPointF> withLadder = curve();
        window.choose("Extrapolate", "None");
        QVERIFY(withLadder.size() > 10 && std::equal(withLadder.begin(), withLadder.end(), curve().begin()));
    }

    static void undoReachesTheDocumentFromABox() {
        TestWindow window;
        window.enter("Nodes", "17");
        window.enter("ω", "1.3");
        window.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(window.study().settings.omega, 1.15);
        window.part("Nodes").setFocus();
        window.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(window.study().problem.plate()->columns, 9);
        window.press(Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(window.part<QSpinBox>("Nodes").value(), 17);
    }

    static void anUnknownIsRenamedAndTheDocumentTitled() {
        TestWindow window(homework());
        auto& sheet = window.part<QTableView>("sheet");
        const auto rename = [&](const char* name) {
            QTest::mouseDClick(sheet.horizontalHeader()->viewport(), Qt::LeftButton, {},
                               {sheet.columnViewportPosition(1) + sheet.columnWidth(1) / 2, 8});
            window.enter("Name of the unknown", name);
        };
        rename("Ib");
        QCOMPARE(headingOf(window.part<QTableView>("textbook"), 1), "Ib");
        rename("z");
        QVERIFY(headingOf(sheet, 1) == "Ib" && window.words("notice").contains("z"));
        window.enter("Title", "Week 3");
        QVERIFY(window.study().title == "Week 3" && window.windowTitle().startsWith("Week 3"));
    }

    static void anExamplesWordsGoWhenItsProblemChanges() {
        TestWindow window;
        const Study example = window.study();
        window.enter("ω", "1.3");
        QVERIFY(!example.notes.empty() && window.study().notes == example.notes);
        window.enter("Nodes", "17");
        QVERIFY(window.study().title.empty() && window.study().notes.empty());
        window.pick({"Edit", "Undo"});
        window.enter("Title", "Mine");
        window.enter("Nodes", "17");
        QVERIFY(window.study().title == "Mine" && window.study().notes.empty());
    }

    static void aStrayClickPaintsNothing() {
        TestWindow window(loadExample("first-look"));
        draw(window, {10, 5}, {11, 5});
        QVERIFY(!window.isWindowModified());
        window.click("brush tool");
        window.pick({"File", "New", "Plate"});
        draw(window, {10, 5}, {11, 5});
        QVERIFY(!window.isWindowModified());
    }

    static void theProfilesAxisStandsStill() {
        Study study = loadExample("first-look");
        study.profile = {{2.5, 5}, {17.5, 5}};
        TestWindow window(study);
        window.look("profile");
        const auto& plot = window.part<PlotWidget>("profile");
        const Interval atTheEnd = plot.plotLayout()->y;
        for (const int sweep : {0, 1, 5}) {
            window.workbench().showSweep(sweep);
            window.settle();
            QVERIFY(window.scene().picture->sweep == sweep && plot.plotLayout()->y == atTheEnd);
        }
    }

    static void recoveredWorkKeepsItsName() {
        const QTemporaryDir folder;
        crashWhileEditing(folder.filePath("lecture.aitken"));
        TestWindow window;
        QVERIFY(window.words("notice").contains("“lecture.aitken”"));
        window.click("Recover it");
        QVERIFY(window.windowTitle().startsWith("lecture.aitken") && window.isWindowModified());
        window.pick({"File", "Save"});
        QCOMPARE(readFile(folder.filePath("lecture.aitken")).study.problem.plate()->columns, 13);
    }

    static void discardingLeavesAnExampleUntouched() {
        crashWhileEditing("lecture.aitken");
        TestWindow window;
        window.click("Recover it");
        window.whenAsked({answering(QMessageBox::Discard)});
        window.pick({"File", "Open an example", "Plates", QString::fromStdString(loadExample("chip").title)});
        QVERIFY(window.study().title == loadExample("chip").title && !window.isWindowModified());
    }

    static void aPresentationCanChangeTheMethod() {
        TestWindow window(homework());
        window.press(Qt::Key_F11);

        QVERIFY(window.part("Method").isVisible());
        window.choose("Method", "Jacobi");
        QCOMPARE(window.scene().run->settings.method, MethodKind::Jacobi);
    }

    static void theSheetIsLegible() {
        TestWindow window(homework());
        auto& sheet = window.part<QTableView>("sheet");
        QCOMPARE(sheet.horizontalScrollBar()->maximum(), 0);
        QVERIFY(sheet.columnWidth(6) >= sheet.horizontalHeader()->sectionSizeHint(6));
        const QRect cell = sheet.visualRect(sheet.model()->index(0, 1));
        window.drag(*sheet.viewport(),
                    {cell.center(), sheet.visualRect(sheet.model()->index(1, 2)).center()});
        QVERIFY(sheet.viewport()->grab().toImage().pixelColor(cell.topLeft() + QPoint(5, 5)).lightness() >
                170);
    }

    static void theBestOmegaIsShort() {
        TestWindow window;
        window.click("Best ω");
        QCOMPARE(window.part<QLineEdit>("ω").text(), "1.2465");
    }

    static void aViewThatIsNotOnShowCanBeExported() {
        TestWindow window(homework());
        QApplication::clipboard()->clear();
        window.pick({"File", "Export", findView("omega-scan")->title(), "Copy the data"});
        QTRY_VERIFY(QApplication::clipboard()->text().count(u'\n') > 20);
        QVERIFY(!window.scene().scan);
    }

    static void aLoneCurveIsNamedForItsMethod() {
        TestWindow window(homework());
        for (const char* view : {"errors", "ratios"})
            QCOMPARE(window.part<PlotWidget>(view).plotLayout()->legend.at(0).text, "Gauss-Seidel");
    }
};

QTEST_MAIN(LecturerTest)
#include "lecturer_test.moc"
