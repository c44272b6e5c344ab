// What the readers and writers say is whole sentences, all of which a translator can reach.

#include "core/io/document/examples.h"
#include "core/io/document/lesson.h"
#include "core/io/reading/written_work.h"
#include "core/io/report/typography.h"
#include "core/io/writing/system_writer.h"
#include "tests/io/reading_checks.h"

#include <QRegularExpression>
#include <QTranslator>

using namespace aitken;
using namespace aitken::test;

namespace {

/// Turns every Latin letter into a Cyrillic one, and keeps the places.
class CyrillicTranslator : public QTranslator {
public:
    CyrillicTranslator() {
        QCoreApplication::installTranslator(this);
        useQtTranslators();
    }
    ~CyrillicTranslator() override { setTranslator(nullptr); }

    bool isEmpty() const override { return false; }
    QString translate(const char* context, const char* source, const char*, int) const override {
        if (!QStringList{"aitken::Message", "aitken::Label", "QJsonParseError"}.contains(context))
            return {};
        static const QRegularExpression letter("(?!(?<=%)n)[A-Za-z]");
        return QString::fromUtf8(source).replace(letter, "ж");
    }
};

/// `names` are the keys and names that the text may hold outside quotation marks. Single letters may stay.
void checkTranslated(const QString& said, const QString& names = {}) {
    QVERIFY2(said.contains(u'ж'), qPrintable(said));
    static const QRegularExpression quoted(R"(".*?")");
    static const QRegularExpression word("[A-Za-z]{2,}");
    static const QRegularExpression place("%[1-9n]");
    const QString ours = QString(said).remove(quoted);
    QVERIFY2(!ours.contains(place), qPrintable(said));
    for (auto words = word.globalMatch(ours); words.hasNext();)
        QVERIFY2(names.split(u' ').contains(words.next().captured()), qPrintable(said));
}

QString refusalOfText(const QByteArray& text) {
    return refusalOf([&] { readBytes(text); });
}

QString warningsOfText(const QByteArray& text) {
    return readBytes(text).warnings.join(u'\n');
}

void addText(const char* name, const QByteArray& text, const QString& names = {}) {
    QTest::newRow(name) << text << names;
}

const QByteArray coordinate = "%%MatrixMarket matrix coordinate real general\n";

} // namespace

class MessagesTest : public QObject {
    Q_OBJECT

private slots:
    static void choosesEnglishForms() {
        const auto said = [](long long count) {
            return QString::fromStdString(
                Message::tr("%n row(s) of entr(y|ies) (%1) (is|are) here", nullptr, count).arg("x"));
        };
        QCOMPARE(said(0), "0 rows of entries (x) are here");
        QCOMPARE(said(1), "1 row of entry (x) is here");
        QCOMPARE(said(2), "2 rows of entries (x) are here");
        QCOMPARE(said(3000000000), "3000000000 rows of entries (x) are here");
    }

    static void countsInEnglish() {
        QCOMPARE(warningsOfText("4,,5\n1,3,4"), "1 empty cell is read as zero.");
        QCOMPARE(warningsOfText("4,,5\n,3,4"), "2 empty cells are read as zero.");
        QCOMPARE(refusalOfText("A = [4 1; 3]"),
                 "Line 1: row 2 has 1 entry, but the first has 2. Give every row the same number.");
        QVERIFY(refusalOfText("A = [4 1; 3 2 1]").contains("row 2 has 3 entries, but"));
        QCOMPARE(refusalOfText(R"({"version": 1, "system": {"a": [[4]], "b": [1, 2]}})"),
                 "In the document, system.b is a list of 2 items. It must be a list of 1 number, one for "
                 "each row of the matrix. Mend it in a text editor.");
    }

    static void leavesTheUsersTextAlone() {
        const QByteArray quoted = "\"5%1%2%n(s)(a|b)%\"";
        QVERIFY(
            refusalOfText("4,1,5\n1,7%1%2%n(s)%,3").startsWith("Line 2: \"7%1%2%n(s)%\" is not a number."));
        QVERIFY(refusalOf([] {
                    readWrittenWork("7%n(s)%1 1 2", {0, 0});
                }).contains("\"7%n(s)%1\". With 2 unknowns"));
        const QByteArray document = R"({"version": 1, "system": {"a": [[)" + quoted + R"(]], "b": [1]}})";
        QVERIFY(refusalOfText(document).contains(quoted));
        const CyrillicTranslator translator;
        QVERIFY(refusalOfText(document).contains(quoted));
    }

    static void translatesRefusals_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("names");
        addText("empty", "");
        addText("picture", "\x89PNG\r\n\x1A\n....");
        addText("workbook", "PK\x03\x04....");
        addText("prose", "Nothing to see here");
        addText("word in a table", "4,1,5\n1,oops,3");
        addText("complex entry", "4,1,5\n1,2+3i,3");
        addText("short row", "4,1,0,5\n1,4,1,6\n0,1");
        addText("long row", "4,1,0,5\n1,4,1,6\n0,1,4,5,7");
        addText("lost row", "4,1,0,5\n1,4,1,6");
        addText("not square", "4 1 | 5\n2 3 | 7\n1 1 | 1");
        addText("saved and cut short", "# name: A\n# type: matrix\n# rows: 2\n# columns: 2\n1");
        addText("uneven coordinates", ",0,1,5\n2,9,9,9\n1,0,?,0\n0,0,0,0");
        addText("thin plate", "1,?,2");
        addText("empty rim column", ",1,2,3\n,4,?,\n,6,7,8");
        addText("not linear", "x*y = 1\nx + y = 2");
        addText("too many unknowns", "x + y = 1\nx + z = 2");
        addText("side cut short", "x + y = 1\nx - y =");
        addText("A twice", "A = [4 1; 1 3]\nA = [1 0; 0 1]");
        addText("start twice", "A = [4 1; 1 3]\nb = [1 2]\nx0 = [1 2]\nx0 = [2 1]");
        addText("long b", "A = [4 1; 1 3]\nb = [1 2 3]");
        addText("long start", "A = [4 1; 1 3]\nb = [1 2]\nx0 = [1 2 3]");
        addText("computed", "A = [4 1; 1 3]\nb = A * ones(2, 1)");
        addText("open bracket", "A = [4 1; 1 3");
        addText("lost block", "A =\nColumns 3 through 4\n1 2\n3 4");
        addText("factor", R"(A = 2\begin{bmatrix}4&1\\1&3\end{bmatrix})");
        addText("no end", R"(\begin{bmatrix}4&1\\1&3)");
        addText("bad sizes", coordinate + "2 2\n1 1 4");
        addText("cut short", coordinate + "2 2 3\n1 1 4\n2 2 4");
        addText("mostly empty", coordinate + "9000000 9000000 1\n1 1 4");
        addText("both triangles", "%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 2 4\n2 1 4");
        addText("odd banner", "%%MatrixMarket matrix odd\n", "MatrixMarket matrix coordinate real general");
        addText("damaged JSON", R"({"version" 1})");
        addText("object for text", R"({"version": 1, "title": {}})", "title");
        addText("list for text", R"({"version": 1, "title": [1]})", "title");
        addText("padded number", R"({"version": "1 "})", "version");
        addText("no b", R"({"version": 1, "system": {"a": [[4]]}})", "system");
        addText("unknown key", R"({"version": 1, "system": {"a": [[4]], "b": [1], "c": 1}})",
                "system sparse unknowns typed rule constants");
        addText("column outside", R"({"version": 1, "system": {"sparse": [[2, 4]], "b": [1]}})",
                "system sparse");
    }
    static void translatesRefusals() {
        QFETCH(QByteArray, text);
        QFETCH(QString, names);
        const CyrillicTranslator translator;
        checkTranslated(refusalOfText(text), names);
    }

    static void translatesWarnings_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("names");
        addText("many comments", QByteArray("# remark\n").repeated(8) + "4,1,5\n1,3,4");
        addText("code page",
                "# \xDC"
                "bung\n4,1,5\n1,3,4",
                "ISO WINDOWS");
        addText("labels and empty cells", "first,4,,5\nsecond,1,3,4");
        addText("no b", "4,1\n1,3");
        addText("mixed marks", "4,5;1;5\n1;3.5;4");
        addText("padded plate", ",1,2,3\n,4,?,5\n,6,7,8");
        addText("labelled equations", "(1) 1/2x + y = 1\n(2) x - y = 2");
        addText("other name for b", "A = [4 1; 1 3]\nf = [1 2]");
        addText("scaled printout", "A =\n1.0e+03 *\n4 1\n1 3");
        addText("LaTeX", R"(\begin{bmatrix}4&&5\\1&3&4\end{bmatrix})");
        addText("duplicates", coordinate + "1 1 2\n1 1 4\n1 1 4");
        addText("pattern", "%%MatrixMarket matrix coordinate pattern\n1 1 1\n1 1");
    }
    static void translatesWarnings() {
        QFETCH(QByteArray, text);
        QFETCH(QString, names);
        const CyrillicTranslator translator;
        QString said;
        QCOMPARE(refusalOf([&] { said = warningsOfText(text); }), QString());
        checkTranslated(said, names);
    }

    static void translatesWhatIsSaidOfFiles() {
        const CyrillicTranslator translator;
        const QTemporaryDir folder;
        const QString a = fileIn(folder, "a", "4,1\n2,3");
        const auto check = [&](QString said) {
            checkTranslated(said.remove(QDir::toNativeSeparators(folder.path())));
        };
        check(refusalOf([&] { readFile(folder.path()); }));
        for (const char* b : {"1\n2\n3", "1 2\n3 4", "{}"})
            check(refusalOf([&] { readFile(a, fileIn(folder, "b", b)); }));
        check(refusalOf([&] { readFile(fileIn(folder, "p", "0,?\n0,?"), fileIn(folder, "b", "1\n2")); }));
        check(readFile(a, fileIn(folder, "b", "# remark\n1\n2")).warnings.join(u'\n'));
    }

    static void translatesLessonsAndExamples() {
        const CyrillicTranslator translator;
        const auto refusal = [](const QByteArray& steps) {
            return refusalOf(
                [&] { readLesson(R"({"version": 1, "title": "t", "steps": [)" + steps + "]}", {"v"}); });
        };
        const QByteArray step = R"({"title": "t", "text": "t", "example": "paper-2x2", )";
        for (const QByteArray& steps :
             QByteArrayList{"", R"({"title": "t"})", step + R"("question": "q"})",
                            step + R"("show": {"views": ["w"]}})", step + R"("change": {"title": 1}})"})
            checkTranslated(refusal(steps), "steps show views change title");
        checkTranslated(refusalOf([] { readLesson("{}", {}); }));
        checkTranslated(refusalOf([] { readLesson(R"({"steps": []})", {}); }));

        QString names;
        for (const Example& example : examples())
            names += QString(example.name).replace(QRegularExpression("[^A-Za-z]"), " ") + u' ';
        checkTranslated(refusalOf([] { loadExample("nothing"); }), names);
    }

    static void translatesWrittenWorkAndWriters() {
        const CyrillicTranslator translator;
        for (const char* text : {"1 2 3\n4 oops 6", "1 2\n4 5 6", "7 1 2 3"})
            checkTranslated(refusalOf([&] { readWrittenWork(text, {0, 0, 0}); }));
        const std::vector<MatrixEntry> unfinished{{0, 0, std::numeric_limits<double>::infinity()}};
        checkTranslated(refusalOf([&] { toMatrixMarket(SparseMatrix::fromEntries(1, unfinished)); }));
    }
};

QTEST_GUILESS_MAIN(MessagesTest)
#include "messages_test.moc"
