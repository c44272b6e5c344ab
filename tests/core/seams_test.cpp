// What a kind of problem and a method promise to the rest of the program.

#include "core/base/invariant.h"
#include "core/classroom/marking.h"
#include "core/classroom/worked_sweep.h"
#include "core/io/report/sentences.h"
#include "core/run/replay.h"
#include "tests/core/cosine_iteration.h"
#include "tests/core/from_tables.h"
#include "tests/core/run_checks.h"
#include "tests/core/sample_plates.h"

using namespace aitken;
using namespace aitken::test;

namespace {

Setup cosineSetup() {
    return {std::make_shared<const CosineIteration>(), {.value = 1}};
}

/// One sweep as the splitting defines it, on dense rows.
Vector sweepBy(Splitting splitting, double omega, const Equations& rows, Vector x) {
    const Vector old = x;
    const int n = sizeOf(x);
    for (int turn = 0; turn < (splitting == Splitting::Symmetric ? 2 * n : n); ++turn) {
        const int i = turn < n ? turn : 2 * n - 1 - turn;
        const Vector& seen = splitting == Splitting::AllAtOnce ? old : x;
        x[i] += omega * (rows[i][n] - std::inner_product(seen.begin(), seen.end(), rows[i].begin(), 0.0)) /
                rows[i][i];
    }
    return x;
}

} // namespace

class SeamsTest : public QObject {
    Q_OBJECT

private slots:
    static void aMethodSweepsAsItDeclares() {
        const Equations rows = Dice(1).anySystem(5);
        for (const MethodKind method : relaxations()) {
            const Vector wanted =
                sweepBy(infoOf(method).splitting, infoOf(method).usesOmega ? 0.7 : 1, rows, Vector(5, 2));
            VERIFY_NEAR(solve(setupOf(rows, {.value = 2}), {.method = method, .omega = 0.7, .exactSweeps = 1})
                            .last->answer(),
                        wanted, 1e-12 * std::abs(wanted[0]));
        }
    }

    static void aMethodWithoutASplittingGetsNoTheoryOfSweeps() {
        const Setup plate = makeSetup(Problem::of(samples::heldPlate(5, 5, Stencil::FivePoint)));
        for (const auto& method : choices<MethodKind>()) {
            if (!infoOf(method.value).solvesSystems())
                continue;
            const Settings settings{.method = method.value, .acceleration = Acceleration::Aitken};
            const bool sweeps = infoOf(method.value).isStationary();
            QCOMPARE(std::isfinite(plate.iteration->diagnose(settings, {}).spectrum.radius), sweeps);
            QCOMPARE(isPointwise(settings), infoOf(method.value).relaxes());
            QCOMPARE(canBeWorked(settings),
                     isPointwise(settings) || infoOf(method.value).requirement == Requirement::Definite);
            QCOMPARE(solve(plate, settings).history.orderCount(), sweeps ? 2 : 1);
            if (!sweeps) {
                QVERIFY_THROWS_EXCEPTION(InputError,
                                         markWork(plate.analysis().model(), settings, {Vector(9)}));
                QVERIFY_THROWS_EXCEPTION(BrokenInvariant,
                                         iterationMatrix<double>(plate.analysis().model(), settings));
            }
        }
    }

    static void everyAcceleratorWorksWithoutAMatrix() {
        const int plain = solve(cosineSetup(), {}).sweeps();
        for (const Settings& settings : withEveryAccelerator({.order = 2})) {
            if (acceleratorOf(settings).needs == Knowledge::Operators) {
                VERIFY_SAYS(refusalOf(cosineSetup(), settings), "linear systems only");
                continue;
            }
            const Run run = solve(cosineSetup(), settings, {.keep = Keep::Replay, .measuresError = true});
            const QString name = Sentences::name(settings);
            QVERIFY2(run.converged() && run.history.answer(run.sweeps()).error < 1e-9, qPrintable(name));
            VERIFY_NEAR(run.last->answer(), {dottieNumber, omegaConstant}, 1e-9);
            QVERIFY2(settings.acceleration == Acceleration::None ? run.sweeps() == plain
                                                                 : run.sweeps() < plain,
                     qPrintable(name));
            VERIFY_NEAR(Replay().frameAt(run, 0)->answer(), {1, 1}, 0);
        }
    }

    static void theLadderOfAnIterationIsAitkensFormula() {
        const double x0 = 1;
        const double x1 = std::cos(x0);
        const double x2 = std::cos(x1);
        const Run run = solve(cosineSetup(), {.acceleration = Acceleration::Aitken, .exactSweeps = 40},
                              {.keep = Keep::Replay, .traced = {0}});
        VERIFY_NEAR(Replay().frameAt(run, 2)->orders[1][0], x0 - (x1 - x0) * (x1 - x0) / (x2 - 2 * x1 + x0),
                    1e-15);
        VERIFY_NEAR(run.history.componentRatio(40, 1, 0), -std::sin(dottieNumber), 1e-6);
    }

    static void brokenInvariantsThrow() {
        QVERIFY_THROWS_EXCEPTION(BrokenInvariant, cosineSetup().analysis());
        QVERIFY_THROWS_EXCEPTION(BrokenInvariant,
                                 SparseMatrix::fromEntries(2, std::array{MatrixEntry{0, 2, 1}}));
        const Run run = solve(cosineSetup(), {.exactSweeps = 3}, {.keep = Keep::Replay});
        QVERIFY_THROWS_EXCEPTION(BrokenInvariant, Replay().frameAt(run, 4));
    }
};

QTEST_APPLESS_MAIN(SeamsTest)
#include "seams_test.moc"
