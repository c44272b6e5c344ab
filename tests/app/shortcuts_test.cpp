// Whatever is left out or reused for speed must not change the result.

#include "core/extrapolation/least_squares.h"
#include "core/io/document/document_format.h"
#include "core/io/document/examples.h"
#include "core/problem/plate/tiling.h"
#include "core/run/scan.h"
#include "tests/app/replies.h"
#include "tests/core/sample_plates.h"
#include "ui/window/patient_reading.h"

#include <QApplication>
#include <QProgressDialog>
#include <QPushButton>
#include <QTemporaryDir>
#include <QThread>
#include <QTimer>

#include <numbers>
#include <random>

using namespace aitken;
using namespace aitken::test;
using std::numbers::pi;

namespace {

double distanceToPath(Point point, const std::vector<Point>& path) {
    double least = HUGE_VAL;
    for (std::size_t k = 1; k < path.size(); ++k) {
        const Point along{path[k].x - path[k - 1].x, path[k].y - path[k - 1].y};
        const Point to{point.x - path[k - 1].x, point.y - path[k - 1].y};
        const double t =
            std::clamp((to.x * along.x + to.y * along.y) / (along.x * along.x + along.y * along.y), 0.0, 1.0);
        least = std::min(least, std::hypot(to.x - t * along.x, to.y - t * along.y));
    }
    return least;
}

/// What the strokes leave at a point, by painting them in turn. Absent near an outline.
std::optional<Fill> paintedAt(Point point, const Plate& plate) {
    Fill fill{.conductivity = plate.conductivity};
    for (int index = 0; index < sizeOf(plate.shapes); ++index) {
        const Shape& shape = plate.shapes[index];
        const double reach = distanceToPath(point, shape.points) / shape.radius;
        if (std::abs(reach - 1) < 0.004)
            return std::nullopt;
        if (reach > 1)
            continue;
        if (const auto* material = std::get_if<MaterialPaint>(&shape.paint))
            std::tie(fill.conductivity, fill.material) = std::pair(material->conductivity, index);
        else if (std::holds_alternative<CutOutPaint>(shape.paint))
            fill.conductivity = 0;
        else if (std::holds_alternative<HeldPaint>(shape.paint))
            fill.boundary = index;
        else if (std::holds_alternative<SourcePaint>(shape.paint))
            fill.source = index;
        else
            fill = {.conductivity = plate.conductivity};
    }
    return fill;
}

/// The five-point matrix, with its unknowns shuffled so that it has no band.
QByteArray shuffledGrid(int side) {
    const int size = side * side;
    std::vector<int> place(size);
    std::iota(place.begin(), place.end(), 1);
    std::ranges::shuffle(place, std::mt19937(1));
    QByteArray text = "%%MatrixMarket matrix coordinate real general\n" +
                      QString("%1 %1 %2\n").arg(size).arg(5 * size - 4 * side).toLatin1();
    for (int i = 0; i < size; ++i)
        for (const int j :
             {i - side, i % side > 0 ? i - 1 : -1, i, (i + 1) % side > 0 ? i + 1 : -1, i + side})
            if (j >= 0 && j < size)
                text += QString("%1 %2 %3\n").arg(place[i]).arg(place[j]).arg(i == j ? 4 : -1).toLatin1();
    return text;
}

} // namespace

class ShortcutsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    void initTestCase() { QVERIFY(QDir::setCurrent(folder_.path())); }
    static void cleanupTestCase() { QDir::setCurrent(QDir::tempPath()); }

    static void strokesThatArePaintedOverLeaveNoTrace() {
        std::mt19937 engine(3);
        const auto between = [&](double lower, double upper) {
            return std::uniform_real_distribution(lower, upper)(engine);
        };
        for (const int nodes : {9, 60}) {
            Plate plate{.width = 10, .height = 7, .columns = nodes};
            for (int index = 0; index < 200; ++index) {
                const std::array<Paint, 6> paints{MaterialPaint{2}, MaterialPaint{3}, HeldPaint{},
                                                  SourcePaint{},    CutOutPaint{},    ErasePaint{}};
                std::vector<Point> path{{between(0, 10), between(0, 7)}};
                while (path.size() < 5)
                    path.push_back({path.back().x + between(-2, 2), path.back().y + between(-2, 2)});
                plate.shapes.push_back(
                    {Figure::Stroke, path, between(0.05, 0.9), paints[engine() % paints.size()]});
            }
            const Tiling tiling(plate);
            int compared = 0;
            for (int trial = 0; trial < 20'000; ++trial) {
                const Point point{between(0, 10), between(0, 7)};
                const std::optional<Fill> wanted = paintedAt(point, plate);
                if (!wanted)
                    continue;
                const Fill& found =
                    tiling.fillOf(tiling.tileAt({point.x / plate.spacing().x, point.y / plate.spacing().y}));
                QCOMPARE(found.conductivity, wanted->conductivity);
                QVERIFY(wanted->isHole() || std::tie(found.material, found.source, found.boundary) ==
                                                std::tie(wanted->material, wanted->source, wanted->boundary));
                ++compared;
            }
            QCOMPARE_GT(compared, 15'000);
        }
    }

    static void aDrawingPastTheLimitOpensButIsNotSolved() {
        Plate plate{.width = 10, .height = 10, .columns = 9};
        plate.shapes.assign(maxPlateShapes + 1, {Figure::Stroke, {{1, 1}}, 0.1, MaterialPaint{2}});
        const QByteArray document = toDocument({.problem = Problem::of(plate)});
        QCOMPARE(sizeOf(fromDocument(document).problem.plate()->shapes), maxPlateShapes + 1);
        QVERIFY(solved(document).errors.contains("the limits are"));
    }

    static void aFitFollowsItsColumnsAsTheyComeAndGo() {
        const auto column = [](int k) {
            return startVector({StartKind::Noise, 1, static_cast<std::uint32_t>(k + 1)}, 12);
        };
        LeastSquares<double> fit;
        for (int k = 0; k < 500; ++k) {
            if (k >= 8)
                fit.removeFirstColumn();
            QVERIFY(fit.addColumn(column(k)));
        }
        Vector target(12);
        for (int j = 0; j < 8; ++j)
            addScaled(target, j + 1.0, column(492 + j));
        QCOMPARE_LT(distance(fit.coefficients(target), Vector{1, 2, 3, 4, 5, 6, 7, 8}), 1e-11);
        QVERIFY(!fit.addColumn(Vector(12)));
    }

    static void aScanCountsWhatEachRunWouldCount() {
        for (const char* name : {"fin", "convection-diffusion", "second-difference"}) {
            Study study = loadExample(name);
            study.settings = {.method = MethodKind::Sor, .maxSweeps = 1500};
            const Setup setup = makeSetup(study.problem);
            for (const Scan::Column& column : scanOver(omegaParameter(), {}, study, setup, {}, {}).columns) {
                study.settings.omega = column.value;
                const Run own = solve(setup, study.settings);
                QCOMPARE(column.sweeps[0], own.converged() ? own.sweeps() : noValue);
            }
        }
    }

    static void sparseInverseIterationFindsTheNearestEigenvalue() {
        const QByteArray grid = shuffledGrid(45);
        const auto eigenvalue = [](int p, int q) {
            return 4 - 2 * std::cos(p * pi / 46) - 2 * std::cos(q * pi / 46);
        };
        for (const auto& [shift, wanted] : {std::pair{0.0, eigenvalue(1, 1)}, {0.038, eigenvalue(2, 2)}}) {
            const Reply reply =
                solved(grid, QString("--as eigenproblem --method inverse-power --shift %1").arg(shift));
            QVERIFY2(reply.status == ExitStatus::Success,
                     qPrintable(reply.errors + reply["summary"].toString()));
            QCOMPARE_LT(std::abs(reply["eigenvalue"].toDouble() / wanted - 1), 1e-9);
        }
        // With positive neighbours it is no M-matrix, and ones have no part along the least eigenvalue's
        // vector.
        QCOMPARE_LT(std::abs(solved("n = 1200\na(i,i) = 2\na(i,i+1) = 1\na(i+1,i) = 1",
                                    "--as eigenproblem --method inverse-power")["eigenvalue"]
                                     .toDouble() /
                                 (2 - 2 * std::cos(pi / 1201)) -
                             1),
                    1e-6);
        // The shift is an eigenvalue, so a pivot is zero.
        QCOMPARE_LT(std::abs(solved("n = 301\na(i,i) = i\na(i,i+1) = 0.1",
                                    "--as eigenproblem --method inverse-power --shift 7")["eigenvalue"]
                                 .toDouble() -
                             7),
                    1e-9);
    }

    static void theBestOmegaOfLineSorIsYoungs() {
        const double mu = std::cos(pi / 64) / (2 - std::cos(pi / 64));
        write("square.aitken",
              toDocument({.problem = Problem::of(samples::heldPlate(65, 65, Stencil::FivePoint))}));
        const Reply reply = run("analyse square.aitken --block rows --json");
        QCOMPARE(reply.errors, "");
        QCOMPARE_LT(std::abs(reply["best_omega"].toDouble() - 2 / (1 + std::sqrt(1 - mu * mu))), 1e-4);
    }

    static void aFullRowGivesItsProduct() {
        constexpr int size = 37;
        std::vector<Vector> rows(size, Vector(size));
        Vector x(size);
        for (int j = 0; j < size; ++j) {
            x[j] = j + 1;
            for (int i = 0; i < size; ++i)
                rows[i][j] = i + j + 2;
        }
        const SparseMatrix a = SparseMatrix::fromRows(rows);
        for (int i = 0; i < size; ++i) // Σ j is 703, and Σ j² is 17,575
            QCOMPARE(offDiagonalProduct<double>(a.stripeOf(i), i, x),
                     703.0 * (i + 1) + 17'575 - rows[i][i] * x[i]);
    }

    static void aLongReadingShowsItsProgressAndCanBeCancelled() {
        QWidget window;
        const auto isSeen = std::make_shared<std::atomic_bool>(false);
        const Read read = [isSeen](const ReadProgress& onProgress) {
            for (; !*isSeen; QThread::msleep(5))
                onProgress(0.5);
            return readText("4,1,5\n1,3,4");
        };
        bool cancels = true;
        QTimer watch;
        watch.callOnTimeout([&] {
            if (auto* dialog = window.findChild<QProgressDialog*>(); dialog && dialog->value() == 45) {
                if (cancels)
                    dialog->findChild<QPushButton*>()->click();
                else
                    *isSeen = true;
            }
        });
        watch.start(10);
        QVERIFY(!readPatiently(window, read));
        cancels = false;
        QCOMPARE(readPatiently(window, read).value_or(Reading()).study.problem.system()->b, Vector({5, 4}));
    }
};

QTEST_MAIN(ShortcutsTest)
#include "shortcuts_test.moc"
