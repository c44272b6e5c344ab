// Iterations, sequences and eigenproblems, from the text that a user brings to the words that they get back.

#include "core/classroom/graphs.h"
#include "core/kinds/iteration/cobweb.h"
#include "core/problem/formula/formula.h"
#include "core/run/observations.h"
#include "tests/app/replies.h"
#include "tests/core/run_checks.h"
#include "tests/ui/test_window.h"
#include "ui/views/plot_widget.h"

#include <QSlider>
#include <QTemporaryDir>

#include <QLineEdit>
#include <numbers>

using namespace aitken;
using namespace aitken::test;
using std::numbers::pi;

namespace {

constexpr double cosineRoot = 0.7390851332151607;

Vector answerOf(const QByteArray& text, const QString& options = {}) {
    return numbersOf(solved(text, options)["x"]);
}

QString summaryOf(const QByteArray& text, const QString& options = {}) {
    write("problem.txt", text);
    const Reply reply = run(("solve problem.txt " + options).trimmed());
    return reply.out + reply.errors;
}

Run tracedRun(const char* text, double start, const Settings& settings) {
    const Problem problem{Problem::ofIteration(text).subject, {.value = start}};
    return solve(makeSetup(problem, settings), settings, {.measuresError = true, .traced = {0}});
}

} // namespace

class KindsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    void initTestCase() { QDir::setCurrent(folder_.path()); }
    void init() { TestWindow::prepare(); }

    static void everyFunctionHasItsDerivative() {
        for (const char* text :
             {"sin x",        "cos x",     "tan x",       "sec x",       "csc x",
              "cot x",        "asin x",    "acos x",      "atan x",      "sinh x",
              "cosh x",       "tanh x",    "asinh x",     "acosh(1+x)",  "atanh x",
              "exp(2x)",      "ln x",      "log2(x)",     "log10(x)",    "sqrt x",
              "cbrt(-x)",     "erf x",     "gamma(x)",    "x!",          "|x-1|",
              "floor(x)",     "x^x",       "(-x)^3",      "1/x",         "atan2(x, x^2)",
              "hypot(x, 2x)", "min(x, 1)", "max(x, x^2)", "avg(x, x^2)", "x < 1 ? x^2 : x"}) {
            const Formula formula(text, std::array{std::string("x")});
            const double quotient =
                (formula(std::array{0.3 + 1e-6}) - formula(std::array{0.3 - 1e-6})) / 2e-6;
            QVERIFY2(std::abs(formula.slope(std::array{0.3}, 0) - quotient) < 1e-7 * (1 + std::abs(quotient)),
                     text);
        }
        for (const char* corner : {"|x|", "sqrt(x^2)", "max(x, 0)", "sign(x)"})
            QVERIFY2(!std::isfinite(Formula(corner, std::array{std::string("x")}).slope(std::array{0.0}, 0)),
                     corner);
    }

    // Burden and Faires, Numerical Analysis, the table of five rearrangements and that of Steffensen's
    // method.
    static void theTextbooksTablesComeOut() {
        VERIFY_NEAR(numbersOf(run("solve --example cubic-1 --json --sweeps 3")["x"]), {-469.7}, 0.05);
        VERIFY_NEAR(numbersOf(run("solve --example cubic-3 --json --accel none --sweeps 10")["x"]),
                    {1.365410062}, 2e-9);
        VERIFY_NEAR(numbersOf(run("solve --example cubic-4 --json --accel none --sweeps 4")["x"]),
                    {1.365264748}, 1e-9);
        VERIFY_NEAR(numbersOf(run("solve --example cubic-4 --json --sweeps 2")["x"]), {1.365265224}, 1e-9);
        VERIFY_NEAR(numbersOf(run("solve --example cubic-5 --json --sweeps 2")["x"]), {1.365262015}, 1e-9);
        const QJsonArray orders = run("solve --example power-3x3 --json --sweeps 5")["orders"].toArray();
        VERIFY_NEAR(numbersOf(orders[0][u"x"]), {1, 0.718182, -0.235915}, 1e-6);
        VERIFY_NEAR({orders[0][u"eigenvalue"].toDouble(), orders[1][u"eigenvalue"].toDouble()},
                    {55.0 / 9, 391.0 / 65}, 1e-12);
    }

    static void anIterationIsReadHoweverItIsWritten() {
        for (const char* text :
             {"x = cos x", "g(t) = cos(t)", "x_{n+1} = \\cos(x_n)", "xₙ₊₁ = cos xₙ, x₀ = 1",
              "p_n = cos(p_{n-1})", "x(k+1) = cos(x(k))", "x^(k+1) = cos(x^(k))\nx^(0) = 1", "xn+1 = cos(xn)",
              "x_new = np.cos(x_old)", "Homework 3\nx = 0.5\nx = cos(x)", "a = 2\nx = a cos(x)/2",
              "$x_{k+1} = \\sqrt{1 - \\sin^2{x_k}}$", R"(\[ x_{k+1} = \frac{x_k + \cos{x_k}}{1 + 1} \])"})
            QVERIFY2(mismatch(answerOf(text), {cosineRoot}, 1e-9).isEmpty(), text);
        QCOMPARE(answerOf("y = x^2\nx = 1 + x y\nx0 = 2; y0 = 3", "--sweeps 0"), (Vector{3, 2}));
        QCOMPARE(answerOf("x = x/2 + 1", "--sweeps 1"), Vector{2}); // a system, whose sweep solves for x
        QCOMPARE(answerOf("x = x/2 + 1", "--sweeps 1 --as iteration"), Vector{1});
    }

    static void marksChooseTheSweep() {
        const QByteArray henon = "x_{n+1} = 1 - 1.4x_n^2 + y_n\ny_{n+1} = 0.3x_n";
        VERIFY_NEAR(answerOf(henon, "--sweeps 2"), {-0.4, 0.3}, 1e-15);
        QCOMPARE(solved(henon, "--sweeps 2 --method gauss-seidel --json")["warnings"].toArray(),
                 QJsonArray{"other-sweep"});
        VERIFY_NEAR(answerOf("x_{n+1} = 1 - y_n^2\ny_{n+1} = x_{n+1}/2", "--sweeps 1"), {1, 0.5}, 0);
    }

    static void whatCannotBeRunIsRefusedWithItsCause() {
        QByteArray many;
        for (int k = 1; k <= 21; ++k)
            many += "x" + QByteArray::number(k) + " = cos(x1)\n";
        const std::vector<std::tuple<QByteArray, const char*, const char*>> cases{
            {"x = cos(x)\ny = cos(x", "", "Line 2: A bracket is not closed"},
            {"x = cos(y)", "", "“y” is not known"},
            {"x_{n+1} = x_n x_{n-1}", "", "more than one"},
            {"x_{n+1} = x_n + x_{n-1}", "", "more than one"},
            {"x = cos(x)\nx = sin(x)", "", "second time"},
            {many, "", "up to 20 unknowns"},
            {"x = " + QByteArray("cos(").repeated(70) + "x" + QByteArray(70, ')'), "--as iteration",
             "nested more than 60"},
            {"x = cos(x)" + QByteArray(" + x").repeated(600), "", "2000 characters"},

            {"x = cos(x)", "--method cg", "jacobi, gauss-seidel, sor, ssor"},
            {"x = cos(x)", "--accel known", "for a sequence"},
            {"x = cos(x)", "--auto", "for a system or a plate"},

            {"s(n) = 1/n", "--accel aitken --restart", "only be watched"},
            {"s(n) = 1/n", "--accel known --known 1/m", "“1/m” cannot be read"},
            {"s(n) = 1/n", "--x0 1", "no --x0"},
            {"sum(n) = 1/ln(n)", "", "no value at n = 1"},
            {"1\n2\n3\n4", "", "--as sequence"},
            {"1 2\n3 4", "--as eigenproblem --x0 0", "start is zero"},
            {"4 1 5\n1 3 4", "--shift 1", "--as eigenproblem"}};
        for (const auto& [text, options, cause] : cases) {
            const Reply reply = solved(text, options);
            QCOMPARE(reply.status, ExitStatus::BadInput);
            VERIFY_SAYS(reply.errors, cause);
        }
    }

    static void theVerdictTellsTheBehavioursApart() {
        VERIFY_SAYS(summaryOf("x = cos(x)"),
                    "0.7390851 attracts: there g′ = −0.6736. That holds only nearby.");
        VERIFY_SAYS(summaryOf("x = x^2 - 2", "--x0 2.2"), "2 repels: there g′ = 4");
        VERIFY_SAYS(summaryOf("x = (x + 2/x)/2", "--x0 1"), "faster than linearly");
        VERIFY_SAYS(summaryOf("x = sin(x)", "--x0 1"), "At the fixed point 0 the derivative has the size 1");
        VERIFY_SAYS(summaryOf("x = x^2 + 1"), "No fixed point was found");
        // The cycle of r x (1 − x) is (r + 1 ± √((r − 3)(r + 1))) / 2r.
        VERIFY_SAYS(run("solve --example logistic").out,
                    "period 2, in which x takes the values 0.51304, 0.79946");
        VERIFY_SAYS(summaryOf("x = 3.5x(1-x)", "--x0 0.2"), "period 4");
        QVERIFY(!summaryOf("x = 3.9x(1-x)", "--x0 0.2").contains("cycle"));
        const Reply left = solved("x = 2 - x^2\ny = ln(x)", "--x0 1.2 --json");
        QCOMPARE(left["status"].toString(), "undefined");
        QCOMPARE(left.status, ExitStatus::NotConverged);
        VERIFY_SAYS(left["summary"].toString(),
                    "Sweep 3 leaves the domain: y = ln(x) has no real value at x = −0.84");
        QCOMPARE(solved("x = exp(x)", "--json")["status"].toString(), "diverged");
        QCOMPARE(solved("x = 1/(x - 1)", "--json --x0 2")["status"].toString(), "undefined");
    }

    static void errorsAreMeasuredFromTheFixedPointThatTheRunReaches() {
        // From 0.2 Newton's method goes to 0, and the sweeps go to 1 − 1/r.
        const Reply reply = solved("x = 2.5x(1-x)", "--x0 0.1 --json");
        VERIFY_NEAR(numbersOf(reply["x"]), {0.6}, 1e-9);
        QVERIFY(reply["error"].toDouble(1) < 1e-9 && reply["warnings"].toArray().isEmpty());
        // Gauss-Seidel's eigenvalue is the product of the two slopes, and Jacobi's are its roots.
        write("pair.txt", "x = sin(y)/2\ny = sin(x)/4");
        VERIFY_NEAR(run("analyse pair.txt --x0 1 --json")["spectral_radius"].toDouble(), 0.125, 1e-12);
        VERIFY_NEAR(run("analyse pair.txt --x0 1 --method jacobi --json")["spectral_radius"].toDouble(),
                    std::sqrt(0.125), 1e-12);
        VERIFY_NEAR(run("analyse --example cubic-3 --json")["best_omega"].toDouble(),
                    1 / (1 + 3 * 1.36523001 / 8), 1e-5);
    }

    static void theObservedOrderIsTheTheorys() {
        VERIFY_NEAR(observedOrder(tracedRun("x = cos(x)", 1, {}), 0), 1, 0.01);
        VERIFY_NEAR(observedOrder(tracedRun("x = (x + 2/x)/2", 1, {}), 0), 2, 0.05);
        VERIFY_NEAR(observedOrder(tracedRun("x = cos(x)", 1, {.acceleration = Acceleration::Steffensen}), 1),
                    2, 0.1);
        VERIFY_NEAR(observedOrder(tracedRun("x = cos(x)", 1, {.acceleration = Acceleration::IronsTuck}), 0),
                    std::numbers::phi, 0.15);
    }

    static void aitkensStepIsOnTheSecant() {
        const Run traced = tracedRun(
            "x = cos(x)", 1, {.method = MethodKind::Sor, .omega = 0.8, .acceleration = Acceleration::Aitken});
        const std::vector<Point> line = Cobweb(traced).secant(2);
        VERIFY_NEAR((line[1].y - line[0].y) / (line[1].x - line[0].x),
                    (line[2].y - line[0].y) / (line[2].x - line[0].x), 1e-12);
        const std::vector<std::vector<Point>> circle =
            zerosOf([](Point at) { return std::hypot(at.x, at.y) - 1; }, {{-2, -2}, {2, 2.1}});
        double length = 0;
        for (int k = 1; k < sizeOf(circle.at(0)); ++k)
            length += std::hypot(circle[0][k].x - circle[0][k - 1].x, circle[0][k].y - circle[0][k - 1].y);
        VERIFY_NEAR(length, 2 * pi, 0.01);
        QVERIFY(zerosOf([](Point at) { return 1 / (at.x - 0.01); }, {{-1, -1}, {1, 1}}).empty());
    }

    static void aLogarithmInAConstantIsPointedOutToo() {
        for (const char* text :
             {"sum(n) = (-1)^(n+1)/n\nlimit = log(2)", "c = log(3)\nx = c cos(x)", "c = log(3)\nx^3 + x = c"})
            QVERIFY2(solved(text).errors.contains("natural logarithm"), text);
    }

    static void sequencesReachTheirLimits() {
        VERIFY_NEAR(answerOf("sum(n) = 1/n!\nn = 0"), {std::numbers::e}, 1e-9);
        VERIFY_NEAR(answerOf("sum(k) = (-1)^(k+1)/k", "--accel shanks --order 8"), {std::numbers::ln2}, 1e-9);
        VERIFY_NEAR(answerOf("a_n = 3 + 2/n - 5/sqrt(n)", "--accel known --known 1/n,1/sqrt(n) --stride 3"),
                    {3}, 1e-11);
        VERIFY_NEAR(answerOf("sum(n) = 1/n^2", "--accel known --known 1/n,1/n^2,1/n^3,1/n^4"), {pi * pi / 6},
                    1e-8);
        // Every other term is zero, which is no sign of having settled.
        QCOMPARE(solved("sum(n) = sin(n pi/2)/n", "--json --accel shanks --order 4 --max-sweeps 60")["status"]
                     .toString(),
                 "max-sweeps");
        for (const char* list : {"7\n4\n2.5\n1.75\n", "[7, 4, 2.5, 1.75]", "7\n4\n2,5\n1,75",
                                 "n\ts\n0\t7\n1\t4\n2\t2.5\n3\t1.75",
                                 "step 1: x = 7.0\nstep 2: x = 4.0\nstep 3: x = 2.5\nstep 4: x = 1.75"})
            QVERIFY2(answerOf(list, "--as sequence --accel aitken --precision 100") == Vector{1}, list);
        const Reply whole = solved("7\n4\n2.5\n1.75\n1.375\n9", "--as sequence --accel aitken --json");
        QVERIFY(whole.status == ExitStatus::Success && whole["sweeps"] == 5 && whole["residual"].isNull());
    }

    static void slowSequencesAreNamed() {
        const auto warningsOn = [](const char* text) {
            return solved(text, "--json --accel aitken --sweeps 20")["warnings"].toArray();
        };
        for (const char* text : {"sum(n) = 1/n^2", "s(n) = cos(1/n)", "s(n) = (1 + 1/n)^n",
                                 "s(n) = 1/sqrt(n)", "sum(n) = 1/n^2.5"})
            QCOMPARE(warningsOn(text), QJsonArray{"logarithmic"});
        for (const char* text : {"sum(n) = 1/n", "s(n) = 2^n", "sum(n) = (-1)^n", "s(n) = sqrt(n)"})
            QCOMPARE(warningsOn(text), QJsonArray{"no-limit"});
        for (const char* text :
             {"sum(n) = 0.99^n", "sum(n) = (-1)^n/n", "sum(n) = 1/n!", "sum(n) = n/2^n", "sum(n) = 0.9^n/n"})
            QCOMPARE(warningsOn(text), QJsonArray());
        VERIFY_SAYS(summaryOf("sum(n) = n^-1.5", "--sweeps 9"), "1/n^0.5,1/n^1.5");
    }

    static void thePowerMethodFindsWhatItSays() {
        const auto eigenvalue = [](const char* matrix, const QString& options = {}) {
            return solved(matrix, "--as eigenproblem --json " + options)["eigenvalue"].toDouble(noValue);
        };
        // The second differences on three points have the eigenvalues 2 and 2 ± √2.
        const char* const differences = "2 -1 0\n-1 2 -1\n0 -1 2";
        VERIFY_NEAR(eigenvalue(differences), 2 + std::numbers::sqrt2, 1e-9);
        VERIFY_NEAR(eigenvalue(differences, "--shift 4"), 2 - std::numbers::sqrt2, 1e-9);
        VERIFY_NEAR(eigenvalue(differences, "--method inverse-power --shift 2 --x0 1,0,0"), 2, 1e-12);
        VERIFY_NEAR(eigenvalue(differences,
                               "--accel anderson --order 2 --precision single --tol 1e-5 --x0 -1,1.3,-1"),
                    2 + std::numbers::sqrt2, 1e-4);
        VERIFY_SAYS(
            summaryOf(differences, "--as eigenproblem --precision 100 --tol 1e-50 --method inverse-power"),
            "right to 50 digits");
        VERIFY_NEAR(eigenvalue("1 -2\n-2 1", "--x0 1,0"), 3, 1e-9); // whose eigenvector is (1, −1)
        VERIFY_NEAR(eigenvalue("-5 1\n0 1"), -5, 1e-9);
        QCOMPARE(solved("1 -2\n-2 1", "--as eigenproblem --json --x0 1")["warnings"].toArray(),
                 QJsonArray{"not-dominant"});
        VERIFY_SAYS(summaryOf("0 2\n1 0", "--as eigenproblem --max-sweeps 50"),
                    "No eigenvalue dominates: 1.41421 and −1.41421");
        VERIFY_SAYS(summaryOf("1 -1\n1 1", "--as eigenproblem --max-sweeps 50"),
                    "No eigenvalue dominates: the complex pair");
    }

    static void everyKindIsSavedAndExported() {
        for (const QString name : {"kepler", "two-curves", "basel", "pagerank-eigenvector"}) {
            QCOMPARE(run("convert --example " + name + " saved.aitken").status, ExitStatus::Success);
            const Reply direct = run("solve --json --example " + name);
            const Reply saved =
                run("solve saved.aitken --json --size 600,400 --page page.html --export-all " + name);
            QCOMPARE(saved.out, direct.out);
            QVERIFY2(QFile::exists(name + "/arithmetic.svg") && QFile::exists(name + "/ratios.csv"),
                     qPrintable(saved.errors));
        }
        for (const QString file : {"matrix.csv", "matrix.mtx"}) {
            run("convert --example power-3x3 " + file);
            VERIFY_NEAR(run("solve --json --as eigenproblem " + file)["eigenvalue"].toDouble(), 6, 1e-8);
        }
        QVERIFY(contentOf("kepler/cobweb.csv").contains("\n1,0.1,0.189850074982"));
        QVERIFY(contentOf("basel/triangle.csv").contains("\n3,1.3611111111111112,1.45"));
    }

    static void theRunFollowsTheTyping() {
        TestWindow window;
        window.pick({"File", "New", "Iteration"});
        window.part("formula text").setFocus();
        window.press(Qt::Key_A, Qt::ControlModifier);
        window.type("x = exp(-x");
        window.settle();
        QCOMPARE(window.words("formula remark"), "Line 1: A bracket is not closed.");
        QCOMPARE(window.part<QPlainTextEdit>("formula text").extraSelections().size(), 1);
        QVERIFY(window.scene().run);
        window.type(")");
        window.settle();
        VERIFY_SAYS(window.verdict(), "0.5671433 attracts");
        window.choose("Extrapolate", "Steffensen");
        VERIFY_SAYS(window.verdict(), "with Steffensen");
        QVERIFY(!window.part("Mode").isVisible());
        for (int edit = 0; edit < 3; ++edit) // Steffensen, Aitken on the way to it, and all the typing
            window.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(window.part<QPlainTextEdit>("formula text").toPlainText(), "x = cos(x)");

        auto& cobweb = window.part<PlotWidget>("cobweb");
        window.drag(cobweb, {cobweb.plotLayout()->pixelOf({1, 1}), cobweb.plotLayout()->pixelOf({0.6, 0.9})});
        QCOMPARE(window.part<QLineEdit>("Start of the iteration").text(), "0.6");
        QCOMPARE(window.scene().run->history.trace(1, 0, 0).value, std::cos(0.6));
    }

    static void theWindowOffersWhatSuitsEachKind() {
        TestWindow window;
        QByteArray sums;
        double sum = 0;
        for (int n = 1; n <= 12; ++n)
            sums += QByteArray::number(sum += 1.0 / (n * n), 'g', 16) + '\n';
        window.paste(sums);
        VERIFY_SAYS(window.verdict(), "convergence is logarithmic");
        QVERIFY(window.part("triangle").isVisible() && !window.part("ω slider").isVisible());
        window.click("remedy");
        VERIFY_NEAR(window.scene().run->last->answer(), {pi * pi / 6}, 1e-6);

        window.document().reset(loadExample("power-3x3"));
        window.choose("Method", "Inverse");
        auto& slider = window.part<QSlider>("Shift slider");
        slider.setValue(578); // Gershgorin's discs reach from −18 to 18
        window.settle();
        QCOMPARE(window.study().settings.shift, 2.8);
        VERIFY_SAYS(window.verdict(), "eigenvalue is 3.");
    }

    static void theSurfaceTurnsAndFollowsTheSweeps() {
        TestWindow window;
        window.press(Qt::Key_U, Qt::ControlModifier);
        QWidget& surface = window.part("surface");
        const QImage first = surface.grab().toImage();
        window.drag(surface, {{200, 150}, {250, 175}});
        QCOMPARE(window.scene().options.viewpoint, (Viewpoint{-10, 40}));
        QVERIFY(surface.grab().toImage() != first);
        QTest::mouseDClick(&surface, Qt::LeftButton);
        QCOMPARE(surface.grab().toImage(), first);
        window.press(Qt::Key_Home, Qt::ControlModifier);
        QVERIFY(surface.grab().toImage() != first);
    }
};

QTEST_MAIN(KindsTest)
#include "kinds_test.moc"
