// The fixtures were written by LibreOffice 7.4 from workbook.fods. Faulty workbooks are packed here.

#include "core/io/document/document_format.h"
#include "core/io/reading/text/file_limits.h"
#include "tests/io/reading_checks.h"

#include <QtEndian>

#include <zip.h>

using namespace aitken;
using namespace aitken::test;

namespace {

using Parts = std::map<std::string, QByteArray>;

QByteArray packed(const Parts& parts) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("packed");
    zip_t* archive = zip_open(qPrintable(path), ZIP_CREATE, nullptr);
    for (const auto& [name, content] : parts)
        zip_file_add(archive, name.c_str(), zip_source_buffer(archive, content.data(), content.size(), 0), 0);
    zip_close(archive);
    return contentOf(path);
}

/// Its parts are not where Excel puts them. `sheet` is the content of the first sheet, and `other` of a
/// second.
QByteArray xlsxWith(const QByteArray& sheet, const QByteArray& settings = {}, const QByteArray& other = {}) {
    return packed(
        {{"_rels/.rels", R"(<all><Relationship Type="x/officeDocument" Target="my/book.xml"/></all>)"},
         {"my/book.xml", R"(<workbook xmlns:r="r"><sheet name="Old" state="hidden" r:id="b"/>)"
                         R"(<sheet name="One" r:id="a"/>)" +
                             settings + "</workbook>"},
         {"my/_rels/book.xml.rels", R"(<all><Relationship Id="a" Type="x/worksheet" Target="/xl/one.xml"/>)"
                                    R"(<Relationship Id="b" Type="x/worksheet" Target="old.xml"/>)"
                                    R"(<Relationship Type="x/styles" Target="looks.xml"/></all>)"},
         {"my/looks.xml", R"(<cellXfs><xf numFmtId="0"/><xf numFmtId="31"/><xf numFmtId="56"/></cellXfs>)"},
         {"my/old.xml", "<worksheet>" + other + "</worksheet>"},
         {"xl/one.xml", "<worksheet>" + sheet + "</worksheet>"}});
}

QByteArray xlsxOf(const QByteArray& rows) {
    return xlsxWith("<sheetData>" + rows + "</sheetData>");
}

/// Spaces part the cells, and _ is an empty one.
QByteArray xlsxRow(const QByteArray& cells, const QByteArray& attributes = {}) {
    QByteArray row = "<row " + attributes + '>';
    for (const QByteArray& cell : cells.split(' '))
        row += cell == "_" ? "<c/>" : cell == "?" ? "<c t='str'><v>?</v></c>" : "<c><v>" + cell + "</v></c>";
    return row + "</row>";
}

QByteArray odsRow(const QByteArray& cells, const QByteArray& attributes = {}) {
    QByteArray row = "<table-row " + attributes + '>';
    for (const QByteArray& cell : cells.split(' '))
        row += "<table-cell><p>" + cell + "</p></table-cell>";
    return row + "</table-row>";
}

QByteArray odsOf(const QByteArray& rows) {
    return packed({{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"},
                   {"content.xml", "<table name='One'>" + rows + "</table>"}});
}

QString refusalOfFile(const QString& path, const char* sheet) {
    return refusalOf([&] { readFile(path, {}, {.sheet = sheet}); });
}

void addFixtures() {
    QTest::addColumn<QString>("path");
    for (const char* suffix : {"xlsx", "ods"})
        QTest::newRow(suffix) << QString(TESTS_DIR "/io/fixtures/workbook.") + suffix;
}

} // namespace

class WorkbooksTest : public QObject {
    Q_OBJECT

private slots:
    static void readsTheFirstSheetThatHoldsAProblem_data() { addFixtures(); }
    static void readsTheFirstSheetThatHoldsAProblem() {
        QFETCH(QString, path);
        const Reading reading = readFile(path);
        QCOMPARE(reading.sheets,
                 (QStringList{"Notes", "Hidden", "Week 3", "Plate", "Date", "Error", "Equations"}));
        QCOMPARE(reading.sheet, "Week 3");
        // One cell is shown as 113 %, one has a comment, and b is computed by formulas.
        QCOMPARE(spelt(rowsOf(reading.study.problem)), spelt({{4, 1.125, 6.25}, {3, 3, 9}}));
        QCOMPARE(reading.study.problem.system()->names, (std::vector<std::string>{"I₁", "R & D"}));
        QVERIFY(reading.warnings.join(u' ').contains("Of 7 sheets, \"Week 3\" is read."));
    }

    static void readsTheSheetThatIsAskedFor_data() { addFixtures(); }
    static void readsTheSheetThatIsAskedFor() {
        QFETCH(QString, path);
        QCOMPARE(readFile(path, {}, {.sheet = "Plate"}).study.problem.plate()->columns, 4);
        QCOMPARE(spelt(rowsOf(readFile(path, {}, {.sheet = "7"}).study.problem)), spelt(plain));
        QVERIFY(refusalOfFile(path, "Date").contains("Line 2: \"2024-01-02\" is not a number. It is a date"));
        QVERIFY(refusalOfFile(path, "Error").contains("\"#DIV/0!\" is not a number"));
        QVERIFY(refusalOfFile(path, "Week 4").contains("Notes, Hidden, Week 3"));
    }

    static void aSlipInOneSheetDoesNotOpenAnother() {
        const QByteArray cell = "<table-cell value='1' number-columns-repeated='3'/>";
        const QByteArray row = "<table-row>" + cell + "</table-row>";
        const QByteArray book = packed(
            {{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"},
             {"content.xml", "<all><table name='One'>" + row + "<table-row>" + cell + cell +
                                 "</table-row></table><table name='Two'>" + row + row + "</table></all>"}});
        QVERIFY(refusalOf([&] { readBytes(book); }).contains("--sheet"));
        const Reading other = readBytes(book, {.passesFaultySheets = true});
        QVERIFY(other.sheet == "Two" && other.warnings.front().startsWith("Sheet \"One\" cannot be read."));
    }

    static void readsCellsWithoutAddresses() {
        const QByteArray rows =
            "<row><c t='inlineStr'><is><r><t>4</t></r></is></c><c><v>-1</v></c><c><v>5</v></c></row>"
            "<row><c><v>2</v></c><c><v>3</v></c><c><v>7E0</v></c></row>";
        QCOMPARE(spelt(rowsOf(readBytes(xlsxOf(rows)).study.problem)), spelt(plain));
    }

    static void readsASheetAsItLooks_data() {
        const QByteArray two = xlsxRow("4 -1 5") + xlsxRow("2 3 7");
        addRows<Accepted>({
            {"hidden row", xlsxWith(two + xlsxRow("1 1 9", "hidden='1'")), plain, "Hidden rows"},
            {"hidden column",
             xlsxWith("<col min='2' max='2' hidden='true'/>" + xlsxRow("4 9 -1 5") + xlsxRow("2 9 3 7")),
             plain, "Hidden rows"},
            {"hidden in OpenDocument",
             odsOf("<table-column/><table-column visibility='collapse'/>" + odsRow("4 9 -1 5") +
                   odsRow("1 1 1 1", "visibility='filter'") + odsRow("2 9 3 7")),
             plain, "Hidden rows"},
            {"merged to be wider",
             xlsxWith(xlsxRow("4 _ -1 5") + xlsxRow("2 _ 3 7") +
                      "<mergeCell ref='A1:B1'/><mergeCell ref='A2:B2'/>"),
             plain},
            {"a formula that is zero",
             xlsxWith("<row><c><v>2</v></c><c><f>1-1</f><v>0</v></c></row>"),
             {{2, 0}}},
        });
    }
    static void readsASheetAsItLooks() { checkAccepted(); }

    static void offersTheHiddenCells() {
        const QByteArray book =
            xlsxWith(xlsxRow("4 -1 5") + xlsxRow("2 3 7") + xlsxRow("1 1 9", "hidden='1'"));
        QCOMPARE(readBytes(book, {{Interpretation::HiddenAreRead}}).study.problem.system()->size(), 3);
    }

    static void aMergedCellHoldsAllItsNodes() {
        const QByteArray expected = toDocument(readText("0,9,9,0\n7,?,?,5\n0,0,0,0").study);
        const QByteArray xlsx = xlsxWith(xlsxRow("0 9 _ 0") + xlsxRow("7 ? ? 5") + xlsxRow("0 _ _ _") +
                                         "<mergeCell ref='B1:C1'/><mergeCell ref='A3:D3'/>");
        const QByteArray ods =
            odsOf(odsRow("0 9 9 0") + odsRow("7 ? ? 5") +
                  "<table-row><table-cell value='0' number-columns-spanned='4'/></table-row>");
        for (const QByteArray& book : {xlsx, ods})
            QCOMPARE(toDocument(readBytes(book).study), expected);
    }

    static void takesNoRightHandSideFromAHiddenSheet() {
        const QTemporaryDir folder;
        const QString b = fileIn(folder, "b", xlsxWith(xlsxRow("5 7"), {}, xlsxRow("9 9")));
        QCOMPARE(spelt(rowsOf(readFile(fileIn(folder, "a", "4,-1\n2,3"), b).study.problem)), spelt(plain));
    }

    static void refuses_data() {
        const QByteArray sound = xlsxOf("<row><c><v>2</v></c><c><v>6</v></c></row>");
        // The directory at the end gives each part's size, 24 bytes into its record.
        QByteArray swollen = sound;
        qToLittleEndian<quint32>(maxUnpackedBytes + 1,
                                 swollen.data() + swollen.lastIndexOf("PK\x01\x02") + 24);
        qToLittleEndian<quint32>(maxUnpackedBytes + 1,
                                 swollen.data() + swollen.lastIndexOf("PK\x03\x04") + 22);
        addRows<Refused>({
            {"another archive", packed({{"a.csv", "4,1"}}), 0, "Unpack it"},
            {"cut short", sound.chopped(30), 0, "damaged"},
            {"broken XML", xlsxOf("<row>"), 0, "damaged"},
            {"no such string", xlsxOf("<row><c t='s'><v>3</v></c></row>"), 0, "damaged"},
            {"empty", xlsxOf(""), 0, "empty"},
            {"formula never computed", xlsxOf("<row r='3'><c r='AB3'><f>1+1</f></c></row>"), 0, "Cell AB3"},
            {"formula left at zero",
             xlsxWith("<row><c><v>2</v></c><c><f>3+4</f><v>0</v></c></row>", "<calcPr fullCalcOnLoad='1'/>"),
             0, "Cell B1"},
            {"Chinese date", xlsxOf("<row><c><v>2</v></c><c s='1'><v>45293</v></c></row>" + xlsxRow("1 2")),
             0, "is a date"},
            {"Japanese date", xlsxOf(xlsxRow("1 2") + "<row><c><v>2</v></c><c s='2'><v>45293</v></c></row>"),
             0, "is a date"},
            {"merged coefficients",
             xlsxWith(xlsxRow("4 _ 5") + xlsxRow("2 3 7") + "<mergeCell ref='A1:B1'/>"), 0,
             "Cell A1 is merged"},
            {"plate with a hidden row",
             xlsxWith(xlsxRow("0 9 0") + xlsxRow("7 ? 5") + xlsxRow("7 ? 5", "hidden='1'") +
                      xlsxRow("0 0 0")),
             0, "hidden rows"},
            {"space as an element", odsOf(odsRow("4 1<s/>1/2 5") + odsRow("2 3 7")), 0,
             "\"1 1/2\" is not a number"},
            {"too large when unpacked", swollen, 0, "limit of 250 MB"},
            {"cells far apart",
             xlsxOf("<row><c><v>1</v></c></row><row r='900000'><c r='XFD900000'><v>1</v></c></row>"), 0,
             "limit of 5000"},
            {"one cell repeated without end",
             odsOf("<table-row number-rows-repeated='1000000'><table-cell number-columns-repeated='16000' "
                   "value='1'/></table-row>"),
             0, "limit of 250 MB"},
        });
    }
    static void refuses() { checkRefused(); }
};

QTEST_GUILESS_MAIN(WorkbooksTest)
#include "workbooks_test.moc"
