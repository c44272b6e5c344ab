// Iterations and sequences as books, pages and programs write them, and the lines around any typed problem.

#include "core/problem/typed_iteration.h"
#include "core/problem/typed_sequence.h"
#include "tests/io/reading_checks.h"

#include <numbers>

using namespace aitken;
using namespace aitken::test;

namespace {

/// The start, and then g of the start. Empty for another kind of problem.
Vector firstStepOf(const Problem& problem) {
    if (!problem.iteration())
        return {};
    const FixedPointMap& map = *problem.iteration()->map;
    Vector values = startVector(problem.start, map.size());
    const Vector at = map.withConstants(values);
    for (const FixedPointMap::Rule& rule : map.rules)
        values.push_back(rule.formula(at));
    return values;
}

void checkSteps(std::initializer_list<const char*> texts, const Vector& expected) {
    for (const char* text : texts) {
        Vector step;
        const QString refusal = refusalOf([&] { step = firstStepOf(readText(text).study.problem); });
        QVERIFY2(
            std::ranges::equal(step, expected, [](double a, double b) { return std::abs(a - b) < 1e-14; }),
            qPrintable(QString("%1: %2%3").arg(text, refusal, spelt({step}))));
    }
}

} // namespace

class TypedTest : public QObject {
    Q_OBJECT

private slots:
    static void findsTheStartByAnyName() {
        checkSteps({"x_{n+1} = cos(x_n)\nx_1 = 2", "g(x) = cos(x)\np0 = 2", "x = cos(x)\np_0 = 2",
                    "x(1) = 2\nx(k+1) = cos(x(k))", "x = 2\nx = cos(x)", "x = cos(x) with x_0 = 2",
                    R"($x_{n+1} = \cos x_n \quad x_0 = 2$.)", R"((b) x_{n+1} = \cos(x_n), n \geq 0, x_0 = 2)",
                    "x = cos(x)\nInitial guess: 2", "x = cos(x)\nStart:\n2",
                    "Use the iteration x = cos x starting from 2", "x_new = cos(x_old)\nx_old = 2",
                    "a = 1\nx = cos(x); x0 = 2a", "p_n = cos(p_n-1), p_0 = 2, tol = 1e-5",
                    R"(x_{n+1} = \cos{x_n} \quad (n = 0, 1, 2, \ldots), \quad x_0 = 2)"},
                   {2, std::cos(2)});
        checkSteps(
            {"x = cos(y)\ny = sin(x)\n(x0, y0) = (1, 2)", "x = cos(y)\ny = sin(x)\nx0 = (1, 2)",
             "x1 = cos(x2)\nx2 = sin(x1)\nx0 = [1; 2];",
             "g1(u, v) = cos(v)\ng2(u, v) = sin(u)\nu0 = 1 and v0 = 2",
             "x = cos(y)\ny = sin(x)\nx0 = np.array([1, 2])",
             R"(x_1 = \cos x_2 \\ x_2 = \sin x_1 \\ \mathbf{x}^{(0)} = \begin{pmatrix} 1 \\ 2 \end{pmatrix})"},
            {1, 2, std::cos(2), std::sin(1)});
    }

    static void refusesWordsThatMayChangeTheProblem() {
        const std::initializer_list<std::pair<const char*, const char*>> cases{
            {"Find the negative root of\nx^2 = 2", "negative root"},
            {"x = x^2\nFirst try 0.5", "First try 0.5"},
            {"g(x) = x^2 on [0.5, 2]", "on [0.5, 2]"},
            {"sum(n) = 1/2^n\nn from 0 to infinity", "n from 0"},
            {"sum(n) = 1/2^n for odd n", "for odd n"},
            {"sum(n) = 1/2^n for n in [1, 10]", "n in [1, 10]"}};
        for (const auto& [text, words] : cases) {
            const auto read = [source = text](const ReadOptions& options) {
                return readText(source, options);
            };
            const QString refusal = refusalOf([&] { read({}); });
            QVERIFY2(refusal.contains(words) && refusal.contains("may change"), text);
            QVERIFY2(!read({{Interpretation::UnusedIsSkipped}}).warnings.isEmpty(), text);
        }
        for (const auto& [text, words] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"sin(x) = 0.5\nwith x in degrees", "radians"},
                 {"4x + y = 5\nx + 3y = 4\nTake 5 as the first guess", "start in words"},
                 {"n = 5\n-u(i-1) + 2u(i) - u(i+1) = 1\nThe left end is held at 100", "held at 100"},
                 {"n = 20\n-u(i-1) + 2u(i) - u(i+1) = 1 for i in [1, 9]", "i in [1, 9]"},
                 {"Use damping 0.5:\nA -> B\nB -> A", "damping 0.5"}})
            QVERIFY2(refusalOf([source = text] { readText(source); }).contains(words), text);
    }

    static void skipsWordsThatCannot() {
        checkSteps({"Exercise 3 from page 45, with 4 iterations\nx = cos(x)", "Square root of 2\nx = cos(x)",
                    "Go on until the error is less than 0.001\nx = cos(x)"},
                   {0, 1});
        checkSteps(
            {"Find the positive root\nx = cos(x) on [0, 3]\nx0 = 2", "x = cos(x)\nThe search starts at 2"},
            {2, std::cos(2)});
        QCOMPARE(
            readText("Sum from 1 to infinity\nsum(n) = 1/2^n").study.problem.sequence()->rule->firstIndex, 1);
        QCOMPARE(rowsOf(readText("A rod on [0, 1]\n4x - y = 5\n2x + 3y = 7").study.problem), plain);
    }

    static void readsAFunctionInAnyLanguage() {
        checkSteps({"g = @(x) exp(-x);\nx0 = 1;", "g = lambda x: math.exp(-x)\nx0 = 1",
                    "import numpy as np\ndef g(x):\n    \"\"\"the map\"\"\"\n    return np.exp(-x)\nx0 = 1",
                    "g <- function(x) exp(-x)\nx0 <- 1", "g <- function(x) {\n  return(exp(-x))\n}\nx <- 1",
                    "function y = g(x)\n  y = exp(-x);\nend\nx0 = 1;",
                    "function g(x)\n  exp(-x)\nend\nx0 = 1", "g = x -> exp(-x); x0 = 1",
                    "Q3\ndef g(x: float) -> float: return exp(-x)\nx0 = 1",
                    "x = 1/h(x)\nwhere h(t) = exp(t)\nx0 = 1",
                    "x = 1\nfor k = 1:10\n  xnew = exp(-x);\n  x = xnew;\nend",
                    "x_{n+1} = g(x_n) = e^{-x_n}, x_0 = 1"},
                   {1, std::exp(-1)});
        checkSteps({"f(x) = x^2 - 2\nf'(x) = 2x\nx_{n+1} = x_n - f(x_n)/f'(x_n)\nx_0 = 2"}, {2, 1.5});
    }

    static void stepsALinearRecurrenceAsItIsWritten() {
        checkSteps({"P_{n+1} = 0.8 P_n + 30\nP_0 = 100", "P_n+1 = 0.8P_n + 30, P_0 = 100",
                    "5P(t+1) = 4P(t) + 150; P(0) = 100",
                    "P = 100\nfor i in range(5):\n    P = 0.8*P + 30\n    print(P)"},
                   {100, 110});
    }

    static void marksChooseTheMethodOfASystem() {
        const auto methodOf = [](const char* text) {
            return settingsFor(readText(text), {.method = MethodKind::Ssor}).method;
        };
        QCOMPARE(methodOf("x^(k+1) = (7 - y^(k))/5\ny^(k+1) = (18 - 2x^(k))/8"), MethodKind::Jacobi);
        QCOMPARE(methodOf("5x^(k+1) + y^(k) = 7\n2x^(k) + 8y^(k+1) = 18"), MethodKind::Jacobi);
        QCOMPARE(methodOf("x_new = (7 - y)/5\ny_new = (18 - 2x)/8"), MethodKind::Jacobi);
        QCOMPARE(methodOf("x^(k+1) = (7 - y^(k))/5\ny^(k+1) = (18 - 2x^(k+1))/8"), MethodKind::GaussSeidel);
        QCOMPARE(methodOf("x = (7 - y)/5\ny = (18 - 2x)/8"), MethodKind::Ssor);
    }

    static void readsASystemInTheSameLanguage_data() {
        addRows<Accepted>({
            {"functions", "sqrt(16)x - cos(0) y = 5\n2x + 3y = 7", plain},
            {"constants", "a = 2\n2a x - y = 5\nax + 3y = 7", plain},
            {"a helper", "h(t) = 2t\nh(2x) - y = 5\nh(x) + 3y = 7", plain},
            {"space between equations", "4x - y = 5   2x + 3y = 7", plain},
            {"names with brackets", "4PR(A) - PR(B) = 5\n2PR(A) + 3PR(B) = 7", plain},
            {"numbers in brackets",
             "PR(1) = (5 + PR(2))/4\nPR(2) = 7 - 2PR(1)",
             {{1, -0.25, 1.25}, {2, 1, 7}}},
            {"words that hold functions", "4 cost - tax = 5\n2 cost + 3 tax = 7", plain},
            {"numbered behind", "4x - y = 5 ... (1)\n2x + 3y = 7 ... (2)", plain},
            {"e as an unknown", "4d - e = 5\n2d + 3e = 7", plain},
            {"e as a number", "x + y = e\nx - y = pi", {{1, 1, std::numbers::e}, {1, -1, std::numbers::pi}}},
            {"a value as an equation", "y = 3\nx + y = 5", {{0, 1, 3}, {1, 1, 5}}},
        });
    }
    static void readsASystemInTheSameLanguage() { checkAccepted(); }

    static void readsSequencesAndSeries() {
        const std::vector<std::tuple<const char*, double, double>> firstTerms{
            {R"(\sum_{k=0}^{\infty} \frac{1}{2^k})", 1, 1.5},
            {R"(S = 4\sum_{n=1}^\infty (-1)^n/n)", -4, -2},
            {R"(s_n = \sum_{k=1}^{n} k)", 1, 3},
            {"∑ 1/n²", 1, 1.25},
            {"Σ(n) = 1/n", 1, 1.5},
            {"h = 1/2^n\ns(n) = 1 + h", 1.5, 1.25},
            {"n = 2\nh = 1/2^n\ns(n) = 1 + h", 1.25, 1.125},
            {"a_n = 6/n, n ≥ 2", 3, 2},
            {"h(n) = n^2\ns(n) = h(n+1) - h(n)", 3, 5}};
        for (const auto& [text, first, second] : firstTerms) {
            const Problem problem = readText(text).study.problem;
            QVERIFY2(problem.sequence(), text);
            const SequenceRule& rule = *problem.sequence()->rule;
            QVERIFY2(rule.term(0, 0) == first && rule.term(1, first) == second, text);
        }
        QCOMPARE(
            readText(R"(\frac{\pi^2}{6} = \sum_{k=1}^\infty 1/k^2)").study.problem.sequence()->rule->limit,
            std::optional(std::numbers::pi * std::numbers::pi / 6));
        const Reading counted =
            readText("Step-1, x = 7\nStep-2, x = 4\nStep-3, x = 2.5", {.kind = ProblemKind::Sequence});
        QCOMPARE(counted.study.problem.sequence()->rule->listed, (Vector{7, 4, 2.5}));
    }

    static void dropsNoLine_data() {
        addRows<Refused>({
            {"misspelt start", "x = cos(x)\nxo = 1", 2, "Nothing uses \"xo = 1\""},
            {"spare constant of a sequence", "s(n) = 1/n\nm = 3", 2, "Nothing uses \"m = 3\""},
            {"spare function", "f(x) = x^2 - 2\ng(x) = 2/x", 1, "Nothing uses \"f(x) = x^2 - 2\""},
            {"spare vector", "4x - y = 5\n2x + 3y = 7\ntrial = (1, 2)", 3, "Nothing uses"},
            {"two starts", "x = cos(x)\nx0 = 1\nx1 = 2", 3, "second start"},
            {"a start in words", "x = cos(x)\nStart near 2 or so", 2, "\"Start near 2 or so\""},
            {"a start by its name, in words", "x = cos(x)\nTake x0 as 2", 2, "start in words"},
            {"misspelt start of a system", "4x - y = 5\n2x + 3y = 7\nxo = 1", 3, "Nothing uses \"xo = 1\""},
            {"a recurrence that is not solved", "x_{n+1} - 0.5x_n = 3", 1, "must be one name"},
            {"a start before the formula", "Starting at 2, solve x = cos(x)", 1, "start in words"},
            {"a start too long", "x = cos(x)\nx0 = (1, 2)", 2, "2 values"},
            {"a call", "g(x) = cos(x)\niterate(g, 1.5)", 2, "\"iterate(g, 1.5)\""},
            {"a condition", "x = 1\nwhile x > 1:\n    x = cos(x)", 2, "\"while x > 1:\""},
            {"a long function", "def g(x):\n    y = x*x\n    return y", 1, "one expression"},
            {"a long function in MATLAB", "function y = g(x)\ny = cos(x);\ny = y/2;\nend", 1,
             "one expression"},
            {"a function that calls itself", "x = h(x)\nh(x) = h(x) + 1", 1, "calls itself"},
            {"a loose mark", "x_n+1 = x_n + x_n-1", 1, "\"x_n-1\" may be a sum"},
            {"mixed marks", "x_{k+1} = y_k\ny_{k+1} = x_k + z_k\nz_{k+1} = x_{k+1}", 3, "Keep to one"},
            {"a finite sum", R"(\sum_{k=1}^{10} 1/k)", 1, "without end"},
            {"a sum and more", R"(\sum_{k=1}^\infty 1/k^2 + 1)", 1, "in brackets"},
            {"the line is quoted", "x = cos(x)\ny = (x + 7)^1/3", 2, "The line is \"y = (x + 7)^1/3\""},
        });
    }
    static void dropsNoLine() { checkRefused(); }

    static void helpersCannotUnfoldWithoutEnd() {
        QByteArray text = "h0(x) = x + x\n";
        for (int k = 1; k < 30; ++k)
            text += QString("h%1(x) = h%2(x) + h%2(x)\n").arg(k).arg(k - 1).toUtf8();
        QVERIFY(refusalOf([&] { readBytes(text + "x = cos(h29(x))"); }).contains("too long"));
    }

    static void offersTheLikelyReadingsOfARefusedText() {
        const auto read = [](const ReadOptions& options) { return readText("x = cos(x)\nxo = 2", options); };
        const std::vector<Offer> offers = offersFor(read);
        QCOMPARE(offers.size(), 2U);
        QCOMPARE(firstStepOf(read(offers[0].options).study.problem), (Vector{2, std::cos(2)}));
        QCOMPARE(firstStepOf(read(offers[1].options).study.problem), (Vector{0, 1}));
    }

    static void aPasteKeepsItsOwnKind() {
        QVERIFY(readBeside(Problem::ofIteration("x = cos(x)"), "s(n) = 1/n").study.problem.sequence());
        QVERIFY(readBeside(Problem::ofSequence("s(n) = 1/n"), "g(x) = cos(x)").study.problem.iteration());
    }

    static void refusesTooLongATextAtOnce() {
        QVERIFY(refusalOf([] {
                    readBytes(QByteArray("x + y = 1\n").repeated(10'000'001));
                }).contains("limit of 100 MB"));
    }

    static void saysWhichLogarithmItTook() {
        QVERIFY(readText("x = log(x + 2)").warnings.join(u' ').contains("natural logarithm"));
        QVERIFY(readText("x = ln(x + 2) + log(x + 2, 10)").warnings.isEmpty());
        QVERIFY(contains(TypedIteration("x = log(x + 2)").assumption, "natural logarithm"));
    }

    static void keepsATextAsItIsTypedWhereItCan() {
        const char* const typed = "r = 3.2   # try 3.5\nx = r x (1 - x)";
        QCOMPARE(readText(typed).study.problem.iteration()->text, typed);
        QCOMPARE(readText(R"($x_{k+1} = \frac{1}{x_k + 1}$, $x_0 = 1$)").study.problem.iteration()->text,
                 "x_{k+1} = (1/(x_{k} + 1))");
    }
};

QTEST_GUILESS_MAIN(TypedTest)
#include "typed_test.moc"
