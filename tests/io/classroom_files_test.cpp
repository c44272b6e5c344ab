// Lessons and a student's iterates, as editors and spreadsheets leave them.

#include "core/io/document/lesson.h"
#include "core/io/reading/written_work.h"
#include "tests/io/reading_checks.h"

#include <QStringEncoder>

using namespace aitken;
using namespace aitken::test;

namespace {

const QString lessonText = R"({"version": 1, "title": "Übung",
    "steps": [{"title": "One", "example": "paper-2x2", "text": "Look."}]})";

/// The sweeps of a problem with three unknowns.
QString sweepsIn(const QString& text) {
    Rows rows;
    const WorkReading reading = readWrittenWork(text, Vector(3, 0.0));
    for (const auto& sweep : reading.work.sweeps) {
        Vector& row = rows.emplace_back();
        for (const WrittenNumber& entry : sweep)
            row.push_back(entry.value);
    }
    return spelt(rows);
}

} // namespace

class ClassroomFilesTest : public QObject {
    Q_OBJECT

private slots:
    static void readsALessonInAnyUnicode() {
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            QStringEncoder encoder(encoding, QStringConverter::Flag::WriteBom);
            QCOMPARE(readLesson(encoder(lessonText), {}).title, "Übung");
        }
        QCOMPARE(readLesson("```json\n" + lessonText.toUtf8() + "\n```", {}).title, "Übung");
    }

    static void guessesNoCodePageForALesson() {
        QVERIFY(refusalOf([] { readLesson(lessonText.toLatin1(), {}); }).contains("Save it as UTF-8"));
    }

    static void skipsWhatStandsAboveTheIterates() {
        const QString rows = "1,2.75,1.65,1.03\n2,2.9,2.03,1.04\n";
        for (const QString& text : {"Homework,,,\n,,,\nk,x,y,z\n" + rows, "k,x,y,z\n-,m,m,m\n" + rows,
                                    "```\nk,x,y,z\n" + rows + "```"})
            QCOMPARE(sweepsIn(text), spelt({{2.75, 1.65, 1.03}, {2.9, 2.03, 1.04}}));
    }

    static void takesNoSweepNumberForAnIterate() {
        QCOMPARE(sweepsIn("k x y z\n1 2.75 1.65"), spelt({{2.75, 1.65}}));
        for (const char* text : {"k x y\n1 2.75 1.65\n2 2.9 2.03", "k x y z\n0 1 1"})
            QVERIFY2(refusalOf([&] { sweepsIn(text); }).contains("Row 1 has 2 numbers"), text);
    }

    static void anUnknownMayBeCalledK() {
        QCOMPARE(sweepsIn("k l m\n1 2 3"), spelt({{1, 2, 3}}));
        QCOMPARE(sweepsIn("k l m\n1 2 3\n1.5 2 3"), spelt({{1, 2, 3}, {1.5, 2, 3}}));
    }

    static void takesNoMiswrittenSweepForAHeading() {
        for (const QString first : {"x=2.75 y=1.65 z=1.03", "x y z\nNaN NaN NaN", "2.75/1.65/1.03"})
            QVERIFY(refusalOf([&] { sweepsIn(first + "\n2.9 2.03 1.04"); }).contains("Row 1, entry 1"));
    }
};

QTEST_GUILESS_MAIN(ClassroomFilesTest)
#include "classroom_files_test.moc"
