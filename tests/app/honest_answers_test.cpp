// An answer is right, or it is not given as one. Expected values are closed forms.

#include "core/io/document/document_format.h"
#include "core/io/report/sentences.h"
#include "core/kinds/chain/link_graph.h"
#include "core/run/observations.h"
#include "core/run/setting_rules.h"
#include "core/scene/computation.h"
#include "core/scene/findings.h"
#include "tests/app/replies.h"
#include "tests/core/run_checks.h"
#include "tests/core/sample_plates.h"
#include "tests/ui/test_window.h"

#include <QDir>
#include <QUndoStack>

#include <numbers>

using namespace aitken;
using namespace aitken::test;
using std::numbers::pi;

namespace {

Reply replyTo(const Problem& problem, const QString& options = {}, const QString& command = "solve") {
    write("problem.aitken", toDocument({.problem = problem, .settings = suitedTo(problem, {})}));
    return run((command + " problem.aitken --json " + options).trimmed());
}

Problem iterationOf(const char* text, double start) {
    return {Problem::ofIteration(text).subject, {.value = start}};
}

Problem eigenproblemOf(const std::vector<Vector>& rows) {
    return Problem::of(Eigenproblem{{SparseMatrix::fromRows(rows)}});
}

SparseMatrix band(int n, double below, double diagonal, double above) {
    std::vector<MatrixEntry> entries{{0, 0, diagonal}};
    for (int i = 1; i < n; ++i)
        entries.insert(entries.end(), {{i, i - 1, below}, {i, i, diagonal}, {i - 1, i, above}});
    return SparseMatrix::fromEntries(n, entries);
}

/// The warnings of a run that is unverified.
QString doubtsOn(const Reply& reply) {
    const bool isWithheld = reply["status"] == "unverified" && reply.status == ExitStatus::NotConverged;
    return isWithheld ? reply["warnings"].toVariant().toStringList().join(u' ') : reply["status"].toString();
}

/// What the first remedy gives, which must be an answer.
Reply remedied(const Problem& problem, const Reply& reply) {
    return replyTo(problem, reply["remedy_options"][0].toVariant().toStringList().join(u' '));
}

double answerIn(const Reply& reply) {
    const QJsonValue eigenvalue = reply["eigenvalue"];
    return reply["status"] != "converged" ? noValue
           : eigenvalue.isDouble()        ? eigenvalue.toDouble()
                                          : reply["x"][0].toDouble();
}

/// A quarter ring of copper in foam, from an edge at 100 °C to one at 0 °C.
Plate copperArc(int nodes, double width) {
    Plate plate{.columns = nodes, .conductivity = 1e-4};
    plate.edge(Side::Left) = Boundary::held(100);
    plate.edge(Side::Bottom) = Boundary::held(0);
    const double outer = 6 + width;
    plate.shapes = {{Figure::Ellipse, {{-outer, -outer}, {outer, outer}}, 0, MaterialPaint{400}},
                    {Figure::Ellipse, {{-6, -6}, {6, 6}}, 0, ErasePaint()}};
    return plate;
}

double flowOfArc(double width) {
    return 100 * 400 * std::log(1 + width / 6) / (pi / 2);
}

} // namespace

class HonestAnswersTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    void initTestCase() { QVERIFY(QDir::setCurrent(folder_.path())); }
    static void init() { TestWindow::prepare(); }
    static void cleanupTestCase() { QDir::setCurrent(QDir::tempPath()); }

    static void aLargeEquationDoesNotHideTheOthers() {
        const Reply small = replyTo(problemOf({{1e20, 0, 0, 1e22}, {-1, 2, -1, 0}, {0, -1, 2, 0}}));
        QCOMPARE(small["status"], "converged");
        VERIFY_NEAR(numbersOf(small["x"]), {100, 200.0 / 3, 100.0 / 3}, 1e-3);

        // With too many unknowns for a reference. The solution is all ones.
        constexpr int n = 310'000;
        std::vector<MatrixEntry> entries = band(n, -1, 4, -1).entries();
        std::erase_if(entries, [](const MatrixEntry& entry) { return entry.row == 0; });
        entries.push_back({0, 0, 1e16});
        LinearSystem system{SparseMatrix::fromEntries(n, entries), Vector(n, 2)};
        system.b.front() = 1e16;
        system.b.back() = 3;
        const Scene scene = computeScene({.problem = Problem::of(system)}, {}, {});
        QVERIFY(scene.run->converged() && findingsOf(scene).assurance == Assurance::ResidualOnly);
        VERIFY_NEAR(scene.run->last->answer(), Vector(n, 1), 1e-7);
    }

    static void thePowerMethodFindsTheDominantEigenvalue() {
        Problem problem = eigenproblemOf({{2, -1}, {-1, 2}});
        VERIFY_NEAR(answerIn(replyTo(problem)), 3, 1e-8);
        VERIFY_SAYS(replyTo(problem)["summary"].toString(), "starts from the first unit vector");
        const Reply given = replyTo(problem, "--x0 1");
        QCOMPARE(doubtsOn(given), "not-dominant");
        VERIFY_NEAR(answerIn(remedied(problem, given)), 3, 1e-8);
        VERIFY_NEAR(answerIn(replyTo(eigenproblemOf({{1, 1e6}, {0, 2}}))), 2, 2e-5);
        VERIFY_SAYS(
            replyTo(eigenproblemOf({{0, 1, 0}, {0, 0, 1}, {8, -12, 6}}), {}, "analyse")["summary"].toString(),
            "2 leads, but it is repeated");

        // Too large for all its eigenvalues: the identity, but for that pair.
        std::vector<MatrixEntry> entries{{0, 1, -1}, {1, 0, -1}};
        for (int i = 0; i < 600; ++i)
            entries.push_back({i, i, i < 2 ? 2.0 : 1.0 - i / 1200.0});
        problem = Problem::of(Eigenproblem{{SparseMatrix::fromEntries(600, entries)}});
        VERIFY_NEAR(answerIn(replyTo(problem, "--shift 0.4")), 3, 1e-8);
    }

    static void roundingIsTrackedAndMoreDigitsCureIt() {
        for (const auto& [text, limit] :
             std::vector<std::pair<const char*, double>>{{"n = 0\nsum(n) = (-30)^n/n!", std::exp(-30)},
                                                         {"s(n) = (1 + 1/10^n)^(10^n)", std::numbers::e},
                                                         {"sum(n) = 4^n (n!)^2/((2n)! n^2)", pi * pi / 2}}) {
            const Problem problem = Problem::ofSequence(text);
            const Reply reply = replyTo(problem);
            VERIFY_SAYS(doubtsOn(reply), "rounding");
            VERIFY_NEAR(answerIn(remedied(problem, reply)), limit, 1e-5 * limit);
        }
        VERIFY_SAYS(
            replyTo(iterationOf("x = cos(x)", 1), "--precision 100 --tol 1e-80")["summary"].toString(),
            "right to 80 digits");
    }

    static void anAntilimitIsNamedAndIsNoSum() {
        const Reply reply = replyTo(Problem::ofSequence("n = 0\nsum(n) = 2^n"), "--accel aitken");
        QCOMPARE(doubtsOn(reply), "no-limit");
        QCOMPARE(numbersOf(reply["x"]), Vector{-1});
        VERIFY_SAYS(reply["summary"].toString(), "antilimit");
        QVERIFY(!replyTo(Problem::ofSequence("n = 2\nsum(n) = 1/(n ln n)"), {}, "analyse")["summary"]
                     .toString()
                     .contains("convergence is"));
        // A limit that is given roughly does not make a right answer wrong.
        VERIFY_NEAR(answerIn(replyTo(Problem::ofSequence("sum(n) = 1/3^n\nlimit = 0.51"))), 0.5, 1e-9);
    }

    static void whatIsSaidOfAFixedPointIsTrue() {
        const Problem twofold = iterationOf("x = x - (exp(x) - x - 1)/(exp(x) - 1)", 1);
        const Reply reply = replyTo(twofold);
        QCOMPARE(reply["error"].toDouble(), std::abs(answerIn(reply)));
        VERIFY_NEAR(replyTo(twofold, {}, "analyse")["spectral_radius"].toDouble(), 0.5, 1e-9);
        const Problem secant = iterationOf("x = x - (x^3 - 2)(x - y)/(x^3 - y^3)\ny = x", 1);
        QCOMPARE(replyTo(secant, "--x0 1,2 --method jacobi", "analyse")["spectral_radius"].toDouble(), 0);
        QCOMPARE(replyTo(iterationOf("x = x/ln(3x)", 0))["status"], "undefined");
        QCOMPARE(doubtsOn(replyTo(iterationOf("x = x + exp(-x)", 50))), "no-fixed-point");
        QVERIFY(replyTo(iterationOf("x = sqrt(x + 2)", -3), {}, "analyse")["fixed_point"].isNull());
        QCOMPARE(replyTo(iterationOf("x = x - (x^3 - 2x + 2)/(3x^2 - 2)", 0), {}, "analyse")["verdict"],
                 "diverges");

        const Settings steffensen{.acceleration = Acceleration::Steffensen};
        const Run wandering =
            solve(makeSetup(iterationOf("x = x^2 - 2", 30), steffensen), steffensen, {.measuresError = true});
        VERIFY_NEAR(observedOrder(wandering, 1), 2, 0.1);
    }

    /// Jacobi's eigenvalues are 2 √(below · above) cos(kπ/(n+1)) / diagonal, and Gauss-Seidel's their
    /// squares.
    /// The logistic map keeps to [0, 1], in a cycle or in chaos, also from beside its fixed point 1 − 1/r.
    static void aBoundedOrbitHasNotDiverged() {
        for (const char* text : {"x = 3.5x(1-x)", "x = 3.9x(1-x)"})
            for (const double start : {0.3, 0.714286, 0.74359})
                QCOMPARE(replyTo(iterationOf(text, start))["status"], "max-sweeps");
        QCOMPARE(replyTo(iterationOf("x = 1.01x + sin(x)/100", 1))["status"], "diverged");
    }

    static void longBandsHaveTheirRadius() {
        for (const int n : {100, 900})
            for (const double below : {-1.0, 1.0})
                VERIFY_NEAR(makeSetup(Problem::of(LinearSystem{band(n, below, 4, -2), Vector(n, 1)}))
                                .iteration->diagnose({}, {})
                                .spectrum.radius,
                            0.5 * std::pow(std::cos(pi / (n + 1)), 2), 1e-8);
    }

    static void aChainKeepsItsLeastTransition() {
        QCOMPARE(linkGraphOf(Problem::of(Eigenproblem{{SparseMatrix::fromRows({{0.9, 0.2}, {0.1, 0.8}})}}))
                     ->links.size(),
                 4);
        const auto web = linkGraphOf(loadExample("pagerank-eigenvector").problem);
        QVERIFY(web->links.size() == 12 && web->jump == 0.025);
    }

    static void aRemedyNamesWhatItChanges() {
        const Settings set{.acceleration = Acceleration::Aitken, .feedback = Feedback::Restarting};
        Remedy remedy{RemedyKind::Extrapolate, set};
        remedy.settings.ratio = RatioKind::Projection;
        QCOMPARE(Sentences::label(remedy, set), "Ratio: Projection");
        QCOMPARE(Sentences::label(remedy, {}), "Aitken, order 1, restarted, ratio: Projection");
    }

    static void theDefaultsWork() {
        const Reply plate =
            replyTo(Problem::of(samples::heldPlate(65, 65, Stencil::FivePoint)), "--accel aitken --order 2");
        QVERIFY(plate["stride"].toInt() > 1 && plate["sweeps"].toInt() < 2500); // plain, it takes 7,559
        QCOMPARE(run("solve --example paper-plate --json")["stride"], 1);
        for (const QString accelerator : {"gmres", "anderson"})
            QVERIFY(replyTo(Problem::of(LinearSystem{band(50, -1, 2, -1), Vector(50, 1)}),
                            "--method jacobi --accel " + accelerator)["sweeps"]
                        .toInt() <= 52);
    }

    static void aPlateIsAsItWasDrawn() {
        Plate slab{.height = 4.3, .columns = 11};
        slab.edge(Side::Left) = Boundary::held(100);
        slab.edge(Side::Right) = Boundary::held(0);
        VERIFY_NEAR(replyTo(Problem::of(slab))["heat_flow"]["left"].toDouble(), 43, 1e-6);
        for (const auto& [nodes, width] : {std::pair{41, 0.3}, {61, 0.1}, {101, 0.02}})
            VERIFY_NEAR(
                replyTo(Problem::of(copperArc(nodes, width)), "--method multigrid")["heat_flow"]["left"]
                        .toDouble() /
                    flowOfArc(width),
                1, 0.05);

        const Problem coarse = Problem::of(copperArc(11, 0.1));
        const Reply reply = replyTo(coarse, "--method multigrid");
        QCOMPARE(doubtsOn(reply), "unresolved-shape");
        VERIFY_SAYS(reply.errors, "has a detail too fine");
        const Reply fine = remedied(coarse, reply);
        QCOMPARE(fine["status"], "converged");
        VERIFY_NEAR(fine["heat_flow"]["left"].toDouble() / flowOfArc(0.1), 1, 0.1);
    }

    /// Two copper bars that nearly touch. On a coarse grid they seem to, and carry ten times the heat.
    static void aNarrowGapIsNotLost() {
        Plate plate{.columns = 21, .conductivity = 0.05};
        plate.edge(Side::Left) = Boundary::held(100);
        plate.edge(Side::Right) = Boundary::held(0);
        plate.shapes = {{Figure::Stroke, {{-1, 3}, {5, 5.2}}, 0.05, MaterialPaint{400}},
                        {Figure::Stroke, {{5.25, 5.2}, {11, 3}}, 0.05, MaterialPaint{400}}};
        QCOMPARE(doubtsOn(replyTo(Problem::of(plate), "--method multigrid")), "unresolved-shape");
    }

    static void roundingIsNotGivenAsAFlow() {
        Plate wall{.columns = 41,
                   .conductivity = 6e7,
                   .shapes = {{Figure::Rectangle, {{4, 0}, {5, 10}}, 0, MaterialPaint{1e-9}}}};
        wall.edge(Side::Left) = Boundary::held(100);
        wall.edge(Side::Right) = Boundary::held(0);
        QVERIFY(replyTo(Problem::of(wall), "--method multigrid")["heat_flow"]["left"].isNull());
        // A good conductor that only a very poor one ties.
        wall.conductivity = 1e-9;
        wall.shapes[0].paint = MaterialPaint{6e7};
        QVERIFY(replyTo(Problem::of(wall), "--method multigrid")["status"] != "converged");
    }

    static void theFlowTabShowsConfirmedDigits() {
        const auto flowsOf = [](const Plate& plate) {
            const View& view = *findView("heat-flow");
            return view
                .table(computeScene({.problem = Problem::of(plate), .settings = {MethodKind::Multigrid}}, {},
                                    view.needs))
                .whole()
                .rows;
        };
        Plate plate = samples::heldPlate(41, 41, Stencil::FivePoint);
        // Through the far edge, 100 (8/π) Σ 1/(k sinh kπ) over odd k leaves: 22.0636.
        const auto jump = flowsOf(plate);
        QCOMPARE(std::get<Numeral>(jump[0][1]).text, "-22.1");
        for (const int edge : {1, 2, 3})
            QVERIFY(std::get<Numeral>(jump[edge][1]).text == "?" &&
                    std::get<QString>(jump[edge][2]).contains("no limit"));
        plate.edge(Side::Top) = plate.edge(Side::Bottom) = Boundary::held("10x");
        QCOMPARE(std::get<Numeral>(flowsOf(plate)[1][1]).text, "100.0000");
    }

    static void aGridThatTheUserHasNotSetRefinesByItself() {
        Plate bare = copperArc(11, 0.1);
        bare.shapes.clear();
        TestWindow window({.problem = Problem::of(bare), .settings = {MethodKind::Multigrid}});
        const auto columns = [&] { return window.study().problem.plate()->columns; };
        window.document().editPlate("drawing", copperArc(11, 0.1));
        window.settle();
        QVERIFY(columns() > 11 && findingsOf(window.scene()).severity == Severity::Good);
        QCOMPARE(window.document().undoStack()->count(), 1);

        window.enter("Nodes", "11");
        QVERIFY(columns() == 11 && window.scene().run->outcome == Outcome::Unverified);
        QCOMPARE(findingsOf(window.scene()).severity, Severity::Caution);
        window.click("remedy");
        QVERIFY(columns() > 11 && window.scene().run->converged());
    }

    static void sweepsThatWereCountedOutGetNoTickUntilTheyAreRight() {
        const auto severityAfter = [](int sweeps) {
            return findingsOf(computeScene({.problem = problemOf({{4, 1, 5}, {1, 3, 4}}),
                                            .settings = {.exactSweeps = sweeps}},
                                           {}, {}))
                .severity;
        };
        QCOMPARE(severityAfter(2), Severity::Paused);
        QCOMPARE(severityAfter(20), Severity::Good);
    }
};

QTEST_MAIN(HonestAnswersTest)
#include "honest_answers_test.moc"
