#include "core/base/helpers.h"
#include "core/kernels/residual.h"
#include "tests/core/instruction_sets.h"
#include "tests/core/sample_plates.h"
#include "tests/core/sample_sweeps.h"

#include <future>
#include <map>
#include <mutex>

#include <numeric>
#include <thread>
#include <utility>

#ifdef __linux__
#include <sched.h>
#endif

using namespace aitken;
using namespace aitken::samples;

namespace {

/// The sweep is the textbook's, and the same to the last bit however the threads share it.
void verifySharedSweep(const Model& model, const Settings& settings) {
    const Vector from = noise(model.size(), 9);
    allowHelpers(false);
    const Vector alone = tunedSweep(model, settings, from);
    allowHelpers(true);
    QVERIFY(agree(alone, textbookSweep(model, settings, from)));
    for (int repeat = 0; repeat < 20; ++repeat)
        QVERIFY(tunedSweep(model, settings, from) == alone);
}

} // namespace

class ThreadsTest : public QObject {
    Q_OBJECT

private slots:
    static void initTestCase_data() { test::addInstructionSets(); }
    static void init() { test::useInstructionSet(); }

    static void resultsDoNotDependOnThreads() {
        const Model model = modelOf(drawnPlate(520, Stencil::FivePoint));
        const Vector start = noise(model.size(), 7);
        const auto compute = [&] {
            std::vector<Vector> results;
            for (const Settings& settings :
                 {Settings{MethodKind::Jacobi}, Settings{.ordering = Ordering::RedBlack}, Settings{},
                  Settings{.ratio = RatioKind::Projection}}) {
                const auto [x, ratio] = extrapolated(model, settings, start);
                results.push_back(x);
                results.push_back(
                    {ratio, norm(x), distance(x, start), dot(x, start), residualNorm(*model.system, x)});
            }
            results.push_back(tunedSweep(model, {MethodKind::Multigrid}, start));
            return results;
        };
        allowHelpers(false);
        const std::vector<Vector> alone = compute();
        allowHelpers(true);
        QVERIFY(compute() == alone);
        auto other = std::async(std::launch::async, compute);
        QVERIFY(compute() == alone);
        QVERIFY(other.get() == alone);
    }

    /// What is summed behind each sweep must be what the finished vectors give, and the same on one thread.
    static void aFollowerSeesOnlyFinishedRows() {
        const int size = 14 * kernels::blockSize + 5;
        for (const Model& model :
             {modelOf(drawnPlate(520, Stencil::NinePoint)), scatteredSystem(size), raggedSystem(size, 500),
              bandedSystem(size, {{-1, -1}, {0, 3}, {1, -1}, {40'000, -1}})}) {
            for (const RatioKind ratio : {RatioKind::Component, RatioKind::Projection}) {
                const Settings settings{.acceleration = Acceleration::Aitken, .order = 2, .ratio = ratio};
                const auto map =
                    std::get<std::unique_ptr<IterationMap<double>>>(makeLinearMap(model, settings));
                const auto ladder =
                    infoOf(settings.acceleration).factory.make<double>({settings, noise(model.size(), 11)});
                const auto alone = ladder->clone();
                for (int sweep = 0; sweep < 8; ++sweep) {
                    ladder->advance(*map);
                    allowHelpers(false);
                    const auto checkpoint = alone->clone(); // whose terms must not be written over
                    alone->advance(*map);
                    allowHelpers(true);
                }
                for (int order = 0; order <= 2; ++order) {
                    const Estimate<double> found = ladder->estimate(order);
                    const StepNorms norms = found.norms.value_or(StepNorms{});
                    QVERIFY(agree(norms.residual, residualNorm(*model.system, *found.x)));
                    QVERIFY(agree(norms.change, distance(*found.x, *found.previous)));
                    QVERIFY(*found.x == *alone->estimate(order).x);
                    QVERIFY(order == 0 || found.ratio.value == alone->estimate(order).ratio.value);
                    QVERIFY(norms.residual == alone->estimate(order).norms.value_or(StepNorms{}).residual);
                }
            }
        }
    }

    /// A task that is slower than the writing makes a thread go back to write before it has followed all that
    /// it wrote. Each row is still seen once, after it is written.
    static void aSlowCoreLeavesNoRowOut() {
        if (threadCount() == 1)
            QSKIP("A hand-over takes two cores.");
        constexpr int size = 40 * kernels::blockSize + 11;
        constexpr int reach = 700;
        std::mutex mutex;
        bool isHandedOver = false;
        // On a busy machine the helper may not get its turn at once.
        for (int attempt = 0; attempt < 50 && !isHandedOver; ++attempt) {
            Vector x(size);
            std::map<std::thread::id, int> written;
            std::map<std::thread::id, int> followed;
            kernels::Follower::Sums totals{};
            const auto addUp = [&](kernels::Range rows) {
                QTest::qSleep(1);
                kernels::Follower::Sums sums{x[std::min(rows.end - 1 + reach, size - 1)] == 0 ? 1.0 : 0.0};
                sums[1] = std::accumulate(x.begin() + rows.begin, x.begin() + rows.end, 0.0);
                const std::scoped_lock lock(mutex);
                followed[std::this_thread::get_id()] = rows.end + reach;
                return sums;
            };
            const kernels::Follower follower(
                {reach, addUp, [&](const kernels::Follower::Sums& sums) { totals = sums; }, true});
            follower.followInTurn(size, [&](kernels::Range rows) {
                for (int i = rows.begin; i < rows.end; ++i)
                    x[i] = i == 0 ? 1 : x[i - 1] + 1;
                const std::scoped_lock lock(mutex);
                const std::thread::id thread = std::this_thread::get_id();
                isHandedOver |= followed[thread] < std::exchange(written[thread], rows.end);
            });
            QCOMPARE(totals[0], 0);
            QVERIFY(totals[1] == size * (size + 1.0) / 2);
        }
        QVERIFY(isHandedOver);
    }

    static void aThreadConfinedToOneCoreCountsOnNoHelper() {
#ifdef __linux__
        const auto countOnOneCore = [] {
            cpu_set_t one{};
            CPU_SET(sched_getcpu(), &one);
            return sched_setaffinity(0, sizeof one, &one) == 0 ? threadCount() : 0;
        };
        QCOMPARE(std::async(std::launch::async, countOnOneCore).get(), 1);
#else
        QSKIP("Only on Linux is the affinity mask read.");
#endif
    }

    /// One core takes the entries ahead while another substitutes, also in place.
    static void paddedSweepsDoNotDependOnThreads() {
        verifySharedSweep(raggedSystem(9 * kernels::blockSize + 3, 20'000), {MethodKind::Ssor, 1.3});
    }

    /// Where a colour must go in order, another thread takes the second colour.
    static void coloursInTandemMatchTheTextbookLoops() {
        for (const Stencil stencil : {Stencil::FivePoint, Stencil::NinePoint})
            verifySharedSweep(modelOf(drawnPlate(521, stencil)), {MethodKind::Ssor, 1.7, Ordering::RedBlack});
    }
};

QTEST_APPLESS_MAIN(ThreadsTest)
#include "threads_test.moc"
