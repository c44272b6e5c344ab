// What is written out: its spelling, that it reads back bit for bit, and that a failed write loses nothing.

#include "core/io/document/document_format.h"
#include "core/io/reading/text/file_limits.h"
#include "core/io/writing/file_writer.h"
#include "core/io/writing/system_writer.h"
#include "core/io/writing/table_writer.h"
#include "tests/io/reading_checks.h"

#include <QDir>
#include <QScopeGuard>

#include <bit>
#include <clocale>
#include <cmath>
#include <random>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#include <unistd.h>
#endif

using namespace aitken;
using namespace aitken::test;

namespace {

/// Numbers of every kind that has a spelling or a meaning of its own.
double randomNumber(std::mt19937_64& random) {
    const auto below = [&](int limit) { return static_cast<double>(random() % limit); };
    switch (random() % 6) {
    case 0:
        return below(4); // rows and columns that look like an index
    case 1:
        return below(20'000) / 1000; // three decimals, which look like thousands
    case 2:
        return -below(1000) / 7 - 1;
    case 3:
        return static_cast<double>(random()); // whole, and past 2⁵³
    case 4:
        return std::bit_cast<double>(random() >> 12); // subnormal
    default:
        const auto any = std::bit_cast<double>(random());
        return std::abs(any) < 1e305 ? any : 1e305;
    }
}

/// Mostly small. Every tenth is large and sparse, which a document stores differently.
LinearSystem randomSystem(int seed) {
    std::mt19937_64 random(seed);
    const bool isSparse = seed % 10 == 0;
    const int n = (isSparse ? 30 : 1) + static_cast<int>(random() % 5);
    std::vector<Vector> rows(n, Vector(n, 0.0));
    LinearSystem system;
    for (int i = 0; i < n; ++i) {
        for (double& value : rows[i])
            value = isSparse && random() % 8 != 0 ? 0 : randomNumber(random);
        system.b.push_back(randomNumber(random));
        if (seed % 3 == 0)
            system.names.push_back(std::array{"x", "θ", "=cmd ", "a, \"b\"; c"}[random() % 4] +
                                   std::to_string(i + 1));
    }
    system.a = SparseMatrix::fromRows(rows);
    return system;
}

/// The first seed whose system does not come back from `write`, and its text; empty if all do.
template <class Write, class Matches>
QByteArray firstChanged(int seeds, Write write, Matches matches) {
    for (int seed = 0; seed < seeds; ++seed) {
        const LinearSystem system = randomSystem(seed);
        const QByteArray text = write(system);
        bool isSame = false;
        const QString refusal =
            refusalOf([&] { isSame = matches(*readBytes(text).study.problem.system(), system); });
        if (!isSame)
            return "Seed " + QByteArray::number(seed) + ": " + refusal.toUtf8() + '\n' + text;
    }
    return {};
}

void checkRoundTrips(int seeds) {
    const auto check = [&](auto write, auto matches) {
        const QByteArray changed = firstChanged(seeds, write, matches);
        QVERIFY2(changed.isEmpty(), changed);
    };
    const std::equal_to<> equal;
    check([](const LinearSystem& system) { return toDocument({.problem = Problem::of(system)}); }, equal);
    check([](const LinearSystem& system) { return toCsv(systemTable(system)); }, equal);
    check(
        [](const LinearSystem& system) {
            return toCsv(systemTable(system), CsvDialect::SemicolonDecimalComma);
        },
        equal);
    check([](const LinearSystem& system) { return toTabSeparated(systemTable(system)); }, equal);
    check([](const LinearSystem& system) { return toMatrixMarket(system.a); },
          [](const LinearSystem& read, const LinearSystem& written) { return read.a == written.a; });
}

const Table sample{{"sweep", "error"}, {{1.0, 1234.5}, {2.0, noValue}, {100000.0, -2.5e-12}}};

} // namespace

class WritersTest : public QObject {
    Q_OBJECT

private slots:
    static void spellsTables() {
        QCOMPARE(toCsv(sample), "sweep,error\n1,1234.5\n2,\n100000,-2.5e-12\n");
        QCOMPARE(toCsv(sample, CsvDialect::SemicolonDecimalComma),
                 "sweep;error\n1;1234,5\n2;\n100000;-2,5e-12\n");
        QCOMPARE(toTabSeparated({{}, {{0.1, 2.0}}}), "0.1\t2\n");
        QCOMPARE(toLatex(sample), R"(\begin{tabular}{rr}
\hline
sweep & error \\
\hline
$1$ & $1234.5$ \\
$2$ &  \\
$100000$ & $-2.5 \times 10^{-12}$ \\
\hline
\end{tabular}
)");
        QCOMPARE(toMatrixMarket(SparseMatrix::fromRows({{4, 0}, {-0.5, 3}})),
                 "%%MatrixMarket matrix coordinate real general\n2 2 3\n1 1 4\n2 1 -0.5\n2 2 3\n");
    }

    static void textStaysText_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("csv");
        QTest::addColumn<QString>("latex");
        const auto add = [](const char* text, const char* csv, const char* latex) {
            QTest::newRow(text) << text << csv << latex;
        };
        add("=1+1", "'=1+1", "=1+1");
        add("+x", "'+x", "+x");
        add("-x", "'-x", "-x");
        add(" @SUM(A1)", "' @SUM(A1)", " @SUM(A1)");
        add("a;=1", "\"a;=1\"", "a;=1");
        add("say \"a,b\"", R"("say ""a,b""")", "say ''a,b''");
        add("50% & $_#", "50% & $_#", R"(50\% \& \$\_\#)");
        add("\\input{f}^~", "\\input{f}^~",
            R"(\textbackslash{}input\{f\}\textasciicircum{}\textasciitilde{})");
        add("[1]", "[1]", "{[}1]");
        add("Über x₁₀", "Über x₁₀", R"(\"{U}ber x${}_{10}$)");
        add("ω 中", "ω 中", R"($\omega$ ?)");
    }
    static void textStaysText() {
        QFETCH(QString, text);
        QFETCH(QString, csv);
        QFETCH(QString, latex);
        const Table table{{text}, {{text}}};
        QCOMPARE(QString(toCsv(table)), (csv + u'\n').repeated(2));
        QCOMPARE(QString(toLatex(table)), "\\begin{tabular}{l}\n\\hline\n" +
                                              (latex + " \\\\\n\\hline\n").repeated(2) + "\\end{tabular}\n");
    }

    static void aLatexTableReadsBack() {
        const LinearSystem system{SparseMatrix::fromRows({{4.5, -1e-7}, {2, 3e20}}), {5, -7}, {"u", "v"}};
        QCOMPARE(*readBytes(toLatex(systemTable(system))).study.problem.system(), system);
    }

    static void refusesWhatWouldNotReadBack() {
        const LinearSystem unfinished{SparseMatrix::fromRows({{4, noValue}, {2, 3}}), {5, 7}};
        QVERIFY(refusalOf([&] { systemTable(unfinished); }).startsWith("Row 1, column 2 holds no number"));
        QVERIFY(refusalOf([&] { toMatrixMarket(unfinished.a); }).startsWith("Row 1, column 2"));
        const LinearSystem large{SparseMatrix::fromEntries(maxDenseUnknowns + 1, {}),
                                 Vector(maxDenseUnknowns + 1)};
        QVERIFY(refusalOf([&] { systemTable(large); }).contains("limit"));
    }

    static void systemsReadBackBitForBit() { checkRoundTrips(3000); }

    static void platesReadBackBitForBit() {
        std::mt19937_64 random(1);
        for (int trial = 0; trial < 300; ++trial) {
            NodeTable table{.columns = 2 + trial % 4, .rows = 2 + trial % 3};
            for (int node = 0; node < table.columns * table.rows; ++node) {
                table.kinds.push_back(static_cast<NodeKind>(random() % 3));
                table.temperatures.push_back(table.kinds.back() == NodeKind::Held ? randomNumber(random) : 0);
            }
            const auto length = [&] { return 1 + std::ldexp(static_cast<double>(random()), -60); };
            Plate plate{.width = length(), .height = length(), .conductivity = length()};
            plate.edge(Side::Top) = {BoundaryKind::Convective, "x/", randomNumber(random), length(),
                                     randomNumber(random)};
            Shape& stroke = plate.shapes.emplace_back();
            stroke.points = {{length(), -length()}};
            stroke.radius = length();
            stroke.paint.emplace<SourcePaint>().power = randomNumber(random);
            plate.table = std::make_shared<const NodeTable>(table);

            Plate read = *fromDocument(toDocument({.problem = Problem::of(plate)})).problem.plate();
            QCOMPARE(*read.table, table);
            read.table = plate.table;
            QCOMPARE(read, plate);
        }
    }

    static void aGermanQtLocaleChangesNothing() {
        const auto restore = qScopeGuard([before = QLocale()] { QLocale::setDefault(before); });
        QLocale::setDefault(QLocale::German);
        spellsTables();
        checkRoundTrips(100);
    }

    static void aGermanCLocaleChangesNothing() {
        const auto restore = qScopeGuard([] { std::setlocale(LC_ALL, ""); });
        if (!std::setlocale(LC_ALL, "de_DE.UTF-8"))
            QSKIP("The locale de_DE.UTF-8 is not installed.");
        QCOMPARE(*std::localeconv()->decimal_point, ',');
        spellsTables();
        checkRoundTrips(100);
    }

    static void replacesAFileAndLeavesNoOther() {
        const QTemporaryDir folder;
        const QString path = fileIn(folder, "work", "old and longer");
        writeFile(path, "new");
        QCOMPARE(contentOf(path), "new");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"work"});
        QVERIFY(refusalOf([&] {
                    writeFile(folder.filePath("gone/work"), "new");
                }).contains("folder does not exist"));
        QVERIFY(refusalOf([&] { writeFile(folder.path(), "new"); }).contains("it is a folder"));
    }

    static void aFullDiskLeavesTheOldFile() {
#ifdef Q_OS_UNIX
        const QTemporaryDir folder;
        const QString path = fileIn(folder, "work", "old");
        // A limit on the size of files fails a write as a full disk does. The small one fails only when
        // flushed.
        for (const int size : {100, 1'000'000}) {
            rlimit usual{};
            QCOMPARE(getrlimit(RLIMIT_FSIZE, &usual), 0);
            const rlimit tight{10, usual.rlim_max};
            const auto handler = std::signal(SIGXFSZ, SIG_IGN);
            QCOMPARE(setrlimit(RLIMIT_FSIZE, &tight), 0);
            const QString message = refusalOf([&] { writeFile(path, QByteArray(size, 'n')); });
            QCOMPARE(setrlimit(RLIMIT_FSIZE, &usual), 0);
            std::signal(SIGXFSZ, handler);
            QVERIFY2(message.contains(QString::fromStdString(std::generic_category().message(EFBIG)) +
                                      ". Nothing was changed"),
                     qPrintable(message));
            QCOMPARE(contentOf(path), "old");
            QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"work"});
        }
#else
        QSKIP("It needs setrlimit.");
#endif
    }

    static void aReadOnlyFolderLeavesTheOldFile() {
#ifdef Q_OS_UNIX
        const QTemporaryDir folder;
        const QString path = fileIn(folder, "work", "old");
        const auto usual = QFile::permissions(folder.path());
        QVERIFY(QFile::setPermissions(folder.path(), QFile::ReadOwner | QFile::ExeOwner | QFile::ExeGroup |
                                                         QFile::ExeOther));
        // Permissions do not bind root, so root writes as nobody.
        const uid_t user = geteuid();
        QCOMPARE(seteuid(user == 0 ? 65534 : user), 0);
        const QString message = refusalOf([&] { writeFile(path, "new"); });
        QCOMPARE(seteuid(user), 0);
        QVERIFY(QFile::setPermissions(folder.path(), usual));
        QVERIFY2(message.contains("that you may write to"), qPrintable(message));
        QCOMPARE(contentOf(path), "old");
#else
        QSKIP("It needs POSIX permissions.");
#endif
    }
};

QTEST_GUILESS_MAIN(WritersTest)
#include "writers_test.moc"
