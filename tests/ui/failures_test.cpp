// Job queues, and what the user sees when work fails on one of them.

#include "core/scene/picture.h"
#include "tests/core/sample_plates.h"
#include "tests/ui/test_window.h"

#include <QSemaphore>

#include <cstdlib>

using namespace aitken;

namespace {

// Memory runs out when a test says so.
std::atomic_int shortage = 0;           ///< each thread that is not spared fails once for each new value
std::atomic_bool sparesThreads = false; ///< those that allocate while this is set
std::atomic_size_t largestAllocation = SIZE_MAX;
thread_local int survivedShortage = 0;
thread_local bool isSpared = false;

/// Each worker fails at its next allocation.
class Shortage {
public:
    Shortage() { shortage = ++count; }
    Shortage(const Shortage&) = delete;
    Shortage& operator=(const Shortage&) = delete;
    ~Shortage() { shortage = 0; }

private:
    static inline int count = 0;
};

/// Waits for a queue, and then says what has arrived from it.
struct QueueWatcher {
    QStringList arrived;
    JobQueue queue;

    void submit(const JobQueue::Job& job) {
        queue.submit(
            job, [this](const std::string& cause) { arrived += "failed: " + QString::fromStdString(cause); });
    }
    JobQueue::Job delivering(const QString& text) {
        return
            [this, text](const JobContext& context) { context.deliver([this, text] { arrived += text; }); };
    }
    QStringList wait() {
        return QTest::qWaitFor([this] { return !queue.isBusy(); }) ? std::exchange(arrived, {})
                                                                   : QStringList("still busy");
    }
};

void* takeMemoryUnlessShort(std::size_t bytes) {
    isSpared = isSpared || sparesThreads;
    const int current = shortage;
    const bool fails = !isSpared && current != 0 && std::exchange(survivedShortage, current) != current;
    if (void* memory =
            fails || bytes > largestAllocation ? nullptr : std::malloc(std::max<std::size_t>(bytes, 1)))
        return memory;
    throw std::bad_alloc();
}

} // namespace

void* operator new(std::size_t bytes) {
    return takeMemoryUnlessShort(bytes);
}

/// As the library's own does, but a sanitizer's does not.
void* operator new(std::size_t bytes, const std::nothrow_t&) noexcept {
    try {
        return takeMemoryUnlessShort(bytes);
    } catch (const std::bad_alloc&) {
        return nullptr;
    }
}

[[gnu::noinline]] void operator delete(void* memory) noexcept {
    std::free(memory);
}

[[gnu::noinline]] void operator delete(void* memory, std::size_t) noexcept {
    std::free(memory);
}

class FailuresTest : public QObject {
    Q_OBJECT

private slots:
    static void init() {
        isSpared = true;
        TestWindow::prepare();
    }

    static void aNewerJobCancelsTheOlderAndDropsItsDeliveries() {
        QueueWatcher watcher;
        QSemaphore started;
        watcher.submit([&](const JobContext& context) {
            started.release();
            while (!context.cancellation.requested())
                std::this_thread::yield();
            watcher.delivering("stale")(context);
            throw std::runtime_error("stale too");
        });
        started.acquire();
        watcher.submit(watcher.delivering("fresh"));
        QCOMPARE(watcher.wait(), QStringList("fresh"));
    }

    static void aPatientLaneLetsAJobShowSomethingAndThenTakesTheNewest() {
        QueueWatcher watcher{.queue = JobQueue(60'000)};
        for (const char* text : {"first", "second", "third"})
            watcher.submit(watcher.delivering(text));
        QCOMPARE(watcher.wait(), (QStringList{"first", "third"}));
    }

    static void aFailureOfAJobOrOfItsDeliveryIsReportedAndTheLaneGoesOn() {
        QueueWatcher watcher;
        watcher.submit([](const JobContext&) { throw std::bad_alloc(); });
        QCOMPARE(watcher.wait(), QStringList("failed: There is not enough memory."));
        watcher.submit(
            [](const JobContext& context) { context.deliver([] { throw std::runtime_error("late"); }); });
        QCOMPARE(watcher.wait(), QStringList("failed: late"));
        watcher.submit([](const JobContext&) { throw Cancelled(); });
        watcher.submit(watcher.delivering("well"));
        QCOMPARE(watcher.wait(), QStringList("well"));
    }

    static void aFailedRunSaysSoAndKeepsTheDocument() {
        TestWindow window;
        {
            const Shortage lack;
            window.enter("ω", "1.3");
            QCOMPARE(window.verdict(), "There is not enough memory.");
        }
        QCOMPARE(window.study().settings.omega, 1.3);
        window.pick({"Edit", "Undo"});
        QVERIFY(window.scene().run->converged());
    }

    static void failedFindingsLeaveTheRunOnShow() {
        const auto equationsOf = [](int nodes) {
            return Problem::of(
                *samples::modelOf(samples::heldPlate(nodes, nodes, Stencil::FivePoint)).system);
        };
        TestWindow window({.problem = equationsOf(12)});
        // Another start gives work to the run's queue alone.
        Problem problem = window.study().problem;
        problem.start.value = 1;
        sparesThreads = true;
        window.document().editProblem("start", problem);
        window.settle();
        sparesThreads = false;
        window.look("spectrum");
        {
            const Shortage lack;
            window.document().editProblem("size", equationsOf(13));
            window.settle();
        }
        QVERIFY(window.scene().run->converged());
        QVERIFY(window.verdict().contains("The eigenvalues could not be found. There is not enough memory."));
        QVERIFY(window.verdict().contains("The best ω could not be found."));
        QVERIFY(findView("spectrum")->plot(window.scene()).message.contains("not enough memory"));
        window.pick({"Edit", "Undo"});
        QVERIFY(!window.verdict().contains("memory") && window.scene().diagnosis && window.scene().bestOmega);
    }

    static void aFailedScanCanBeStartedAgain() {
        TestWindow window;
        {
            const Shortage lack;
            window.look("omega-scan");
        }
        QVERIFY(findView("omega-scan")->plot(window.scene()).message.contains("not enough memory"));
        window.click("Stop the scan"); // which by now reads "Scan again"
        QVERIFY(window.scene().scan->complete && window.scene().failures.empty());
    }

    static void aFailedPictureIsNotLeftStale() {
        TestWindow window;
        {
            const Shortage lack;
            window.click("first");
        }
        QVERIFY(!window.scene().picture && window.scene().run->converged());
        QVERIFY(window.verdict().contains("could not be drawn"));
        window.click("forward");
        QCOMPARE(window.scene().picture->sweep, 1);
        QVERIFY(window.scene().failures.empty());
    }

    static void failedArithmeticAndRacesSaySo() {
        TestWindow window(loadExample("paper-3x3"));
        const Shortage lack;
        window.look("arithmetic");
        QTRY_VERIFY(window.part("arithmetic").accessibleDescription().contains("not enough memory"));
        window.press(Qt::Key_R, Qt::ControlModifier);
        QCOMPARE(window.words("notice"), "The race could not start. There is not enough memory.");
    }

    static void aFailedPinHasItsCauseInItsRow() {
        Study study = loadExample("paper-3x3");
        TestWindow window(study);
        const Shortage lack;
        window.press(Qt::Key_K, Qt::ControlModifier);
        QCOMPARE(window.scene().pins.at(0).fault, "There is not enough memory.");
    }

    static void anExportThatRunsOutOfMemoryEndsNothing() {
        Study study = loadExample("paper-3x3");
        study.settings.exactSweeps = 100'000;
        TestWindow window(study);
        largestAllocation = 2'000'000;
        window.pick({"File", "Export", "Differences", "Copy the data"});
        const bool hasEnded = QTest::qWaitFor([&] { return !window.words("notice").isEmpty(); });
        largestAllocation = SIZE_MAX;
        QVERIFY(hasEnded);
        QCOMPARE(window.words("notice"), "The export failed. There is not enough memory.");
    }

    static void anEditCancelsARace() {
        TestWindow window;
        window.workbench().race();
        window.document().editSettings("method", {.method = MethodKind::Jacobi});
        window.settle();
        QVERIFY(window.study().pins.empty());
    }
};

QTEST_MAIN(FailuresTest)
#include "failures_test.moc"
