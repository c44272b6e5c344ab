// Constants, rules, scans and a system along a line. Expected values are closed forms.

#include "core/analysis/sine_transform.h"
#include "core/io/document/document_format.h"
#include "core/problem/sheet.h"
#include "tests/app/replies.h"
#include "tests/core/run_checks.h"
#include "tests/ui/test_window.h"

#include <QImageReader>
#include <QSlider>
#include <QTableView>
#include <QUndoStack>

#include <numbers>
#include <random>

using namespace aitken;
using namespace aitken::test;
using std::numbers::pi;

namespace {

constexpr const char* withA = "a = 0.4\nx + a y + a z = 1\na x + y + a z = 2\na x + a y + z = 3";
constexpr const char* secondDifference = "n = 4\na(i,i) = 2\na(i,i-1) = -1\na(i,i+1) = -1\nb(i) = 1";

Scan scanOf(const Study& study, const Parameter& constant) {
    return scanOver(constant, {}, study, makeSetup(study.problem, study.settings), {}, {});
}

} // namespace

class ConstantsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    void initTestCase() { QDir::setCurrent(folder_.path()); }
    void init() { TestWindow::prepare(); }

    static void eachSpellingOfARuleGivesItsSolution() {
        const std::vector<std::pair<const char*, Vector>> cases{
            {secondDifference, {2, 3, 3, 2}},
            {"n = 3\na_{ij} = if(i == j, 4, 1)\nb_i = 6", {1, 1, 1}},
            {"n = 2\nA[i,j] = 1/abs(i-j)\nA[i,i] = 4\nb[i] = 6\nb(n) = 9", {1, 2}},
            {"k = 2\nn = 2^k - 1\na(i,i) = i\nb(i) = i^2", {1, 2, 3}},
            {"T_{i-1} - 2T_i + T_{i+1} = 0\nT_0 = 100\nT_5 = 0", {80, 60, 40, 20}},
            {"T_i = (T_{i-1} + T_{i+1})/2\nT_1 = 100\nT_5 = 0", {75, 50, 25}},
            {"n = 4\nu[i-1] - 2*u[i] + u[i+1] = 0\nu[n] = 4", {1, 2, 3}},
            {"N = 2\nu_{n+1} - 2u_n + u_{n-1} = 0\nu_{N+1} = 3", {1, 2}},
            {"n = 4\n-u(i-1) + 2u(i) - u(i+1) = 1 for i = 1..n-1", {1.5, 2, 1.5}},
            {"n = 4\n-u(i-1) + 2u(i) - u(i+1) = 1, 1 <= i <= n", {2, 3, 3, 2}},
            {"n = 4\n-x_{i-1} + 2x_i - x_{i+1} = 0\nx_0 = 5\nx_5 = 10", {6, 7, 8, 9}},
            {"n = 2\nT0 = 3\n-T(i-1) + 2T(i) - T(i+1) = 0\nT(0) = T0", {2, 1}},
            {"n = 3\nu(i) - u(i-1) = 1\nu(0) = 3", {4, 5, 6}},
            // u = x − x³, which second differences take exactly.
            {"n = 4\nh = 1/(n+1)\nx_i = i h\nf(x) = 6x\n\\frac{-u_{i-1} + 2u_i - u_{i+1}}{h^2} = f(x_i)",
             {0.192, 0.336, 0.384, 0.288}},
            // The same flux crosses the conductances 2, 3 and 4.
            {"n = 2\nk(i) = 1 + i\nk(i+1)(u(i+1) - u(i)) = k(i)(u(i) - u(i-1))\nu(n+1) = 13", {6, 10}}};
        for (const auto& [text, solution] : cases) {
            const Reply reply = solved(text);
            QVERIFY2(reply.status == ExitStatus::Success, qUtf8Printable(text + reply.errors));
            VERIFY_NEAR(numbersOf(reply["x"]), solution, 1e-7);
        }
    }

    static void aRuleThatCannotBeMeantIsRefusedWithItsCause() {
        const QByteArray rod = "n = 4\n-u(i-1) + 2u(i) - u(i+1) = 1\n";
        const std::vector<std::pair<QByteArray, const char*>> cases{
            {"n = 1e9\na(i,i) = 1", "limit"},
            {"n = 100000\na(i,j) = 1/(i+j)", "limit"},
            {"n = 5\na(i,i) = 1/(i-3)", "a(3,3) has no value"},
            {"n = 2.5\na(i,i) = 1", "whole number"},
            {"n = 3\na(i,i) = 1\nb(n/2) = 1", "whole number"},
            {"n = 3\na(i,i) = j", "j has no value"},
            {"n = 3\na(i,i) = 1\nf(i) = 1", "Nothing uses"},
            {"a(i,i) = 1", "needs a size"},
            {"n = 4\n-u(i-1) + u(i)^2 - u(i+1) = 1", "not linear"},
            {"n = 4\n-u(i-1) + 2u(i) - u(i+1) = 1/(i-2)", "i = 2"},
            {"n = 4\n-x(i-1) + 2x(i) - x(i+1) = 1\nx0 = 1", "an end or the start"},
            {rod + "u(2) = 5", "u(2) is no end"},
            {rod + "u(-1) = 5", "u(-1) is no end"},
            {rod + "v(0) = 5", "Nothing uses"},
            {rod + "u(0) = 1\nu(0) = 2", "second time"},
            {rod + "u(n+1) = u(n)", "must be given a number"},
            {"F_{n+1} = F_n + F_{n-1}\nF_0 = 0\nF_1 = 1", "more than one step"}};
        for (const auto& [text, cause] : cases) {
            const Reply reply = solved(text);
            QVERIFY2(reply.status == ExitStatus::BadInput && reply.errors.contains(cause),
                     qUtf8Printable(text + '\n' + reply.errors));
        }
    }

    static void aBandedRuleTakesAFewStripesWhateverItsSize() {
        const Problem problem = withConstants(readText(secondDifference).study.problem, {{"n", 200'000}});
        QCOMPARE(problem.system()->size(), 200'000);
        QCOMPARE(problem.system()->a.stripeCount(), 3);
    }

    static void everyKindTakesAnotherValue() {
        VERIFY_NEAR(numbersOf(solved(withA, "--set a=1/2")["x"]), {-1, 1, 3}, 1e-8);
        VERIFY_NEAR(numbersOf(solved("r = 3.2\nx = r x (1 - x)", "--x0 0.3 --set r=2.5")["x"]), {0.6}, 1e-8);
        VERIFY_NEAR(numbersOf(solved("q = 0.5 # the ratio\nsum(n) = q^n", "--set q=-0.5")["x"]), {-1.0 / 3},
                    1e-8);
        VERIFY_NEAR(solved(withA, "--as eigenproblem --set a=2")["eigenvalue"].toDouble(), 5, 1e-8);
        VERIFY_NEAR(solved(secondDifference, "--as eigenproblem --set n=5")["eigenvalue"].toDouble(),
                    2 + std::sqrt(3), 1e-8);
        // A plate's nodes take a linear field exactly.
        Plate plate{.width = 2, .height = 2, .columns = 3, .constants = "g = 1\nk = 2g"};
        plate.edges.fill(Boundary::held("k x + g"));
        VERIFY_NEAR(numbersOf(solved(toDocument({.problem = Problem::of(plate)}), "--set g=5")["x"]), {15},
                    1e-8);
        QVERIFY(solved(withA, "--set q=1").errors.contains("“q”. Choose one of a."));
        QVERIFY(solved(withA, "--set a").errors.contains("a name and a number"));
        QVERIFY(solved("a = 1\nk = 1/a\nk x + y = 1\nx + 3y = 2", "--set a=0").errors.contains("no value"));
    }

    /// The cells' formulas must give what reading the text afresh gives.
    static void aCellsFormulaFollowsItsEquation() {
        const QStringList terms{
            "a %1",          "%1/a",       "2*-%1/b",   "(1 + a)%1/2", "%1*a",  "a(%1 - 2y + 1)",
            "3(z - a %1)/b", "|a - 1| %1", "sin(a) %1", "f(a) %1",     "a^2%1", "(%1 + a)(b - 1)",
            "1/3 %1",        "a b",        "-(-%1)"};
        std::mt19937 engine(1);
        for (int trial = 0; trial < 200; ++trial) {
            QString equations = "b = 2a + 1\nf(t) = t^2\n";
            for (const char* unknown : {"x", "y", "z"}) {
                equations += QString("(a + f(b)) ") + unknown;
                for (const char* joint : {" + ", " - ", " = ", " - "})
                    equations +=
                        joint +
                        QString(terms[engine() % terms.size()]).replace("%1", QChar("xyz"[engine() % 3]));
                equations += '\n';
            }
            const Problem moved =
                withConstants(readText("a = 0.4\n" + equations).study.problem, {{"a", -1.7}});
            const Problem fresh = readText("a = -1.7\n" + equations).study.problem;
            for (int row = 0; row < 3; ++row)
                for (int column = 0; column <= 3; ++column)
                    QVERIFY2(std::abs(valueAt(moved, {row, column}) - valueAt(fresh, {row, column})) < 1e-12,
                             qPrintable(equations));
        }
    }

    static void aDocumentKeepsRulesConstantsAndSliders() {
        for (const char* text : {withA, secondDifference, "n = 3\na(i,i) = 2\nx0(i) = i"}) {
            Study study = readText(text).study;
            study.ranges[slidersOf(study).at(0).constant] = {1, 7};
            const Study opened = fromDocument(toDocument(study));
            QCOMPARE(slidersOf(opened), slidersOf(study));
            QCOMPARE(definitionsOf(opened.problem), definitionsOf(study.problem));
            QVERIFY(*opened.problem.system() == *study.problem.system() &&
                    opened.problem.start == study.problem.start);
        }
        const Study unfinished{.problem =
                                   withRule(readText(secondDifference).study.problem, "n = 4\na(i,i) =")};
        QCOMPARE(definitionsOf(fromDocument(toDocument(unfinished)).problem), "n = 4\na(i,i) =");
    }

    static void theStartCanBeAFormula() {
        VERIFY_NEAR(numbersOf(solved(withA, "--sweeps 0 --x0 i^2/n")["x"]), {1.0 / 3, 4.0 / 3, 3}, 1e-15);
        VERIFY_NEAR(numbersOf(solved("n = 2\na(i,i) = 2\nx0(i) = i\nx0(2) = 7", "--sweeps 0 --set n=3")["x"]),
                    {1, 7, 3}, 0);
        QVERIFY(solved(withA, "--x0 1/(i-2)").errors.contains("i = 2"));
    }

    static void aScanFindsWhereItConverges() {
        solved(withA, "--method jacobi --scan a=0.1:0.7:4 --export scan=scan.csv");
        VERIFY_NEAR(columnOf("scan.csv", "a"), {0.1, 0.3, 0.5, 0.7}, 0);
        VERIFY_NEAR(columnOf("scan.csv", "spectral_radius"), {0.2, 0.6, 1, 1.4}, 1e-12);
        QVERIFY(columnOf("scan.csv", "sweeps").at(1) > 0 && columnOf("scan.csv", "sweeps").at(3) < 0);
        // g′ = 2 − r at the fixed point.
        const Scan logistic = scanOf(loadExample("logistic"), {"r", {1.5, 3.4}});
        QCOMPARE(logistic.converging.size(), 1U);
        QVERIFY(std::isinf(logistic.converging[0].lower));
        VERIFY_NEAR(logistic.converging[0].upper, 3, 1e-4);
        // Gauss-Seidel's ρ is |1 − (Ph/2)²| cos²(πh).
        VERIFY_NEAR(scanOf(loadExample("convection-diffusion"), {"P", {0, 80}}).converging.at(0).upper,
                    40 * std::sqrt(1 + std::pow(std::cos(pi / 20), -2)), 0.01);
        // 1 − ρ is about π²/(n+1)².
        VERIFY_NEAR(scanOf(loadExample("second-difference"), {"n", {4, 60}, true}).slope(0), 2, 0.08);
    }

    static void sineCoefficientsUndoTheirSum() {
        for (const int n : {1, 2, 7, 63, 100, 1008}) {
            Vector x(n);
            Vector coefficients(n);
            for (int k = 1; k <= n; ++k) {
                coefficients[k - 1] = std::cos(k * k);
                for (int i = 1; i <= n; ++i)
                    x[i - 1] += coefficients[k - 1] * std::sin(pi * (k * i % (2 * n + 2)) / (n + 1));
            }
            VERIFY_NEAR(sineCoefficients(x), coefficients, 1e-12);
        }
    }

    static void theLineAndTheWavesShowTheError() {
        // The solution is u = i, and a sweep of Jacobi multiplies the second wave by cos(π/2).
        solved("n = 3\n-u(i-1) + 2u(i) - u(i+1) = 0\nu(4) = 4\nx0(i) = i + sin(pi i/4) + sin(pi i/2)",
               "--method jacobi --sweeps 2 --export line=line.csv --export waves=waves.csv");
        VERIFY_NEAR(columnOf("line.csv", "solution"), {1, 2, 3}, 1e-14);
        VERIFY_NEAR(columnOf("line.csv", "error"), {std::sqrt(0.125), 0.5, std::sqrt(0.125)}, 1e-14);
        VERIFY_NEAR(columnOf("waves.csv", "start"), {1, 1, 0}, 1e-14);
        VERIFY_NEAR(columnOf("waves.csv", "now"), {0.5, 0, 0}, 1e-14);
    }

    static void anAnimationAndAPageMoveAConstant() {
        solved(withA, "--scan a=0:0.4 --animate a --frames 5 --size 300,200 --export errors=a.gif --page "
                      "a.html --views errors");
        QCOMPARE(QImageReader("a.gif").imageCount(), 5);
        QVERIFY(contentOf("a.html").contains("\"a = 0.02\"") &&
                contentOf("a.html").contains("The constant a"));
        QVERIFY(solved(withA, "--animate q --export errors=q.gif").errors.contains("“q”"));
    }

    static void aDragIsOneStepOfUndoAndKeepsTheScan() {
        TestWindow window(loadExample("parameter-3x3"));
        window.look("scan");
        const auto scan = window.scene().constantScan;
        auto& slider = window.part<QSlider>("Slider of a");
        const auto handle = [&] {
            return QPointF(8 + (slider.width() - 16.0) * slider.value() / slider.maximum(),
                           slider.height() / 2.0);
        };
        for (const int steps : {1, 2}) {
            window.drag(slider, {handle(), handle() - QPointF(8, 0), handle() - QPointF(16, 0)});
            QCOMPARE(window.document().undoStack()->count(), steps);
        }
        const double a = valueOf(window.study(), {"a"});
        QVERIFY(a < 0.3);
        VERIFY_NEAR(window.scene().diagnosis->spectrum.radius, 2 * std::abs(a), 1e-9);
        QVERIFY(window.scene().constantScan == scan && !window.study().notes.empty());
        window.enter("Greatest a", "2");
        QCOMPARE(window.scene().constantScan->columns.back().value, 2);
    }

    static void aNewNameIsOfferedAsAConstant() {
        TestWindow window(loadExample("paper-2x2"));
        QVERIFY(window.findChildren<QSlider*>(QRegularExpression("^Slider of")).isEmpty());
        auto& sheet = window.part<QTableView>("sheet");
        sheet.model()->setData(sheet.model()->index(0, 0), "3c");
        window.settle();
        window.click("Add a constant");
        window.enter("c", "2");
        QCOMPARE(window.scene().run->model().system->a.at(0, 0), 6);
        QVERIFY(!window.part("Add a constant").isVisible());
    }

    static void aSliderOutlivesAValueThatIsUndefined() {
        TestWindow window(readText("n = 3\nc = 4\na(i,i) = 1/(c - i)\nb(i) = 1").study);
        window.enter("c", "2");
        QVERIFY(window.verdict().contains("a(2,2)"));
        window.enter("c", "5");
        VERIFY_NEAR(window.scene().run->last->answer(), {4, 3, 2}, 1e-12);
    }

    static void aRuleBecomesNumbersInOneAction() {
        TestWindow window(loadExample("second-difference"));
        window.part<QSlider>("Slider of n").triggerAction(QSlider::SliderSingleStepAdd);
        window.look("matrix");
        const QAbstractItemModel& sheet = *window.part<QTableView>("sheet").model();
        QCOMPARE(sheet.rowCount(), 13);
        QVERIFY(!sheet.flags(sheet.index(0, 0)).testFlag(Qt::ItemIsEditable));
        window.click("Turn into numbers");
        QVERIFY(sheet.flags(sheet.index(0, 0)).testFlag(Qt::ItemIsEditable) &&
                slidersOf(window.study()).empty());
        QCOMPARE(window.study().problem.system()->a.at(12, 11), -1);
    }

    static void theLinesAxesHoldStill() {
        TestWindow window(loadExample("cooling-rod"));
        const Plot last = findView("line")->plot(window.scene());
        window.workbench().showSweep(3);
        window.settle();
        const Plot early = findView("line")->plot(window.scene());
        QVERIFY(early.y.range == last.y.range && early.curves.back().points != last.curves.back().points);
    }
};

QTEST_MAIN(ConstantsTest)
#include "constants_test.moc"
