// Every method with every accelerator, the remedies, and the automatic choice. Answers are judged by a
// residual that is computed here.

#include "core/extrapolation/accelerator.h"
#include "core/io/report/sentences.h"
#include "core/run/comparison.h"
#include "tests/core/from_tables.h"
#include "tests/core/run_checks.h"
#include "tests/core/sample_plates.h"

#include <numeric>

using namespace aitken;
using namespace aitken::samples;
using namespace aitken::test;

namespace {

/// A restart amplifies the modes that it does not remove, so it converges only if `skip` sweeps damp them.
std::vector<Settings> combinations(Precision precision, double tolerance, int skip = 10,
                                   bool onPlate = false) {
    std::vector<Settings> all = everyCombination({.order = 2,
                                                  .ratio = RatioKind::Projection,
                                                  .skip = skip,
                                                  .precision = precision,
                                                  .tolerance = tolerance,
                                                  .maxSweeps = 100'000},
                                                 onPlate);
    for (Settings& settings : all) {
        settings.omega = infoOf(settings.method).splitting == Splitting::AllAtOnce ? 0.9
                         : infoOf(settings.method).splitting == Splitting::Forward ? 1.1
                                                                                   : 1.2;
        if (infoOf(settings.method).splitting == Splitting::Forward && infoOf(settings.method).usesOmega)
            settings.ordering = Ordering::RedBlack;
    }
    return all;
}

/// Empty if the settings solve the problem.
QString failureOf(const Setup& setup, const Settings& settings) {
    const Run run = solve(setup, inUnitsOf(setup, settings));
    const double residual = trueResidual(equationsOf(setup.analysis().system()), run.last->answer());
    if (run.converged() && residual <= 1.01 * settings.tolerance + 1e-14)
        return {};
    return Sentences::name(settings) + QString(", n = %1: ").arg(setup.iteration->size()) + wordsOn(run);
}

Run runRemedy(const Problem& problem, const Remedy& remedy) {
    const Study study = applied({.problem = problem}, remedy);
    return solve(makeSetup(study.problem), study.settings);
}

QStringList remedyLabels(const char* example, const Settings& settings = {}) {
    QStringList labels;
    for (const Remedy& remedy : findRemedies(exampleSetup(example), settings, Patience::Brief, {}))
        labels += Sentences::label(remedy, settings);
    return labels;
}

double diagonalProduct(const Equations& rows, const RowOrder& order) {
    double product = 1;
    for (int i = 0; i < sizeOf(order); ++i)
        product *= std::abs(rows[order[i]][i]);
    return product;
}

} // namespace

class RescueTest : public QObject {
    Q_OBJECT

private slots:
    static void everyMethodWithEveryAccelerator() {
        Dice dice(1);
        for (const int n : {2, 3, 7, 20, 70}) {
            const Setup setup = setupOf(dice.benignSystem(n), {StartKind::Noise, 5});
            for (const Settings& settings : combinations(Precision::Double, 1e-10))
                QCOMPARE(failureOf(setup, settings), "");
        }
        for (const auto& stencil : choices<Stencil>()) {
            const Setup plate = makeSetup(Problem::of(drawnPlate(12, stencil.value)));
            for (const Settings& settings : combinations(Precision::Double, 1e-10, 100, true)) {
                // Chebyshev's bound is for a sweep that is similar to a symmetric matrix.
                const bool isSymmetric = infoOf(settings.method).splitting != Splitting::Forward &&
                                         !infoOf(settings.method).usesCycle;
                // A restart amplifies the modes that it leaves, and Richardson's sweeps hardly damp those of
                // the poor conductor.
                if (settings.method == MethodKind::Richardson && restarts(settings))
                    continue;
                if (isSymmetric || settings.acceleration != Acceleration::Chebyshev)
                    QCOMPARE(failureOf(plate, settings), "");
            }
        }
    }

    static void everyCombinationInTheOtherPrecisions() {
        const Setup setup = setupOf(Dice(2).benignSystem(5));
        for (const Settings& settings : combinations(Precision::Single, 1e-5))
            QCOMPARE(failureOf(setup, settings), "");
        for (const Settings& settings : combinations(Precision::HundredDigits, 1e-60))
            QCOMPARE(failureOf(setup, settings), "");
    }

    /// On hostile systems most combinations fail, and none may claim otherwise.
    static void noCombinationClaimsAFalseSolution() {
        Dice dice(4);
        int solved = 0;
        for (int trial = 0; trial < 40; ++trial) {
            const Equations rows = dice.anySystem(2 + trial % 5);
            const Setup setup = setupOf(rows);
            for (Settings settings : combinations(Precision::Double, 1e-9, 1)) {
                settings.maxSweeps = 300;
                if (!refusalOf(setup, settings).isEmpty())
                    continue;
                const Run run = solve(setup, settings);
                QVERIFY2(!run.converged() || trueResidual(rows, run.last->answer()) <= 1.01e-9,
                         qPrintable(Sentences::name(settings)));
                solved += static_cast<int>(run.converged());
            }
        }
        QVERIFY(solved > 400);
    }

    /// The error has two modes after the first sweep, so a model of two modes is exact.
    static void rivalsRemoveAComplexPair() {
        const Setup setup = exampleSetup("complex-pair");
        const std::map<Acceleration, int> sweeps{
            {Acceleration::Deflation, 3}, {Acceleration::Shanks, 5}, {Acceleration::ReducedRank, 4}};
        for (const auto& [acceleration, count] : sweeps)
            VERIFY_NEAR(
                solve(setup, {.acceleration = acceleration, .order = 2, .exactSweeps = count}).last->answer(),
                {1, 2, -1}, 1e-11);
        for (const Acceleration acceleration : {Acceleration::Anderson, Acceleration::Gmres})
            VERIFY_NEAR(
                solve(setup, {.acceleration = acceleration, .order = 3, .exactSweeps = 4}).last->answer(),
                {1, 2, -1}, 1e-11);
        QVERIFY(solve(setup, loadExample("complex-pair").settings).sweeps() > 100);
    }

    /// Jacobi's eigenvalues are 0.9 and, twice, −0.45. A cycle multiplies the latter's part of the error by
    /// (−0.45)^skip · (−0.45 − 0.9) / (1 − 0.9).
    static void aRestartCanUndoAConvergentMethod() {
        const Setup setup = setupOf({{1, -0.45, -0.45, 1}, {-0.45, 1, -0.45, -1}, {-0.45, -0.45, 1, 0}});
        Settings settings{.method = MethodKind::Jacobi,
                          .acceleration = Acceleration::Deflation,
                          .feedback = Feedback::Restarting,
                          .maxSweeps = 100};
        const Run run = solve(setup, settings);
        VERIFY_NEAR(run.history.sample(4, 1).residual / run.history.sample(2, 1).residual, 0.45 * 13.5, 1e-9);
        QCOMPARE(run.outcome, Outcome::Diverged);
        VERIFY_SAYS(wordsOn(run), "skip more sweeps");
        settings.skip = 8;
        QCOMPARE(failureOf(setup, settings), "");
    }

    static void shanksOfOrderOneIsAitken() {
        const auto top = [](Acceleration acceleration) {
            return solve(exampleSetup("paper-3x3"), {.acceleration = acceleration, .exactSweeps = 4})
                .last->orders[1];
        };
        VERIFY_NEAR(top(Acceleration::Shanks), top(Acceleration::Aitken), 1e-13);
    }

    /// Jacobi's eigenvalues are ±0.9, so k sweeps divide the error by exactly T_k(1 / 0.9).
    static void chebyshevMeetsItsBoundAndFailsOutsideIt() {
        const Setup setup = setupOf({{1, -0.9, 1}, {-0.9, 1, 0}});
        Settings settings{.method = MethodKind::Jacobi, .acceleration = Acceleration::Chebyshev};
        const Run run = solve(setup, settings, {.measuresError = true});
        VERIFY_NEAR(run.history.answer(0).error / run.history.answer(10).error,
                    std::cosh(10 * std::acosh(1 / 0.9)), 1e-9);
        settings.chebyshevBounds = Interval{0, 0.9};
        QCOMPARE(solve(setup, settings).outcome, Outcome::Diverged);
    }

    static void estimatedBoundsMissNoEigenvalue() {
        const Setup plate = makeSetup(Problem::of(heldPlate(129, 65, Stencil::NinePoint)));
        const Run run = solve(plate, {.method = MethodKind::Jacobi, .acceleration = Acceleration::Chebyshev});
        QVERIFY(run.converged() && run.sweeps() < 600);
    }

    static void matchingFindsTheLargestDiagonal() {
        Dice dice(5);
        for (int trial = 0; trial < 200; ++trial) {
            Equations rows = dice.anySystem(6);
            for (Vector& row : rows)
                for (double& value : row)
                    value *= dice.whole(0, 1);
            RowOrder order(6);
            std::iota(order.begin(), order.end(), 0);
            double largest = 0;
            do
                largest = std::max(largest, diagonalProduct(rows, order));
            while (std::next_permutation(order.begin(), order.end()));
            const auto found = strongestDiagonal(problemOf(rows).system()->a, {});
            QCOMPARE(found ? diagonalProduct(rows, *found) : 0, largest);
        }
    }

    static void reorderingUndoesAShuffle() {
        QCOMPARE(findBetterOrder(exampleSetup("zero-diagonal").analysis().model(), {}, {}),
                 (RowOrder{2, 0, 1}));
        Equations rows = Dice(6).benignSystem(30);
        QVERIFY(!findBetterOrder(makeModel(problemOf(rows)), {}, {}));
        std::ranges::reverse(rows);
        RowOrder reversed(30);
        std::iota(reversed.rbegin(), reversed.rend(), 0);
        QCOMPARE(findBetterOrder(makeModel(problemOf(rows)), {}, {}), reversed);
    }

    static void remediesFitTheFault() {
        QVERIFY(remedyLabels("jacobi-only").contains("Use Jacobi"));
        QVERIFY(remedyLabels("gauss-seidel-only", {.method = MethodKind::Jacobi}).contains("Use CG"));
        QVERIFY(remedyLabels("under-relaxation").join(u' ').contains("Use ω = 0.6"));
        QVERIFY(
            remedyLabels("paper-divergent-2x2").contains("Aitken, order 1, restarted, ratio: Projection"));
        QCOMPARE(remedyLabels("zero-diagonal"), (QStringList{"Reorder equations", "Solve it anyway"}));
        QVERIFY(findRemedies(setupOf({{1, 2, 3}, {2, 4, 7}}), {}, Patience::Brief, {}).empty());
    }

    static void everyRemedyOfferedWorks() {
        Dice dice(7);
        for (int trial = 0; trial < 30; ++trial) {
            const Equations rows = dice.anySystem(2 + trial % 5);
            const std::vector<Remedy> remedies = findRemedies(setupOf(rows), {}, Patience::Brief, {});
            // Only a run that converges by itself may leave nothing faster.
            if (!refusalOf(setupOf(rows), {}).isEmpty() || !solve(setupOf(rows), {}).converged())
                QVERIFY(!remedies.empty() && remedies.back().kind == RemedyKind::SolveAnyway);
            for (const Remedy& remedy : remedies) {
                const Run run = runRemedy(problemOf(rows), remedy);
                QCOMPARE(run.sweeps(), remedy.sweeps.value_or(-1));
                QVERIFY(trueResidual(rows, run.last->answer()) <= 1.01e-10);
            }
        }
    }

    static void theAutomaticChoiceSolvesAnySystem() {
        Dice dice(8);
        for (const int n : {2, 3, 4, 6, 10, 20, 50, 120, 320}) {
            for (int trial = 0; trial < (n <= 20 ? 20 : 1); ++trial) {
                const Equations rows = dice.anySystem(n);
                const Run run = runRemedy(problemOf(rows), chooseAutomatically(setupOf(rows), {}, {}));
                QVERIFY2(trueResidual(rows, run.last->answer()) <= 1.01e-10 && run.sweeps() <= 2 * n,
                         qPrintable(QString("n = %1").arg(n)));
            }
        }
        QCOMPARE(chooseAutomatically(exampleSetup("bracket"), {}, {}).settings.method, MethodKind::Multigrid);
    }

    static void theRaceIsRunByThoseThatApply() {
        const Setup plate = makeSetup(Problem::of(heldPlate(33, 33, Stencil::FivePoint)));
        std::map<MethodKind, int> sweeps;
        for (const Settings& settings : raceEntrants(*plate.iteration, {}, {})) {
            const Run run = solve(plate, settings);
            VERIFY_NEAR(run.last->answer()[31 * 31 / 2], 25, 1e-6); // by symmetry
            sweeps.try_emplace(settings.method, run.sweeps());
        }
        QCOMPARE(sizeOf(sweeps), std::ranges::count_if(choices<MethodKind>(), [](const auto& method) {
                     return infoOf(method.value).solvesSystems();
                 }));
        VERIFY_NEAR(1.0 * sweeps[MethodKind::Jacobi] / sweeps[MethodKind::GaussSeidel], 2, 0.1);
        QVERIFY(sweeps[MethodKind::Sor] < 150 && sweeps[MethodKind::Multigrid] < 15);

        const Setup system = exampleSetup("jacobi-only");
        for (const Settings& settings : raceEntrants(*system.iteration, {}, {}))
            QCOMPARE(refusalOf(system, settings), "");
    }

    static void theExamplesRunAsTheyAreSet() {
        for (const Example& example : examples()) {
            const std::map<QString, Outcome> meantOtherwise{{"basel", Outcome::Stopped},
                                                            {"leibniz", Outcome::Stopped},
                                                            {"cubic-1", Outcome::Diverged},
                                                            {"cubic-2", Outcome::Undefined},
                                                            {"logistic", Outcome::MaxSweeps}};
            const Outcome meant =
                meantOtherwise.contains(example.name) ? meantOtherwise.at(example.name) : Outcome::Converged;
            if (example.name == "zero-diagonal")
                continue;
            const Run run = solve(makeSetup(example.study.problem), example.study.settings);
            QVERIFY2(run.outcome == meant && run.sweeps() < 600, qPrintable(example.name));
        }
    }
};

QTEST_APPLESS_MAIN(RescueTest)
#include "rescue_test.moc"
