// The subcommands, from the words typed to what is printed and written.

#include "core/io/document/examples.h"
#include "core/io/reading/reader.h"
#include "core/run/setting_table.h"
#include "tests/app/replies.h"
#include "tests/core/from_tables.h"
#include "tests/core/run_checks.h"
#include "ui/views/view.h"

#include <QDir>
#include <QImage>
#include <QTemporaryDir>

using namespace aitken;
using namespace aitken::test;

class CommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    void initTestCase() {
        QVERIFY(QDir::setCurrent(folder_.path()));
        write("system.csv", "2,1,7\n1,-1,2\n");
        write("swapped.txt", "x + 4y = 9\n5x + y = 7\n");
        write("singular.csv", "1,2,3\n2,4,6\n");
        write("a.csv", "4,1\n1,3\n");
        write("b.csv", "6\n7\n");
        write("plate.csv", "0,0,0\n10,?,30\n0,40,0\n");
    }

    static void cleanupTestCase() { QDir::setCurrent(QDir::tempPath()); }

    static void listsAndHelp() {
        QCOMPARE(run("examples").out.count(u'\n'), sizeOf(examples()));
        QCOMPARE(run("--version").out, "aitken-lab " AITKEN_VERSION "\n");
        const QString help = run("--help").out;
        for (const View* view : views())
            VERIFY_SAYS(help, view->name);
    }

    static void theManualNamesEveryOptionAndView() {
        const QString manual = contentOf(TESTS_DIR "/../resources/docs/command-line.md");
        for (const QString& line : run("--help").out.split(u'\n'))
            if (line.startsWith("  --"))
                QVERIFY2(manual.contains(u'`' + line.trimmed().section(u' ', 0, 0)), qPrintable(line));
        for (const View* view : views())
            QVERIFY2(manual.contains(QString("`%1`").arg(view->name)), view->name);
    }

    static void theSummaryGivesTheReasonAndTheUnknowns() {
        const Reply solved = run("solve --example paper-divergent-2x2");
        QCOMPARE(solved.status, ExitStatus::Success);
        VERIFY_SAYS(solved.out, "Plain Gauss-Seidel diverges: ρ = 15");
        VERIFY_SAYS(solved.out, "Solved in 3 sweeps by order 1.");
        VERIFY_SAYS(solved.out, "  y = 1\n");
        VERIFY_SAYS(run("solve singular.csv").out, "Singular");
    }

    static void whatCouldMisleadIsPointedOut() {
        VERIFY_SAYS(run("solve --example chip --nodes 31,2.5").errors, "whole number");
        VERIFY_SAYS(run("solve --example chip --layer grid-error").errors, "needs an exact solution");
        write("homogeneous.csv", "1,3,0\n2,1,0\n");
        QVERIFY(!run("analyse homogeneous.csv").out.contains("Jacobi:"));
        QCOMPARE(run("solve --example paper-plate --omega 2 --json")["status"].toString(), "max-sweeps");
    }

    static void watchingNeverTakesLongerThanThePlainRun() {
        const QString slow = "solve --example paper-plate --omega 0.3 --tol 1e-14 --json ";
        const Reply watched = run(slow + "--order 1");
        QCOMPARE(watched["status"].toString(), "converged");
        QVERIFY(watched["sweeps"].toInt() <= run(slow + "--accel none")["sweeps"].toInt());
    }

    static void jsonHoldsEveryOrder() {
        const Reply reply =
            run("solve system.csv --x0 10000,4250 --accel aitken --order 2 --sweeps 3 --json");
        QCOMPARE(reply["status"].toString(), "stopped");
        QCOMPARE(reply["sweeps"].toInt(), 3);
        QCOMPARE(numbersOf(reply["x"]), (Vector{3, 1}));
        QCOMPARE(numbersOf(reply["orders"][0]["x"]), (Vector{-528.125, -530.125}));
        QCOMPARE(reply["orders"][1]["ratio"].toDouble(), -0.5);
        QVERIFY(reply["orders"][2]["x"].isNull());
    }

    static void jsonHoldsAPlateTopRowFirst() {
        const Reply reply = run("solve plate.csv --json");
        QCOMPARE(numbersOf(reply["grid"][1]), (Vector{10, 20, 30}));
        QCOMPARE(numbersOf(reply["grid"][2]), (Vector{0, 40, 0}));
        VERIFY_NEAR(run("solve --example wall --json")["heat_flow"]["left"].toDouble(), 10.8 * 0.15, 1e-6);
    }

    static void aRunThatFailsSaysSo() {
        const Reply reply = run("solve swapped.txt --json");
        QCOMPARE(reply.status, ExitStatus::NotConverged);
        QCOMPARE(reply["status"].toString(), "diverged");
        QCOMPARE(run("solve system.csv --max-sweeps 2").status, ExitStatus::NotConverged);
        VERIFY_SAYS(run("solve singular.csv --json").errors, "no unique solution");
    }

    static void choicesAreReported() {
        for (const char* option : {"--reorder", "--auto"}) {
            const Reply reply = run(QString("solve swapped.txt --json ") + option);
            VERIFY_NEAR(numbersOf(reply["x"]), {1, 2}, 1e-9);
            QCOMPARE(numbersOf(reply["row_order"]), (Vector{2, 1}));
        }
        VERIFY_NEAR(run("solve --example paper-plate --omega best --json")["omega"].toDouble(), 1.2465, 1e-4);
        VERIFY_SAYS(run("solve --example paper-plate --race").out, "\nMultigrid  ");
    }

    static void aRightHandSideIsReadOrAssumed() {
        VERIFY_NEAR(numbersOf(run("solve a.csv --rhs b.csv --json")["x"]), {1, 2}, 1e-9);
        const Reply assumed = run("solve a.csv --json");
        VERIFY_NEAR(numbersOf(assumed["x"]), {1, 1}, 1e-9);
        VERIFY_SAYS(assumed.errors, "Warning");
    }

    static void anotherRuleDoesNotInheritTheTolerance() {
        const Reply reply = run("solve --example textbook-plate --stop residual --json");
        VERIFY_NEAR(reply["x"][4].toDouble(), 56.25, 1e-7);
    }

    static void analyseExplainsAndOffersRemedies() {
        const Reply reply = run("analyse swapped.txt --json");
        QCOMPARE(reply.status, ExitStatus::Success);
        QCOMPARE(reply["verdict"].toString(), "diverges");
        VERIFY_NEAR(numbersOf(reply["eigenvalues"][0]), {20, 0}, 1e-12);
        VERIFY_SAYS(run("analyse swapped.txt").out, "in the order 2, 1");
        QCOMPARE(run("analyse --example zero-diagonal --json")["verdict"].toString(), "undefined");
        QCOMPARE(run("analyse singular.csv --json")["verdict"].toString(), "singular");
    }

    static void aConvertedDocumentKeepsTheOptions() {
        QCOMPARE(run("convert system.csv kept.aitken --omega 0.9 --x0 5,6 --sweeps 4").status,
                 ExitStatus::Success);
        QCOMPARE(run("solve kept.aitken --json").out,
                 run("solve system.csv --omega 0.9 --x0 5,6 --sweeps 4 --json").out);
        run("convert swapped.txt table.csv");
        QVERIFY(contentOf("table.csv").replace("\r", "").endsWith("1,4,9\n5,1,7\n"));
    }

    /// Each setting goes from its option into a document and back, over whatever was stored.
    static void everySettingIsOnTheCommandLineAndInTheDocument() {
        run("convert plate.csv stored.aitken --method ssor --omega 1.7 --accel rre --order 7 --restart "
            "--sweeps 9");
        std::set<const Setting*> seen;
        Settings unusual{.omega = 0.75,
                         .ordering = Ordering::RedBlack,
                         .preconditioner = Preconditioner::Ssor,
                         .shift = 2.5,
                         .smoother = Smoother::Jacobi,
                         .smoothing = {3, 0},
                         .levels = 4,
                         .order = 3,
                         .ratio = RatioKind::Norm,
                         .stride = 3,
                         .skip = 4,
                         .chebyshevBounds = Interval{-0.5, 0.25},
                         .known = "1/n^3,2^-n",
                         .precision = Precision::Single,
                         .stopRule = StopRule::Change,
                         .vectorNorm = VectorNorm::Max,
                         .tolerance = 1e-3,
                         .maxSweeps = 77};
        for (const std::optional<int> sweeps : {std::optional<int>(), {5}}) {
            unusual.exactSweeps = sweeps;
            std::vector<Settings> all = test::everyCombination(unusual, true);
            all.push_back(withMethod(unusual, MethodKind::InversePower));
            all.push_back(withAcceleration(withMethod(unusual, MethodKind::Terms), Acceleration::Known));
            for (const Settings& wanted : all) {
                QString line = "convert stored.aitken set.aitken";
                for (const std::string& word : optionsFor(wanted))
                    line += u' ' + QString::fromStdString(word);
                QCOMPARE(run(line).errors, "");
                const Settings got = readFile("set.aitken").study.settings;
                for (const Setting& setting : settingTable()) {
                    if (setting.appliesTo(wanted)) {
                        QCOMPARE(setting.valueIn(got), setting.valueIn(wanted));
                        if (setting.valueIn(got) != setting.valueIn({}))
                            seen.insert(&setting);
                    }
                }
            }
        }
        QCOMPARE(seen.size(), settingTable().size());
    }

    static void exportsAreWritten() {
        const Reply reply = run("solve system.csv --sweeps 2 --export iterates=table.csv --export "
                                "errors=plot.png --size 640,400");
        QCOMPARE(reply.status, ExitStatus::Success);
        VERIFY_SAYS(contentOf("table.csv"), "\n2,2.75,0.75,");
        QCOMPARE(QImage("plot.png").size(), QSize(640, 400));
    }

    static void badUsageIsNamed_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("words");
        const std::map<const char*, const char*> cases{
            {"solve", "Give one FILE"},
            {"solve missing.csv", "missing.csv"},
            {"solve --example nothing", "paper-plate"},
            {"solve --example zero-diagonal", "Row 1"},
            {"solve system.csv --fast", "fast"},
            {"solve system.csv --method newton", "gauss-seidel"},
            {"solve system.csv --omega fast", "--omega"},
            {"solve system.csv --omega 2.5", "at most 2"},
            {"solve system.csv --method cg --omega 1.5", "takes no --omega"},
            {"solve system.csv --x0 1,2,3", "3 values"},
            {"solve system.csv --sweeps 2.5", "whole number"},
            {"solve system.csv --stencil 9", "for a plate"},
            {"solve system.csv --auto --method sor", "--auto"},
            {"solve system.csv --export heatmap=map.png", "needs a plate"},
            {"solve system.csv --export errors=plot.bmp", "extension"},
            {"solve system.csv --export errors=no/such/folder.csv", "folder.csv"},
            {"analyse system.csv --export errors=plot.png", "aitken-lab solve"},
            {"convert system.csv", "the file to write"}};
        for (const auto& [line, words] : cases)
            QTest::newRow(line) << line << words;
    }

    static void badUsageIsNamed() {
        QFETCH(QString, line);
        QFETCH(QString, words);
        const Reply reply = run(line);
        QCOMPARE(reply.status, ExitStatus::BadInput);
        QCOMPARE(reply.out, "");
        VERIFY_SAYS(reply.errors, words);
    }
};

QTEST_MAIN(CommandsTest)
#include "commands_test.moc"
