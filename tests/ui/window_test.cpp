// Systems in the real window: the sheet, the settings, the playback controls and the plots.

#include "core/io/report/typography.h"
#include "core/run/setting_table.h"
#include "tests/core/from_tables.h"
#include "tests/ui/test_window.h"
#include "ui/views/plot_widget.h"

#include <QAbstractItemModelTester>
#include <QLineEdit>
#include <QSlider>
#include <QStyle>
#include <QTableView>

using namespace aitken;

namespace {

QString shownIn(QTableView& table, int row, int column, Qt::ItemDataRole role = Qt::DisplayRole) {
    return table.model()->index(row, column).data(role).toString();
}

QTableView& sheetAt(TestWindow& window, int row, int column) {
    auto& sheet = window.part<QTableView>("sheet");
    window.drag(*sheet.viewport(), {sheet.visualRect(sheet.model()->index(row, column)).center()});
    return sheet;
}

bool isNear(const Vector& x, const Vector& expected) {
    return std::ranges::equal(x, expected, [](double a, double b) { return std::abs(a - b) < 1e-7; });
}

const Vector& answerOf(TestWindow& window) {
    return window.scene().run->last->answer();
}

} // namespace

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void init() { TestWindow::prepare(); }

    void itOpensOnASolvedPlate() {
        TestWindow window;
        QVERIFY(window.scene().run->converged());
        QVERIFY(window.verdict().contains("ρ = 0.4776"));
        for (const char* name : {"canvas", "errors", "ratios", "iterates"})
            QVERIFY2(window.part(name).isVisible(), name);
        QVERIFY(window.minimumSizeHint().width() <= 1366 && window.minimumSizeHint().height() <= 700);
    }

    void aSystemIsTypedRowByRow() {
        TestWindow window(loadExample("paper-2x2"));
        QTableView& sheet = sheetAt(window, 0, 0);
        const QAbstractItemModelTester tester(sheet.model());
        for (const char* cell : {"4", "1/2", "9", "-1", "3", "4"}) {
            window.type(cell);
            window.press(Qt::Key_Tab);
        }
        QVERIFY(isNear(answerOf(window), {2, 2}));
        QCOMPARE(shownIn(sheet, 0, 1), "1/2");
        QCOMPARE(shownIn(sheet, 1, 4), "yes: 3 > 1");

        window.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(shownIn(sheet, 1, 2), "2");
        window.press(Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(shownIn(sheet, 1, 2), "4");
    }

    void openingACellLosesNoDigit() {
        TestWindow window(loadExample("paper-2x2"));
        sheetAt(window, 0, 2);
        window.type("0.12345678901234566");
        window.press(Qt::Key_Return);
        sheetAt(window, 0, 2);
        window.press(Qt::Key_F2);
        window.press(Qt::Key_Return);
        QCOMPARE_EQ(window.study().problem.system()->b[0], 0.12345678901234566);
    }

    void aBadCellIsKeptAndNamed() {
        TestWindow window(loadExample("paper-2x2"));
        QTableView& sheet = sheetAt(window, 1, 1);
        window.type("1o");
        window.press(Qt::Key_Return);
        QCOMPARE(shownIn(sheet, 1, 1), "1o");
        QVERIFY(!window.scene().run);
        QVERIFY2(window.verdict().contains("1o") && window.verdict().contains("ow 2"),
                 qPrintable(window.verdict()));

        window.press(Qt::Key_Delete);
        QVERIFY(shownIn(sheet, 1, 1, Qt::ToolTipRole).startsWith("Row 2 has a zero on the diagonal"));
        window.click("remedy");
        QVERIFY(isNear(answerOf(window), {2, 3})); // 2x + y = 7, x = 2
    }

    void theSheetGrowsAndTakesABlock() {
        TestWindow window(loadExample("paper-2x2"));
        window.enter("Unknowns", "3");
        QTableView& sheet = sheetAt(window, 0, 0);
        QCOMPARE(sheet.model()->rowCount(), 3);
        QCOMPARE(shownIn(sheet, 0, 3), "7");
        window.paste("5\t1\t0\t7\n1\t5\t1\t14\n0\t1\t5\t17\n");
        QVERIFY(isNear(answerOf(window), {1, 2, 3}));
    }

    void thePlaybackControlsMoveEveryView() {
        TestWindow window;
        const int last = window.scene().run->sweeps();
        const auto isAt = [&](int sweep) {
            return window.words("position") == QString("sweep %1 of %2").arg(sweep).arg(last) &&
                   window.part<QSlider>("Timeline").value() == sweep && window.scene().sweep == sweep;
        };
        window.click("first");
        QVERIFY(isAt(0));
        window.click("forward");
        window.press(Qt::Key_PageDown);
        QVERIFY(isAt(2));
        window.click("back");
        QVERIFY(isAt(1));
        window.choose("Speed", "300 ");
        window.click("play");
        QTRY_VERIFY(isAt(last));
        QTest::keyClick(&window.part("Timeline"), Qt::Key_Left);
        QVERIFY(isAt(last - 1));
        window.click("last");
        QVERIFY(isAt(last));
    }

    void theRunFollowsTheSliderWhileItIsHeld() {
        TestWindow window;
        auto& slider = window.part<QSlider>("ω slider");
        const auto handleAt = [&](double omega) {
            return QPoint(static_cast<int>(slider.width() * (omega - 0.05) / 1.94), slider.height() / 2);
        };
        const int before = window.scene().run->sweeps();
        QTest::mousePress(&slider, Qt::LeftButton, {}, handleAt(1.15));
        for (const double omega : {1.0, 0.8, 0.5})
            QTest::mouseMove(&slider, handleAt(omega));
        window.settle();
        QVERIFY(window.scene().run->settings.omega < 0.6 && window.scene().run->sweeps() > 2 * before);
        QTest::mouseRelease(&slider, Qt::LeftButton, {}, handleAt(0.5));
        window.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(window.study().settings.omega, 1.15);

        window.click("Best ω");
        QVERIFY(std::abs(window.study().settings.omega - 1.2465) < 1e-3);
        window.enter("ω", "2.5");
        QVERIFY(window.part("ω").accessibleDescription().contains("between"));
    }

    void thePanelShowsTheSettingsThatApply() {
        TestWindow window(loadExample("paper-2x2"));
        window.click("More");
        for (const Settings& settings :
             test::everyCombination({.chebyshevBounds = Interval{-0.5, 0.5}, .maxSweeps = 20}, true)) {
            window.document().editSettings("settings", settings);
            for (const Setting& setting : settingTable()) {
                if (isPlainGmres(settings)) { // which stands as a method of its own
                    QVERIFY(window.part("Restart after").isVisible() && !window.part("ω").isVisible() &&
                            !window.part("Order").isVisible());
                    break;
                }
                // The ω slider is there for Gauss-Seidel too.
                const bool isWanted = setting.key == std::string_view("omega")
                                          ? infoOf(settings.method).isStationary()
                                          : setting.appliesTo(settings) && !setting.valueIn(settings).empty();
                QVERIFY2(window.part(translatedLabel(setting.label)).isVisible() == isWanted, setting.key);
            }
        }
    }

    void anEditCancelsALongRun() {
        Study study = loadExample("paper-plate");
        TestWindow window(study);
        Plate large = *study.problem.plate();
        large.columns = 1025;
        window.document().editPlate("size", large);
        QTRY_VERIFY_WITH_TIMEOUT(window.workbench().isCurrent(), 60'000);
        QVERIFY(!window.scene().run->outcome);
        window.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(window.scene().run->model().size(), 21);
    }

    void aPlotIsReadHiddenAndZoomed() {
        TestWindow window(loadExample("paper-divergent-4x4"));
        window.choose("Mode", "Watching");
        window.enter("Order", "1");
        auto& plot = window.part<PlotWidget>("ratios");
        const QString readout = plot.readoutAt(plot.plotLayout()->area.center());
        QVERIFY2(readout.contains("order 1: 16.7003"), qPrintable(readout));

        auto& errors = window.part<PlotWidget>("errors");
        const QPointF middle = errors.plotLayout()->area.center();
        QVERIFY(errors.readoutAt(middle).contains("plain"));
        window.drag(errors, {errors.plotLayout()->legend.front().box.center()});
        QVERIFY(!errors.readoutAt(errors.plotLayout()->area.center()).contains("plain"));

        const double whole = errors.plotLayout()->x.length();
        window.drag(errors, {middle, middle + QPointF(60, 40)});
        QVERIFY(errors.plotLayout()->x.length() < whole / 3);
        window.press(Qt::Key_0);
        QCOMPARE(errors.plotLayout()->x.length(), whole);
    }

    void aClickOnTheScanSetsOmega() {
        TestWindow window;
        window.look("omega-scan");
        auto& scan = window.part<PlotWidget>("omega-scan");
        window.drag(scan, {{scan.plotLayout()->pixelX(0.8), scan.plotLayout()->area.center().y()}});
        QVERIFY(std::abs(window.study().settings.omega - 0.8) < 0.011);
    }

    void aPastedDivergentSystemIsExplainedAndSolved() {
        TestWindow window;
        window.paste("x + 4y - 2z = 3\n5x - y + 6z = 21\n3x + 7y + z = 20");
        QVERIFY2(window.verdict().contains("iverges"), qPrintable(window.verdict()));
        window.click("remedy");
        QVERIFY(isNear(answerOf(window), {1, 2, 3}));
        window.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(window.scene().run->outcome, Outcome::Diverged);
    }

    void aPinnedRunStaysWhileTheSettingsChange() {
        TestWindow window;
        const int pinned = window.scene().run->sweeps();
        window.press(Qt::Key_K, Qt::ControlModifier);
        window.choose("Method", "Jacobi");
        QCOMPARE(window.scene().pins.at(0).run->sweeps(), pinned);
        QVERIFY(window.scene().run->sweeps() > pinned);
        window.press(Qt::Key_R, Qt::ControlModifier);
        QVERIFY(window.scene().pins.size() > 8);
        QVERIFY(window.part("race").isVisible());
        QTest::keyClick(window.part("race").parentWidget()->parentWidget()->findChild<QComboBox*>("Form"),
                        Qt::Key_Down);
        QVERIFY(window.part("compare").isVisible());
    }

    void presentingHidesAllButTheViewsAndTheirControls() {
        TestWindow window;
        const int type = window.part("errors").fontMetrics().height();
        window.press(Qt::Key_F11);
        QVERIFY(window.isFullScreen() && !window.part("Notes").isVisible());
        QVERIFY(window.part("ω slider").isVisible() && window.part("play").isVisible());
        QVERIFY(window.part("errors").fontMetrics().height() > 1.3 * type);
        window.press(Qt::Key_Escape);
        QVERIFY(!window.isFullScreen() && window.part("Method").isVisible());
    }

    /// Ones are the eigenvector of 1, so the run starts elsewhere to find 3.
    static void theSheetShowsTheStartThatWasTaken() {
        Study study = loadExample("power-3x3");
        study.problem = Problem::of(Eigenproblem{{SparseMatrix::fromRows({{2, -1}, {-1, 2}})}});
        TestWindow window(study);
        QTableView& sheet = sheetAt(window, 0, 1);
        QCOMPARE(shownIn(sheet, 0, 3) + shownIn(sheet, 1, 3), "10");
        window.type("1");
        window.press(Qt::Key_Return);
        QCOMPARE(window.study().problem.start.kind, StartKind::Automatic);
        QCOMPARE(shownIn(sheet, 0, 1), "1");
    }
};

QTEST_MAIN(WindowTest)
#include "window_test.moc"
