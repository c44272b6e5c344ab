// Tables of systems and plates, pasted blocks and single numbers.

#include "core/io/reading/text/number_parser.h"
#include "tests/io/reading_checks.h"

#include <QStringEncoder>

using namespace aitken;
using namespace aitken::test;

namespace {

const Rows small{{4, 1, 5}, {2, 3, 7}};
const Rows decimals{{4.5, -1, 7.25}, {-0.5, 3, 1500}};

QByteArray encoded(const QString& text, QStringConverter::Encoding encoding) {
    return QStringEncoder(encoding)(text);
}

/// Top row first, spelt as in a grid.
QString nodesOf(const NodeTable& table) {
    QString text;
    for (int row = table.rows - 1; row >= 0; --row) {
        for (int node = row * table.columns; node < (row + 1) * table.columns; ++node) {
            const QString mark = table.kinds[node] == NodeKind::Unknown ? "?" : "x";
            text += (table.kinds[node] == NodeKind::Held ? QString::number(table.temperatures[node]) : mark) +
                    u' ';
        }
        text += "/ ";
    }
    return text;
}

} // namespace

class TablesTest : public QObject {
    Q_OBJECT

private slots:
    static void accepts_data() {
        const QString tabbed = "4\t1\t5\r\n2\t3\t7\r\n";
        const QString marked = QChar(QChar::ByteOrderMark) + tabbed;
        addRows<Accepted>({
            {"commas", "4,1,5\n2,3,7\n", small},
            {"padded commas", " 4, 1, 5,\n 2, 3, 7,", small},
            {"semicolons", "4;1;5\r\n2;3;7\r\n", small},
            {"tabs", "4\t1\t5\r2\t3\t7\r", small},
            {"spaces", "  4   1\t5\n\n  2   3 7\n\n", small},
            {"quotes", "\"4\",\"1\",\"5\"\n\"2\",\"3\",\"7\"", small},
            {"rows ended by semicolons", "4 1 5;\n2 3 7;", small},
            {"bar", "4 1 | 5\n2 3 | 7", small},
            {"bar among commas", "4,1,|,5\n2,3,|,7", small},
            {"equals signs", "4 1 = 5\n2 3 = 7", small},
            {"Markdown", "| x | y | b |\n|---|---|---|\n| 4 | 1 | 5 |\n| 2 | 3 | 7 |", small},
            {"Markdown, centred", "| x | y | b |\n|:-:|:-:|:-:|\n| 4 | 1 | 5 |\n| 2 | 3 | 7 |", small},
            {"Markdown, bold", "| **b** | **x** | **y** |\n|-|-|-|\n| **5** | 4 | 1 |\n| **7** | 2 | 3 |",
             small, "by its heading"},
            {"Markdown, bold labels", "| **one** | 4 | 1 | 5 |\n| **two** | 2 | 3 | 7 |", small, "labels"},
            {"fence", "```csv\n4,1,5\n2,3,7\n```\n", small},
            {"declared separator", "sep=;\n4;1;5\n2;3;7", small, "Line 1: skipped"},
            {"UTF-8 mark", encoded(marked, QStringConverter::Utf8), small},
            {"UTF-16 LE", encoded(marked, QStringConverter::Utf16LE), small},
            {"UTF-16 BE", encoded(marked, QStringConverter::Utf16BE), small},
            {"UTF-32", encoded(marked, QStringConverter::Utf32LE), small},
            {"Windows-1252", "\334bung\n4,5;\2261;7,25\n-0,5;3;1500", decimals, "WINDOWS-1252"},
            {"Windows-1251 title", "\307\340\344\340\367\340\n4;1;5\n2;3;7", small, "skipped \"Задача\""},
            {"a title that begins as a bitmap does", "P1\n4,1,5\n2,3,7", small, "Line 1: skipped"},
            {"decimal commas", "4,5;-1;7,25\n-0,5;3;1500", decimals},
            {"decimal commas and spaces", "4,5 -1 7,25\n-0,5 3 1500", decimals},
            {"quoted decimal commas", "\"4,5\",-1,\"7,25\"\n\"-0,5\",3,1500", decimals},
            {"quoted thousands", "4.5,-1,7.25\n-.5,3,\"1,500.00\"", decimals},
            {"thousands by the other cells", "4.5\t-1\t7.25\n-.5\t3\t1,500", decimals, "read as 1500"},
            {"German thousands", "4,5;-1;7,25\n-0,5;3;1.500", decimals, "read as 1500"},
            {"French thousands", "4,5;-1;7,25\n-0,5;3;1\u202F500,0", decimals},
            {"Swiss thousands", "4.5;-1;7.25\n-0.5;3;1'500", decimals},
            {"fractions and minus signs", "9/2 −1\u00A029/4\n−1/2 +3 1500", decimals},
            {"Fortran", "0.45D+01 -1.d0 725E-2\n-5d-1 3. 1.5e3", decimals},
            {"title", "Exercise 3\n4 1 5\n2 3 7", small, "Line 1: skipped \"Exercise 3\""},
            {"footnote", "4,1,5\n2,3,7\nSource: page 12", small, "Line 3: skipped"},
            {"comment", "4,1,5\n# second\n2,3,7", small, "Line 2: skipped"},
            {"size line", "2\n4 1 5\n2 3 7", small, "Line 1: skipped"},
            {"padding", ",,,,\n,4,1,5,\n,,,,\n,2,3,7,\n,,,,", small},
            {"labels", ",x,y,b\neq 1,4,1,5\neq 2,2,3,7", small, "Column 1 is taken as labels"},
            {"index", "1,4,1,5\n2,2,3,7", small, "Column 1 only numbers the rows"},
            {"pandas", ",0,1,2\n0,4,1,5\n1,2,3,7", small, "Column 1 only numbers the rows"},
            {"pandas printed", "   0  1  2\n0  4  1  5\n1  2  3  7", small, "Line 1: skipped"},
            {"R printed", "     [,1] [,2] [,3]\n[1,] 4 1 5\n[2,] 2 3 7", small},
            {"a title like code", "Matrix(2x2)\nMatrix A:\n4,1,5\n2,3,7", small, "skipped"},
            {"after a quotation", "> see below\n4,1,5\n2,3,7", small, "Line 1: skipped"},
            {"padded size", "2,,\n4,1,5\n2,3,7", small, "Line 1: skipped"},
            {"two sizes", "2\t3\t\n4\t1\t5\n2\t3\t7", small, "Line 1: skipped"},
            {"counting header", "0,1,2\n4,1,5\n2,3,7", small, "taken as a header"},
            {"a row that happens to count",
             "1,2,3\n4,5,6\n7,8,10",
             {{1, 2, 3, 6}, {4, 5, 6, 15}, {7, 8, 10, 25}},
             "read as an equation"},
            {"tolerance", "4,1,5\n2,3,7\n0.001,,", small, "Line 3: \"0.001,,\" is too short"},
            {"tolerance, not padded", "4 1 5\n2 3 7\n1e-6", small, "Line 3"},
            {"labelled tolerance", "eq1,4,1,5\neq2,2,3,7\ntol,0.001,,", small, "Line 3: skipped"},
            {"a program's input", "2\n4 1 5\n2 3 7\n0 0\n0.001\n100", small,
             "Line 4: this is taken as the start"},
            {"a last row with zeros left out",
             "4,,1\n,3,1\n1,1,",
             {{4, 0, 1, 5}, {0, 3, 1, 4}, {1, 1, 0, 2}},
             "b = A·1"},
            {"b below", "4 1\n2 3\n5\n7", small, "taken as b"},
            {"b below, padded", "4,1\n2,3\n,\n5,\n7,", small, "taken as b"},
            {"b below, as a row", "4 1\n2 3\n\n5 7", small, "taken as b"},
            {"b below, labelled", "4,1\n2,3\nb,5,7", small},
            {"size, A and b", "2\n4 1\n2 3\n5\n7", small, "taken as b"},
            {"sizes, A and a row b", "2 2\n4 1\n2 3\n5 7", small, "taken as b"},
            {"labels and equals signs", "Eq 1\t4\t1\t=\t5\nEq 2\t2\t3\t=\t7", small, "labels"},
            {"units", "x,y,b\n[m],%,kN\n4,1,5\n2,3,7", small, "Line 2: skipped"},
            {"no units", "x,y,b\n-,-,-\n4,1,5\n2,3,7", small, "Line 2: skipped"},
            {"minus behind", "4,5;1-;7,25\n0,5-;3;1500", decimals, "read as negative"},
            {"units below", "x,y,b\n4,1,5\n2,3,7\n1/s,°C,V", small, "Line 4: skipped"},
            {"accountants' minus",
             "(4),1,5\n(2),(3.5),\"(1,500.00)\"",
             {{-4, 1, 5}, {-2, -3.5, -1500}},
             "read as negative"},
            {"labelled blocks", "A\n4,1\n2,3\n\nb\n5\n7", small},
            {"labelled blocks, b first", "Vector b:;\n5;\n7;\nMatrix A:;\n4;1\n2;3", small},
            {"labelled blocks, with equals signs", "A =\n4,1\n2,3\nb =\n5\n7", small},
            {"units in the cells", "4 Ω,1 Ω,5 V\n2 Ω,3 Ω,7 V", small, "units"},
            {"names between the cells", "4,x1,1,x2,=,5\n2,x1,3,x2,=,7", small},
            {"names between tabs", "4\tx\t1\ty\t=\t5\n2\tx\t3\ty\t=\t7", small},
            {"a column of names", "4,1,,x1,=,5\n2,3,,x2,=,7", small},
            {"above its iterates", "x,y,b\n4,1,5\n2,3,7\n\nk,x,y\n1,1.25,1.5\n2,0.875,1.75", small,
             "table of iterates"},
            {"functions", "sqrt(16),1,5\nsqrt(4),3,7", small},
            {"remarks", "x,y,b,note\n4,1,5,checked\n2,3,7,", small, "Column 4 holds only text"},
            {"gap before b", "4,1,,5\n2,3,,7", small, "Empty columns"},
            {"b first", "b,x,y\n5,4,1\n7,2,3", small, "Column 1 is taken as the right-hand side"},
            {"b as an unknown", "a,b,c\n4,1,5\n2,3,7", small},
            {"empty cells", "4,,5\n,3,", {{4, 0, 5}, {0, 3, 0}}, "3 empty cells are read as zero"},
            {"empty b", "x,y,b\n4,1,\n2,3,", {{4, 1, 0}, {2, 3, 0}}, "2 empty cells"},
            {"square", "4,1\n2,3", {{4, 1, 5}, {2, 3, 5}}, "b = A·1"},
            {"a column that may be an index",
             "i,x,y,z\n1,4,1,0\n2,1,4,1\n3,0,1,4",
             {{1, 4, 1, 0}, {2, 1, 4, 1}, {3, 0, 1, 4}},
             "counts the rows, but is read as coefficients"},
            {"a column that happens to count", "1,1,5\n2,3,7", {{1, 1, 5}, {2, 3, 7}}},
        });
    }
    static void accepts() { checkAccepted(); }

    static void refuses_data() {
        addRows<Refused>({
            {"nothing", "", 0, "empty"},
            {"only space", " \r\n\t\n", 0, "empty"},
            {"only separators", ",,\n,,", 0, "empty"},
            {"only a header", "x,y,b\n", 1, "no row of numbers"},
            {"short row", "4,1,0,5\n1,4,1,6\n0,1\n", 3, "has 2 cells, but line 1 has 4"},
            {"long row", "4,1,0,5\n1,4,5,1,6\n0,1,2,3", 2, "decimal commas"},
            {"lost row", "4,1,0,5\n1,4,1,6", 1, "a matrix of 2 × 4"},
            {"extra row under a header", "x,y,b\n4,1,5\n2,3,7\n1,1,1", 2, "must be square"},
            {"extra row with a bar", "4 1 | 5\n2 3 | 7\n1 1 | 1", 1, "must be square"},
            {"two right-hand sides", "4 1 | 5 1\n2 3 | 7 1", 1, "several columns follow the bar"},
            {"word", "4,1,5\n1,oops,3", 2, "\"oops\" is not a number"},
            {"letter in the first cell", "l,1,5\n2,3,7", 1, "\"l\" is not a number"},
            {"letter in the last row", "4,1,5\nO,3,7", 2, "\"O\" is not a number"},
            {"symbols for b", "4,1,p\n2,3,q", 1, "\"p\" is not a number"},
            {"remark on the first row", "4,1,0,checked\n1,4,1\n0,1,4", 1, "has 4 cells"},
            {"remark on the last row", "4 1 0\n1 4 1\n0 1 4 checked", 3, "has 4 cells"},
            {"text between rows", "4,1,5\nand\n2,3,7", 2, "stands among the rows"},
            {"NaN", "NaN,1,5\n2,3,7", 1, "finite"},
            {"spreadsheet error", "4,1,5\n#DIV/0!,3,7", 2, "finite"},
            {"overflow", "4,1e999,5\n2,3,7", 1, "limit of a double"},
            {"overflow of A·1", "1e308,1e308\n2,3", 0, "row 1"},
            {"complex", "4,1+2i,5\n2,3,7", 1, "complex"},
            {"two units", "9 V,9 V,9 V\n0 V,?,0 V\n0 V,20 mV,0 V", 3, "another unit"},
            {"a coefficient with no number", "4,1,0\n1,a22,1\n0,1,4", 2, "\"a22\""},
            {"percent", "4,50%,5\n2,3,7", 1, "\"50%\""},
            {"triplets", "1 1 4\n2 1 2\n1 2 1\n2 2 3", 1, "a row, a column and a value"},
            {"square with a number lost", "4 1 0\n1 4 1\n0 1", 3, "has 2 cells"},
            {"plate marked with x", "9,9,9,9\n0,x,x,0\n0,0,0,0", 2, "put a ?"},
            {"uneven coordinates", ",0,1,5\n2,9,9,9\n1,0,?,0\n0,0,0,0", 1, "not evenly spaced"},
            {"mixed number", "4,1 1/2,5\n2,3,7", 1, "\"1 1/2\""},
            {"division by zero", "4,1,5\n2,3,7/0", 2, "\"7/0\""},
            {"comma of either meaning", "4\t1\t5\n2\t3\t1,500", 2, "\"1,500\" is ambiguous"},
            {"point of either meaning", "4;1;5\n2;3;1.500", 2, "\"1.500\" is ambiguous"},
            {"workbook", "PK\003\004rest", 0, "workbook"},
            {"old workbook", "\320\317\021\340\241\261\032\341rest", 0, "Excel"},
            {"gzip", "\037\213rest", 0, "archive"},
            {"PDF", "%PDF-1.7", 0, "PDF"},
            {"picture", "\211PNG\r\n\032\nrest", 0, "picture"},
            {"web page", "<html><table>4 1 5", 0, "web page"},
            {"MAT-file", QByteArray("MATLAB 5.0 MAT-file").append('\0'), 0, "writematrix"},
            {"binary", QByteArray("4,1,5\n2,3,7").append('\0'), 0, "binary"},
            {"UTF-16 without its mark", encoded("4,1,5\n2,3,7", QStringConverter::Utf16LE), 0, "UTF-8"},
            {"ragged plate", "9,9,9\n0,?,0\n0,0", 3, "has 2 cells"},
            {"word in a plate", "9,9,9\n0,?,o\n0,0,0", 2, "\"o\""},
            {"plate of one row", "0,?,0", 1, "3 × 1 nodes"},
            {"plate past the limit", QByteArray("0,?\n").repeated(maxPlateNodes + 1), 1, "limit of 2049"},
            {"node without material", "x,9,x\n0,?,0\nx,0,x", 2, "touches no cell"},
            {"empty rim", "9,9,9,9\n0,?,,0\n,,,", 3, "ambiguous"},
        });
    }
    static void refuses() { checkRefused(); }

    static void keepsNamesFractionsAndTheStart() {
        const Problem problem = readText("I₁,\"flow, in\",b,x0\n4,1/3,5,8\n2,3,-2/7,10").study.problem;
        QCOMPARE(spelt(rowsOf(problem)), spelt({{4, 1.0 / 3, 5}, {2, 3, -2.0 / 7}}));
        QCOMPARE(problem.system()->names, (std::vector<std::string>{"I₁", "flow, in"}));
        QCOMPARE(problem.typed, (std::map<Cell, std::string>{{{0, 1}, "1/3"}, {{1, 2}, "-2/7"}}));
        QCOMPARE(startVector(problem.start, 2), (Vector{8, 10}));
    }

    static void aTitleNamesNoUnknowns() {
        QVERIFY(readText("Exercise 3\n4 1 5\n2 3 7").study.problem.system()->names.empty());
    }

    static void readsAPlateTopRowFirst_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("commas") << "1.5,2,3,x\n4,?,?,5\n6,7,8,9\n";
        QTest::newRow("empty cell") << "1.5,2,3,X\n4,?,,5\n6,7,8,9\n";
        QTest::newRow("decimal comma") << "Platte\r\n1,5;2;3;x\r\n4;?;?;5\r\n6;7;8;9\r\n";
        QTest::newRow("spaces") << "3/2 2 3 x\n4   ? ? 5\n\n6   7 8 9";
        QTest::newRow("padded") << ",,,,\n,1.5,2,3,x\n,4,?,?,5\n,6,7,8,9\n";
        QTest::newRow("coordinates") << "y\\x;0;0,5;1;1,5\n1;1,5;2;3;x\n0,5;4;?;?;5\n0;6;7;8;9\n";
        QTest::newRow("coordinates below") << "2 1.5 2 3 x\n1 4 ? ? 5\n0 6 7 8 9\n  0 1 2 3";
        QTest::newRow("coordinates above") << "0,10,20,30\n1.5,2,3,x\n4,?,?,5\n6,7,8,9\n";
        QTest::newRow("numbered") << ",0,1,2,3\n0,1.5,2,3,x\n1,4,?,?,5\n2,6,7,8,9\n";
    }
    static void readsAPlateTopRowFirst() {
        QFETCH(QString, text);
        const Problem problem = readText(text).study.problem;
        QVERIFY(problem.plate() && problem.plate()->table);
        // The left side is level between its corners, so it becomes an edge and the table keeps only those.
        QCOMPARE(problem.plate()->edge(Side::Left), Boundary::held("4"));
        QCOMPARE(nodesOf(*problem.plate()->table), "1.5 2 3 x / ? ? ? 5 / 6 7 8 9 / ");
    }

    static void coordinatesGiveThePlateItsSize() {
        const Problem problem = readText(",0,10,20\n10,9,9,9\n5,0,?,0\n0,0,0,0").study.problem;
        QCOMPARE(problem.plate()->spacing(), (Point{10, 5}));
        // Temperatures that rise evenly along an edge stay temperatures.
        QCOMPARE(readText("0,10,20\n10,?,30\n20,30,40").study.problem.plate()->columns, 3);
    }

    static void anEmptyCornerIsNoUnknown() {
        const Plate expected = *readText("87.5,100,100,75\n75,?,?,50\n37.5,0,0,25").study.problem.plate();
        for (const char* text : {",100,100,\n75,?,?,50\n,0,0,", ",100,100,\n75,T1,T2,50\n,0,0,"})
            QVERIFY2(*readText(text).study.problem.plate() == expected, text);
    }

    static void offersTheOtherReadings() {
        const QByteArray text = "4,1,5\n2,3,7\n8,10,";
        QCOMPARE(startIn(text), (Vector{8, 10}));
        QCOMPARE(startIn("eq1,4,1,5\neq2,2,3,7\nx0,8,10,"), (Vector{8, 10}));
        const Reading first = readBytes(text);
        const std::map<Interpretation, Rows> others{
            {Interpretation::LastRowIsSkipped, small},
            {Interpretation::LastRowIsEquation, {{4, 1, 5, 10}, {2, 3, 7, 12}, {8, 10, 0, 18}}},
            {Interpretation::Transposed, {{4, 2, 5}, {1, 3, 7}}}};
        QCOMPARE(first.alternatives.size(), others.size());
        for (const Alternative& other : first.alternatives)
            QCOMPARE(spelt(rowsOf(first.again(other.options, {}).study.problem)),
                     spelt(others.at(other.change)));
    }

    static void refusesAnOversizedMatrixInAnyNotation() {
        for (const auto& [before, entry, rowEnd] :
             {std::tuple("", "0,", "0\n"), std::tuple("\\begin{bmatrix}", "&", "\\\\\n"),
              std::tuple("A =\n", "0 ", "\n"), std::tuple("A = [", "0 ", ";")})
            QVERIFY(refusalOf([text = before + (QByteArray(entry).repeated(5200) + rowEnd).repeated(5200)] {
                        readBytes(text);
                    }).contains("limit of 5000 unknowns"));
    }

    static void readsAPlateOfAMillionNodes() {
        const QByteArray inner = "75," + QByteArray("?,").repeated(1023) + "50\n";
        const QByteArray text = "87.5," + QByteArray("100,").repeated(1023) + "75\n" + inner.repeated(1023) +
                                "37.5," + QByteArray("0,").repeated(1023) + "25\n";
        const Plate expected{.width = 1024,
                             .height = 1024,
                             .columns = 1025,
                             .edges = {Boundary::held("75"), Boundary::held("50"), Boundary::held("0"),
                                       Boundary::held("100")}};
        QVERIFY(*readBytes(text).study.problem.plate() == expected);
    }

    static void splitsAPastedBlock() {
        using Block = std::vector<QStringList>;
        QCOMPARE(splitBlock("4,5\t1/3\toops\r\n\t−2\r\n"), (Block{{"4.5", "1/3", "oops"}, {"", "-2", ""}}));
        QCOMPARE(splitBlock("4 1 | 5"), (Block{{"4", "1", "5"}}));
        QCOMPARE(splitBlock("1,5\n\n2"), (Block{{"1.5"}, {""}, {"2"}}));
        QCOMPARE(splitBlock("1,500\t2"), (Block{{"1,500", "2"}}));
        QCOMPARE(splitBlock("1,500.5\t2"), (Block{{"1500.5", "2"}}));
        QCOMPARE(splitBlock(""), Block());
    }

    static void parsesOneNumber() {
        QCOMPARE(parseNumber(u" +1.5 "), std::optional(1.5));
        QCOMPARE(parseNumber(u"−9/2"), std::optional(-4.5));
        QCOMPARE(parseNumber(u"1.0D+02"), std::optional(100.0));
        QCOMPARE(parseNumber(u"9007199254740993"), std::optional(0x1p53)); // a tie, which goes to even
        QCOMPARE(parseNumber(u"5e-324"), std::optional(0x1p-1074));
        QCOMPARE(parseTypedNumber(u"4,5"), std::optional(4.5));
        QCOMPARE(parseTypedNumber(u"0,125"), std::optional(0.125));
        QCOMPARE(parseTypedFormula(u"0.5/2 + sqrt(4)"), std::optional(2.25));
        QCOMPARE(parseTypedFormula(u"=1-2-3"), std::optional(-4.0));
        for (const char* text : {"2024-01-02", "1/2/2024", "(4.5)", "4 -1", "5 # 3", "1,500", "1/0", "x"})
            QVERIFY2(!parseTypedFormula(QString(text)), text);
        QVERIFY(!parseNumber(u"4,5"));
        for (const char* text :
             {"", "-", ".", "1e", "1.2.3", "0x10", "inf", "nan", "1e309", "1/0", "1,500", "1 2"})
            QVERIFY2(!parseNumber(QString(text)) && !parseTypedNumber(QString(text)), text);
    }
};

QTEST_GUILESS_MAIN(TablesTest)
#include "tables_test.moc"
