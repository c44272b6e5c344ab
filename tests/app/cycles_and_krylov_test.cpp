// The textbook's multigrid cycle, further splittings, and the views of Krylov methods. Expected values are
// closed forms, or come from dense matrices that are built here from the definitions.

#include "core/classroom/polynomial.h"
#include "core/classroom/stages.h"
#include "core/scene/picture.h"
#include "tests/app/replies.h"
#include "tests/core/run_checks.h"
#include "tests/core/sample_plates.h"
#include "tests/ui/test_window.h"

#include <QImageReader>

#include <numbers>

using namespace aitken;
using namespace aitken::test;
using std::numbers::pi;

namespace {

using Rows = std::vector<Vector>;

QByteArray rod(int n, const char* right = "1") {
    return "n = " + QByteArray::number(n) + "\n-u(i-1) + 2u(i) - u(i+1) = " + right;
}

double analysed(const QByteArray& text, const QString& options, const char* key = "spectral_radius") {
    write("problem.txt", text);
    return run("analyse problem.txt --json " + options)[key].toDouble(noValue);
}

Vector times(const Rows& a, const Vector& x) {
    Vector y;
    for (const Vector& row : a)
        y.push_back(std::inner_product(row.begin(), row.end(), x.begin(), 0.0));
    return y;
}

/// P by columns, along a line if `up` is 1.
Rows interpolation(int across, int up) {
    const auto hat = [](int fine, int coarse, int size) {
        return size == 1 ? 1 : std::max(0.0, 1 - std::abs(fine - 2 * coarse - 1) / 2.0);
    };
    Rows columns;
    for (int l = 0; l < std::max(up / 2, 1); ++l)
        for (int k = 0; k < across / 2; ++k) {
            Vector& column = columns.emplace_back();
            for (int node = 0; node < across * up; ++node)
                column.push_back(hat(node % across, k, across) * hat(node / across, l, up));
        }
    return columns;
}

/// With one Gauss-Seidel sweep before and one after. Sweeps solve the last level too.
Vector denseCycle(const Rows& a, int across, int up, const Vector& b, Vector x, int visits) {
    const auto smooth = [&](int sweeps) {
        for (int turn = 0; turn < sweeps * sizeOf(x); ++turn) {
            const int i = turn % sizeOf(x);
            x[i] += (b[i] - times(a, x)[i]) / a[i][i];
        }
    };
    if (std::max(across, up) <= 2)
        return smooth(300), x;
    smooth(1);
    const Rows p = interpolation(across, up);
    Rows coarse(p.size(), Vector(p.size()));
    for (int j = 0; j < sizeOf(p); ++j)
        for (int i = 0; i < sizeOf(p); ++i)
            coarse[i][j] = dot(p[i], times(a, p[j]));
    Vector r = b;
    addScaled(r, -1.0, times(a, x));
    Vector correction(p.size());
    for (int visit = 0; visit < visits; ++visit)
        correction = denseCycle(coarse, across / 2, std::max(up / 2, 1), times(p, r), correction, visits);
    for (int j = 0; j < sizeOf(p); ++j)
        addScaled(x, correction[j], p[j]);
    smooth(1);
    return x;
}

Rows rowsOf(const SparseMatrix& a) {
    Rows rows(a.size(), Vector(a.size()));
    for (const auto& [i, j, value] : a.entries())
        rows[i][j] = value;
    return rows;
}

} // namespace

class CyclesAndKrylovTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    void initTestCase() { QDir::setCurrent(folder_.path()); }
    void init() { TestWindow::prepare(); }

    static void aCycleIsItsDefinition() {
        std::vector<std::tuple<Problem, int, int>> cases;
        for (const int n : {3, 4, 7, 10, 21, 70})
            cases.emplace_back(
                readText(QString("n = %1\n1.2u(i-1) - (2 + 1/i) u(i) + 0.8u(i+1) = sin(i)").arg(n))
                    .study.problem,
                n, 1);
        for (const auto& [across, up] : {std::pair{7, 7}, {10, 10}, {11, 9}})
            for (const Stencil stencil : {Stencil::FivePoint, Stencil::NinePoint})
                cases.emplace_back(Problem::of(samples::heldPlate(across + 2, up + 2, stencil)), across, up);
        for (const auto& [problem, across, up] : cases) {
            const Setup setup = makeSetup(problem);
            const LinearSystem& system = setup.analysis().system();
            for (const CycleShape shape : {CycleShape::V, CycleShape::W}) {
                const Vector wanted = denseCycle(rowsOf(system.a), across, up, system.b,
                                                 Vector(system.size()), shape == CycleShape::W ? 2 : 1);
                for (const Precision precision : {Precision::Double, Precision::Single})
                    VERIFY_NEAR(solve(setup, {.method = MethodKind::VCycle,
                                              .cycle = shape,
                                              .precision = precision,
                                              .exactSweeps = 1})
                                    .last->answer(),
                                wanted, 1000 * roundoffOf(precision) * norm(wanted));
            }
        }
    }

    static void theCyclesRadiusIsTheTheorys() {
        VERIFY_NEAR(
            analysed(rod(15), "--method v-cycle --smoother jacobi --omega 0.6666666666666666 --levels 2"),
            1.0 / 9, 1e-9);
        VERIFY_NEAR(analysed(rod(15), "--method v-cycle --levels 2 --smoothing 0,0"), 1, 1e-9);
        QCOMPARE(solved(rod(63), "--method v-cycle --ordering red-black")["sweeps"].toInt(), 1);
        for (const char* example : {"bracket", "fin", "textbook-plate-insulated"}) {
            const Reply reply = run(
                QString("solve --example %1 --nodes 130 --method v-cycle --accel none --json").arg(example));
            QVERIFY2(reply["status"] == "converged" && reply["sweeps"].toInt() <= 16, example);
        }
    }

    static void theStagesEndOnTheRunsIterate() {
        const Reply reply = solved(rod(7), "--method v-cycle --cycle w --sweeps 2 --export stages=stages.csv "
                                           "--export stages=stages.gif --size 400,300");
        VERIFY_NEAR(columnOf("stages.csv", "level"), {1, 1, 2, 2, 3, 2, 2, 2, 2, 3, 2, 2, 1, 1}, 0);
        VERIFY_NEAR(columnOf("stages.csv", "residual").back(), reply["residual"].toDouble(), 1e-14);
        QVERIFY(columnOf("stages.csv", "largest error").at(4) < 1e-14);
        QCOMPARE(QImageReader("stages.gif").imageCount(), 2 * 14 + 1);
    }

    static void stepWalksThroughTheStages() {
        Study study = readText(rod(7)).study;
        study.settings.method = MethodKind::VCycle;
        TestWindow window(study);
        window.look("stages");
        window.click("first");
        for (int stage = 1; stage <= 10; ++stage) {
            window.click("forward");
            QCOMPARE(window.scene().sweep, stage <= 9 ? 1 : 2);
            QCOMPARE(window.scene().options.stage.value_or(9), (stage - 1) % 9 + 1);
        }
        window.click("back");
        QVERIFY(window.scene().sweep == 1 && !window.scene().options.stage);
    }

    static void richardsonsStepHasTheUnitsOfTheMatrix() {
        const QByteArray small = "0.02 -0.01 1\n-0.01 0.02 0";
        VERIFY_NEAR(solved(small, "--method richardson --omega best")["omega"].toDouble(), 50, 1e-9);
        solved(small, "--method richardson --omega 40 --export omega-scan=scan.csv");
        VERIFY_NEAR(columnOf("scan.csv", "omega").back(), 100, 3);
        QCOMPARE(solved(small, "--method sor --omega 40").status, ExitStatus::BadInput);
    }

    static void aBreakdownIsNamed() {
        QVERIFY(solved("1 1 0 1\n1 1 1 1\n0 1 1 1", "--method ilu").errors.contains("pivot of row 2"));
        QVERIFY(solved("1 1 0 1\n1 1 1 1\n0 1 1 1", "--block 2").errors.contains("unknowns 1 to 2"));
        // Kershaw's matrix is definite, but its incomplete factors are not.
        QVERIFY(solved("3 -2 0 2 1\n-2 3 -2 0 1\n0 -2 3 -2 1\n2 0 -2 3 1", "--method cg --precondition ilu")
                    .errors.contains("row 4"));
        QVERIFY(solved(rod(9), "--block rows").errors.contains("Only a plate"));
    }

    static void factorsWithNothingDroppedSolveAtOnce() {
        for (const char* options :
             {"--method ilu", "--block 9", "--method cg --precondition ilu", "--method v-cycle --levels 1"}) {
            const Reply reply = solved(rod(9), options);
            QVERIFY2(reply["status"] == "converged" && reply["sweeps"] == 1, options);
        }
        VERIFY_NEAR(
            numbersOf(solved("0 1 2 0 8\n3 0 1 0 6\n1 1 0 0 3\n0 0 0 2 8", "--block 3 --sweeps 1")["x"]),
            {1, 2, 3, 4}, 1e-14);
        VERIFY_NEAR(numbersOf(solved("0 1 1\n1 0 2", "--block 2 --sweeps 1")["x"]), {2, 1}, 1e-15);
    }

    static void lineRelaxationHasYoungsRadius() {
        const Setup plate = makeSetup(Problem::of(samples::heldPlate(11, 11, Stencil::FivePoint)));
        const double mu = std::cos(pi / 10) / (2 - std::cos(pi / 10));
        VERIFY_NEAR(plate.iteration->spectrum({.method = MethodKind::Jacobi, .block = {}}, {}).radius, mu,
                    1e-9);
        for (const auto& ordering : choices<Ordering>())
            VERIFY_NEAR(plate.iteration->spectrum({.ordering = ordering.value, .block = {}}, {}).radius,
                        mu * mu, 1e-7);
    }

    /// The rod's eigenvectors are the sine waves, so the run's own error shows each factor.
    static void thePolynomialIsWhatTheRunDidToEachWave() {
        for (const char* options :
             {"richardson --omega 0.3", "jacobi --omega 0.8", "jacobi --accel chebyshev", "steepest-descent",
              "cg", "cg --precondition jacobi", "richardson --accel gmres --order 3"}) {
            solved(rod(9, "i^2"),
                   QString("--method %1 --sweeps 5 --export polynomial=p.csv --export waves=w.csv")
                       .arg(options));
            Vector factors = columnOf("w.csv", "now");
            std::ranges::transform(factors, columnOf("w.csv", "start"), factors.begin(), std::divides());
            VERIFY_NEAR(columnOf("p.csv", "factor"), factors, 1e-8);
        }
        const Run run = solve(makeSetup(readText(rod(9, "i^2")).study.problem),
                              {.method = MethodKind::ConjugateGradients});
        const ErrorPolynomial last = polynomialOf(run, 9, {});
        for (int k = 1; k <= 9; ++k)
            VERIFY_NEAR(last.roots.at(k - 1), 2 - 2 * std::cos(k * pi / 10), 1e-3);
    }

    static void theEnergyStaysUnderItsBound() {
        for (const int n : {30, 500}) {
            VERIFY_NEAR(analysed(rod(n), "--method cg", "preconditioned_condition") *
                            std::pow(std::tan(pi / (2 * n + 2)), 2),
                        1, 1e-6);
            for (const char* method : {"cg", "steepest-descent"}) {
                solved(rod(n),
                       QString("--method %1 --sweeps 12 --norm energy --export errors=e.csv").arg(method));
                const Vector energies = columnOf("e.csv", "energy plain");
                VERIFY_NEAR(energies.at(0) / std::sqrt(n * (n + 1.0) * (n + 2) / 12), 1, 1e-10);
                QVERIFY(std::ranges::is_sorted(energies, std::greater()));
                QVERIFY(std::ranges::equal(energies, columnOf("e.csv", "bound"), std::less_equal()));
            }
        }
        solved(rod(5), "--export errors=e.csv");
        QVERIFY(!contentOf("e.csv").contains("energy"));
    }

    static void conjugateGradientsHasItsArithmetic() {
        // r = (1, 2) and A r = (6, 7), so α = 5/20. The next residual is (−1/2, 1/4).
        solved("4 1 1\n1 3 2", "--method cg --sweeps 1 --export arithmetic=a.csv");
        VERIFY_NEAR(columnOf("a.csv", "direction"), {1, 2}, 1e-14);
        VERIFY_NEAR({columnOf("a.csv", "alpha").at(0), columnOf("a.csv", "beta").at(0)}, {0.25, 1.0 / 16},
                    1e-14);
    }

    static void gmresIsAmongTheMethods() {
        TestWindow window(loadExample("paper-divergent-4x4"));
        window.choose("Method", "GMRES");
        QVERIFY(window.scene().run->converged() && window.scene().run->sweeps() <= 4);
        window.enter("Restart after", "2");
        QCOMPARE(window.scene().run->settings.order, 2);
        window.choose("Method", "Jacobi");
        QCOMPARE(window.study().settings.acceleration, Acceleration::None);
    }
};

QTEST_MAIN(CyclesAndKrylovTest)
#include "cycles_and_krylov_test.moc"
