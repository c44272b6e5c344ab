// The spectrum, the best ω and the verdict, against closed forms and NumPy.

#include "core/analysis/best_omega.h"
#include "core/io/report/typography.h"
#include "tests/core/from_tables.h"
#include "tests/core/run_checks.h"
#include "tests/core/sample_plates.h"

#include <numbers>

using namespace aitken;
using namespace aitken::samples;
using namespace aitken::test;
using std::numbers::pi;

namespace {

Setup tridiagonal(int n, double below, double diagonal, double above) {
    std::vector<MatrixEntry> entries{{0, 0, diagonal}};
    for (int i = 1; i < n; ++i)
        entries.insert(entries.end(), {{i, i - 1, below}, {i, i, diagonal}, {i - 1, i, above}});
    return makeSetup(Problem::of(LinearSystem{SparseMatrix::fromEntries(n, entries), Vector(n, 1)}));
}

Diagnosis diagnosisOf(const Setup& setup, const Settings& settings = {}) {
    return diagnose(setup.analysis(), settings, {});
}

QString verdictOn(const Setup& setup, const Settings& settings = {}) {
    return VerdictText::of(diagnosisOf(setup, settings), settings);
}

const Settings jacobi{.method = MethodKind::Jacobi};

} // namespace

class AnalysisTest : public QObject {
    Q_OBJECT

private slots:
    /// The sizes take the dense, the Lanczos and the roughest route.
    static void fivePointSquareFollowsYoung() {
        for (const int nodes : {3, 4, 12, 65, 330}) {
            const Analysis analysis(modelOf(heldPlate(nodes, nodes, Stencil::FivePoint)));
            const double angle = pi / (nodes - 1);
            const double slack = 1e-5 * angle * angle;
            VERIFY_NEAR(findSpectrum(analysis, jacobi, {}).radius, std::cos(angle), slack);
            for (const Ordering ordering : {Ordering::Natural, Ordering::RedBlack})
                VERIFY_NEAR(findSpectrum(analysis, {.ordering = ordering}, {}).radius,
                            std::pow(std::cos(angle), 2), slack);
            VERIFY_NEAR(findBestOmega(analysis, {}, {}).omega, 2 / (1 + std::sin(angle)), 1e-6);
            VERIFY_NEAR(findRadius(analysis, {.method = MethodKind::Sor, .omega = 1.99}, {}), 0.99, 1e-12);
        }
    }

    /// Jacobi's eigenvalues are (8 cos a + 8 cos b + 4 cos a cos b) / 20.
    static void ninePointSquare() {
        for (const int nodes : {9, 40}) {
            const Analysis analysis(modelOf(heldPlate(nodes, nodes, Stencil::NinePoint)));
            const double c = std::cos(pi / (nodes - 1));
            VERIFY_NEAR(findSpectrum(analysis, jacobi, {}).radius, (4 * c + c * c) / 5, 1e-8);
            const double lowest = (c * c - 4 * c) / 5;
            VERIFY_NEAR(analysis.jacobiModes({}).lowest, lowest, 0.005);
            QVERIFY(analysis.jacobiModes({}).lowest <= lowest + 1e-12);
        }
    }

    /// Beyond 100,000 unknowns only the smoothest mode is sought. A slit parts this plate in two, and the
    /// wider part has it.
    static void theSmoothestModeOfAHugePlate() {
        Plate plate = heldPlate(401, 401, Stencil::FivePoint);
        VERIFY_NEAR(findSpectrum(Analysis(modelOf(plate)), jacobi, {}).radius, std::cos(pi / 400), 1e-12);
        plate.shapes = {{Figure::Rectangle,
                         {{0.45 * plate.width, -1}, {0.5 * plate.width, 2 * plate.width}},
                         0,
                         CutOutPaint{Boundary::held("0")}}};
        VERIFY_NEAR(findSpectrum(Analysis(modelOf(plate)), jacobi, {}).radius,
                    (std::cos(pi / 200) + std::cos(pi / 400)) / 2, 1e-11);
    }

    /// The radius alone comes from the smoothest mode, and the spectrum by Lanczos' method.
    static void theRadiusOfADrawnPlateIsThatOfItsSpectrum() {
        for (const Plate& plate : {drawnPlate(61, Stencil::FivePoint), windingPlate(77, Stencil::FivePoint),
                                   scribbledPlate(90, Stencil::FivePoint)}) {
            const Analysis analysis(modelOf(plate));
            const double radius = findSpectrum(analysis, {}, {}).radius;
            VERIFY_NEAR(findRadius(analysis, {}, {}), radius, 1e-6 * (1 - radius));
        }
    }

    /// The eigenvalues' powers sum to the trace of that power of M, whichever way they were found.
    static void eigenvaluesBelongToTheIterationMatrix() {
        Dice dice(3);
        const std::vector<Model> models{
            modelOf(heldPlate(7, 5, Stencil::FivePoint)), modelOf(drawnPlate(8, Stencil::NinePoint)),
            tridiagonal(8, -1, -3, -1).analysis().model(), makeModel(problemOf(dice.benignSystem(9))),
            makeModel(loadExample("complex-pair").problem)};
        for (const Model& model : models) {
            for (const MethodKind method : relaxations()) {
                for (const Settings& settings : {Settings{method, 0.7}, Settings{method, 1},
                                                 Settings{method, 1.6, Ordering::RedBlack}}) {
                    const Spectrum spectrum = findSpectrum(Analysis(model), settings, {});
                    const DenseRows<double> m = iterationMatrix<double>(model, settings);
                    QVERIFY(spectrum.complete && sizeOf(spectrum.eigenvalues) == model.size());
                    Complex sum;
                    Complex squares;
                    for (int i = 0; i < model.size(); ++i) {
                        sum += spectrum.eigenvalues[i].value - m[i][i];
                        squares += std::pow(spectrum.eigenvalues[i].value, 2);
                        for (int j = 0; j < model.size(); ++j)
                            squares -= m[i][j] * m[j][i];
                    }
                    VERIFY_NEAR({std::abs(sum), std::abs(squares)}, {0, 0}, 1e-9);
                }
            }
        }
    }

    static void aLargeUnsymmetricMatrixGivesEstimates() {
        // Scaling the rows hides the symmetry, and changes no iteration matrix.
        const Model plate = modelOf(heldPlate(22, 22, Stencil::FivePoint));
        std::vector<MatrixEntry> entries = plate.system->a.entries();
        for (MatrixEntry& entry : entries)
            entry.value *= 1 + entry.row % 3;
        entries.push_back({0, 399, 1e-30}); // so that no scaling brings it back
        const Diagnosis diagnosis = diagnosisOf(
            makeSetup(Problem::of(LinearSystem{SparseMatrix::fromEntries(400, entries), Vector(400, 1)})));
        VERIFY_NEAR(diagnosis.spectrum.radius, std::pow(std::cos(pi / 21), 2), 1e-7);
        QVERIFY(diagnosis.spectrum.radiusIsEstimate && !diagnosis.spectrum.complete);
    }

    /// Convection makes M so far from normal that rounding moves its eigenvalues a long way.
    static void aSensitiveRadiusIsRight() {
        for (const int n : {10, 40, 120})
            VERIFY_NEAR(diagnosisOf(tridiagonal(n, -1.9, 2, -0.1), jacobi).spectrum.radius,
                        std::sqrt(0.19) * std::cos(pi / (n + 1)), 1e-9);
    }

    /// Jacobi's eigenvalues are 2 √(below · above) cos(kπ / (n + 1)) / diagonal.
    static void convectionDoesNotSpoilTheRadius() {
        const double cosine = std::cos(pi / 401);
        const Setup upwind = tridiagonal(400, -1.5, 2, -0.5);
        VERIFY_NEAR(diagnosisOf(upwind, jacobi).spectrum.radius, std::sqrt(0.75) * cosine, 1e-12);
        VERIFY_NEAR(diagnosisOf(upwind).spectrum.radius, 0.75 * cosine * cosine, 1e-12);
        const Diagnosis central = diagnosisOf(tridiagonal(400, -1.5, 2, 0.6), jacobi);
        QCOMPARE(central.verdict, Verdict::Converges);
        VERIFY_NEAR(central.spectrum.radius, std::sqrt(0.9) * cosine, 2e-3);
    }

    static void noOmegaIsBestForAHopelessMatrix() {
        QVERIFY(findBestOmega(tridiagonal(1000, -1, 1.999, -1).analysis(), {}, {}).radius >= 1);
        QVERIFY(findBestOmega(tridiagonal(2, 2, 2, 2).analysis(), {}, {}).radius >= 1);
    }

    static void aNilpotentMatrixHasRadiusZero() {
        const Setup setup = setupOf({{1, 2, -2, 7}, {1, 1, 1, 2}, {2, 2, 1, 5}});
        QCOMPARE(diagnosisOf(setup, jacobi).spectrum.radius, 0);
        VERIFY_NEAR(diagnosisOf(setup).spectrum.radius, 2, 1e-12);
        QCOMPARE(diagnosisOf(setup).obstacle, Obstacle::Repeated);
    }

    static void bestOmegaOfOtherSystems() {
        // Burden and Faires' example: Jacobi's radius is √0.625.
        VERIFY_NEAR(
            findBestOmega(setupOf({{4, 3, 0, 24}, {3, 4, -1, 30}, {0, -1, 4, -24}}).analysis(), {}, {}).omega,
            2 / (1 + std::sqrt(0.375)), 1e-9);
        // Jacobi's eigenvalues are ±2i, so the best ω is 2 / (1 + √5), and ρ = 1 − ω.
        const BestOmega under = findBestOmega(setupOf({{1, 2, 1}, {-2, 1, 1}}).analysis(), {}, {});
        VERIFY_NEAR({under.omega, under.radius}, {std::numbers::phi - 1, 2 - std::numbers::phi}, 1e-3);
        QVERIFY(findBestOmega(setupOf({{1, 2, 1}, {2, 1, 1}}).analysis(), {}, {}).radius >= 1);
    }

    /// A ring of 301 resistors, each node barely earthed. NumPy's scan of ρ(ω) finds its least at 1.972.
    static void bestOmegaOfASlowSystemIsEstimatedWell() {
        std::vector<MatrixEntry> entries;
        for (int i = 0; i < 301; ++i)
            entries.insert(entries.end(), {{i, i, 2.0002}, {i, (i + 1) % 301, -1}, {(i + 1) % 301, i, -1}});
        const Setup ring =
            makeSetup(Problem::of(LinearSystem{SparseMatrix::fromEntries(301, entries), Vector(301, 1)}));
        const BestOmega best = findBestOmega(ring.analysis(), {}, {});
        QVERIFY(best.isEstimate);
        VERIFY_NEAR(best.omega, 1.972, 0.01);
    }

    static void verdictsGiveTheirReason() {
        VERIFY_SAYS(verdictOn(setupOf({{4, 1, 1}, {2, 5, 1}})),
                    "converges, as A is diagonally dominant: ρ = 0.1");
        VERIFY_SAYS(verdictOn(exampleSetup("gauss-seidel-only")),
                    "converges, as A is symmetric and definite: ρ = 0.4743");
        VERIFY_SAYS(verdictOn(exampleSetup("gauss-seidel-only"), jacobi), "Jacobi diverges: ρ = 1.222");
        VERIFY_SAYS(verdictOn(exampleSetup("jacobi-only")), "Gauss-Seidel diverges: ρ = 1.875");
        VERIFY_SAYS(verdictOn(exampleSetup("jacobi-only"), jacobi),
                    "although neither dominance nor definiteness");
        VERIFY_SAYS(verdictOn(exampleSetup("under-relaxation")), "diverges: ρ = 3.381");
        VERIFY_SAYS(verdictOn(exampleSetup("pagerank"), jacobi),
                    "dominant by columns: ρ = 0.85, about 140 sweeps");
        VERIFY_SAYS(verdictOn(tridiagonal(9, -1, 2, -1), jacobi), "weakly dominant");
        // The first two rows are weakly dominant, and never lead to the strict one.
        VERIFY_SAYS(verdictOn(setupOf({{1, 1, 0, 1}, {-1, 1, 0, 1}, {1, 1, 3, 1}})), "does not converge");
        VERIFY_SAYS(verdictOn(exampleSetup("zero-diagonal")), "Row 1 has a zero on the diagonal");
        VERIFY_SAYS(verdictOn(setupOf({{1, 1, 2}, {-1, 1, 0}})), "does not converge: ρ = 1");
        VERIFY_SAYS(verdictOn(setupOf({{1, 2, 1}, {2, 1, 1}}), {.method = MethodKind::ConjugateGradients}),
                    "is not definite");
        VERIFY_SAYS(verdictOn(exampleSetup("pagerank"), {.method = MethodKind::Multigrid}), "needs a plate");
    }

    static void singularityDoesNotDependOnUnits() {
        QCOMPARE(diagnosisOf(setupOf({{1, 2, 3}, {2, 4, 6}})).verdict, Verdict::Singular);
        QCOMPARE(diagnosisOf(setupOf({{0.1, 0.2, 0.3, 1}, {0.4, 0.5, 0.6, 1}, {0.7, 0.8, 0.9, 1}})).verdict,
                 Verdict::Singular);
        QCOMPARE(diagnosisOf(setupOf({{2e-200, 3e-100, 1}, {1e100, 2e200, 1}})).verdict, Verdict::Converges);
        QCOMPARE(diagnosisOf(tridiagonal(60, 0, 1, 3)).verdict, Verdict::Converges);
        // A rod with both ends insulated, too long for the dense solver.
        std::vector<MatrixEntry> entries;
        for (int i = 1; i < 500; ++i)
            entries.insert(
                entries.end(),
                {{i, i, 0.1 * i}, {i - 1, i - 1, 0.1 * i}, {i, i - 1, -0.1 * i}, {i - 1, i, -0.1 * i}});
        QCOMPARE(diagnosisOf(makeSetup(Problem::of(
                                 LinearSystem{SparseMatrix::fromEntries(500, entries), Vector(500)})))
                     .verdict,
                 Verdict::Singular);
    }

    static void aDependentEquationIsAlwaysFound() {
        Dice dice(9);
        for (int trial = 0; trial < 500; ++trial) {
            const int n = dice.whole(3, 12);
            Equations rows = dice.anySystem(n);
            for (int j = 0; j < n; ++j) {
                for (Vector& row : rows)
                    row[j] *= dice.whole(0, 1) / 10.0;
                rows[0][j] = 0.3 * rows[1][j] - 0.7 * rows[2][j];
            }
            // Unless the sum cancelled, so that the entry is nothing but rounding.
            if (std::ranges::none_of(rows[0],
                                     [](double value) { return value != 0 && std::abs(value) < 1e-9; }))
                QVERIFY(setupOf(rows).analysis().isSingular({}));
        }
    }

    static void obstaclesToAitkenAreNamed() {
        QCOMPARE(diagnosisOf(exampleSetup("complex-pair")).obstacle, Obstacle::ComplexPair);
        QCOMPARE(diagnosisOf(exampleSetup("textbook-plate"), jacobi).obstacle, Obstacle::PlusMinusPair);
        QCOMPARE(diagnosisOf(exampleSetup("paper-plate"), {MethodKind::Sor, 1.3}).obstacle,
                 Obstacle::ComplexPair);
        QCOMPARE(diagnosisOf(exampleSetup("paper-plate")).obstacle, Obstacle::None);
    }

    static void numbersAreSetForPeople() {
        QCOMPARE(displayNumber(-1.5e-8), "−1.5×10⁻⁸");
        QCOMPARE(displayNumber(1e12), "10¹²");
        QCOMPARE(displayNumber(12345, 3), "12300");
        QCOMPARE(displayEigenvalue(9.99996), "10.00");
        QCOMPARE(displayEigenvalue({0.3375, -0.7976}), "0.3375 ± 0.7976i");
        QCOMPARE(displayEigenvalue(-0.99997), "−0.99997");
        QCOMPARE(displayRadius(0.9999976), "0.9999976");
        QCOMPARE(displayCount(1234567), "1,234,567");
    }
};

QTEST_APPLESS_MAIN(AnalysisTest)
#include "analysis_test.moc"
