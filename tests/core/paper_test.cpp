// The tables and figures of A. T. Tiruneh, "Higher Order Aitken Extrapolation with Application to Converging
// and Diverging Gauss-Seidel Iterations". What the paper does not print was computed with mpmath and NumPy.

#include "core/analysis/best_omega.h"
#include "core/io/report/sentences.h"
#include "core/run/comparison.h"
#include "core/run/scan.h"
#include "tests/core/run_checks.h"

using namespace aitken;
using namespace aitken::test;

namespace {

Run ladder(const char* example, Settings settings) {
    if (settings.acceleration == Acceleration::None)
        settings.acceleration = Acceleration::Aitken;
    return solve(exampleSetup(example), settings, {.measuresError = true, .traced = {0, 1}});
}

Vector tracedAt(const Run& run, int sweep, int order) {
    return {run.history.trace(sweep, order, 0).value, run.history.trace(sweep, order, 1).value};
}

Vector lastRatios(const Run& run) {
    Vector ratios;
    for (int order = 1; order < run.history.orderCount(); ++order)
        ratios.push_back(run.history.sample(run.sweeps(), order).ratio.value);
    return ratios;
}

Spectrum spectrumOf(const char* example, const Settings& settings = {}) {
    return findSpectrum(exampleSetup(example).analysis(), settings, {});
}

Vector realParts(const Spectrum& spectrum) {
    Vector parts;
    for (const Eigenvalue& eigenvalue : spectrum.eigenvalues)
        parts.push_back(eigenvalue.value.real());
    return parts;
}

/// The lines of the ratio plot on which a curve settles, each after the order of that curve.
QStringList settledLines(const Run& run) {
    QStringList names;
    for (const RatioLimit& limit : findRatioLimits(run, findSpectrum(run.setup.analysis(), run.settings, {})))
        if (limit.order)
            names += QString("%1: %2").arg(*limit.order).arg(Sentences::name(limit));
    names.sort();
    return names;
}

Settings sor(double omega) {
    return {.method = MethodKind::Sor, .omega = omega};
}

} // namespace

class PaperTest : public QObject {
    Q_OBJECT

private slots:
    static void table1() {
        const Run run = ladder("paper-2x2", {.exactSweeps = 15});
        const Vector x{10000, -2121.5, 1065.25, -528.13, 268.56, -129.78, 69.39, -30.2,
                       19.6,  -5.3,    7.15,    0.93,    4.04,   2.48,    3.26,  2.87};
        for (int sweep = 0; sweep <= 15; ++sweep)
            VERIFY_NEAR(tracedAt(run, sweep, 0), {x[sweep], sweep == 0 ? 4250 : x[sweep] - 2}, 0.00501);
        QCOMPARE(run.history.trace(1, 0, 0).difference, -12121.5);
        VERIFY_NEAR(run.history.componentRatio(2, 1, 0), -0.26, 0.005);
        QCOMPARE(run.history.componentRatio(2, 1, 1), -0.5);
        QVERIFY(std::isnan(run.history.sample(1, 1).residual));
        VERIFY_NEAR(tracedAt(run, 3, 1), {3, 1}, 1e-12);
    }

    static void table2() {
        const Run run = ladder("paper-3x3", {.exactSweeps = 10});
        VERIFY_NEAR(tracedAt(run, 8, 0), {1.44846653, 1.79206166}, 1e-8);
        VERIFY_NEAR(run.history.trace(9, 0, 0).difference, -0.81586443, 1e-8);
        VERIFY_NEAR(run.history.componentRatio(10, 1, 0), -0.81923923, 1e-8);
        VERIFY_NEAR(run.history.componentRatio(10, 1, 1), -0.81924816, 1e-8);
        VERIFY_NEAR(run.last->answer(), {1.000001908, 0.999998918, 1.000000209}, 5e-9);
        VERIFY_NEAR(realParts(spectrumOf("paper-3x3")), {-0.81924599, 0.152579324, 0}, 1e-8);
        const DenseRows<double> m = iterationMatrix<double>(run.model(), {});
        VERIFY_NEAR(m[1], {0, -1.0 / 6, -10.0 / 6}, 1e-15);
        VERIFY_NEAR(m[2], {0, -1.0 / 8, -1.0 / 2}, 1e-15);
    }

    static void table3() {
        const Study study = loadExample("paper-plate");
        Equations rows = equationsOf(*makeModel(study.problem).system);
        for (Vector& row : rows)
            for (double& value : row)
                value *= -6 / study.problem.plate()->conductivity;
        VERIFY_NEAR(rows[6], {0, 0, 0, 0, 0, 4, -20, 0, 0, 0, 0, 0, 1, 4, 0, 0, 0, 0, 0, 0, 0, -550}, 1e-12);
        VERIFY_NEAR(rows[8], {1, 4, 1, 0, 0, 0, 0, 4, -20, 4, 0, 0, 0, 0, 1, 4, 1, 0, 0, 0, 0, 0}, 1e-12);
        VERIFY_NEAR(rows[13], {0, 0, 0, 0, 0, 1, 4, 0, 0, 0, 0, 0, 4, -20, 0, 0, 0, 0, 0, 1, 4, -600}, 1e-12);
    }

    static void table5PrintsTheRootOfTheRadius() {
        const std::map<double, double> printed{{0.8, 0.859905},  {1.05, 0.760252}, {1.1, 0.729593},
                                               {1.15, 0.691062}, {1.2, 0.637938},  {1.23, 0.59002}};
        for (const auto& [omega, root] : printed)
            VERIFY_NEAR(std::sqrt(spectrumOf("paper-plate", sor(omega)).radius), root, 1e-5);
        // Printed as 0.827175 and 0.788581.
        VERIFY_NEAR(std::sqrt(spectrumOf("paper-plate", sor(0.9)).radius), 0.82720065, 1e-8);
        VERIFY_NEAR(std::sqrt(spectrumOf("paper-plate", sor(1)).radius), 0.78585924, 1e-8);
        QCOMPARE(spectrumOf("paper-plate", sor(1.24)).eigenvalues[0].value.imag(), 0);
        QVERIFY(spectrumOf("paper-plate", sor(1.25)).eigenvalues[0].value.imag() > 0);
    }

    static void equation19IsForFivePoints() {
        const Setup setup = exampleSetup("paper-plate");
        VERIFY_NEAR(rectangleOmega(setup.analysis().model()).value_or(0), 1.267, 5e-4);
        const BestOmega best = findBestOmega(setup.analysis(), {}, {});
        VERIFY_NEAR({best.omega, best.radius}, {1.2465, 0.3015}, 1e-4);
        QVERIFY(!rectangleOmega(exampleSetup("textbook-plate-insulated").analysis().model()));
    }

    static void figure4() {
        const Scan scan = scanOver(omegaParameter(), {},
                                   {.settings = {.acceleration = Acceleration::Aitken, .tolerance = 1e-12}},
                                   exampleSetup("paper-plate"), {}, {});
        const auto sweepsAt = [&](double omega) {
            const auto column = std::ranges::find(scan.columns, omega, &Scan::Column::value);
            return column == scan.columns.end() ? Vector() : column->sweeps;
        };
        VERIFY_NEAR(sweepsAt(0.8), {88, 57}, 1);
        VERIFY_NEAR(sweepsAt(1), {56, 36}, 1);
        VERIFY_NEAR(sweepsAt(1.15), {38, 22}, 1);
        QVERIFY(scan.complete);
        QVERIFY(scan.columns[scan.fastest(1).value()].value < scan.columns[scan.fastest(0).value()].value);
    }

    static void table6() {
        const Run run = ladder("paper-divergent-2x2", {.exactSweeps = 6});
        QCOMPARE(tracedAt(run, 2, 0), (Vector{676, 2026}));
        QCOMPARE(tracedAt(run, 6, 0), (Vector{34171876, 102515626}));
        VERIFY_NEAR(run.history.componentRatio(2, 1, 0), -13.846, 5e-4);
        VERIFY_NEAR(tracedAt(run, 2, 1), {4.49, 1}, 0.01);
        for (int sweep = 3; sweep <= 6; ++sweep)
            VERIFY_NEAR(tracedAt(run, sweep, 1), {1, 1}, 1e-9);
        VERIFY_NEAR(lastRatios(run), {-15}, 1e-12);
    }

    /// The paper prints the eigenvalues of −M.
    static void tables7And9() {
        VERIFY_NEAR(realParts(spectrumOf("paper-divergent-4x4")),
                    {16.700300071436452, -5.774221605390342, -0.085523954767930, 0}, 1e-11);
        VERIFY_NEAR(realParts(spectrumOf("paper-divergent-6x6")),
                    {75.796638515975403, 11.704130560629785, 0.368124943597328, 0.027943199473836, 0, 0},
                    1e-11);
        const std::map<const char*, Vector> solutions{
            {"paper-divergent-4x4",
             {3.054225004761563, -2.904223059942874, -0.661832433353327, -4.154545738306979}},
            {"paper-divergent-6x6",
             {-0.563147393304287, -0.731832157439239, 1.857839885254053, -6.666186315796603,
              -1.725114498846410, -1.833877505834098}}};
        for (const auto& [name, x] : solutions) {
            const Run run = ladder(name, loadExample(name).settings);
            QVERIFY(run.converged());
            VERIFY_NEAR(run.last->answer(), x, 1e-8);
            VERIFY_NEAR(run.setup.analysis().reference({}).x, x, 1e-13);
        }
    }

    static void table8IsMetWithinSixCycles() {
        const Run run = ladder("paper-divergent-4x4", {.order = 5,
                                                       .ratio = RatioKind::Projection,
                                                       .feedback = Feedback::Restarting,
                                                       .exactSweeps = 66});
        VERIFY_NEAR(run.history.answer(0).residual, 1689.086, 5e-4);
        QVERIFY(run.history.answer(66).residual <= 5.32e-9);
        for (int sweep = 0; sweep <= 66; ++sweep)
            QCOMPARE(run.history.record(sweep).endsCycle, sweep > 0 && sweep % 11 == 0);
    }

    static void runningRatiosSettleOnEigenvaluesAndGhosts() {
        const std::map<const char*, Vector> limits{
            {"paper-divergent-4x4", {16.70030007, -5.774221605, 1.996469225, -0.6902903353, 0.2386717}},
            {"paper-divergent-6x6", {75.79663852, 11.70413056, 1.807292182, 0.3681249, 0.2790728}}};
        for (const auto& [name, wanted] : limits) {
            const Run run = ladder(name, {.order = 5,
                                          .ratio = RatioKind::Projection,
                                          .precision = Precision::HundredDigits,
                                          .exactSweeps = 30});
            VERIFY_NEAR(lastRatios(run), wanted, 1e-5);
            QVERIFY(!firstNoisyOrder(run));
            Vector predicted;
            for (const RatioLimit& limit : predictRunningLimits(spectrumOf(name), 5))
                predicted.push_back(limit.value);
            VERIFY_NEAR(predicted, wanted, 1e-7);
        }
    }

    static void theLinesOfFigure5AreNamed() {
        const QStringList running{"1: λ₁ = 16.70", "2: λ₂ = −5.774", "3: ghost λ₂²/λ₁ = 1.996"};
        for (const auto& ratio : choices<RatioKind>())
            for (const Precision precision : {Precision::Double, Precision::HundredDigits})
                QCOMPARE(settledLines(ladder(
                             "paper-divergent-4x4",
                             {.order = 3, .ratio = ratio.value, .precision = precision, .exactSweeps = 25})),
                         running);
        QCOMPARE(
            settledLines(ladder("paper-divergent-4x4",
                                {.acceleration = Acceleration::Deflation, .order = 3, .exactSweeps = 20})),
            (QStringList{"1: λ₁ = 16.70", "2: λ₂ = −5.774", "3: λ₃ = −0.08552"}));
    }

    static void deflationGivesEquation15() {
        const auto ratios = [](const char* name, int order) {
            return lastRatios(ladder(name, {.acceleration = Acceleration::Deflation,
                                            .order = order,
                                            .precision = Precision::HundredDigits,
                                            .exactSweeps = 20}));
        };
        VERIFY_NEAR(ratios("paper-divergent-4x4", 3), {16.70030007, -5.774221605, -0.08552395477}, 1e-6);
        VERIFY_NEAR(ratios("paper-divergent-6x6", 4), {75.79663852, 11.70413056, 0.3681249436, 0.02794319947},
                    1e-6);
    }

    /// A ratio that is not marked as noise is the one that 100 digits give.
    static void noiseIsMarked() {
        for (const char* name : {"paper-3x3", "paper-divergent-4x4", "paper-divergent-6x6"}) {
            for (const Precision precision : {Precision::Single, Precision::Double}) {
                Settings settings{
                    .order = 3, .ratio = RatioKind::Projection, .precision = precision, .exactSweeps = 18};
                const Run rough = ladder(name, settings);
                settings.precision = Precision::HundredDigits;
                const Run exact = ladder(name, settings);
                QVERIFY(firstNoisyOrder(rough) && !rough.history.sample(5, 1).ratio.isNoise);
                for (int order = 1; order <= 3; ++order) {
                    for (int sweep = 2 * order; sweep <= 18; ++sweep) {
                        const double wanted = exact.history.sample(sweep, order).ratio.value;
                        if (const Ratio ratio = rough.history.sample(sweep, order).ratio;
                            !ratio.isNoise && !std::isnan(ratio.value))
                            VERIFY_NEAR(ratio.value, wanted, 0.05 * std::max(std::abs(wanted), 0.1));
                    }
                }
            }
        }
    }

    static void eachPrecisionHasItsFloor() {
        const auto floorOf = [](Precision precision) {
            const Run run = solve(exampleSetup("paper-plate"), {.precision = precision, .tolerance = 0});
            return run.outcome == Outcome::Stagnated ? std::log10(run.relativeResidual(run.sweeps()))
                                                     : noValue;
        };
        VERIFY_NEAR(floorOf(Precision::Single), -7.2, 1);
        VERIFY_NEAR(floorOf(Precision::Double), -16, 1);
        VERIFY_NEAR(floorOf(Precision::HundredDigits), -100.5, 1);
    }
};

QTEST_APPLESS_MAIN(PaperTest)
#include "paper_test.moc"
