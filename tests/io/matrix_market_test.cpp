// Matrix Market, and a right-hand side in a file of its own.

#include "core/io/reading/text/file_limits.h"
#include "tests/io/reading_checks.h"

using namespace aitken;
using namespace aitken::test;

namespace {

const QByteArray banner = "%%MatrixMarket matrix ";
const QByteArray coordinate = banner + "coordinate real general\n";

} // namespace

class MatrixMarketTest : public QObject {
    Q_OBJECT

private slots:
    static void accepts_data() {
        const Rows general{{4, -1.5, 2.5}, {0, 3, 3}};
        const Rows symmetric{{1, 2, 3, 6}, {2, 4, 5, 11}, {3, 5, 6, 14}};
        const Rows skew{{0, -1, -2, -3}, {1, 0, -3, -2}, {2, 3, 0, 5}};
        const QByteArray entries = "2 2 3\n2 2 3\n1 2 -1.5\n1 1 4\n";
        const char* ones = "b = A·1";
        addRows<Accepted>({
            {"coordinate", coordinate + entries, general, ones},
            {"loose banner", "\n  %matrixmarket MATRIX Coordinate  double general\n" + entries, general,
             ones},
            {"banner without its signs", coordinate.mid(2) + entries, general, ones},
            {"no symmetry", banner + "coordinate real\n" + entries, general, "taken as general"},
            {"free format",
             coordinate + "% a\r\n\r\n 2\t2 3 \r\n1 1 +4.\r\n% b\r\n\r\n1 2 -.15D1 % c\r\n2 2 3", general,
             ones},
            {"duplicates", coordinate + "2 2 4\n1 1 4\n2 2 1\n1 2 -1.5\n2 2 2", general,
             "summed, the first at row 2, column 2"},
            {"array", banner + "array real general\n2 2\n4\n0\n-1.5\n3", general, ones},
            {"symmetric",
             banner + "coordinate integer symmetric\n3 3 6\n1 1 1\n2 1 2\n3 1 3\n2 2 4\n3 2 5\n3 3 6",
             symmetric, ones},
            {"upper triangle",
             banner + "coordinate real symmetric\n3 3 6\n1 1 1\n1 2 2\n1 3 3\n2 2 4\n2 3 5\n3 3 6", symmetric,
             ones},
            {"symmetric array", banner + "array real symmetric\n3 3\n1\n2\n3\n4\n5\n6", symmetric, ones},
            {"skew", banner + "coordinate real skew-symmetric\n3 3 3\n2 1 1\n3 1 2\n3 2 3", skew, ones},
            {"skew array", banner + "array real skew-symmetric\n3 3\n1\n2\n3", skew, ones},
            {"pattern",
             banner + "coordinate pattern symmetric\n2 2 2\n1 1\n2 1",
             {{1, 1, 2}, {1, 0, 1}},
             "taken as 1"},
        });
    }
    static void accepts() { checkAccepted(); }

    static void refuses_data() {
        addRows<Refused>({
            {"in colour",
             "\033[32m%%MatrixMarket matrix coordinate real general\033[0m\n2 2 3\n1 1 4.5\n2 1 1\n2 2 3", 1,
             "no meaning in a banner"},
            {"complex", banner + "coordinate complex general\n1 1 1\n1 1 1 0", 1, "complex"},
            {"misspelt banner", banner + "coordinate real symetric\n1 1 1\n1 1 1", 1, "\"symetric\""},
            {"no layout", banner + "real general\n1 1 1\n1 1 1", 1, "coordinate, or array"},
            {"no banner", "% from a colleague\n3 3 3\n1 1 4\n2 2 4\n3 3 4", 2, "without its banner"},
            {"array with no banner", "2 2\n4\n0\n1\n3", 1, "without its banner"},
            {"no sizes", coordinate + "% only this", 2, "before its size line"},
            {"bad sizes", coordinate + "2 2\n1 1 4", 2, "not a size line"},
            {"no rows", coordinate + "0 0 0", 2, "empty"},
            {"not square", coordinate + "2 3 1\n1 1 4", 2, "must be square"},
            {"too many rows", coordinate + "3000000000 3000000000 1\n1 1 4", 2, "limit of 10000000 rows"},
            {"too many entries", coordinate + "9 9 99999999999999999999\n1 1 4", 2,
             "limit of 50000000 entries"},
            {"too large an array", banner + "array real general\n8000 8000\n1", 2, "limit"},
            {"mostly empty rows", coordinate + "9000000 9000000 1\n1 1 4", 2, "rows empty"},
            {"cut short", coordinate + "2 2 3\n1 1 4\n2 2 4\n", 4, "after 2 of the 3 entries"},
            {"cut within a line", coordinate + "2 2 2\n1 1 4\n2 2", 4, "lacks a finite value"},
            {"entry to spare", coordinate + "2 2 1\n1 1 4\n2 2 4", 4, "more entries"},
            {"index from 0", coordinate + "2 2 1\n0 0 4", 3, "count from 1"},
            {"index too large", coordinate + "2 2 1\n1 3 4", 3, "from 1 to 2"},
            {"decimal comma", coordinate + "1 1 1\n1 1 4,5", 3, "decimal point"},
            {"imaginary part", coordinate + "1 1 1\n1 1 4 2", 3, "more than the banner allows"},
            {"both triangles", banner + "coordinate real symmetric\n2 2 2\n1 2 3\n2 1 3", 2, "count twice"},
            {"skew diagonal", banner + "coordinate real skew-symmetric\n2 2 1\n1 1 3", 3, "only zeros"},
        });
    }
    static void refuses() { checkRefused(); }

    static void aMillionUnknownsStaySparse() {
        constexpr int n = 1'000'000;
        QByteArray text = banner + "coordinate real symmetric\n1000000 1000000 1999999\n1 1 2\n";
        for (int row = 2; row <= n; ++row) {
            const QByteArray index = QByteArray::number(row) + ' ';
            text += index + index + "2\n" + index + QByteArray::number(row - 1) + " -1\n";
        }
        const Problem problem = readBytes(text).study.problem;
        QCOMPARE(problem.system()->a.entryCount(), 3 * n - 2);
        Vector rowSums(n, 0.0);
        rowSums.front() = rowSums.back() = 1;
        QVERIFY(problem.system()->b == rowSums);
    }

    static void takesARightHandSide_data() {
        QTest::addColumn<QByteArray>("b");
        QTest::newRow("array") << banner + "array real general\n3 1\n1.5\n0\n-2";
        QTest::newRow("coordinate") << coordinate + "3 1 2\n3 1 -2\n1 1 1.5";
        QTest::newRow("vector") << QByteArray(
            "%%MatrixMarket vector coordinate real general\n3 2\n1 1.5\n3 -2");
        QTest::newRow("column") << QByteArray("b\n1.5\n0\n-2\n");
        QTest::newRow("column under a title") << QByteArray("sep=,\nLoads\n\"\"\nb\n\"1.5\"\n0\n-2\n");
        QTest::newRow("headed decimal commas") << QByteArray("b\n1,5\n0\n-2\n");
        QTest::newRow("remarks") << QByteArray("b,note\n1.5,checked\n0,checked\n-2,checked\n");
        QTest::newRow("decimal commas") << QByteArray("sep=;\n1,5\n0\n-2,0\n");
        QTest::newRow("row") << QByteArray("1.5,0,-2");
        QTest::newRow("pandas") << QByteArray(",0\n0,1.5\n1,0.0\n2,-2.0");
        QTest::newRow("code") << QByteArray("b = [1.5; 0; -2];");
        QTest::newRow("LaTeX") << QByteArray(R"(\begin{bmatrix} \frac{3}{2} \\ 0 \\ -2 \end{bmatrix})");
    }
    static void takesARightHandSide() {
        QFETCH(QByteArray, b);
        const QTemporaryDir folder;
        const Reading reading =
            readFile(fileIn(folder, "a", coordinate + "3 3 3\n1 1 4\n2 2 5\n3 3 6"), fileIn(folder, "b", b));
        QCOMPARE(spelt(rowsOf(reading.study.problem)), spelt({{4, 0, 0, 1.5}, {0, 5, 0, 0}, {0, 0, 6, -2}}));
        QVERIFY(reading.warnings.filter("A·1").isEmpty());
    }

    static void aSeparateRightHandSideReplacesADocuments() {
        const QTemporaryDir folder;
        const QString document =
            fileIn(folder, "a", R"({"version": 1, "system": {"a": [[4]], "b": ["1/3"]}})");
        QVERIFY(readFile(document).isDocument);
        const Reading reading = readFile(document, fileIn(folder, "b", "8"));
        QCOMPARE(spelt(rowsOf(reading.study.problem)), spelt({{4, 8}}));
        QVERIFY(reading.study.problem.typed.empty());
        QVERIFY(!reading.isDocument);
        QCOMPARE(reading.warnings.filter("replaces").size(), 1);
    }

    static void namesTheFileAtFault() {
        const QTemporaryDir folder;
        const QString a = fileIn(folder, "a.csv", "4,1\n2,3");
        const auto refusal = [&](const QString& path, const QByteArray& b) {
            return refusalOf([&] { readFile(path, fileIn(folder, "b.csv", b)); });
        };
        QVERIFY(refusal(a, "1\noops\n2").contains("b.csv: Line 2: \"oops\""));
        QVERIFY(refusal(a, "1 2\n3 4").contains("b.csv: Line 1: this is a matrix"));
        QVERIFY(refusal(a, "1\n2\n3").contains("is 3 × 1, but there are 2 equations"));
        QVERIFY(refusal(a, "oops\n2").contains("from line 2 of its file, is 1 × 1"));
        QVERIFY(refusal(fileIn(folder, "p.csv", "0,?\n0,?"), "1\n2").contains("p.csv: This is a plate"));
        QVERIFY(refusal(folder.filePath("gone.csv"), "1").contains("gone.csv: The file cannot be opened"));
        QVERIFY(refusal(folder.path(), "1").contains("This is a folder"));
    }

    static void refusesAHugeFileUnread() {
        const QTemporaryDir folder;
        const QString path = fileIn(folder, "huge.mtx", coordinate);
        QVERIFY(QFile::resize(path, maxFileBytes + 1)); // a hole, which takes no space
        QVERIFY(refusalOf([&] { readFile(path); }).contains("limit of 2 GB"));
    }
};

QTEST_GUILESS_MAIN(MatrixMarketTest)
#include "matrix_market_test.moc"
