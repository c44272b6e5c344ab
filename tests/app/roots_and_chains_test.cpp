// Equations in one unknown, Markov chains, and pins that keep a formula. Expected values are closed forms, or
// Burden and Faires' tables in "Numerical Analysis", chapter 2.

#include "core/classroom/exercise.h"
#include "core/classroom/marking.h"
#include "core/io/document/document_format.h"
#include "core/io/reading/reader.h"
#include "core/io/reading/written_work.h"
#include "core/io/report/pins.h"
#include "core/problem/sheet.h"
#include "tests/app/replies.h"
#include "tests/core/run_checks.h"
#include "tests/ui/test_window.h"

#include <numbers>

using namespace aitken;
using namespace aitken::test;
using std::numbers::pi;

namespace {

constexpr double wallisRoot = 2.0945514815423266;

Vector answerOf(const QByteArray& text, const QString& options = {}) {
    return numbersOf(solved(text, options)["x"]);
}

bool warns(const Reply& reply, const char* code) {
    return reply["warnings"].toArray().contains(code);
}

} // namespace

class RootsAndChainsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    void initTestCase() { QDir::setCurrent(folder_.path()); }
    void init() { TestWindow::prepare(); }

    static void eachSpellingOfAnEquationGivesItsRoot() {
        for (const char* text : {"f(x) = x^3 - 2x - 5", "x^3 = 2x + 5", "f(x) = x^3 - 2x - 5 = 0",
                                 "t^3 - 2t = 5\nt0 = 3", "f = @(x) x.^3 - 2*x - 5;",
                                 "f(x) = x^3 - 2x - 5\nf'(x) = 3x^2 - 2\nx0 = 2", "c = 5\nx^3 - 2x - c = 0"})
            for (const char* options : {"", "--accel steffensen", "--method bisection"})
                VERIFY_NEAR(answerOf(text, options), {wallisRoot}, 1e-8);
        VERIFY_NEAR(answerOf("x^2 = 2 in the interval [-3, -1]", "--method bisection --sweeps 2"), {-1.5}, 0);
        VERIFY_NEAR(answerOf("g(x) = cos(x)"), {0.7390851332}, 1e-9);
        VERIFY_NEAR(answerOf("f(x) = cos(x)", "--as iteration"), {0.7390851332}, 1e-9);
        VERIFY_NEAR(answerOf("f(x) = cos(x)"), {pi / 2}, 1e-9);
    }

    static void aRootAskedForInAnIntervalLiesInIt() {
        for (const char* text :
             {"sin(x) = 0 on [1, 4]", "sin(x) = 0, x in [1, 4]", "sin(x) = 0 on (1, 4)", "sin(x) = 0, [1, 4]",
              "sin(x) = 0 for 1 ≤ x ≤ 4", "sin(x) = 0\n1 < x < 4",
              "Find the root between 1 and 4 of\nsin(x) = 0", "Interval: [1, 4]\nsin(x) = 0",
              "Find the root (between 1 and 4) of\nsin(x) = 0", "Find the root in [1, 4]: sin(x) = 0",
              "sen(y) = 0 entre 1,5 y 3π/2", "f(x) = sin(x)\na = 1\nb = 4",
              "Show that sin(x) = 0 has a root in [1, 4]", "Find the root near 3 of sin(x) = 0",
              "c = 0.5\nc sin(x) = 0 on [1, 4]\nwhere 0 < c < 1"})
            VERIFY_NEAR(answerOf(text), {pi}, 1e-8);
        QVERIFY(solved("x^2 = 2 on [5, 6]").errors.contains("same sign"));
        QVERIFY(solved("sin(x) = 0 on [1, 4]\nx0 = 1.5").errors.contains("second start"));
        QVERIFY(solved("sin(x) = 0 on [1, 4]", "--method newton")["summary"].toString().contains(
            "not between 1 and 4"));
    }

    static void aSavedChainKeepsItsStartAsTyped() {
        const Cell start{0, 3};
        const Problem chain = readText("A -> B\nB -> A, B").study.problem;
        const Study study{.problem = withCells(chain, std::array{CellEdit{start, 1.0 / 3, "1/3"}})};
        QCOMPARE(textAt(readBytes(toDocument(study)).study.problem, start), "1/3");
    }

    static void theStepsAreTheTextbooks() {
        const QString starts = "--x0 0.5," + QString::number(pi / 4, 'g', 17);
        VERIFY_NEAR(answerOf("cos(x) - x = 0\nx0 = pi/4", "--sweeps 2"), {0.7390851781}, 1e-10);
        VERIFY_NEAR(answerOf("cos(x) - x = 0", starts + " --method secant --sweeps 3"), {0.7390851493},
                    1e-10);
        VERIFY_NEAR(answerOf("cos(x) - x = 0", starts + " --method false-position --sweeps 3"),
                    {0.7390848638}, 1e-10);
        VERIFY_NEAR(answerOf("x^3 + 4x^2 - 10 = 0", "--x0 1,2 --method bisection --sweeps 13"), {1.365112305},
                    1e-9);
    }

    static void theVerdictNamesWhatHappened() {
        struct Case {
            const char* text;
            const char* options;
            const char* words;
            bool hasRoot;
        };
        for (const auto& [text, options, words, hasRoot] :
             std::to_array<Case>({{"x^2 = 2", "--x0 1", "simple root", true},
                                  {"(x - 1)^3 (x + 2) = 0", "--x0 2", "multiplicity 3", true},
                                  {"abs(x - 1) = 0", "--x0 3", "corner", true},
                                  {"x^3 - 2x + 2 = 0", "--x0 0", "cycle", false},
                                  {"x^2 = 2", "--x0 0", "flat", false},
                                  {"atan(x) = 0", "--x0 2", "escape", false},
                                  {"x exp(-x) = 0", "--x0 2", "escape", false},
                                  {"tan(x) = 0", "--x0 1,2 --method bisection", "pole", false},
                                  {"ln(x) = 0", "--x0 3", "domain", false}})) {
            const Reply reply = solved(text, options);
            QVERIFY2(reply["summary"].toString().contains(words), qPrintable(reply["summary"].toString()));
            QCOMPARE(reply["status"] == "converged", hasRoot);
        }
        QCOMPARE(solved("x^2 + 1 = 0", "--x0 0.3")["status"].toString(), "max-sweeps");
        QVERIFY(solved("x^2 = 2", "--x0 2,3 --method bisection").errors.contains("same sign"));
    }

    static void workOnAnEquationIsMarkedStepByStep() {
        const Study study = loadExample("wallis-cubic");
        const Setup setup = makeSetup(study.problem, study.settings);
        const auto marked = [&](const char* text) {
            return markSteps(*setup.iteration, study.settings, readWrittenWork(text, {3}).work);
        };
        QVERIFY(!marked("2.36\n2.127\n2.095").firstMistake);
        QCOMPARE(marked("3.64").firstMistake->slip, Slip::WrongWay);
        // From 2.5 the tangent leads to 2.5 − 5.625/16.75.
        QCOMPARE(marked("2.50\n2.164").sweeps.at(1).at(0).mark, Mark::FollowsOn);
    }

    static void aPinKeepsItsFormula() {
        Study study = withOwnPin(readText("x = cbrt(2x + 5)\nx0 = 2").study);
        study.problem = readText("x = x - (x^3 - 2x - 5)/(3x^2 - 2)\nx0 = 2").study.problem;
        TestWindow window(fromDocument(toDocument(study)));
        QCOMPARE(window.study().pins.at(0).name, "x = cbrt(2x + 5)");
        const std::vector<Curve> curves = findView("errors")->plot(window.scene()).curves;
        QVERIFY(curves.front().points.size() != curves.back().points.size());
        VERIFY_NEAR(window.scene().pins.at(0).run->history.trace(1, 0, 0).value, std::cbrt(9), 1e-15);
    }

    static void eachFormOfAChainGivesItsShares() {
        VERIFY_NEAR(answerOf("0.9 0.1\n0.4 0.6", "--as chain"), {0.8, 0.2}, 1e-9);
        VERIFY_NEAR(answerOf("0.9 0.4\n0.1 0.6", "--as chain"), {0.8, 0.2}, 1e-9);
        // With B linking nowhere, A gets 1/(2 + d).
        VERIFY_NEAR(answerOf("A -> B\nB ->"), {1 / 2.85, 1.85 / 2.85}, 1e-9);
        VERIFY_NEAR(answerOf("A → B", "--set damping=0.5"), {0.4, 0.6}, 1e-9);
        VERIFY_NEAR(answerOf("damping = 1\nA -> B, C\nB -> C\nC -> A"), {0.4, 0.2, 0.4}, 1e-9);
        for (const char* text : {"A -> B (0.3), C (0.7)\nB -> A", "A -> B C\nB -> C\nC -> A",
                                 "A -> none\nB -> A", "A -> B\nB -> A\nC"})
            QCOMPARE(solved(text).status, ExitStatus::BadInput);
        QVERIFY(solved("0.9 0.3\n0.4 0.6", "--as chain").errors.contains("row 1 sums to 1.2"));
    }

    static void theVerdictTellsAPeriodAndSeveralSteadyStates() {
        const Reply periodic = solved("0 1 0\n0 0 1\n1 0 0", "--as chain --x0 1,0,0");
        QVERIFY(warns(periodic, "periodic") && periodic["status"] != "converged" &&
                periodic["summary"].toString().contains("3 steps"));
        const Reply ruin = solved("1 0 0\n0.3 0 0.7\n0 0 1", "--as chain --x0 0,1,0");
        QVERIFY(warns(ruin, "singular"));
        VERIFY_NEAR(numbersOf(ruin["x"]), {0.3, 0, 0.7}, 1e-15);
    }

    /// All but the hub link to it alone, and it links to them all: the hub gets (d + (1 − d)/n)/(1 + d).
    static void manyPagesStaySparse() {
        constexpr int pages = 100'000;
        QByteArray links;
        for (int page = 1; page < pages; ++page)
            links += "hub -> p" + QByteArray::number(page) + " -> hub\n";
        const Reply reply = solved(links);
        QCOMPARE(reply["status"].toString(), "converged");
        VERIFY_NEAR(numbersOf(reply["x"]).at(0), (0.85 + 0.15 / pages) / 1.85, 1e-8);
    }

    static void anEigenproblemByRowsOffersItsChain() {
        TestWindow window(readText("0.9 0.1\n0.4 0.6", {.kind = ProblemKind::Eigenproblem}).study);
        QVERIFY(window.verdict().contains("rows sum to 1"));
        window.click("remedy");
        VERIFY_NEAR(window.scene().run->last->answer(), {0.8, 0.2}, 1e-9);
    }

    static void theStepsByHandGiveEachExercisesAnswer() {
        for (const auto& technique : choices<Technique>())
            for (unsigned seed = 1; seed <= 20; ++seed) {
                const Exercise exercise = makeExercise({.seed = seed, .technique = technique.value});
                VERIFY_NEAR(runByHand(exercise).last->answer(), exercise.solution,
                            exercise.recipe.isSystem() ? 0.5 : 0.01);
            }
        run("exercises newton.tex --method newton --count 3");
        QCOMPARE(contentOf("newton.tex").count("Newton"), 3);
        QCOMPARE(run("exercises no.tex --method newton --behaviour reorder").status, ExitStatus::BadInput);
    }
};

QTEST_MAIN(RootsAndChainsTest)
#include "roots_and_chains_test.moc"
