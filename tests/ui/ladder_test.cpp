// The paper's method in the real window.

#include "core/run/mode_history.h"
#include "core/scene/picture.h"
#include "tests/ui/test_window.h"
#include "ui/views/plot_widget.h"

#include <numbers>

using namespace aitken;
using std::numbers::pi;

namespace {

QStringList namesOn(TestWindow& window, const char* view) {
    QStringList names;
    for (const LegendEntry& entry : window.part<PlotWidget>(view).plotLayout()->legend)
        names += entry.text;
    return names;
}

} // namespace

class LadderWindowTest : public QObject {
    Q_OBJECT

private slots:
    static void init() { TestWindow::prepare(); }

    static void stepAndPlayGoOnPastTheEnd() {
        TestWindow window(loadExample("paper-2x2"));
        const int end = window.scene().run->sweeps();
        const QString verdict = window.verdict();
        window.click("forward");
        window.click("forward");
        QCOMPARE(window.words("position"), QString("sweep %1 of %1").arg(end + 2));
        window.choose("Speed", "60 ");
        window.click("play");
        QTRY_VERIFY(window.scene().sweep > end + 10);
        window.click("play");
        QCOMPARE(window.verdict(), verdict);
        window.enter("ω", "0.9");
        QVERIFY(!window.scene().endedRun);
    }

    static void oneActionFollowsThePlainIterate() {
        TestWindow window(loadExample("paper-2x2"));
        const QString verdict = window.verdict();
        window.pick({"Run", "Run until the plain"});
        QCOMPARE(window.scene().sweep, window.scene().lowerOrders.front()->sweeps());
        QCOMPARE(window.verdict(), verdict);
        window.enter("ω", "0.9");
        QCOMPARE(window.scene().sweep, window.scene().lowerOrders.front()->sweeps());
    }

    static void aPlateThatIsGivenAitkenGetsAStride() {
        TestWindow window;
        QCOMPARE(window.study().settings.stride, 1);
        window.choose("Extrapolate", "None");
        window.choose("Extrapolate", "Aitken");
        QVERIFY(!window.study().settings.stride && window.study().settings.ratio == RatioKind::Projection);
        window.enter("Nodes", "41");
        QVERIFY(window.scene().run->history.stride() > 1);
    }

    static void theStrideIsOfferedInOneClick() {
        Study study = loadExample("first-look");
        study.settings.ratio = RatioKind::Component;
        study.settings.stride = 1;
        TestWindow window(study);
        window.enter("Nodes", "65");
        const int before = window.scene().run->sweeps();
        QCOMPARE(window.part<QAbstractButton>("remedy").text(), "Use a stride");
        window.click("remedy");
        QVERIFY(window.scene().run->sweeps() < before && window.scene().run->history.stride() > 1);
    }

    static void fewCurvesAreDrawn() {
        TestWindow window(loadExample("paper-divergent-4x4"));
        QCOMPARE(namesOn(window, "errors").size(), 2);
        window.document().reset(loadExample("first-look"));
        window.settle();
        window.press(Qt::Key_R, Qt::ControlModifier);
        QVERIFY(window.scene().pins.size() > 8 && window.part("race").isVisible());
        QCOMPARE(namesOn(window, "errors").size(), 5);
        const Table bars = findView("race")->table(window.scene()).whole();
        QVERIFY(
            std::ranges::is_sorted(bars.rows, {}, [](const auto& row) { return std::get<double>(row[1]); }));
        QVERIFY(namesOn(window, "errors").contains(std::get<QString>(bars.rows[0][0])));
    }

    static void theCurveUnderThePointerStandsOut() {
        TestWindow window(loadExample("first-look"));
        const auto& errors = window.part<PlotWidget>("errors");
        const QPointF onCurve =
            errors.plotLayout()->pixelOf({20, window.scene().run->history.sample(20, 1).residual});
        QCOMPARE(errors.highlightAt(onCurve), "order 1");
        QCOMPARE(errors.highlightAt(errors.plotLayout()->area.topRight() + QPointF(-5, 5)), "");
    }

    static void ironsTuckBringsUpItsWeight() {
        TestWindow window(loadExample("first-look"));
        window.choose("Extrapolate", "Irons-Tuck");
        QVERIFY(window.part("weight").isVisible());
    }

    static void modesAreFoundOnlyWhenLookedAt() {
        TestWindow window(loadExample("first-look"));
        QVERIFY(!window.scene().modes);
        window.look("modes");
        QCOMPARE(namesOn(window, "modes").first(2),
                 (QStringList{"mode 1: λ = 0.6176", "mode 1 after order 1"}));
    }

    /// Gauss-Seidel's first mode is sin(πi/8) sin(πj/4) μ^(i + j), where μ is Jacobi's eigenvalue.
    static void aChosenModeIsDrawnOnThePlate() {
        TestWindow window(loadExample("first-look"));
        Plate plate = *window.study().problem.plate();
        plate.stencil = Stencil::FivePoint;
        window.document().editPlate("stencil", plate);
        window.look("modes");
        window.choose("Mode on the plate", "Mode 1");
        QCOMPARE(window.scene().picture->layer, Layer::Mode);
        const double mu = (std::cos(pi / 8) + std::cos(pi / 4)) / 2;
        const auto shape = [&](int i, int j) {
            return std::sin(pi * i / 8) * std::sin(pi * j / 4) * std::pow(mu, i + j);
        };
        const auto drawn = [&](int i, int j) {
            return window.scene().picture->field.interpolated({2.5 * i, 2.5 * j});
        };
        for (int i = 0; i <= 8; ++i)
            for (int j = 0; j <= 4; ++j)
                QVERIFY(std::abs(drawn(i, j) / drawn(4, 2) - shape(i, j) / shape(4, 2)) < 1e-8);
    }
};

QTEST_MAIN(LadderWindowTest)
#include "ladder_test.moc"
