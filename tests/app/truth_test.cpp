// Statements that are easy to get wrong, each against a closed form.

#include "core/io/document/document_format.h"
#include "core/io/report/sentences.h"
#include "core/scene/computation.h"
#include "tests/app/replies.h"
#include "tests/core/from_tables.h"
#include "tests/core/run_checks.h"
#include "tests/core/sample_plates.h"

#include <QTemporaryDir>

using namespace aitken;
using namespace aitken::test;

namespace {

using Entries = std::vector<MatrixEntry>;

Entries band(int n, double below, double diagonal, double above) {
    Entries entries{{0, 0, diagonal}};
    for (int i = 1; i < n; ++i)
        entries.insert(entries.end(), {{i, i - 1, below}, {i, i, diagonal}, {i - 1, i, above}});
    return entries;
}

/// With b = A·1.
Problem sparseProblem(int n, const Entries& entries) {
    LinearSystem system{SparseMatrix::fromEntries(n, entries), Vector(n)};
    for (const MatrixEntry& entry : entries)
        system.b[entry.row] += entry.value;
    return Problem::of(std::move(system));
}

Reply runOn(const Problem& problem, const QString& command, const QString& options = "--json") {
    write("problem.aitken", toDocument({.problem = problem}));
    return run((command + " problem.aitken " + options).trimmed());
}

QStringList warningsIn(const Reply& reply) {
    return reply["warnings"].toVariant().toStringList();
}

Scene sceneOf(const Study& study) {
    return computeScene(study, {}, {Need::Diagnosis, Need::LowerOrders});
}

/// Symmetric, with links too far apart for elimination: a ring, and a chord from each unknown.
Entries ringWithChords(int n, double diagonal) {
    Entries entries;
    for (int i = 0; i < n; ++i) {
        entries.push_back({i, i, diagonal});
        for (const int j : {(i + 1) % n, (i + n / 2 - 1) % n})
            entries.insert(entries.end(), {{i, j, -1}, {j, i, -1}});
    }
    return entries;
}

} // namespace

class TruthTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    void initTestCase() { QVERIFY(QDir::setCurrent(folder_.path())); }
    static void cleanupTestCase() { QDir::setCurrent(QDir::tempPath()); }

    /// One sweep gives (2, 0), from which it barely moves, and the solution is (1, 1).
    static void aSmallResidualIsNotCalledARightAnswer() {
        const double tiny = std::ldexp(1.0, -34);
        const Problem problem = problemOf({{1, 1, 2}, {1, 1 + tiny, 2 + tiny}});
        const Reply reply = runOn(problem, "solve");
        QCOMPARE(reply.status, ExitStatus::NotConverged);
        QCOMPARE(reply["status"], "unverified");
        QCOMPARE(warningsIn(reply), QStringList("inaccurate"));
        VERIFY_NEAR(reply["error"].toDouble(), std::sqrt(2.0), 1e-5);
        const QString words = runOn(problem, "solve", {}).out;
        QVERIFY(!words.contains("Solved") && words.contains("only an estimate"));
        VERIFY_SAYS(runOn(problemOf({{1, 2, 3}, {2, 4, 6}}), "solve", {}).out, "one of many");
    }

    /// The error of x after k sweeps is 12⁻ᵏ · 3, and the residual first meets 10⁻⁶ at k = 6.
    static void theDigitsAreCounted() {
        const Reply reply = runOn(problemOf({{4, 1, 5}, {1, 3, 4}}), "solve", "--tol 1e-6 --json");
        VERIFY_SAYS(reply["summary"].toString(), "Solved in 6 sweeps. Every unknown is right to 5 digits.");
        for (const Example& example : examples())
            if (example.study.settings.stopRule == StopRule::Residual &&
                example.name != "basel") // which is there to show one
                QVERIFY2(warningsIn(run("solve --json --example " + example.name)).isEmpty(),
                         qPrintable(example.name));
    }

    static void whereNoReferenceIsAffordableThatIsSaid() {
        const Reply reply = runOn(sparseProblem(9000, ringWithChords(9000, 5)), "solve");
        QVERIFY(reply["error"].isNull() && warningsIn(reply).isEmpty());
        VERIFY_SAYS(reply["summary"].toString(), "not measured");
        QVERIFY(!makeSetup(Problem::of(samples::heldPlate(1025, 1025, Stencil::FivePoint)))
                     .iteration->canAffordReference({}));
    }

    static void unitsChangeNoRunWithoutARightHandSide() {
        const auto sweepsAt = [](double scale) {
            return solve(setupOf({{4 * scale, -scale, 0}, {2 * scale, 3 * scale, 0}}, {.value = 8}), {})
                .sweeps();
        };
        QVERIFY(sweepsAt(1) > 10);
        for (const double scale : {1e-200, 1e-12, 1e12})
            QCOMPARE(sweepsAt(scale), sweepsAt(1));
    }

    static void whatAPrecisionCannotHoldIsRefused() {
        for (const Problem& problem :
             {problemOf({{4, 1, 1e40}, {1, 3, 1}}), problemOf({{4, 1, 1e-42}, {1, 3, 0}}),
              problemOf({{1e-20, 0, 1e20}, {0, 1, 1}}), problemOf({{4e39, 1, 1}, {1, 3, 1}}),
              problemOf({{4, 1, 1}, {1, 3, 1}}, {.value = 1e39})}) {
            VERIFY_SAYS(runOn(problem, "solve", "--precision single").errors, "for single precision");
            QCOMPARE(runOn(problem, "solve", "--max-sweeps 100").status, ExitStatus::Success);
        }
        QCOMPARE(
            runOn(problemOf({{4, 1, 1e40}, {1, 3, 1}}), "analyse", "--precision single --json")["verdict"],
            "undefined");
        VERIFY_SAYS(runOn(problemOf({{1e-200, 0, 1e200}, {0, 1, 1}}), "solve").errors, "too large");
        // ρ = 0, but the error grows by 10³ a sweep before it vanishes.
        const Reply grown =
            runOn(sparseProblem(20, band(20, 0, 1, 1000)), "solve", "--precision single --json");
        QCOMPARE(warningsIn(grown), QStringList("overflow"));
    }

    /// The eigenvalues fill the range of the diagonal ± 4.
    static void unknownDefinitenessIsUnknownUntilAStepShowsIt() {
        Problem problem = sparseProblem(9000, ringWithChords(9000, 2.5));
        for (const auto& method : choices<MethodKind>()) {
            if (infoOf(method.value).requirement != Requirement::Definite)
                continue;
            const Setup setup = makeSetup(problem);
            QCOMPARE(setup.iteration->diagnose({method.value}, {}).verdict, Verdict::Unknown);
            const Reply reply = runOn(problem, "solve", QString("--json --method ") + method.name.data());
            QCOMPARE(reply.status, ExitStatus::NotConverged);
            QCOMPARE(reply["status"], "breakdown");
            QCOMPARE(warningsIn(reply), QStringList("indefinite"));
        }
        // From noise, the first directions curve the right way.
        problem.start = {.kind = StartKind::Noise, .value = 1};
        const Run later = solve(makeSetup(problem), {MethodKind::ConjugateGradients});
        QVERIFY(later.outcome == Outcome::Breakdown && later.sweeps() > 1);
    }

    static void triangularMatricesHaveExactAnswers() {
        const Setup setup = makeSetup(sparseProblem(1000, band(1000, 0, 1, -1.1)));
        for (const MethodKind method : relaxations()) {
            const Diagnosis diagnosis = setup.iteration->diagnose({method, 0.75}, {});
            QCOMPARE(diagnosis.verdict, Verdict::Converges);
            QVERIFY(!diagnosis.spectrum.radiusIsEstimate);
            QCOMPARE(diagnosis.spectrum.radius, !infoOf(method).usesOmega                          ? 0
                                                : infoOf(method).splitting == Splitting::Symmetric ? 0.0625
                                                                                                   : 0.25);
        }
        VERIFY_NEAR(setup.analysis().reference({}).x, Vector(1000, 1), 1e-15);
        Entries upsideDown = band(1000, 0, 1, -1.1);
        for (MatrixEntry& entry : upsideDown)
            entry.row = 999 - entry.row;
        QVERIFY(!makeSetup(sparseProblem(1000, upsideDown)).analysis().isSingular({}));
    }

    /// Pairs [1 c; c 1], each driving the next. Gauss-Seidel's eigenvalues are 0 and c² for each.
    static void aReducibleMatrixHasTheEigenvaluesOfItsBlocks() {
        const auto chain = [](double strongest) {
            Entries entries;
            for (int i = 0; i < 2000; i += 2) {
                const double c = i == 700 ? strongest : 0.5;
                entries.insert(entries.end(), {{i, i, 1},
                                               {i + 1, i + 1, 1},
                                               {i, i + 1, c},
                                               {i + 1, i, c},
                                               {i, std::min(i + 3, 1999), i < 1998 ? 7.0 : 0}});
            }
            return makeSetup(sparseProblem(2000, entries));
        };
        for (const auto& ordering : choices<Ordering>())
            VERIFY_NEAR(chain(0.9).iteration->diagnose({.ordering = ordering.value}, {}).spectrum.radius,
                        0.81, 1e-14);
        QCOMPARE(chain(0.9).iteration->diagnose({}, {}).verdict, Verdict::Converges);
        QCOMPARE(chain(1).iteration->diagnose({}, {}).verdict, Verdict::Singular);
    }

    static void aLargeMatrixIsNotSingularForItsUnits() {
        Dice dice(1);
        Vector factors(1200);
        for (double& factor : factors)
            factor = std::pow(10.0, dice.whole(-12, 12));
        for (const double ends : {2.0, 1.0}) { // with 1, the rows sum to zero
            Entries entries = band(600, -1, 2, -1);
            for (MatrixEntry& entry : entries) {
                if (entry.row == entry.column && entry.row % 599 == 0)
                    entry.value = ends;
                entry.value *= factors[entry.row] * factors[600 + entry.column];
            }
            QCOMPARE(makeSetup(sparseProblem(600, entries)).analysis().isSingular({}), ends == 1);
        }
    }

    /// Jacobi's eigenvalues are ±ci, so the best ω is 2 / (1 + √(1 + c²)), and there ρ = 1 − ω.
    static void aVerySmallOmegaIsFound() {
        for (const double c : {50.0, 3000.0, 1e6}) {
            const Reply reply = runOn(problemOf({{1, c, 1 + c}, {-c, 1, 1 - c}}), "analyse");
            const double omega = 2 / (1 + std::hypot(1, c));
            VERIFY_NEAR({reply["best_omega"].toDouble(), 1 - reply["best_omega_radius"].toDouble()},
                        {omega, omega}, 1e-3 * omega);
        }
        VERIFY_SAYS(runOn(problemOf({{1, 2, 3}, {2, 1, 3}}), "analyse", {}).out, "No ω makes SOR converge.");
        VERIFY_SAYS(runOn(problemOf({{1, 2, 3}, {3, 1, 4}}), "analyse", {}).out, "No ω was found");
    }

    static void theBestOmegaHasTheRadiusOfItsVerdict() {
        Dice dice(2);
        for (const int n : {90, 150, 300}) {
            Entries entries = band(n, -1, 2.3, -1);
            for (int i = 0; i < n; ++i)
                entries.push_back({i, dice.whole(0, n - 1), dice.between(-0.5, 0.5)});
            const Setup setup = makeSetup(sparseProblem(n, entries));
            const BestOmega best = findBestOmega(setup.analysis(), {}, {});
            QCOMPARE(best.radius,
                     setup.iteration->diagnose({MethodKind::Sor, best.omega}, {}).spectrum.radius);
        }
    }

    /// D⁻¹A has eigenvalues on both sides of zero, so no ω converges, however slowly a small one diverges.
    static void slowDivergenceAtASmallOmegaIsNotTakenForConvergence() {
        Entries entries = band(3000, -1, 1.97, -1);
        entries.push_back({0, 2999, 0.01});
        const BestOmega best = findBestOmega(makeSetup(sparseProblem(3000, entries)).analysis(), {}, {});
        QVERIFY(!best.converges && !best.isRuledOut);
    }

    static void atTheBestOmegaAPlatesEigenvaluesLieOnACircle() {
        for (const int nodes : {5, 8, 21, 40}) {
            const Setup plate = makeSetup(Problem::of(samples::heldPlate(nodes, nodes, Stencil::FivePoint)));
            const double best = findBestOmega(plate.analysis(), {}, {}).omega;
            for (const double omega : {best, best + 0.05})
                QCOMPARE(plate.iteration->diagnose({MethodKind::Sor, omega}, {}).obstacle, Obstacle::Circle);
        }
    }

    static void adviceIsFasterThanWhatTheUserHas() {
        Study study = loadExample("textbook-plate");
        study.settings = {.method = MethodKind::Jacobi, .acceleration = Acceleration::Aitken};
        const Scene scene = sceneOf(study);
        QCOMPARE(findingsOf(scene).trouble, Trouble::PlusMinusPair);
        const std::vector<Remedy> advice = remediesFor(scene, Patience::Brief, {});
        QCOMPARE(sizeOf(advice), 2); // a stride, and another accelerator
        for (const Remedy& remedy : advice)
            QVERIFY(solve(scene.setup, remedy.settings).sweeps() < scene.run->sweeps());
        const int own = run("solve --example paper-divergent-4x4 --json")["sweeps"].toInt();
        for (const auto& words :
             run("analyse --example paper-divergent-4x4 --json")["remedy_options"].toArray())
            QVERIFY(run("solve --example paper-divergent-4x4 --json " +
                        words.toVariant().toStringList().join(u' '))["sweeps"]
                        .toInt(sweepLimit) < own);
    }

    static void aRemedyNamesAllThatItsTrialUsed() {
        const Problem problem = problemOf({{1, 1, 0, 14}, {0, 7, 7, 49}, {3, 0, 3, 27}});
        VERIFY_SAYS(runOn(problem, "analyse", {}).out, "restarted (Ratio: ");
        for (const char* given :
             {"--x0 5,6,7", "--stop percent --tol 0.01", "--sweeps 3", "--row-order 3,1,2 --method jacobi"}) {
            const Reply reply = runOn(problem, "analyse", QString("--json ") + given);
            QVERIFY2(!reply["remedies"].toArray().isEmpty(), given);
            for (int index = 0; index < reply["remedies"].toArray().size(); ++index) {
                const Reply again =
                    runOn(problem, "solve",
                          "--json " + reply["remedy_options"][index].toVariant().toStringList().join(u' '));
                VERIFY_NEAR(numbersOf(again["x"]), {8, 6, 1}, 0.01);
                VERIFY_SAYS(reply["remedies"][index].toString().remove(u','),
                            QString(": %1 s").arg(again["sweeps"].toInt()));
            }
        }
    }

    static void aMeasuredCountReplacesTheForecast() {
        Study study = loadExample("paper-3x3");
        study.settings = {};
        QVERIFY(!VerdictText::whole(sceneOf(study)).contains("about"));
        study.settings.exactSweeps = 3;
        VERIFY_SAYS(VerdictText::whole(sceneOf(study)), "about");
        study.settings.acceleration = Acceleration::Aitken;
        const QString words = VerdictText::whole(sceneOf(study));
        QVERIFY(words.contains("Plain Gauss-Seidel needs") && !words.contains("about"));
    }

    static void aSlowRunAtTheRoundingFloorGoesOnAndAStuckOneStops() {
        const Run slow = solve(setupOf({{1, -0.9999, 1e-4}, {-0.9999, 1, 1e-4}}),
                               {.precision = Precision::Single, .tolerance = 1e-2, .maxSweeps = 1'000'000});
        QVERIFY(slow.converged());
        VERIFY_NEAR(slow.last->answer(), {1, 1}, 0.02);
        for (const Settings& settings :
             everyCombination({.omega = 1.05, .order = 2, .skip = 20, .tolerance = 1e-30}, false)) {
            const Setup setup = setupOf(Dice(3).benignSystem(12));
            const Run stuck = solve(setup, inUnitsOf(setup, settings));
            QVERIFY2(stuck.outcome == Outcome::Stagnated && stuck.sweeps() < 3000,
                     qPrintable(Sentences::name(settings) + ": " + wordsOn(stuck)));
        }
    }

    static void noTickStandsBesideDivergence() {
        QCOMPARE(findingsOf(sceneOf(loadExample("paper-divergent-2x2"))).severity, Severity::Rescued);
        QCOMPARE(findingsOf(sceneOf({.problem = problemOf({{1, 3, 0}, {2, 1, 0}})})).severity,
                 Severity::Caution);
        QCOMPARE(findingsOf(sceneOf(loadExample("paper-2x2"))).severity, Severity::Good);
    }

    static void theCauseNamedIsTheCause() {
        const QString singular =
            runOn(problemOf({{0, 1, 0, 1}, {3, 0, 5, 8}, {0, 2, 0, 2}}), "solve", "--auto").errors;
        QVERIFY(singular.contains("singular") && !singular.contains("Reorder"));
        const std::map<QByteArray, QString> holes{
            {R"("system": {"a": [[4, null], [1, 3]], "b": [5, 4]})", "Row 1, column 2 holds no number"},
            {R"("system": {"a": [[4, 1], [1, 3]], "b": [5, null]})", "Row 2, b holds no number"},
            {R"("system": {"a": [[4, 1], [1, 3]], "b": [5, 4]}, "start": {"values": [0, null]})",
             "no number for x2"}};
        for (const auto& [text, cause] : holes) {
            write("hole.aitken", "{\"version\": 1, " + text + '}');
            VERIFY_SAYS(run("solve hole.aitken").errors, cause);
        }
    }

    static void aTrialEndsWhenItsWorkIsDone() {
        const Run trial =
            solve(makeSetup(sparseProblem(3000, band(3000, -1, 2, -1))),
                  {.acceleration = Acceleration::Gmres, .order = 2000}, {.limits = TrialLimits{500}});
        QCOMPARE(trial.outcome, Outcome::MaxSweeps);
        QVERIFY(trial.sweeps() < 30); // its steps cost ever more
    }

    static void whatAnExportLeavesOutIsSaid() {
        const Reply reply = run("solve --example paper-plate --nodes 41 --sweeps 5 --export-all all");
        VERIFY_SAYS(reply.errors, "“omega-scan” is left out");
        VERIFY_SAYS(reply.errors, "“iterates” lists only 4 of the 741 unknowns");
        VERIFY_SAYS(reply.errors, "matrix.tex holds an excerpt");
        QVERIFY(contentOf("all/matrix.tex").size() < 10'000 &&
                contentOf("all/matrix.csv").count('\n') == 742);
        QCOMPARE(run("solve --example paper-2x2 --export-all small").errors, "");
    }
};

QTEST_MAIN(TruthTest)
#include "truth_test.moc"
