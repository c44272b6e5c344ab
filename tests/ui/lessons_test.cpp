#include "tests/ui/lesson_facts.h"
#include "tests/ui/test_window.h"
#include "ui/lessons/lesson_panel.h"
#include "ui/lessons/lesson_player.h"

#include <QDockWidget>
#include <QListWidget>
#include <QMessageBox>
#include <QRegularExpression>
#include <QScrollArea>
#include <QScrollBar>
#include <QTemporaryDir>
#include <QTimer>

using namespace aitken;
using namespace aitken::lesson_facts;

namespace {

/// Empty if each number in the text is the corresponding value, rounded.
QString disagreement(const QString& text, const Vector& values) {
    static const QRegularExpression numeral(R"((?<![A-Z0-9])−?[0-9]+(?:\.([0-9]+))?)");
    int index = 0;
    for (const QRegularExpressionMatch& match : numeral.globalMatch(text)) {
        const double value = index < sizeOf(values) ? values[index] : noValue;
        const double stated = match.captured().replace(u'−', u'-').toDouble();
        if (!(std::abs(stated - value) <= 0.5 * std::pow(10.0, -match.capturedLength(1))))
            return QString("%1 should be %2 in: %3").arg(match.captured(), QString::number(value), text);
        ++index;
    }
    return index == sizeOf(values) ? QString() : "A claim fails in: " + text;
}

void startLesson(TestWindow& window, int index) {
    window.press(Qt::Key_L, Qt::ControlModifier);
    for (int row = 0; row < index; ++row)
        window.press(Qt::Key_Down);
    window.press(Qt::Key_Return);
}

void editACell(TestWindow& window) {
    Study study = window.document().study();
    study.problem.start = {.value = 7};
    window.document().edit("typing", study);
}

LessonPanel& panelOf(TestWindow& window) {
    return *window.findChild<LessonPanel*>();
}

} // namespace

class LessonsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QCOMPARE(builtInLessons().size(), allFacts().size()); }
    void init() { TestWindow::prepare(); }

    void everyStageSaysWhatTheWindowShows_data() {
        QTest::addColumn<int>("index");
        for (int index = 0; index < sizeOf(builtInLessons()); ++index)
            QTest::newRow(qUtf8Printable(builtInLessons()[index].title)) << index;
    }

    void everyStageSaysWhatTheWindowShows() {
        QFETCH(int, index);
        const Lesson& lesson = builtInLessons()[index];
        const LessonFacts facts = allFacts()[lesson.title];
        QCOMPARE(facts.size(), lesson.steps.size());
        TestWindow window;
        startLesson(window, index);
        for (int place = 0; place < 2 * sizeOf(facts); ++place, window.press(Qt::Key_PageDown)) {
            const LessonStep& step = lesson.steps[place / 2];
            const bool isAnswer = place % 2 == 1;
            QCOMPARE(window.words("title"), step.title);
            QCOMPARE(window.part("answer").isVisible(), isAnswer);
            QVERIFY(window.scene().run);
            QStringList shown;
            for (const View* view : window.workspace().shownViews())
                shown += view->name;
            QCOMPARE(shown, (isAnswer ? *step.answer : step.opening).display.views);
            QCOMPARE(panelOf(window).findChild<QScrollArea*>()->verticalScrollBar()->maximum(), 0);
            QCOMPARE(window.size(), QSize(1366, 740));

            const QString text =
                isAnswer ? window.words("answer") : window.words("text") + u' ' + window.words("question");
            QVERIFY2(facts.contains(step.title), qUtf8Printable("No facts are listed for: " + step.title));
            const StepFacts& listed = facts.at(step.title);
            const QString fault =
                disagreement(text, (isAnswer ? listed.answer : listed.opening)({window.scene()}));
            QVERIFY2(fault.isEmpty(), qUtf8Printable(fault));
        }
    }

    void buttonsAndKeysGoBothWays() {
        TestWindow window;
        startLesson(window, 3);
        QVERIFY(!window.part("Verdict").isVisible());
        QVERIFY(!window.part("Back in the lesson").isEnabled());
        window.click("On in the lesson");
        QCOMPARE(window.scene().run->sweeps(), 6);
        window.press(Qt::Key_Space);
        QVERIFY(window.words("progress").endsWith("2 of 4"));
        window.part("plane").setFocus();
        window.press(Qt::Key_PageUp);
        QVERIFY(window.part("answer").isVisible());
        QCOMPARE(window.scene().sweep, 6);

        window.click("End the lesson");
        QCOMPARE(sizeOf(window.workspace().shownViews()), 4);
        QVERIFY(window.part("Verdict").isVisible());
        window.press(Qt::Key_PageUp);
        QCOMPARE(window.scene().sweep, 5);
        window.click("Close the lessons");
        QVERIFY(!window.part<QDockWidget>("Lessons").isVisible());
    }

    void unsavedWorkIsAskedAbout() {
        TestWindow window;
        editACell(window);
        const Study work = window.document().study();
        window.press(Qt::Key_L, Qt::ControlModifier);
        bool wasAsked = false;
        QTimer::singleShot(0, this, [&] {
            if (auto* question = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
                wasAsked = true;
                QTest::mouseClick(question->button(QMessageBox::Cancel), Qt::LeftButton);
            }
        });
        window.click("Start the lesson");
        QVERIFY(wasAsked);
        QVERIFY(window.document().study() == work);
        QVERIFY(window.part<QListWidget>("Lessons").isVisible());
    }

    void whatIsTriedDuringALessonCanBeHadBack() {
        TestWindow window;
        startLesson(window, 3);
        editACell(window);
        const Study tried = window.document().study();
        window.press(Qt::Key_PageDown);
        QCOMPARE(window.scene().study.problem.start.values, (Vector{8, 9}));
        window.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(window.document().study() == tried);
    }

    void anotherDocumentEndsTheLesson() {
        TestWindow window;
        startLesson(window, 0);
        window.press(Qt::Key_N, Qt::ControlModifier);
        QVERIFY(window.part<QListWidget>("Lessons").isVisible());
        QCOMPARE(sizeOf(window.workspace().shownViews()), 4);
    }

    void theManualsLessonOpensAndAFaultyOneIsRefused() {
        QFile manual(":/docs/classroom.md");
        QVERIFY(manual.open(QIODevice::ReadOnly));
        const QString lesson = QString::fromUtf8(manual.readAll()).section("```", 1, 1);
        const QTemporaryDir folder;
        TestWindow window;
        const auto open = [&](const QString& text) {
            QFile file(folder.filePath("mine.lesson"));
            QVERIFY(file.open(QIODevice::WriteOnly) && file.write(text.toUtf8()) > 0 && file.flush());
            panelOf(window).openFile(file.fileName());
            window.settle();
        };
        open(QString(lesson).replace("Too far", "<b>Too far"));
        QVERIFY(window.words("title").startsWith("<b>"));
        QCOMPARE(window.part<QLabel>("title").textFormat(), Qt::PlainText);
        QCOMPARE(window.scene().diagnosis->spectrum.radius, 1.5);
        window.press(Qt::Key_PageDown);
        QVERIFY(window.scene().run->converged());

        open(QString(lesson).replace("plane", "plain"));
        QVERIFY(window.part("fault").isVisible());
        QVERIFY(window.words("fault").contains("steps[1].show.views[2]"));
    }
};

QTEST_MAIN(LessonsTest)
#include "lessons_test.moc"
