// The fixtures were written by LibreOffice 7.4 from workbook.fods. Faulty workbooks are packed here.

#include "core/io/reading/file_limits.h"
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

QByteArray xlsxOf(const QByteArray& rows) {
    return packed({{"xl/workbook.xml",
                    R"(<workbook xmlns:r="r"><sheets><sheet name="One" r:id="a"/></sheets></workbook>)"},
                   {"xl/_rels/workbook.xml.rels",
                    R"(<all><Relationship Id="a" Type="x/worksheet" Target="/xl/one.xml"/></all>)"},
                   {"xl/one.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"}});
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
