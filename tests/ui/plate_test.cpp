// Plates drawn with the mouse. Expected temperatures are those of one-dimensional conduction.

#include "core/scene/picture.h"
#include "tests/ui/test_window.h"
#include "ui/kinds/plate/plate_canvas.h"
#include "ui/views/painters/map_image.h"

#include <QLineEdit>
#include <QTableView>
#include <QUndoStack>

using namespace aitken;

namespace {

/// 20 × 10 cm with k = 1, from 0 °C on the left to 100 °C on the right, so that T = 5x.
Study bar() {
    Plate plate{.width = 20, .height = 10, .columns = 11};
    plate.edge(Side::Left) = Boundary::held("0");
    plate.edge(Side::Right) = Boundary::held("100");
    return {.problem = Problem::of(plate), .settings = {.method = MethodKind::Sor, .omega = 1.6}};
}

class Studio : public TestWindow {
public:
    Studio() : TestWindow(bar()) {
        canvas().setFocus();
        press(Qt::Key_B);
    }

    PlateCanvas& canvas() { return part<PlateCanvas>("canvas"); }
    const Plate& plate() { return *study().problem.plate(); }
    double shownAt(Point point) { return scene().picture->field.interpolated(point); }
    bool shows(Point point, double value) { return std::abs(shownAt(point) - value) < 1e-6; }

    void draw(const std::vector<Point>& points) {
        std::vector<QPointF> path;
        path.reserve(points.size());
        for (const Point& point : points)
            path.push_back(canvas().mapLayout().pixelOf(point));
        drag(canvas(), path);
    }
    void openEdge(Side side) { drag(canvas(), {canvas().mapLayout().edgeLabel(side).center()}); }
};

} // namespace

class PlateTest : public QObject {
    Q_OBJECT

private slots:
    void init() { TestWindow::prepare(); }

    void aStrokeHoldsItsTemperatureAndIsOneUndoStep() {
        Studio studio;
        QVERIFY(studio.shows({4, 4}, 20));
        studio.enter("at", "80");
        studio.draw({{10, 9.9}, {10, 10.5}, {10, 6}, {10, 3}, {10, -0.5}});
        const Interval band = bounds(studio.plate().shapes.at(0)).x;
        QVERIFY(studio.shows({4, 4}, 80 * 4 / band.lower) &&
                studio.shows({16, 4}, 100 - 20 * 4 / (20 - band.upper)));
        QCOMPARE(studio.document().undoStack()->count(), 1);

        studio.click("eraser tool");
        studio.draw({{10, 9.9}, {10, 10.5}, {10, -0.5}});
        QVERIFY(studio.shows({4, 4}, 20));
        studio.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(studio.shows({4, 4}, 80 * 4 / band.lower));
    }

    void theSolutionFollowsAStrokeThatIsStillBeingDrawn() {
        Studio studio;
        const QPoint start = studio.canvas().mapLayout().pixelOf({4, 4}).toPoint();
        QTest::mousePress(&studio.canvas(), Qt::LeftButton, {}, start);
        studio.settle();
        QVERIFY(studio.shows({4, 4}, 100) && studio.shownAt({6, 4}) > 60);
        studio.press(Qt::Key_Escape);
        QVERIFY(studio.plate().shapes.empty() && studio.shows({4, 4}, 20));
    }

    void aMaterialIsDrawnMovedAndDeleted() {
        Studio studio;
        studio.press(Qt::Key_R);
        studio.choose("Paint", "Material");
        studio.enter("k", "3");
        studio.draw({{10, 9.9}, {19.9, 0.1}});
        QVERIFY(studio.shows({10, 4}, 75)); // resistances of 10 and 10/3
        studio.press(Qt::Key_V);
        studio.draw({{14, 4}, {4, 4}});
        QVERIFY(studio.shows({10, 4}, 25));
        studio.press(Qt::Key_Delete);
        QVERIFY(studio.shows({10, 4}, 50));
    }

    void aPolygonIsClosedOnItsFirstCorner() {
        Studio studio;
        studio.press(Qt::Key_P);
        studio.choose("Paint", "Cut-out");
        for (const Point corner : {Point{6, 2}, {14, 2}, {10, 6}, {6, 2}})
            studio.draw({corner});
        QCOMPARE(studio.plate().shapes.at(0).figure, Figure::Polygon);
        QVERIFY(std::isnan(studio.shownAt({10, 4})));
        QVERIFY(studio.shows({10, 10}, 50)); // by symmetry
    }

    void aHoleIsPaintedRoundOnACoarseGrid() {
        Plate plate{.columns = 6, .shapes = {{Figure::Ellipse, {{2, 2}, {8, 8}}, 0, CutOutPaint{}}}};
        plate.edges.fill(Boundary::held("x"));
        const Theme theme = Theme::forPrint();
        const MapLayout layout(plate, {}, {0, 0, 600, 500}, theme);
        const QImage image =
            mapImage(plate, discretise(plate), nullptr, {ColourMap::Grey, {0, 1}}, layout, 1, theme);
        for (int degrees = 0; degrees < 360; degrees += 5) {
            for (const double radius : {2.9, 3.1}) {
                const Point point{5 + radius * std::cos(degrees / 57.3),
                                  5 + radius * std::sin(degrees / 57.3)};
                QCOMPARE(qAlpha(image.pixel((layout.pixelOf(point) - layout.area.topLeft()).toPoint())),
                         radius < 3 ? 0 : 255);
            }
        }
    }

    void anEdgeTakesAFormulaAndMarksABadOne() {
        Studio studio;
        studio.openEdge(Side::Left);
        auto& formula = studio.part<QLineEdit>("Temperature");
        QTest::keyClicks(&formula, "20*(1+");
        QVERIFY(!formula.accessibleDescription().isEmpty());
        QTest::keyClicks(&formula, "2)");
        QVERIFY(formula.accessibleDescription().isEmpty());
        QTest::keyClick(&formula, Qt::Key_Return);
        studio.settle();
        QVERIFY(studio.shows({10, 4}, 80));
    }

    void aPieceThatIsCutOffIsPointedOut() {
        Studio studio;
        studio.press(Qt::Key_R);
        studio.choose("Paint", "Cut-out");
        studio.draw({{4, 9.9}, {6, 0.1}});
        studio.draw({{14, 9.9}, {16, 0.1}});
        QCOMPARE(studio.scene().grid->floatingNodes.size(), 5U * 6);
        QVERIFY2(studio.verdict().contains("no unique"), qPrintable(studio.verdict()));
    }

    void aFinerGridKeepsTheDrawing() {
        Studio studio;
        studio.draw({{10, 9.9}, {10, 10.5}, {10, -0.5}});
        studio.enter("Nodes", "21");
        QCOMPARE(studio.scene().grid->rows, 11);
        QVERIFY(studio.shows({5, 5}, 100 * 5 / bounds(studio.plate().shapes.at(0)).x.lower));
    }

    void probesProfilesAndHeatFlowMeasureThePlate() {
        Studio studio;
        studio.press(Qt::Key_T);
        studio.draw({{6, 4}});
        QVERIFY(studio.part("probes").isVisible());
        const ViewTable probes = findView("probes")->table(studio.scene());
        QVERIFY(std::abs(std::get<double>(probes.cell(probes.rowCount - 1, 1)) - 30) < 1e-6);

        studio.press(Qt::Key_F);
        studio.draw({{2, 4}, {18, 4}});
        QVERIFY(studio.scene().picture->profile.size() > 8);
        for (const ProfilePoint& point : studio.scene().picture->profile)
            QVERIFY(std::abs(point.value - 5 * (2 + point.distance)) < 1e-6);
        const Part right{Part::Kind::Edge, static_cast<int>(Side::Right)};
        QVERIFY(std::abs(studio.scene().picture->balance.throughParts.at(right) - 50) < 1e-6); // k ΔT H / W
    }

    void theLayersShowTheSweepOnShow() {
        Studio studio;
        studio.click("first");
        QVERIFY(studio.shows({4, 4}, 0));
        studio.choose("Layer", "Error");
        QVERIFY(studio.shows({4, 4}, -20));
        studio.choose("Layer", "Residual");
        QVERIFY(studio.shows({4, 4}, 0) && studio.shows({18, 4}, 100));
    }

    void aNodeLightsItsRowAndThePlateBecomesASystem() {
        Studio studio;
        studio.press(Qt::Key_V);
        studio.draw({{4, 2}});
        QCOMPARE(studio.workbench().litUnknown(), 9 + 1); // nine unknowns to a row
        studio.look("matrix");
        auto& sheet = studio.part<QTableView>("sheet");
        studio.drag(*sheet.viewport(), {sheet.visualRect(sheet.model()->index(11, 10)).center()});
        QCOMPARE(studio.workbench().litUnknown(), 11);
        studio.click("Edit as a system");
        QCOMPARE(studio.study().problem.system()->size(), 9 * 6);
        QVERIFY(std::abs(studio.scene().run->last->answer()[10] - 20) < 1e-6);
    }
};

QTEST_MAIN(PlateTest)
#include "plate_test.moc"
