// Plates against the closed forms of heat conduction. Lengths are in centimetres, and all else is SI.

#include "core/analysis/grid_error.h"
#include "core/classroom/worked_sweep.h"
#include "core/run/refinement.h"
#include "tests/core/run_checks.h"
#include "tests/core/sample_plates.h"
#include "tests/core/steady_state.h"

#include <numbers>

using namespace aitken;
using namespace aitken::samples;
using namespace aitken::test;
using std::numbers::pi;

namespace {

Plate examplePlate(const char* name) {
    return *loadExample(name).problem.plate();
}

/// The n-th term of the Fourier series of a 20 × 10 plate whose right edge alone is not at zero.
double harmonic(int n, double x, double y) {
    return std::sinh(n * pi * x / 10) / std::sinh(2 * n * pi) * std::sin(n * pi * y / 10);
}

/// How fast the error at (15, 5) falls as the grid is halved.
double orderOfAccuracy(Plate plate, int columns, double exact) {
    plate.columns = columns;
    const double coarse = SteadyState(plate).at(15, 5) - exact;
    plate.columns = 2 * columns - 1;
    return std::log2(coarse / (SteadyState(plate).at(15, 5) - exact));
}

} // namespace

class PhysicsTest : public QObject {
    Q_OBJECT

private slots:
    static void fivePointsAreOfSecondOrder() {
        double exact = 0;
        for (int n = 1; n < 60; n += 2)
            exact += 400 / (n * pi) * harmonic(n, 15, 5);
        Plate plate = examplePlate("paper-plate");
        plate.stencil = Stencil::FivePoint;
        VERIFY_NEAR(orderOfAccuracy(plate, 65, exact), 2, 0.05);
    }

    static void ninePointsAreOfSixthOrderOnSmoothData() {
        Plate plate = examplePlate("paper-plate");
        plate.edge(Side::Right) = Boundary::held("100*sin(pi*y/10)");
        VERIFY_NEAR(orderOfAccuracy(plate, 17, 100 * harmonic(1, 15, 5)), 6, 0.1);
    }

    static void chapraAndCanalesInsulatedEdge() {
        VERIFY_NEAR(SteadyState(examplePlate("textbook-plate-insulated")).setup.analysis().reference({}).x,
                    {71.91, 67.01, 59.54, 72.81, 68.31, 60.57, 76.01, 72.84, 64.42, 83.41, 82.63, 74.26},
                    0.006);
    }

    static void compositeWall() {
        const double flux = 30 / (0.2 / 0.72 + 0.1 / 0.04);
        for (const auto& stencil : choices<Stencil>()) {
            Plate plate = examplePlate("wall");
            plate.stencil = stencil.value;
            const SteadyState wall(plate);
            for (const auto& [x, value, position] : profileAlong(wall.field, {{0, 7.3}, {30, 7.3}}))
                VERIFY_NEAR(value, x < 20 ? 20 - flux * x / 72 : -10 + flux * (30 - x) / 4, 1e-8);
            VERIFY_NEAR({wall.inflow(Side::Left), wall.inflow(Side::Right), wall.inflow(Side::Top)},
                        {0.15 * flux, -0.15 * flux, 0}, 1e-8);
            const std::vector<FluxArrow> arrows = fluxArrows(wall.grid(), wall.field, 10);
            QCOMPARE(arrows.size(), 50);
            for (const FluxArrow& arrow : arrows)
                VERIFY_NEAR({arrow.flux.x, arrow.flux.y}, {flux, 0}, 1e-7);
            const std::vector<Segment> freezing = contour(wall.field, 0);
            QCOMPARE(freezing.size(), 15);
            for (const Segment& piece : freezing)
                VERIFY_NEAR(piece.from.x, 30 - 40 / flux, 1e-8);
        }
    }

    /// T = T₀ + q x (L − x) / 2k, which the scheme reproduces exactly.
    static void slabWithASource() {
        for (const auto& stencil : choices<Stencil>()) {
            Plate plate = blankPlate(21, 9, stencil.value);
            plate.conductivity = 15;
            plate.edge(Side::Left) = plate.edge(Side::Right) = Boundary::held("30");
            plate.shapes = {{Figure::Rectangle, {{0, 0}, {10, 4}}, 0, SourcePaint{2e5}}};
            const SteadyState slab(plate);
            for (const double x : {0.5, 3.0, 5.0})
                VERIFY_NEAR(slab.at(x, 0), 30 + 2e5 * (x / 100) * (0.1 - x / 100) / 30, 1e-8);
            VERIFY_NEAR(slab.inflow(Side::Left), -2e5 * 0.1 * 0.04 / 2, 1e-6);
        }
    }

    /// Resistances in series: 1/h₁ + L/k + 1/h₂.
    static void convectiveWall() {
        Plate plate = blankPlate(11, 6, Stencil::NinePoint);
        plate.conductivity = 1.4;
        plate.edge(Side::Left) = {.kind = BoundaryKind::Convective, .transfer = 8, .ambient = 21};
        plate.edge(Side::Right) = {.kind = BoundaryKind::Convective, .transfer = 25, .ambient = -4};
        const double flux = 25 / (1.0 / 8 + 0.1 / 1.4 + 1.0 / 25);
        const SteadyState wall(plate);
        VERIFY_NEAR({wall.at(0, 5), wall.at(10, 2), wall.inflow(Side::Left)},
                    {21 - flux / 8, -4 + flux / 25, 0.05 * flux}, 1e-9);

        plate.edge(Side::Left) = {.kind = BoundaryKind::Flux, .flux = 300};
        VERIFY_NEAR(SteadyState(plate).at(0, 0), -4 + 300 * (0.1 / 1.4 + 1.0 / 25), 1e-9);
    }

    /// The one-dimensional fin with a convective tip, which is good to about the Biot number, 0.01.
    static void fin() {
        const SteadyState fin(examplePlate("fin"));
        const double m = std::sqrt(2 * 100 / (50 * 0.01));
        const auto excess = [&](double fromTip) {
            return std::cosh(m * fromTip) + 100 / (m * 50) * std::sinh(m * fromTip);
        };
        VERIFY_NEAR((fin.at(12, 2.5) - 20) / (fin.at(4, 2.5) - 20) * excess(0.08), 1, 0.01);
    }

    /// 2π k ΔT / ln(r₂/r₁) flows through the wall of a pipe.
    static void pipe() {
        Plate plate = blankPlate(201, 201, Stencil::FivePoint);
        plate.shapes = {{Figure::Rectangle, {{0, 0}, {10, 10}}, 0, HeldPaint{0}},
                        {Figure::Ellipse, {{0.5, 0.5}, {9.5, 9.5}}, 0, ErasePaint{}},
                        {Figure::Ellipse, {{3, 3}, {7, 7}}, 0, CutOutPaint{Boundary::held("100")}}};
        const SteadyState pipe(plate);
        VERIFY_NEAR(pipe.inflow(2) / (200 * pi / std::log(4.5 / 2)), 1, 1e-4);
    }

    static void allOfTheChipsHeatLeavesBelow() {
        VERIFY_NEAR(SteadyState(examplePlate("chip")).inflow(Side::Bottom), -5000, 1e-5);
    }

    static void nafemsT4ByAitkensFormula() {
        const Refinement refinement = refine(loadExample("nafems-t4"));
        VERIFY_NEAR(refinement.limits.at(0), 18.25, 0.005);
        VERIFY_NEAR(refinement.grids.back().order, 2, 0.2);
    }

    /// Their table, to its five decimals, along the left column of unknowns.
    static void burdenAndFairesPoissonProblem() {
        const Study study = loadExample("burden-faires-poisson");
        const Run run = solve(makeSetup(study.problem), study.settings);
        const Vector& x = run.last->answer();
        QCOMPARE(run.sweeps(), 61);
        VERIFY_NEAR({x[0], x[5], x[10], x[15]}, {0.40726, 0.49748, 0.60760, 0.74201}, 6e-6);
        VERIFY_NEAR(*gridError(run.setup.analysis()), 7.35e-4, 1e-6);
    }

    static void ninePointsAreOfFourthOrderWithASourceOnOblongCells() {
        Study study = loadExample("burden-faires-poisson");
        Plate plate = *study.problem.plate();
        plate.stencil = Stencil::NinePoint;
        for (const int rows : {6, 13}) { // the second has negative links
            plate.givenRows = rows;
            study.problem = Problem::of(plate);
            VERIFY_NEAR(refine(study).grids.at(1).order, 4, 0.1);
        }
    }

    /// Five points are exact for u = xy + x², given its flux through two edges.
    static void aFluxMayBeAFormula() {
        Plate plate{.width = 2,
                    .height = 1,
                    .columns = 7,
                    .givenRows = 5,
                    .quantity = Quantity::Plain,
                    .source = -2,
                    .exact = "xy + x²"};
        plate.edges.fill(Boundary::held(plate.exact));
        plate.edge(Side::Right) = {.kind = BoundaryKind::Flux, .flux = "y + 2x"};
        plate.edge(Side::Top) = {.kind = BoundaryKind::Flux, .flux = "x"};
        VERIFY_NEAR(*gridError(SteadyState(plate).setup.analysis()), 0, 1e-12);
    }

    static void coaxialCable() {
        VERIFY_NEAR(SteadyState(examplePlate("coaxial-cable")).inflow(2) / (2e-7 * pi / std::log(4)), 1,
                    0.003);
    }

    /// Pavlovsky's q = k H K′/2K, for a base 2b wide with a central pile s deep in a layer T thick.
    static void seepageUnderADam() {
        const auto seepage = [](double pile) {
            const double m =
                std::cos(pi * pile / 60) * std::hypot(std::tanh(pi * 15 / 60), std::tan(pi * pile / 60));
            const auto mean = [](double a, double b) { // K(m) is π/2 over this mean of 1 and m′
                for (int step = 0; step < 8; ++step)
                    a = (a + std::exchange(b, std::sqrt(a * b))) / 2;
                return a;
            };
            return 1e-4 * 0.2 * mean(1, std::sqrt(1 - m * m)) / (2 * mean(1, m));
        };
        Plate plate = examplePlate("dam-seepage");
        const double withPile = SteadyState(plate).inflow(0);
        plate.shapes.pop_back();
        VERIFY_NEAR({withPile / seepage(15), SteadyState(plate).inflow(0) / seepage(0)}, {1, 1}, 0.04);
        QVERIFY(SteadyState(plate).inflow(0) > 1.25 * withPile);
    }

    static void theArithmeticBesideAHeldRimAddsUp() {
        Plate plate = examplePlate("coaxial-cable");
        plate.columns = 12;
        const Run run = solve(makeSetup(Problem::of(plate)),
                              {.ordering = Ordering::TopDown, .exactSweeps = 3}, {.keep = Keep::Replay});
        const WorkedSweep worked(run, 3, {});
        const std::vector<Visit> visits = visitsOf(run.model(), run.settings);
        for (int place = 0; place < sizeOf(visits); ++place) {
            const Update update = worked.update(place);
            double sum = 0;
            for (const Term& term : update.terms)
                sum += term.weight * term.operand.value;
            QVERIFY(update.terms.size() == 4 && update.constant == 0);
            VERIFY_NEAR(sum / update.diagonal, run.last->answer()[visits[place].unknown], 1e-10);
        }
    }

    static void layersOfTheStart() {
        const Setup setup = exampleSetup("textbook-plate");
        const Field error = makeField(setup.analysis(), Vector(9), Layer::Error);
        VERIFY_NEAR({error.at(2, 2), error.at(0, 2)}, {-(75 + 100 + 50) / 4.0, 0}, 1e-12);
        const Field residual = makeField(setup.analysis(), Vector(9), Layer::Residual);
        VERIFY_NEAR({residual.at(1, 3), residual.at(2, 2)}, {205 * (75 + 100), 0}, 1e-9);
        QVERIFY(std::isnan(SteadyState(examplePlate("bracket")).at(7, 7)));
    }
};

QTEST_APPLESS_MAIN(PhysicsTest)
#include "physics_test.moc"
