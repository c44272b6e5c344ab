#include "core/methods/multigrid.h"

#include "core/kernels/vector_algebra.h"
#include "core/methods/method.h"
#include "core/methods/multigrid/hierarchy.h"
#include "tests/core/sample_plates.h"

#include <QTest>

#include <future>
#include <numbers>

using namespace aitken;
using namespace aitken::samples;

namespace {

constexpr std::array stencils{Stencil::FivePoint, Stencil::NinePoint};

std::unique_ptr<Method<double>> multigridFor(const Model& model) {
    return makeMethod<double>(model, {.method = MethodKind::Multigrid});
}

/// ‖b − A x‖ / ‖b‖, from the matrix's entries one by one.
double relativeResidual(const Model& model, const Vector& x) {
    Vector residual = model.system->b;
    for (const MatrixEntry& entry : model.system->a.entries())
        residual[entry.row] -= entry.value * x[entry.column];
    double top = 0;
    double bottom = 0;
    for (int i = 0; i < model.size(); ++i) {
        top += residual[i] * residual[i];
        bottom += model.system->b[i] * model.system->b[i];
    }
    return std::sqrt(top / bottom);
}

Vector afterSteps(Method<double>& method, const Model& model, Vector x, int steps) {
    Vector next(x.size());
    for (int step = 0; step < steps; ++step) {
        method.sweep(x, next, model.system->b);
        x.swap(next);
    }
    return x;
}

int stepsToConverge(const Model& model) {
    const auto method = multigridFor(model);
    Vector x(model.size());
    int steps = 0;
    for (; steps < 100 && !(relativeResidual(model, x) < 1e-8); ++steps)
        x = afterSteps(*method, model, x, 1);
    return steps;
}

/// Whether the steady state is within `tolerance` of `exact(point)` at every unknown.
template <class Exact>
bool solvesTo(const Plate& plate, double tolerance, Exact exact) {
    const Model model = modelOf(plate);
    const Vector x = solveByMultigrid(model, {});
    for (int i = 0; i < model.size(); ++i)
        if (!(std::abs(x[i] - exact(model.grid->position(model.grid->nodeOf[i]))) <= tolerance))
            return false;
    return true;
}

} // namespace

class MultigridTest : public QObject {
    Q_OBJECT

private slots:
    /// sin(kx) sinh(my) solves the 5-point equations exactly if cos(kh) + cosh(mh) = 2.
    static void findsTheDiscreteHarmonic() {
        for (const int nodes : {3, 4, 37, 130}) {
            Plate plate = blankPlate(nodes, nodes, Stencil::FivePoint);
            plate.edges.fill(Boundary::held("0"));
            plate.edge(Side::Top) = Boundary::held("sin(3.141592653589793 * x / 10)");
            const double k = std::numbers::pi / 10;
            const double m = std::acosh(2 - std::cos(k * plate.spacing().x)) / plate.spacing().x;
            QVERIFY(solvesTo(plate, 1e-12, [&](Point p) {
                return std::sin(k * p.x) * std::sinh(m * p.y) / std::sinh(m * 10);
            }));
        }
    }

    /// One flux crosses 3 cm of copper, 7 cm of wool and the film of air: three resistances in series.
    static void findsTheLayeredWall() {
        for (const Stencil stencil : stencils) {
            Plate plate = blankPlate(111, 48, stencil);
            plate.conductivity = 0.04;
            plate.shapes = {{Figure::Rectangle, {{0, 0}, {3, 10}}, 0, MaterialPaint{400}}};
            plate.edge(Side::Left) = Boundary::held("100");
            plate.edge(Side::Right) = {.kind = BoundaryKind::Convective, .transfer = 25, .ambient = 20};
            const auto resistanceTo = [](double x) {
                return std::min(x, 3.0) / 100 / 400 + std::max(x - 3, 0.0) / 100 / 0.04;
            };
            const double flux = 80 / (resistanceTo(10) + 1.0 / 25);
            QVERIFY(solvesTo(plate, 1e-9, [&](Point p) { return 100 - flux * resistanceTo(p.x); }));
        }
    }

    static void solvesEverySmallGridAndLongStrips() {
        std::vector<std::pair<int, int>> sizes{{2049, 3}, {3, 700}, {1000, 4}};
        for (int columns = 3; columns <= 12; ++columns)
            for (int rows = 3; rows <= 12; ++rows)
                sizes.emplace_back(columns, rows);
        for (const Stencil stencil : stencils) {
            for (const auto& [columns, rows] : sizes) {
                const Model held = modelOf(heldPlate(columns, rows, stencil));
                QVERIFY(relativeResidual(held, solveByMultigrid(held, {})) < 1e-13);

                Plate cooled = blankPlate(columns, rows, stencil);
                cooled.edge(Side::Top) = {.kind = BoundaryKind::Convective, .ambient = 20};
                QVERIFY(solvesTo(cooled, 1e-7, [](Point) { return 20; }));
            }
        }
    }

    static void takesFewStepsWhateverTheGridAndDrawing() {
        for (const Stencil stencil : stencils) {
            for (const int nodes : {50, 129, 300}) {
                QVERIFY(stepsToConverge(modelOf(heldPlate(nodes, nodes, stencil))) <= 8);
                QVERIFY(stepsToConverge(modelOf(drawnPlate(nodes, stencil))) <= 10);
                QVERIFY(stepsToConverge(modelOf(windingPlate(nodes, stencil))) <= 10);
                QVERIFY(stepsToConverge(modelOf(scribbledPlate(nodes, stencil))) <= 12);
            }
        }
    }

    /// A sliver of plate at a rim must not stop the halving of the grid, without which a cycle costs more.
    static void aDrawnPlateCostsNoMoreThanAPlainOne() {
        const auto costPerEntry = [](const Plate& plate) {
            const Model model = modelOf(plate);
            return static_cast<double>(Hierarchy(model, {}).cycleCost()) /
                   static_cast<double>(model.system->a.entryCount());
        };
        for (const int nodes : {257, 400, 513})
            QCOMPARE_LT(costPerEntry(drawnPlate(nodes, Stencil::FivePoint)),
                        1.1 * costPerEntry(heldPlate(nodes, nodes, Stencil::FivePoint)));
    }

    static void takesFewStepsOnOblongCells() {
        for (const Stencil stencil : stencils) {
            for (const int rows : {9, 40, 101, 500}) {
                Plate plate = heldPlate(129, 129, stencil);
                plate.givenRows = rows;
                const int steps = stepsToConverge(modelOf(plate));
                QVERIFY2(steps <= 12, qPrintable(QString("%1 steps with %2 rows").arg(steps).arg(rows)));
            }
        }
    }

    /// With B for the cycle, ⟨u, B v⟩ = ⟨v, B u⟩, and the way down knows ⟨u, B u⟩.
    static void aCycleIsSymmetricAndKnowsItsEnergy() {
        for (const Plate& plate : {drawnPlate(520, Stencil::FivePoint), windingPlate(260, Stencil::NinePoint),
                                   scribbledPlate(200, Stencil::FivePoint)}) {
            const Model model = modelOf(plate);
            const Hierarchy hierarchy(model, {});
            Hierarchy::Workspace workspace;
            std::array<Vector, 2> given;
            std::array<Vector, 2> cycled;
            for (const std::uint32_t k : {0U, 1U}) {
                given[k] = startVector({.kind = StartKind::Noise, .value = 1, .seed = k}, model.size());
                const double energy = hierarchy.descend(given[k], cycled[k], workspace);
                hierarchy.ascend(given[k], cycled[k], workspace);
                QCOMPARE_LT(std::abs(dot(given[k], cycled[k]) / energy - 1), 1e-10);
            }
            QCOMPARE_LT(std::abs(dot(given[0], cycled[1]) - dot(given[1], cycled[0])),
                        1e-10 * dot(given[0], cycled[0]));
        }
    }

    static void staysAtTheRoundingFloor() {
        for (const Plate& plate : {heldPlate(3, 3, Stencil::FivePoint), drawnPlate(40, Stencil::NinePoint)}) {
            const Model model = modelOf(plate);
            const Vector x = afterSteps(*multigridFor(model), model, Vector(model.size(), 1e6), 300);
            QVERIFY(relativeResidual(model, x) < 1e-13);
        }
    }

    static void solvesHugeTinyAndZeroTemperatures() {
        for (const char* text : {"1e290", "1e-290", "0"}) {
            Plate plate = blankPlate(40, 33, Stencil::FivePoint);
            plate.edge(Side::Left) = Boundary::held(text);
            const double temperature = QByteArray(text).toDouble();
            QVERIFY(solvesTo(plate, 1e-11 * temperature, [&](Point) { return temperature; }));
        }
    }

    static void clonesContinueIdenticallyOnOtherThreads() {
        const Model model = modelOf(drawnPlate(90, Stencil::FivePoint));
        const auto method = multigridFor(model);
        const Vector halfway = afterSteps(*method, model, Vector(model.size()), 2);
        const auto clone = method->clone();
        auto other = std::async(std::launch::async, [&] { return afterSteps(*clone, model, halfway, 3); });
        const Vector own = afterSteps(*method, model, halfway, 3);
        QVERIFY(own != halfway);
        QVERIFY(own == other.get());
    }

    /// Per unknown: 5 for each of two sweeps, a residual and a product; 5 for the vector updates; 2 × 9/4
    /// for the transfers; and a third of (3 × 9 + 2 × 9/4) for all the coarser levels. A sweep has 5.
    static void countsItsWork() {
        const double expected = (4 * 5 + 5 + 4.5 + (27 + 4.5) / 3) / 5;
        const double work = multigridFor(modelOf(heldPlate(257, 257, Stencil::FivePoint)))->work();
        QVERIFY(std::abs(work / expected - 1) < 0.02);
    }

    static void canBeCancelled() {
        const Cancellation cancellation;
        cancellation.request();
        const Model model = modelOf(heldPlate(20, 20, Stencil::FivePoint));
        QVERIFY_THROWS_EXCEPTION(Cancelled, solveByMultigrid(model, cancellation));
    }
};

QTEST_APPLESS_MAIN(MultigridTest)
#include "multigrid_test.moc"
