// Shapes that do not follow the grid, against closed forms and against the drawing itself.

#include "core/analysis/grid_error.h"
#include "tests/core/run_checks.h"
#include "tests/core/sample_plates.h"
#include "tests/core/steady_state.h"

#include <numbers>

using namespace aitken;
using namespace aitken::samples;
using namespace aitken::test;
using std::numbers::pi;

namespace {

constexpr std::array stencils{Stencil::FivePoint, Stencil::NinePoint};

Shape box(Point from, Point to, Paint paint) {
    return {Figure::Rectangle, {from, to}, 0, std::move(paint)};
}
Shape everywhere(Paint paint) {
    return box({0, 0}, {10, 10}, std::move(paint));
}
/// About a centre that is no node.
Shape disc(double radius, Paint paint) {
    return {Figure::Ellipse,
            {{5.13 - radius, 4.91 - radius}, {5.13 + radius, 4.91 + radius}},
            0,
            std::move(paint)};
}
Boundary convective(double transfer) {
    return {.kind = BoundaryKind::Convective, .transfer = transfer, .ambient = 0};
}

Plate plateOf(std::vector<Shape> shapes, int nodes, Stencil stencil = Stencil::FivePoint) {
    Plate plate = blankPlate(nodes, nodes, stencil);
    plate.shapes = std::move(shapes);
    return plate;
}

/// From 100 °C on the left to 0 °C on the right.
Plate slabOf(std::vector<Shape> shapes, int nodes, Stencil stencil = Stencil::FivePoint) {
    Plate plate = plateOf(std::move(shapes), nodes, stencil);
    plate.edge(Side::Left) = Boundary::held(100);
    plate.edge(Side::Right) = Boundary::held(0);
    return plate;
}

Boundary anyBoundary(Dice& dice) {
    return {static_cast<BoundaryKind>(dice.whole(0, 3)), std::to_string(dice.whole(0, 100)) + "+x",
            dice.between(-2000, 2000), dice.between(5, 500), dice.between(0, 40)};
}

/// Half of all shapes have their corners on quarters of a cell, where outlines meet nodes and one another.
Plate anyPlate(Dice& dice) {
    Plate plate = blankPlate(dice.whole(8, 30), dice.whole(8, 30), stencils[dice.whole(0, 1)]);
    if (dice.whole(0, 2) == 0)
        plate.givenRows = dice.whole(8, 30);
    plate.conductivity = dice.between(1, 50);
    for (Boundary& edge : plate.edges)
        edge = anyBoundary(dice);
    for (int count = dice.whole(1, 9); count > 0; --count) {
        const std::array<Paint, 6> paints{HeldPaint{dice.between(0, 200)},
                                          CutOutPaint{anyBoundary(dice)},
                                          CutOutPaint{{.kind = BoundaryKind::Flux, .flux = 100}},
                                          MaterialPaint{std::pow(10, dice.between(-1, 2.6))},
                                          SourcePaint{dice.between(1e4, 1e6)},
                                          ErasePaint{}};
        Shape shape{static_cast<Figure>(dice.whole(0, 3)),
                    {},
                    std::pow(10, dice.between(-1.5, 0)),
                    paints[dice.whole(0, 5)]};
        const bool isBoxed = shape.figure == Figure::Rectangle || shape.figure == Figure::Ellipse;
        const double step = std::array{1.0, 0.25, 1e-9, 1e-9}[dice.whole(0, 3)];
        const auto snapped = [&](double place, double cell) {
            return std::round(place / (step * cell)) * step * cell;
        };
        for (int corner = isBoxed ? 2 : dice.whole(3, 5); corner > 0; --corner)
            shape.points.push_back({snapped(dice.between(-1, 11), plate.spacing().x),
                                    snapped(dice.between(-1, plate.height + 1), plate.spacing().y)});
        plate.shapes.push_back(shape);
    }
    return plate;
}

/// What the stack leaves at a point, found shape by shape.
struct Sample {
    int cutter = -1; ///< -2 beyond the plate
    double power = 0;

    Sample(const Plate& plate, Point point) {
        for (int index = 0; index < sizeOf(plate.shapes); ++index) {
            const Paint& paint = plate.shapes[index].paint;
            if (!contains(plate.shapes[index], point, 0))
                continue;
            if (std::holds_alternative<CutOutPaint>(paint))
                cutter = index;
            if (std::holds_alternative<MaterialPaint>(paint) || std::holds_alternative<ErasePaint>(paint))
                cutter = -1;
            if (std::holds_alternative<SourcePaint>(paint) || std::holds_alternative<ErasePaint>(paint))
                power = formulaOf(paint) ? std::stod(formulaOf(paint)->text) : 0;
        }
        if (!Interval{0, plate.width}.contains(point.x) || !Interval{0, plate.height}.contains(point.y))
            cutter = -2;
    }
};

/// By a Fibonacci lattice of points, in W/m.
double drawnPower(const Plate& plate) {
    constexpr int count = 46368;
    double sum = 0;
    for (int k = 0; k < count; ++k)
        if (const Sample sample(
                plate, {plate.width * (k + 0.5) / count, plate.height * (k * 28657LL % count + 0.5) / count});
            sample.cutter == -1)
            sum += sample.power;
    return sum / count * plate.width * plate.height * 1e-4;
}

/// Walks round every rectangle and ellipse, and adds up the steps that have the plate on one side and this
/// cut-out on the other. A step that two outlines share counts for the later shape.
double drawnRim(const Plate& plate, int cutter) {
    constexpr int steps = 4000;
    double length = 0;
    for (auto shape = plate.shapes.begin(); shape != plate.shapes.end(); ++shape) {
        const auto at = [&, frame = bounds(*shape)](int step) {
            const double u = std::cos(2 * pi * step / steps);
            const double v = std::sin(2 * pi * step / steps);
            const double stretch =
                shape->figure == Figure::Rectangle ? std::max(std::abs(u), std::abs(v)) : 1;
            return Point{frame.x.lower + frame.x.length() * (1 + u / stretch) / 2,
                         frame.y.lower + frame.y.length() * (1 + v / stretch) / 2};
        };
        for (int step = 0; step < steps; ++step) {
            const Point a = at(step);
            const Point b = at(step + 1);
            const Point middle{(a.x + b.x) / 2, (a.y + b.y) / 2};
            const double aside = 1e-5 / separation(a, b);
            const Point out{middle.x + aside * (b.y - a.y), middle.y - aside * (b.x - a.x)};
            const Point in{2 * middle.x - out.x, 2 * middle.y - out.y};
            const auto parts = [&](const Shape& later) {
                return contains(later, in, 0) != contains(later, out, 0);
            };
            if (std::minmax({Sample(plate, in).cutter, Sample(plate, out).cutter}) == std::pair(-1, cutter) &&
                std::none_of(shape + 1, plate.shapes.end(), parts))
                length += separation(a, b);
        }
    }
    return length;
}

bool isSolvable(const Plate& plate) {
    const PlateGrid grid = discretise(plate);
    return grid.floatingNodes.empty() && !grid.nodeOf.empty();
}

} // namespace

class DrawingTest : public QObject {
    Q_OBJECT

private slots:
    static void compactVectorsReadAsPlainOnes() {
        StepVector steps;
        Vector plain;
        for (const int end : {1, 63, 64, 65, 128, 400, 448, 449, 500}) {
            const int begin = sizeOf(plain);
            steps.append(end, end);
            plain.resize(end, end);
            QCOMPARE(steps.endOfStep(begin), end);
            QCOMPARE(steps.isUniform(), begin == 0);
        }
        for (int place = 0; place < sizeOf(plain); ++place)
            QCOMPARE(steps[place], plain[place]);

        PagedVector pages(500);
        plain.assign(500, 0);
        for (const int place : {499, 31, 32, 0, 31})
            QCOMPARE(pages.toWrite(place) += place + 1, plain[place] += place + 1);
        for (int place = 0; place < sizeOf(plain); ++place)
            QCOMPARE(pages[place], plain[place]);
        QVERIFY(pages.wasWritten(100, 500) && pages.wasWritten(32, 33) && !pages.wasWritten(100, 400));
    }

    static void randomStacksAreSymmetricBalancedAndGiveTheirPower() {
        Dice dice(11);
        int solved = 0;
        for (int trial = 0; trial < 300; ++trial) {
            const Plate plate = anyPlate(dice);
            if (!isSolvable(plate))
                continue;
            const SteadyState state(plate);
            const SparseMatrix& a = state.setup.analysis().system().a;
            for (const MatrixEntry& entry : a.entries())
                QVERIFY(entry.value == a.at(entry.column, entry.row) &&
                        (entry.row != entry.column || entry.value > 0));
            const HeatBalance balance = heatBalance(state.grid(), state.field);
            double traffic = std::abs(balance.fromSources);
            for (const auto& [part, inflow] : balance.throughParts)
                traffic += std::abs(inflow);
            VERIFY_NEAR(balance.net(), 0, 1e-7 * (traffic + 1));
            if (!state.grid().sources.empty() && state.grid().unresolved.empty())
                VERIFY_NEAR(balance.fromSources, drawnPower(plate), 0.01 * balance.fromSources + 5);
            ++solved;
        }
        QVERIFY(solved >= 240);
    }

    static void randomStacksHaveTheirRimsLength() {
        Dice dice(12);
        int measured = 0;
        for (int trial = 0; trial < 300; ++trial) {
            Plate plate = anyPlate(dice);
            std::erase_if(plate.shapes, [](const Shape& shape) {
                return shape.points.size() != 2 ||
                       std::min(bounds(shape).x.length(), bounds(shape).y.length()) < 0.1;
            });
            if (!isSolvable(plate))
                continue;
            const SteadyState state(plate);
            HeatBalance balance = heatBalance(state.grid(), state.field);
            for (int index = 0; index < sizeOf(plate.shapes) && state.grid().unresolved.empty(); ++index) {
                if (plate.shapes[index].paint ==
                    Paint(CutOutPaint{{.kind = BoundaryKind::Flux, .flux = 100}})) {
                    VERIFY_NEAR(balance.throughParts[Part::shape(index)], drawnRim(plate, index),
                                0.05); // 1 W/m for each cm
                    ++measured;
                }
            }
        }
        QVERIFY(measured >= 60);
    }

    /// With no source and every boundary at one temperature, any drawing is at that temperature throughout.
    static void randomStacksKeepAUniformTemperature() {
        Dice dice(13);
        for (int trial = 0; trial < 100; ++trial) {
            Plate plate = anyPlate(dice);
            plate.edges.fill(Boundary::held(7));
            for (Shape& shape : plate.shapes) {
                if (std::holds_alternative<CutOutPaint>(shape.paint))
                    shape.paint = CutOutPaint{{.kind = BoundaryKind::Convective, .ambient = 7}};
                else if (formulaOf(shape.paint))
                    shape.paint = HeldPaint{7};
            }
            if (!isSolvable(plate))
                continue;
            const SteadyState state(plate);
            for (int k = 0; k < 200; ++k)
                if (const Point point{dice.between(0, 10), dice.between(0, plate.height)};
                    !std::isnan(state.at(point.x, point.y)))
                    VERIFY_NEAR(state.at(point.x, point.y), 7, 1e-7);
        }
    }

    static void aStrokeHasTheRimAndAreaOfItsOutline() {
        const Shape bend{Figure::Stroke,
                         {{2, 2}, {7, 2}, {7, 6}},
                         0.3,
                         CutOutPaint{{.kind = BoundaryKind::Flux, .flux = 100}}};
        VERIFY_NEAR(SteadyState(slabOf({bend}, 18)).inflow(0), 18 + 0.3 * (2.5 * pi - 2), 1e-3);
        const Shape wire{Figure::Stroke, {{2, 5}, {8, 5}, {4, 5}}, 0.05, SourcePaint{1e6}};
        VERIFY_NEAR(discretise(slabOf({wire}, 21)).power, 60 + pi / 4, 2e-3);
    }

    static void heldAndConvectiveRimsAreOfSecondOrder() {
        const std::string radius = "hypot(x-5.13, y-4.91)";
        for (const Stencil stencil : stencils) {
            const auto errorsAt = [&](int nodes) {
                Plate ring = plateOf({everywhere(HeldPaint{0}), disc(4, ErasePaint{}),
                                      disc(1, CutOutPaint{Boundary::held(100)})},
                                     nodes, stencil);
                ring.exact = "100 ln(4/" + radius + ")/ln(4)";
                Plate rod = plateOf({everywhere(CutOutPaint{convective(100)}), disc(4, ErasePaint{})}, nodes,
                                    stencil);
                rod.source = 1e5;
                rod.exact = "20 + 2.5(16 - " + radius + "²)";
                return std::array{*gridError(SteadyState(ring).setup.analysis()),
                                  *gridError(SteadyState(rod).setup.analysis())};
            };
            const auto coarse = errorsAt(41);
            const auto fine = errorsAt(161);
            for (const int k : {0, 1})
                QVERIFY2(coarse[k] < 0.5 && fine[k] < coarse[k] / 10,
                         qPrintable(QString("%1 %2").arg(coarse[k]).arg(fine[k])));
        }
    }

    static void layersAlongTheGridAreExact() {
        for (const Stencil stencil : stencils) {
            for (const double k : {0.01, 400.0}) {
                for (const Interval layer : {Interval{5.2, 5.3}, {4.95, 5.05}, {5.05, 5.2}, {3.1, 6.8}}) {
                    const double t = layer.length();
                    const SteadyState across(
                        slabOf({box({layer.lower, 0}, {layer.upper, 10}, MaterialPaint{k})}, 21, stencil));
                    const double flow = 1000 / (10 - t + t / k);
                    VERIFY_NEAR({across.inflow(Side::Left), across.at(layer.lower - 0.01, 3.3)},
                                {flow, 100 - flow * (layer.lower - 0.01) / 10}, 1e-6);
                    const SteadyState along(
                        slabOf({box({0, layer.lower}, {10, layer.upper}, MaterialPaint{k})}, 21, stencil));
                    VERIFY_NEAR(along.inflow(Side::Left) / (10 * (10 - t + t * k)), 1, 1e-7);
                    const SteadyState slit(
                        slabOf({box({0, layer.lower}, {10, layer.upper}, CutOutPaint{})}, 21, stencil));
                    VERIFY_NEAR(slit.inflow(Side::Left), 10 * (10 - t), 1e-6);
                    QVERIFY(across.grid().unresolved.empty() && along.grid().unresolved.empty() &&
                            slit.grid().unresolved.empty());
                }
            }
        }
    }

    static void aWallBetweenNodesIsExact() {
        const SteadyState wall(
            slabOf({box({0, 0}, {1.3, 10}, HeldPaint{100}), box({8.8, 0}, {10, 10}, MaterialPaint{0.02}),
                    box({8.9, 0}, {10, 10}, CutOutPaint{convective(100)})},
                   21));
        VERIFY_NEAR(wall.inflow(0), 10 / (0.075 + 0.05 + 0.01), 1e-6);
    }

    static void aThinRoundLayerInsulatesOnAnyGrid() {
        for (int nodes = 21; nodes < 70; nodes += 4) {
            const SteadyState pipe(
                plateOf({everywhere(HeldPaint{0}), disc(4, ErasePaint{}), disc(2.6, MaterialPaint{0.01}),
                         disc(2.5, MaterialPaint{1}), disc(1, HeldPaint{100})},
                        nodes));
            VERIFY_NEAR(pipe.inflow(4) * (std::log(4) + 99 * std::log(2.6 / 2.5)) / (200 * pi), 1, 0.015);
        }
    }

    static void noSlitLetsHeatThrough() {
        Dice dice(14);
        for (int trial = 0; trial < 60; ++trial) {
            const Shape slit{
                Figure::Stroke,
                {{dice.between(2, 8), 0}, {1.0 * dice.whole(2, 8), 5}, {1.0 * dice.whole(2, 8), 10}},
                trial % 5 == 0 ? 0 : dice.between(0, 0.3),
                CutOutPaint{}};
            const SteadyState halves(
                slabOf({slit}, trial % 3 == 0 ? 21 : dice.whole(9, 40), stencils[trial % 2]));
            VERIFY_NEAR({halves.inflow(Side::Left), halves.at(slit.points[1].x - 1, 5)}, {0, 100}, 1e-6);
        }
    }

    static void cornersDoNotBiasAnEdge() {
        for (const Stencil stencil : stencils) {
            Plate plate = blankPlate(5, 5, stencil);
            plate.givenRows = 4;
            plate.edges.fill(Boundary::held("10x + 3y"));
            const SteadyState ramp(plate);
            VERIFY_NEAR({ramp.inflow(Side::Right), ramp.inflow(Side::Bottom)}, {100, -30}, 1e-9);
        }
    }

    static void whatIsTooFineIsNamedWithAGridThatDoes() {
        const auto slit = [](double y) {
            return Shape{Figure::Stroke, {{-1, y}, {11, y + 3}}, 0.02, CutOutPaint{}};
        };
        const std::vector<std::vector<Shape>> drawings{
            {disc(0.05, HeldPaint{0})},
            {disc(0.1, CutOutPaint{})},
            {slit(3), slit(3.2)},
            {{Figure::Stroke, {{0, 2}, {10, 7}}, 0.03, MaterialPaint{400}}},
            {everywhere(CutOutPaint{convective(25)}), disc(4, MaterialPaint{0.01}), disc(3.9, ErasePaint{})}};
        for (const std::vector<Shape>& shapes : drawings) {
            const std::vector<UnresolvedShape> found = discretise(slabOf(shapes, 21)).unresolved;
            QVERIFY(!found.empty() && found.front().part.index < 2);
            QVERIFY(discretise(slabOf(shapes, std::ranges::max(found, {}, &UnresolvedShape::columns).columns))
                        .unresolved.empty());
        }
        QVERIFY(discretise(drawnPlate(21, Stencil::FivePoint)).unresolved.empty());
    }
};

QTEST_APPLESS_MAIN(DrawingTest)
#include "drawing_test.moc"
