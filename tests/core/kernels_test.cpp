#include "core/kernels/residual.h"
#include "core/problem/matrix/padded_rows.h"
#include "tests/core/from_tables.h"
#include "tests/core/instruction_sets.h"
#include "tests/core/sample_plates.h"
#include "tests/core/sample_sweeps.h"

#include <QTest>

using namespace aitken;
using namespace aitken::samples;

namespace {

/// The diagonal, and `side` entries on either side of it that are `step` apart.
std::vector<std::pair<int, double>> wideBand(int side, int step) {
    std::vector<std::pair<int, double>> band;
    for (int k = -side; k <= side; ++k)
        band.emplace_back(k * step, k == 0 ? 4 * side : 1 + k / 50.0);
    return band;
}

/// The same pattern with other numbers in every row.
Model withRowsUnlike(const Model& model) {
    std::vector<MatrixEntry> entries = model.system->a.entries();
    const Vector shifts = noise(sizeOf(entries), 2);
    for (int k = 0; k < sizeOf(entries); ++k)
        entries[k].value *= 1 + shifts[k] / 10;
    return makeModel(
        Problem::of(LinearSystem{SparseMatrix::fromEntries(model.size(), entries), model.system->b}));
}

/// All are large enough for the kernels. Between them they have stripes of every length, stripes that run
/// over several grid lines, neighbours within one register, and more than one block.
std::vector<Model> awkwardModels() {
    std::vector<Model> models{
        scatteredSystem(701),
        scatteredSystem(40'001),
        bandedSystem(300, {{0, 2}}),
        bandedSystem(301, {{-1, -1}, {0, 2}, {1, -0.5}}),
        bandedSystem(302, {{-17, 1}, {0, 3}, {1, 1}, {2, -1}}),
        bandedSystem(70'001, {{-33, 1}, {-1, 1}, {0, 5}, {3, -2}}),
        bandedSystem(303, {{-1, 3}, {0, 1}}),
        bandedSystem(
            304, {{-40, 1}, {-30, 2}, {-20, 1}, {-1, 1}, {0, 20}, {1, 2}, {9, 1}, {16, 1}, {30, 3}, {50, 1}}),
        bandedSystem(305, {{-40, 1}, {-2, 1}, {-1, 1}, {0, 9}, {1, 2}, {9, 1}, {16, 1}}),
        bandedSystem(306, {{-5, 1}, {-2, 1}, {0, 9}, {1, 2}, {9, 1}}),
        bandedSystem(307, {{-3, 1}, {0, 9}, {2, 2}, {3, 1}}),
        bandedSystem(1001, wideBand(13, 1)),
        bandedSystem(1002, wideBand(13, 9)),
        bandedSystem(1003, wideBand(14, 4)),
        modelOf(drawnPlate(150, Stencil::FivePoint)),
        modelOf(drawnPlate(150, Stencil::NinePoint))};
    for (int k = 2, count = sizeOf(models); k < count; ++k)
        models.push_back(withRowsUnlike(models[k]));
    for (int size = 1000; size < 1004; ++size)
        models.push_back(raggedSystem(size, 30));
    models.push_back(raggedSystem(70'002, 250));
    for (const Stencil stencil : {Stencil::FivePoint, Stencil::NinePoint}) {
        for (int columns = 3; columns <= 28; ++columns)
            models.push_back(modelOf(heldPlate(columns, 3 + 300 / (columns - 2), stencil)));
        models.push_back(modelOf(heldPlate(400, 3, stencil)));
        models.push_back(modelOf(drawnPlate(46, stencil)));
        models.push_back(modelOf(drawnPlate(301, stencil)));
        models.push_back(modelOf(windingPlate(77, stencil)));
        models.push_back(modelOf(scribbledPlate(90, stencil)));
    }
    return models;
}

std::vector<Settings> everyRelaxation() {
    std::vector<Settings> all;
    for (const double omega : {0.7, 1.0, 1.9}) {
        for (const MethodKind method : test::relaxations())
            for (const auto& ordering : choices<Ordering>())
                if ((infoOf(method).usesOmega || omega == 1) &&
                    (usesOrdering({method}) || ordering.value == Ordering::Natural))
                    all.push_back({method, omega, ordering.value});
    }
    return all;
}

} // namespace

class KernelsTest : public QObject {
    Q_OBJECT

private slots:
    static void initTestCase_data() { test::addInstructionSets(); }
    static void init() { test::useInstructionSet(); }

    void sweepsMatchTheTextbookLoops() const {
        for (const Model& model : models_) {
            QVERIFY(isTuned<double>(model.size()));
            const Vector from = noise(model.size(), 2, 100);
            for (const Settings& settings : everyRelaxation())
                QVERIFY2(agree(tunedSweep(model, settings, from), textbookSweep(model, settings, from)),
                         qPrintable(QString("model %1, method %2, ordering %3, omega %4")
                                        .arg(&model - models_.data())
                                        .arg(named(settings.method).label.source,
                                             named(settings.ordering).label.source)
                                        .arg(settings.omega)));
        }
    }

    /// Each entry is stored once, and a few long rows do not widen the others.
    static void paddingIsSparing() {
        QVERIFY(!bandedSystem(1000, wideBand(13, 1)).system->a.padded());
        QVERIFY(bandedSystem(1000, wideBand(14, 1)).system->a.padded());
        const Model model = raggedSystem(70'002, 250);
        const SparseMatrix& a = model.system->a;
        QVERIFY(a.padded());
        long long nonzeros = a.size();
        long long stored = 0;
        for (const PaddedRows::Triangle& triangle : a.padded()->triangles) {
            nonzeros += a.size() - std::ranges::count(triangle.adjacent, 0);
            for (const PaddedRows::EllColumn& ellColumn : triangle.ellColumns)
                nonzeros += PaddedRows::groupSize - std::ranges::count(ellColumn.values, 0);
            stored += PaddedRows::groupSize * sizeOf(triangle.ellColumns);
        }
        QCOMPARE(nonzeros, a.entryCount());
        QVERIFY(stored < 2 * a.entryCount());
    }

    /// Only the system's own b is known to be uniform along a stripe.
    void sweepsReadAnotherRightHandSide() const {
        const Model& model = models_.back();
        const Vector from = noise(model.size(), 2);
        const Model other{
            std::make_shared<const LinearSystem>(LinearSystem{model.system->a, noise(model.size(), 8)}),
            model.grid};
        for (const Settings& settings : everyRelaxation()) {
            Vector to(from.size());
            makeMethod<double>(model, settings)->sweep(from, to, other.system->b);
            QVERIFY(agree(to, textbookSweep(other, settings, from)));
        }
    }

    void aSweepFromNothingIsASweepFromZeros() const {
        for (const Model& model : models_) {
            Vector x(model.size(), noValue);
            kernels::sweepInNaturalOrder({.a = model.system->a, .b = model.system->b.data(), .to = x.data()});
            QVERIFY(agree(x, textbookSweep(model, {}, Vector(model.size()))));
        }
    }

    void aSweepFromZerosLeavesTheUpperProductAsItsResidual() const {
        for (const Model& model : models_) {
            const SparseMatrix& a = model.system->a;
            const Vector x = noise(model.size(), 12);
            const kernels::Range rows{model.size() / 3, model.size()};
            Vector expected(rows.end - rows.begin);
            double energy = 0;
            for (const auto& [row, column, value] : a.entries()) {
                if (row >= rows.begin && column > row)
                    expected[row - rows.begin] -= value * x[column];
                energy += row >= rows.begin && column == row ? value * x[row] * x[row] : 0;
            }
            Vector actual(expected.size(), noValue);
            QVERIFY(agree(kernels::residualOfFirstSweep(rows, a, x, actual.data()), energy));
            QVERIFY(agree(actual, expected));
        }
    }

    void productsMatchTheEntries() const {
        for (const Model& model : models_) {
            const LinearSystem& system = *model.system;
            const Vector x = noise(model.size(), 4, 100);
            Vector product(model.size());
            for (const MatrixEntry& entry : system.a.entries())
                product[entry.row] += entry.value * x[entry.column];
            Vector expected(model.size());
            double squared = 0;
            for (int i = 0; i < model.size(); ++i) {
                expected[i] = system.b[i] - product[i];
                squared += expected[i] * expected[i];
            }
            Vector actual(model.size(), noValue);
            kernels::residualOf({0, model.size()}, system.a, x, system.b, actual);
            QVERIFY(agree(actual, expected));
            QVERIFY(agree(residual(system.a, x, system.b), expected));
            QVERIFY(agree(multiply(system.a, x), product));
            QVERIFY(agree(residualNorm(system, x), std::sqrt(squared)));

            const Vector previous = noise(model.size(), 10);
            const StepNorms norms = NormEvaluator(model.system).measure(x, previous);
            QVERIFY(agree(norms.residual, std::sqrt(squared)));
            QVERIFY(agree(norms.change, distance(x, previous)));
        }
    }

    /// 1² + 2² + … + n² = n (n + 1) (2n + 1) / 6.
    static void normsSurviveTheWholeRange() {
        for (const int n : {256, 263, 40'001}) {
            const double length = std::sqrt(n * (n + 1.0) * (2 * n + 1) / 6);
            const LinearSystem doubling{bandedSystem(n, {{0, 2}}).system->a, Vector(n)};
            for (const double scale : {0.0, 1e-305, 1e-160, 1.0, 1e160, 1e300}) {
                Vector x(n);
                Vector y(n);
                for (int i = 0; i < n; ++i) {
                    x[i] = (i + 1) * scale;
                    y[i] = -2 * x[i];
                }
                QVERIFY(agree(norm(x), length * scale));
                QVERIFY(agree(distance(x, y), 3 * length * scale));
                QVERIFY(agree(residualNorm(doubling, x), 2 * length * scale));
                const StepNorms norms =
                    NormEvaluator(std::make_shared<const LinearSystem>(doubling)).measure(x, y);
                QVERIFY(agree(norms.residual, 2 * length * scale) && agree(norms.change, 3 * length * scale));
                QVERIFY(agree(dot(x, Vector(n, 1e-3)), 1e-3 * n * (n + 1) / 2 * scale));
                x[n / 2] = noValue;
                QVERIFY(std::isnan(norm(x)) && std::isnan(residualNorm(doubling, x)));
            }
        }
    }

    /// On a diagonal system, weighted Jacobi multiplies every error by 1 − ω, so order 1 is exact. Every
    /// third unknown is right from the start, and has no ratio of its own.
    static void aitkenSumsAGeometricSeries() {
        const int n = 20'003;
        const SparseMatrix identity = bandedSystem(n, {{0, 1}}).system->a;
        for (const double scale : {1e-300, 1.0, 1e300}) {
            const Model model = makeModel(Problem::of(LinearSystem{identity, noise(n, 5, scale)}));
            Vector start(n);
            for (int i = 0; i < n; i += 3)
                start[i] = model.system->b[i];
            for (const auto& ratio : choices<RatioKind>()) {
                const auto result = extrapolated(
                    model, {.method = MethodKind::Jacobi, .omega = 1.6, .ratio = ratio.value}, start);
                QVERIFY(agree(result.first, model.system->b));
                QVERIFY(agree(result.second, -0.6));
            }
        }
    }

    /// Jacobi's iteration matrix is nilpotent here, so the fifth sweep changes nothing. By then each term of
    /// order 1 is written over the oldest iterate.
    static void aitkenOverwritesOnlySpentTerms() {
        const Model model = bandedSystem(400, {{0, 2}, {100, 1}});
        const Settings settings{.method = MethodKind::Jacobi,
                                .acceleration = Acceleration::Aitken,
                                .order = 1,
                                .ratio = RatioKind::Component};
        const auto map = std::get<std::unique_ptr<IterationMap<double>>>(makeLinearMap(model, settings));
        std::vector<Vector> x{noise(model.size(), 13)};
        const auto ladder = infoOf(settings.acceleration).factory.make<double>({settings, x.front()});
        for (int sweep = 1; sweep <= 5; ++sweep) {
            ladder->advance(*map);
            x.push_back(*ladder->estimate(0).x);
            QVERIFY(agree(ladder->estimate(0).norms.value_or(StepNorms{}).change,
                          distance(x[sweep], x[sweep - 1])));
            if (sweep < 2)
                continue;
            const Vector older = difference(x[sweep - 1], x[sweep - 2]);
            const Vector newer = difference(x[sweep], x[sweep - 1]);
            Vector expected = x[sweep];
            for (int i = 0; i < model.size(); ++i)
                if (older[i] != 0)
                    expected[i] = x[sweep - 2][i] + older[i] / (1 - newer[i] / older[i]);
            QVERIFY(agree(*ladder->estimate(1).x, expected));
            QVERIFY(agree(ladder->estimate(1).ratio.value, dot(newer, older) / dot(older, older)));
        }
        QVERIFY(x[5] == x[4] && x[4] != x[3]);
    }

    static void aitkenUsesTheChosenRatio() {
        const Model model = modelOf(drawnPlate(45, Stencil::FivePoint));
        const Vector x0 = noise(model.size(), 6);
        const Vector x1 = tunedSweep(model, {}, x0);
        const Vector x2 = tunedSweep(model, {}, x1);
        double older = 0;
        double mixed = 0;
        double newer = 0;
        for (int i = 0; i < model.size(); ++i) {
            older += (x1[i] - x0[i]) * (x1[i] - x0[i]);
            mixed += (x1[i] - x0[i]) * (x2[i] - x1[i]);
            newer += (x2[i] - x1[i]) * (x2[i] - x1[i]);
        }
        for (const auto& kind : choices<RatioKind>()) {
            const double shared = kind.value == RatioKind::Norm
                                      ? std::copysign(std::sqrt(newer / older), mixed)
                                      : mixed / older;
            Vector expected(model.size());
            for (int i = 0; i < model.size(); ++i) {
                const double ratio =
                    kind.value == RatioKind::Component ? (x2[i] - x1[i]) / (x1[i] - x0[i]) : shared;
                expected[i] = x0[i] + (x1[i] - x0[i]) / (1 - ratio);
            }
            const auto result = extrapolated(model, {.ratio = kind.value}, x0);
            QVERIFY(agree(result.first, expected));
            QVERIFY(agree(result.second, shared));
        }
    }

    /// From the left edge, one sweep leaves 25 / 4^k at the k-th node of the first row.
    static void dropsDenormalsOnlyFromAnOrdinaryPlate() {
        const auto denormalsAfterSweep = [](const char* temperature) {
            Plate plate = heldPlate(900, 5, Stencil::FivePoint);
            plate.edge(Side::Right) = Boundary::held("0");
            plate.edge(Side::Left) = Boundary::held(temperature);
            const Model model = modelOf(plate);
            return std::ranges::count_if(tunedSweep(model, {}, Vector(model.size())),
                                         [](double value) { return std::fpclassify(value) == FP_SUBNORMAL; });
        };
        if (HWY_ARCH_X86_64)
            QCOMPARE(denormalsAfterSweep("100"), 0);
        QVERIFY(denormalsAfterSweep("1e-300") > 0);
    }

private:
    std::vector<Model> models_ = awkwardModels();
};

QTEST_APPLESS_MAIN(KernelsTest)
#include "kernels_test.moc"
