// Plates against the closed forms of heat conduction. Lengths are in centimetres, and all else is SI.

#include "core/analysis/heat_flow.h"
#include "tests/core/run_checks.h"
#include "tests/core/sample_plates.h"

#include <numbers>

using namespace aitken;
using namespace aitken::samples;
using namespace aitken::test;
using std::numbers::pi;

namespace {

struct SteadyState {
    Setup setup;
    Field field;

    explicit SteadyState(const Plate& plate)
        : setup(makeSetup(Problem::of(plate))),
          field(makeField(setup.analysis(), setup.analysis().reference({}).x, Layer::Temperature)) {}

    const PlateGrid& grid() const { return *setup.analysis().model().grid; }
    double at(double x, double y) const { return field.interpolated({x, y}); }
    double inflow(Side side) const {
        return heatBalance(grid(), field).throughParts.at({Part::Kind::Edge, static_cast<int>(side)});
    }
};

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

Boundary anyBoundary(Dice& dice) {
    return {static_cast<BoundaryKind>(dice.whole(0, 3)), std::to_string(dice.whole(0, 100)) + "+x",
            dice.between(-2000, 2000), dice.between(5, 500), dice.between(0, 40)};
}

Plate anyPlate(Dice& dice) {
    Plate plate = blankPlate(dice.whole(12, 30), dice.whole(12, 30), static_cast<Stencil>(dice.whole(0, 1)));
    plate.conductivity = dice.between(1, 50);
    for (Boundary& edge : plate.edges)
        edge = anyBoundary(dice);
    for (int count = 0; count < 6; ++count) {
        const Point corner{dice.between(0, 9), dice.between(0, plate.height)};
        const std::array<Paint, 4> paints{HeldPaint{dice.between(0, 200)}, CutOutPaint{anyBoundary(dice)},
                                          MaterialPaint{dice.between(0.1, 400)},
                                          SourcePaint{dice.between(-1e6, 1e6)}};
        plate.shapes.push_back({static_cast<Figure>(dice.whole(0, 2)),
                                {corner, {corner.x + dice.between(1, 3), corner.y + dice.between(1, 3)}},
                                0.4,
                                paints[dice.whole(0, 3)]});
    }
    return plate;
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
            for (const auto& [x, value] : profileAlong(wall.field, {{0, 7.3}, {30, 7.3}}))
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
        const double flow = heatBalance(pipe.grid(), pipe.field).throughParts.at({Part::Kind::Shape, 2});
        VERIFY_NEAR(flow / (200 * pi / std::log(4.5 / 2)), 1, 0.02);
    }

    static void allOfTheChipsHeatLeavesBelow() {
        VERIFY_NEAR(SteadyState(examplePlate("chip")).inflow(Side::Bottom), -5000, 1e-5);
    }

    static void heatBalancesOnRandomPlates() {
        Dice dice(11);
        int solved = 0;
        for (int trial = 0; trial < 60; ++trial) {
            const Plate plate = anyPlate(dice);
            if (!rasterise(plate).floatingCells.empty())
                continue;
            const SteadyState state(plate);
            const HeatBalance balance = heatBalance(state.grid(), state.field);
            double traffic = std::abs(balance.fromSources);
            for (const auto& [part, inflow] : balance.throughParts)
                traffic += std::abs(inflow);
            VERIFY_NEAR(balance.net(), 0, 1e-8 * (traffic + 1));
            ++solved;
        }
        QVERIFY(solved >= 50);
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
