// No output destroys an input or another output, is empty, or needs memory in proportion to its length.

#include "core/io/document/examples.h"
#include "core/run/replayed_traces.h"
#include "tests/app/replies.h"

#include <QDir>
#include <QTemporaryDir>

#include <numeric>

using namespace aitken;
using namespace aitken::test;

class OutputsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    static bool isRefused(const QString& line, const QString& cause) {
        const Reply reply = run(line);
        if (reply.status != ExitStatus::BadInput || !reply.errors.contains(cause))
            qWarning() << line << "gave" << reply.errors;
        return reply.status == ExitStatus::BadInput && reply.errors.contains(cause);
    }

private slots:
    void initTestCase() {
        QVERIFY(QDir::setCurrent(folder_.path()) && QDir().mkdir("all"));
        for (const char* name : {"h.csv", "all/errors.csv"})
            write(name, "4,1,5\n1,3,4\n");
        write("a.csv", "4,1\n1,3\n");
        write("b.csv", "5\n4\n");
        write("one.csv", "2,4\n");
    }

    static void cleanupTestCase() { QDir::setCurrent(QDir::tempPath()); }

    static void noOutputReplacesAnInput() {
        QVERIFY(QFile::copy(TESTS_DIR "/io/fixtures/version-1.lesson", "a.lesson"));
        for (const char* line : {"solve h.csv --export ratios=new.csv --export errors=all/../h.csv",
                                 "solve h.csv --page ./h.csv", "solve h.csv --handout h.csv",
                                 "solve all/errors.csv --export-all all", "solve a.lesson --page a.lesson",
                                 "convert h.csv h.csv"})
            QVERIFY(isRefused(line, "both the input and the output"));
        QVERIFY(isRefused("solve a.csv --rhs b.csv --export solution=b.csv",
                          "the input of --rhs and the output of --export solution"));
        QVERIFY(isRefused("convert a.csv --rhs b.csv b.csv", "the input of --rhs"));
#ifndef Q_OS_WIN // where these would be shortcuts
        QVERIFY(QFile::link("h.csv", "link.csv") && QFile::link("h.csv", "link.aitken") &&
                QFile::link("new.csv", "dangling.csv"));
        QVERIFY(isRefused("solve h.csv --export errors=link.csv", "the input"));
        QVERIFY(isRefused("convert h.csv link.aitken", "the input"));
        QVERIFY(
            isRefused("solve h.csv --export errors=dangling.csv --export ratios=new.csv", "--export ratios"));
#endif
        QVERIFY(isRefused("solve h.csv --export errors=x.pdf --handout x.pdf",
                          "--export errors and the output of --handout"));
        QVERIFY(isRefused("solve h.csv --export-all all --handout all/handout.pdf", "--export-all"));
        QCOMPARE(contentOf("h.csv"), "4,1,5\n1,3,4\n");
        QVERIFY(!QFile::exists("new.csv") && !QFile::exists("x.pdf") && !QFile::exists("all/handout.pdf"));
    }

    static void aDocumentIsUpdatedInPlace() {
        run("convert h.csv h.aitken");
        QCOMPARE(run("convert h.aitken h.aitken --omega 1.1").status, ExitStatus::Success);
        QCOMPARE(run("solve h.aitken --json")["omega"].toDouble(), 1.1);
    }

    static void anEmptyExportIsRefused() {
        for (const QString file : {"p.csv", "p.tex", "p.png"})
            QVERIFY(isRefused("solve one.csv --method cg --export errors=e.csv --export plane=" + file,
                              "needs two unknowns"));
        QVERIFY(isRefused("solve --example paper-plate --nodes 400 --sweeps 1 --export modes=p.csv",
                          "Modes are found for up to"));
        QVERIFY(!QFile::exists("e.csv") && !QFile::exists("p.csv"));
        QVERIFY(run("solve one.csv --method cg --export-all few").errors.contains("“plane” has nothing"));
        QVERIFY(QFile::exists("few/errors.csv") && !QFile::exists("few/plane.csv"));
    }

    static void whatWouldPassALimitIsRefusedAtOnce() {
        QVERIFY(isRefused("solve --example bracket --sweeps 9000000 --accel aitken --order 5", "at most"));
        QVERIFY(
            isRefused("solve --example bracket --sweeps 1000000 --export iterates=long.csv", "fewer sweeps"));
        QVERIFY(!QFile::exists("long.csv"));
    }

    /// Against a run that keeps them all, in a table's order and then backwards.
    static void replayedValuesAreTheRunsOwn() {
        const Setup setup = makeSetup(loadExample("paper-plate").problem);
        std::vector<int> all(setup.iteration->size());
        std::iota(all.begin(), all.end(), 0);
        const auto same = [](double a, double b) { return a == b || (std::isnan(a) && std::isnan(b)); };
        for (Settings settings :
             std::vector<Settings>{{},
                                   {.method = MethodKind::ConjugateGradients},
                                   {.acceleration = Acceleration::Aitken, .order = 3},
                                   {.acceleration = Acceleration::Shanks, .order = 2, .stride = 3},
                                   {.acceleration = Acceleration::Aitken,
                                   .order = 2,
                                   .feedback = Feedback::Restarting,
                                   .stride = 4},
                                   {.acceleration = Acceleration::Anderson, .order = 2}}) {
            settings.exactSweeps = 100;
            const History kept = solve(setup, settings, {.traced = all}).history;
            const History replayed =
                withEveryUnknown(solve(setup, settings, {.keep = Keep::Replay, .traced = {3}})).history;
            for (int turn = 0; turn <= 2 * kept.lastSweep(); ++turn) {
                const int sweep = std::min(turn, 2 * kept.lastSweep() - turn);
                for (int order = 0; order < kept.orderCount(); ++order)
                    for (const int unknown : all)
                        QVERIFY(same(replayed.trace(sweep, order, unknown).value,
                                     kept.trace(sweep, order, unknown).value) &&
                                same(replayed.termDifference(sweep, order, unknown),
                                     kept.termDifference(sweep, order, unknown)));
            }
        }
    }

    /// Jacobi only turns the error of [1 −1; 1 1] about, and the cap is never near for one that converges.
    static void anOpenEndedRunThatCannotFitIsRefusedEarly() {
        const Settings settings{.method = MethodKind::Jacobi, .maxSweeps = sweepLimit};
        const auto setupOf = [](double coupling) {
            std::vector<MatrixEntry> entries;
            for (int i = 0; i < 100; ++i)
                entries.insert(entries.end(), {{i, i, 1}, {i, i ^ 1, i % 2 == 1 ? coupling : -coupling}});
            return makeSetup(
                Problem::of(LinearSystem{SparseMatrix::fromEntries(100, entries), Vector(100, 1)}));
        };
        std::vector<int> all(100);
        std::iota(all.begin(), all.end(), 0);
        int reached = 0;
        const RunOptions options{.traced = all,
                                 .onProgress = [&](const Run& run) { reached = run.sweeps(); }};
        QVERIFY_THROWS_EXCEPTION(InputError, solve(setupOf(1), settings, options));
        QVERIFY(reached < 200'000); // which 100 doubles a sweep would take to fill 160 MB
        // 0.9999ᵏ = 10⁻¹⁰ at k = 230,247, long after the pace was first taken.
        QVERIFY(std::abs(solve(setupOf(0.9999), settings, options).sweeps() - 230'247) <= 1);
    }
};

QTEST_MAIN(OutputsTest)
#include "outputs_test.moc"
