// The stride, Irons and Tuck's scheme, the modes of the error, and going on past the end.

#include "core/classroom/worked_sweep.h"
#include "core/io/report/sentences.h"
#include "core/run/mode_history.h"
#include "core/run/ratio_limits.h"
#include "core/run/replay.h"
#include "core/scene/computation.h"
#include "tests/core/cosine_iteration.h"
#include "tests/core/from_tables.h"
#include "tests/core/run_checks.h"
#include "tests/core/sample_plates.h"

#include <numbers>

using namespace aitken;
using namespace aitken::samples;
using namespace aitken::test;
using std::numbers::pi;

namespace {

Problem square(int nodes) {
    return Problem::of(heldPlate(nodes, nodes, Stencil::FivePoint));
}

const Settings strided{
    .acceleration = Acceleration::Aitken, .order = 3, .ratio = RatioKind::Projection, .stride = std::nullopt};

/// Jacobi's eigenvalue for p half waves one way and q the other.
double jacobiMode(int nodes, int p, int q) {
    return (std::cos(p * pi / (nodes - 1)) + std::cos(q * pi / (nodes - 1))) / 2;
}

ModeHistory modesOf(const Problem& problem, const Settings& settings) {
    return followModes(solve(makeSetup(problem), settings, {.keep = Keep::Replay}), {});
}

} // namespace

class LadderTest : public QObject {
    Q_OBJECT

private slots:
    static void aStrideExtrapolatesEverySoManyIterates() {
        const Setup setup = exampleSetup("paper-3x3");
        const auto x = [&](int sweep) { return solve(setup, {.exactSweeps = sweep}).last->answer()[1]; };
        const double wanted = x(3) - std::pow(x(6) - x(3), 2) / (x(9) - 2 * x(6) + x(3));
        const Run run = solve(setup, {.acceleration = Acceleration::Aitken, .stride = 3, .exactSweeps = 11},
                              {.keep = Keep::Replay, .traced = {1}});
        VERIFY_NEAR({run.last->orders[0][1], run.last->orders[1][1]}, {x(11), wanted}, 1e-14);
        QVERIFY(run.history.isFresh(9, 1) && !run.history.isFresh(10, 1) &&
                std::isnan(run.history.sample(5, 1).residual));
        VERIFY_NEAR(run.history.componentRatio(9, 1, 0), (x(9) - x(6)) / (x(6) - x(3)), 1e-13);

        const WorkedSweep worked(run, 11);
        const Extrapolation sum = *worked.extrapolation(1, 1);
        QCOMPARE(sum.firstIndex, 3);
        VERIFY_NEAR({sum.terms[0], sum.terms[2], sum.terms[0] + sum.difference / (1 - sum.ratio),
                     worked.update(1).result.value},
                    {x(3), x(9), wanted, x(11)}, 1e-13);
    }

    static void everyLadderTakesAStrideAndReplays() {
        const Setup setup = makeSetup(square(18));
        const int plain = solve(setup, {}).sweeps();
        for (const int skip : {0, 7}) {
            for (const Settings& settings : withEveryAccelerator(
                     {.order = 2, .ratio = RatioKind::Projection, .stride = 5, .skip = skip})) {
                if (!acceleratorOf(settings).isLadder)
                    continue;
                const Run run = solve(setup, settings, {.keep = Keep::Replay});
                // With no plain sweeps between restarts, deflation multiplies the modes near 0 by
                // λ₁⁵λ₂⁵ / ((1 − λ₁⁵)(1 − λ₂⁵)) ≈ 10. Only a ladder that watches is sure to gain.
                const bool amplifies = restarts(settings) && skip == 0 &&
                                       acceleratorOf(settings).needs == Knowledge::Eigenvalues;
                QVERIFY2(run.outcome == (amplifies ? Outcome::Diverged : Outcome::Converged) &&
                             (restarts(settings) || run.sweeps() < 0.7 * plain),
                         qPrintable(Sentences::name(settings) + wordsOn(run)));
                for (const int sweep : {70, 33, 20, 21, 41}) {
                    Settings shorter = settings;
                    shorter.exactSweeps = sweep;
                    QVERIFY(Replay().frameAt(run, sweep)->orders == solve(setup, shorter).last->orders);
                }
            }
        }
    }

    static void theAutomaticStrideGainsOnAFinePlate() {
        const Run run = solve(makeSetup(square(65)), strided);
        const double radius = std::pow(jacobiMode(65, 1, 1), 2);
        VERIFY_NEAR(std::pow(radius, run.history.stride()), 0.9, 0.005);
        QVERIFY(run.converged() && 4 * run.sweeps() < solve(makeSetup(square(65)), {}).sweeps());
        VERIFY_NEAR(ratioPerSweep(run.history, run.sweeps(), 1).value, radius, 1e-6);
        const auto limits = findRatioLimits(run, run.iteration().spectrum(run.settings, {}), 4);
        QVERIFY(sizeOf(limits) >= 4 && limits[0].order == 1 && limits[1].order == 2);

        for (const char* example : {"paper-3x3", "paper-divergent-4x4"})
            QCOMPARE(solve(exampleSetup(example), strided).history.stride(), 1);
        for (const int nodes : {5, 20}) { // Jacobi's ± pair
            const Run jacobi = solve(makeSetup(square(nodes)), withMethod(strided, MethodKind::Jacobi));
            QVERIFY(jacobi.history.stride() % 2 == 0 &&
                    2 * jacobi.sweeps() < solve(jacobi.setup, {MethodKind::Jacobi}).sweeps());
        }
    }

    static void aDefeatedLadderIsOfferedTheStride() {
        for (const auto& [method, nodes, trouble] :
             {std::tuple{MethodKind::GaussSeidel, 65, Trouble::TooSlow},
              {MethodKind::Jacobi, 25, Trouble::PlusMinusPair}}) {
            const Scene scene =
                computeScene({.problem = square(nodes),
                              .settings = {.method = method, .acceleration = Acceleration::Aitken}},
                             {}, {Need::Diagnosis});
            QCOMPARE(findingsOf(scene).trouble, trouble);
            const Remedy remedy = remediesFor(scene, Patience::Long, {}).at(0);
            QVERIFY(remedy.kind == RemedyKind::ChangeStride && 2 * *remedy.sweeps < scene.run->sweeps());
            QCOMPARE(findingsOf(computeScene(applied(scene.study, remedy), {}, {Need::Diagnosis})).trouble,
                     Trouble::None);
        }
    }

    static void everyOrderGainsTenfoldOnTheFirstScreen() {
        const Study study = loadExample("first-look");
        const Run run = solve(makeSetup(study.problem), study.settings);
        for (int order = 1; order <= 3; ++order) {
            QVERIFY(10 * run.history.sample(run.sweeps(), order).residual <
                    run.history.sample(run.sweeps(), order - 1).residual);
            QCOMPARE(std::ranges::count(findRatioLimits(run, run.iteration().spectrum(run.settings, {})),
                                        order, &RatioLimit::order),
                     1);
        }
    }

    /// With one unknown that moves, the scheme is the secant method, which is exact for a line.
    static void ironsTuckIsTheSecantMethod() {
        const Run line = solve(setupOf({{2, 1}}), {.method = MethodKind::Sor,
                                                   .omega = 0.25,
                                                   .acceleration = Acceleration::IronsTuck,
                                                   .exactSweeps = 2});
        VERIFY_NEAR({line.last->answer()[0], line.history.record(1).weight, line.history.record(2).weight},
                    {0.5, 1, 4}, 1e-14);

        const Setup cosine{std::make_shared<const CosineIteration>(),
                           {.kind = StartKind::List, .values = {1, omegaConstant}}};
        const auto f = [](double x) { return std::cos(x) - x; };
        double before = 1;
        double x = std::cos(before);
        for (int sweep = 2; sweep <= 4; ++sweep) {
            const double next = x - f(x) * (x - before) / (f(x) - f(before));
            before = std::exchange(x, next);
        }
        VERIFY_NEAR(
            solve(cosine, {.acceleration = Acceleration::IronsTuck, .exactSweeps = 4}).last->answer()[0], x,
            1e-14);
    }

    /// The sizes take the dense route and Arnoldi's. The second eigenvalue has two eigenvectors.
    static void eachModeShrinksByItsEigenvalue() {
        for (const int nodes : {9, 30}) {
            for (const MethodKind method : relaxations()) {
                for (const auto& ordering : choices<Ordering>()) {
                    const ModeHistory history = modesOf(
                        square(nodes), {.method = method, .ordering = ordering.value, .exactSweeps = 12});
                    QVERIFY(history.found.modes.size() >= 2);
                    for (int mode = 0; mode < 2; ++mode)
                        VERIFY_NEAR(history.rows[12].sizes[mode][0],
                                    history.rows[2].sizes[mode][0] *
                                        std::pow(std::abs(history.found.modes[mode].eigenvalue), 10),
                                    1e-6 * history.rows[2].sizes[mode][0] +
                                        history.rows[12].noise * history.found.modes[mode].sensitivity);
                }
            }
            const ErrorModes found = modesOf(square(nodes), {.exactSweeps = 1}).found;
            VERIFY_NEAR({found.modes[0].eigenvalue.real(), found.modes[1].eigenvalue.real()},
                        {std::pow(jacobiMode(nodes, 1, 1), 2), std::pow(jacobiMode(nodes, 1, 2), 2)}, 1e-8);
        }
    }

    /// Jacobi's eigenvectors are (1, ±1)/√2, and the first error is −(3, 1).
    static void aModesSizeIsThatOfItsPartOfTheError() {
        const ModeHistory history = modesOf(
            problemOf({{2, -1, 5}, {-1, 2, -1}}),
            {.method = MethodKind::Jacobi, .acceleration = Acceleration::Deflation, .exactSweeps = 2});
        VERIFY_NEAR({history.rows[0].sizes[0][0], history.rows[0].sizes[1][0], history.rows[2].sizes[0][1]},
                    {4 / std::sqrt(2.0), 2 / std::sqrt(2.0), 0}, 1e-9);
    }

    static void tooFewEigenvectorsAreNoticed() {
        const Problem book = problemOf({{4, 3, 0, 24}, {3, 4, -1, 30}, {0, -1, 4, -24}});
        QCOMPARE(modesOf(book, {MethodKind::Sor, 2 / (1 + std::sqrt(0.375))}).found.limit,
                 ErrorModes::Limit::TooFewEigenvectors);
        QCOMPARE(modesOf(book, {MethodKind::Sor, 1.1}).found.limit, ErrorModes::Limit::None);
        QCOMPARE(modesOf(problemOf({{1, 2, 3}, {0, 1, 1}}), {MethodKind::Jacobi, 0.5}).found.limit,
                 ErrorModes::Limit::TooFewEigenvectors);
        QCOMPARE(modesOf(problemOf({{1, 2, 3}, {0, 1, 1}}), {MethodKind::Jacobi}).found.limit,
                 ErrorModes::Limit::TooFewEigenvectors);
    }

    static void goingOnIsTheSameAsALongerRun() {
        const Setup setup = exampleSetup("paper-plate");
        for (Settings settings : everyCombination({.order = 2, .skip = 10, .tolerance = 1e-4}, true)) {
            settings = inUnitsOf(setup, settings);
            const Run ended = solve(setup, settings, {.keep = Keep::Replay});
            const int last = ended.sweeps() + 40;
            const Run further = goOn(goOn(ended, last - 3), last);
            settings.exactSweeps = last;
            const Run longer = solve(setup, settings);
            QVERIFY2(further.converged() && further.sweeps() == longer.sweeps() &&
                         further.last->orders == longer.last->orders,
                     qPrintable(Sentences::name(settings)));
            VERIFY_NEAR(further.history.record(last).work, longer.history.record(last).work,
                        1e-9 * longer.history.record(last).work);
            QVERIFY(Replay().frameAt(further, ended.sweeps())->orders == ended.last->orders);
        }
        const Run watched = solve(setup, strided, {.keep = Keep::Replay});
        QCOMPARE(goOn(watched, std::nullopt).sweeps(), solve(setup, {}).sweeps());
        const Run rescued = solve(exampleSetup("paper-divergent-2x2"), strided, {.keep = Keep::Replay});
        const Run overflowed = goOn(rescued, 5000);
        QVERIFY(overflowed.sweeps() < 300 && overflowed.last->sweep == overflowed.sweeps());
    }
};

QTEST_APPLESS_MAIN(LadderTest)
#include "ladder_test.moc"
