// How runs end, and that a replay shows what the run did.

#include "core/extrapolation/accelerator.h"
#include "core/io/report/sentences.h"
#include "core/run/replay.h"
#include "tests/core/from_tables.h"
#include "tests/core/run_checks.h"
#include "tests/core/sample_plates.h"

using namespace aitken;
using namespace aitken::samples;
using namespace aitken::test;

namespace {

std::vector<Settings> everyKindOfRun(bool onPlate) {
    return everyCombination({.omega = 0.9, .order = 3}, onPlate);
}

} // namespace

class RunTest : public QObject {
    Q_OBJECT

private slots:
    static void burdenAndFairesTables() {
        const Setup setup = setupOf({{4, 3, 0, 24}, {3, 4, -1, 30}, {0, -1, 4, -24}}, {.value = 1});
        VERIFY_NEAR(solve(setup, {.exactSweeps = 7}).last->answer(), {3.0134110, 3.9888241, -5.0027940},
                    1e-7);
        VERIFY_NEAR(solve(setup, {.method = MethodKind::Sor, .omega = 1.25, .exactSweeps = 7}).last->answer(),
                    {3.0000498, 4.0002586, -5.0003486}, 1e-7);
    }

    static void theThreeNormsAreKeptApart() {
        // x₁ = (3.5, 1.5), x₂ = (2.75, 0.75), and the solution is (3, 1).
        const Run run = solve(setupOf({{2, 1, 7}, {1, -1, 2}}), {.exactSweeps = 2}, {.measuresError = true});
        const Sample& sample = run.history.answer(2);
        VERIFY_NEAR({sample.residual, sample.error, sample.change},
                    {0.75, std::hypot(0.25, 0.25), std::hypot(0.75, 0.75)}, 1e-15);
        QCOMPARE(run.outcome, Outcome::Stopped);
    }

    /// As above, with b = (7, 2): the residual is (0.75, 0), the error −(0.25, 0.25) and the change −(0.75,
    /// 0.75).
    static void everyNormIsOfTheChosenKind() {
        for (const auto& [kind, twice, ofB] :
             {std::tuple{VectorNorm::Max, 1.0, 7.0}, {VectorNorm::One, 2.0, 9.0}}) {
            for (const auto& precision : choices<Precision>()) {
                const Run run = solve(setupOf({{2, 1, 7}, {1, -1, 2}}),
                                      {.precision = precision.value, .vectorNorm = kind, .exactSweeps = 2},
                                      {.measuresError = true});
                const Sample& sample = run.history.answer(2);
                VERIFY_NEAR({sample.residual, sample.error, sample.change, run.relativeResidual(2)},
                            {0.75, 0.25 * twice, 0.75 * twice, 0.75 / ofB}, 1e-15);
                QCOMPARE(solve(exampleSetup("paper-divergent-2x2"),
                               {.precision = precision.value, .vectorNorm = kind})
                             .outcome,
                         Outcome::Diverged);
            }
        }
    }

    static void divergenceEndsOnTheLastFiniteSweep() {
        for (const auto& precision : choices<Precision>()) {
            const Run run = solve(exampleSetup("paper-divergent-2x2"), {.precision = precision.value});
            QCOMPARE(run.outcome, Outcome::Diverged);
            QCOMPARE(run.last->sweep, run.sweeps());
            QVERIFY(std::isfinite(run.last->answer()[1]) && run.relativeResidual(run.sweeps()) > 1e35);
        }
        // Too slow to overflow.
        QCOMPARE(solve(setupOf({{1, 1.001, 1}, {1.001, 1, 2}}), {}).outcome, Outcome::Diverged);
    }

    /// M is triangular with ρ = 0, and yet multiplies the error by 3³⁰ on the way.
    static void passingGrowthIsNotDivergence() {
        Equations rows(31, Vector(32));
        for (int i = 0; i < 31; ++i) {
            rows[i][i] = 1;
            rows[i][i + 1] = 3;
        }
        const Run run = solve(setupOf(rows), {});
        QVERIFY(run.converged() && run.relativeResidual(29) > 1e13);
        QCOMPARE(solve(setupOf(rows), {.maxSweeps = 20}).outcome, Outcome::MaxSweeps);
    }

    static void slownessIsNotStagnation() {
        const Run run = solve(setupOf({{1, 0.99999, 1}, {0.99999, 1, 2}}), {});
        QCOMPARE(run.outcome, Outcome::MaxSweeps);
        QCOMPARE(run.sweeps(), 10'000);
    }

    static void aTextbookRuleSaysHowFarItStopped() {
        const Study study = loadExample("textbook-plate");
        const Run book = solve(makeSetup(study.problem), study.settings);
        QCOMPARE(book.sweeps(), 9);
        VERIFY_NEAR({book.last->answer()[0], book.last->answer()[8]}, {43.00061, 69.71050}, 2e-5);
        QVERIFY(!measureAccuracy(book, {}).stoppedEarly);

        const Run early = solve(setupOf({{1, 0.999, 1.999}, {0.999, 1, 1.999}}),
                                {.stopRule = StopRule::Change, .tolerance = 0.01});
        QVERIFY(early.converged() && early.history.answer(early.sweeps()).error > 1);
        VERIFY_SAYS(wordsOn(early), "a small change is not a small error");
    }

    static void startingAtTheSolutionIsHarmless() {
        const Setup setup = setupOf({{2, 1, 7}, {1, 2, 5}}, {.kind = StartKind::List, .values = {3, 1}});
        for (Settings settings : everyKindOfRun(false)) {

            QCOMPARE(solve(setup, settings).sweeps(), 0);
            settings.exactSweeps = 7;
            const Run run = solve(setup, settings);
            for (const Vector& x : run.last->orders)
                if (!x.empty())
                    VERIFY_NEAR(x, {3, 1}, 1e-15);
        }
    }

    static void extremeScalesChangeNothing() {
        for (const Settings& settings : everyKindOfRun(false)) {
            for (const double scale : {1e-290, 1e290}) {

                const Setup setup =
                    setupOf({{4, 3, 0, 24 * scale}, {3, 4, -1, 30 * scale}, {0, -1, 4, -24 * scale}});
                const Run run = solve(setup, inUnitsOf(setup, settings));
                QVERIFY2(run.converged(), qPrintable(Sentences::name(settings)));
                VERIFY_NEAR(run.last->answer(), {3 * scale, 4 * scale, -5 * scale}, 1e-8 * scale);
            }
        }
    }

    static void impossibleRunsAreRefused() {
        const Setup plate = makeSetup(Problem::of(heldPlate(12, 12, Stencil::FivePoint)));
        VERIFY_SAYS(refusalOf(plate, {.method = MethodKind::Sor, .omega = 0}), "ω is 0");
        VERIFY_SAYS(refusalOf(plate, {.acceleration = Acceleration::Aitken, .order = 9}), "0 to 8");
        VERIFY_SAYS(refusalOf(plate, {.precision = Precision::HundredDigits}), "has 100");
        VERIFY_SAYS(refusalOf(exampleSetup("zero-diagonal"), {}), "Row 1");
        VERIFY_SAYS(refusalOf(exampleSetup("paper-divergent-4x4"), {.acceleration = Acceleration::Chebyshev}),
                    "upper < 1");
        VERIFY_SAYS(refusalOf(setupOf({{1, 2, 3}, {2, 4, 6}}), {.acceleration = Acceleration::Deflation}),
                    "singular");
        VERIFY_SAYS(refusalOf(setupOf({{1e300, 1, 1}, {1, 1, 1}}, {.value = 1e300}), {}), "overflows");
    }

    static void aRunCanBeCancelled() {
        const Cancellation cancellation;
        const RunOptions options{.onProgress = [&](const Run&) { cancellation.request(); }};
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, solve(exampleSetup("bracket"), {.exactSweeps = sweepLimit}, options, cancellation));
    }

    /// Bit for bit, in any order of visits, on a plate of either side of the size at which kernels take over.
    static void aReplayEqualsTheRun() {
        for (const int nodes : {6, 17}) {
            const Setup setup = makeSetup(Problem::of(drawnPlate(nodes, Stencil::FivePoint)));
            Replay replay;
            for (Settings settings : everyKindOfRun(true)) {
                settings = inUnitsOf(setup, settings);
                settings.exactSweeps = 100;
                const Run run = solve(setup, settings, {.keep = Keep::Replay});
                for (const int sweep : {99, 0, 1, 64, 33, 32, 31, 38, 39, 37, 70, 100}) {
                    settings.exactSweeps = sweep;
                    const Frame wanted = *solve(setup, settings).last;
                    const Frame got = *replay.frameAt(run, sweep);
                    QVERIFY2(got.orders == wanted.orders && got.answerOrder == wanted.answerOrder,
                             qPrintable(Sentences::name(settings) + QString(" at sweep %1").arg(sweep)));
                }
            }
        }
    }

    static void checkpointsStayFew() {
        const Run run = solve(exampleSetup("paper-3x3"), {.exactSweeps = 100'000}, {.keep = Keep::Replay});
        QVERIFY(run.checkpoints.size() <= 1024);
        VERIFY_NEAR(Replay().frameAt(run, 8)->answer(), {1.44846653, 1.79206166, 1.31013205}, 1e-8);
    }
};

QTEST_APPLESS_MAIN(RunTest)
#include "run_test.moc"
