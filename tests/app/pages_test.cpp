// What a student finds on a web page: the controls that its text names, and the whole answer.

#include "core/io/document/examples.h"
#include "core/io/report/asides.h"
#include "core/scene/computation.h"
#include "tests/app/replies.h"
#include "ui/export/captions.h"
#include "ui/export/figure.h"
#include "ui/export/web_page.h"
#include "ui/lessons/lesson_player.h"

#include <QRegularExpression>

using namespace aitken;

namespace {

bool mentions(const QString& text, const char* pattern) {
    return text.contains(QRegularExpression(pattern));
}

/// The words that ask for a control, and what a page has if it has that.
constexpr std::array<std::pair<const char*, const char*>, 5> controls{{
    {"\\bPlay\\b", "class=\"play\""},
    {"[Cc]lick", "pointers.:.[nul,]*0[.]"},
    {"(?i)(drag|move|raise|set) ω|ω is well above", "aria-label=\"The relaxation factor"},
    {"[Mm]ove the shift", "aria-label=\"The shift"},
    {"Try r\\b", "aria-label=\"The constant r"},
}};

/// The first thing that the text asks for and the page lacks. The page is made only if it has to be.
QString missingFrom(const std::function<Output()>& page, const QString& whole) {
    QString text = withoutAsides(whole);
    if (mentions(text, "\\bF\\d|Ctrl|\\b(tab|menu|layer|button|pane|slider|dragged)\\b|(Switch|Choose|Show|"
                       "Change|Delete|Drag a|Pin|Race|Type)\\b"))
        return text;
    for (const auto& [words, control] : controls)
        if (mentions(text, words) && !mentions(page().files.front().bytes, control))
            return text;
    return {};
}

QString pageOf(const Study& study) {
    return exportPage(Exhibit{.study = study}, "a.html", {}).files.front().bytes;
}

} // namespace

class PagesTest : public QObject {
    Q_OBJECT

private slots:
    static void onlyAWholeSentenceInBracketsIsForTheWindow() {
        const QString kept = "On [1, 2] take A = [[1.]], as in [Young].";
        QCOMPARE(withoutAsides(kept + " [Press F8. Then wait.] [¿Lo ves?]"), kept);
        QCOMPARE(withAsides(kept + " [Press F8.] More."), kept + " Press F8. More.");
    }

    static void noExampleNamesAMissingControl() {
        for (const Example& example : examples())
            QCOMPARE(missingFrom([&] { return exportPage(Exhibit{.study = example.study}, "a.html", {}); },
                                 QString::fromStdString(example.study.notes)),
                     "");
    }

    static void noLessonNamesAMissingControl() {
        for (const Lesson& lesson : builtInLessons()) {
            for (const LessonStep& step : lesson.steps) {
                // A step that asks has no second slider, so its words must need none.
                const auto alone = [](const Stage& stage) {
                    return
                        [stage] { return exportPage(Lesson{.steps = {{.opening = stage}}}, "a.html", {}); };
                };
                QCOMPARE(missingFrom(alone(step.opening), step.opening.text + u' ' + step.question), "");
                QVERIFY(!step.answer ||
                        !mentions(withoutAsides(step.opening.text), "Click|(Drag|Move|Set) (ω|the shift)"));
                if (step.answer)
                    QCOMPARE(missingFrom(alone(*step.answer), step.answer->text), "");
            }
        }
    }

    static void theAnswerIsWhole() {
        // Burden and Faires give this eigenvector as (1, 0.714286, −0.25).
        QVERIFY(mentions(pageOf(loadExample("power-3x3")),
                         "Eigenvector: x₁.=.1,  x₂.=.0\\.7142857\\d,  x₃.=.−0\\.25<"));
        QVERIFY(mentions(pageOf(loadExample("leibniz")), "<b>3.141592653</b>"));

        Study rod = loadExample("second-difference");
        rod.problem = withConstants(rod.problem, {{"n", 30}});
        rod.settings = {.method = MethodKind::ConjugateGradients};
        const QString csv = QRegularExpression("download=.a.csv. href=[^,]*,([A-Za-z0-9+/=]*)")
                                .match(pageOf(rod))
                                .captured(1);
        QCOMPARE(QByteArray::fromBase64(csv.toLatin1()).count('\n'), 31);
    }

    static void everyViewHasACaption() {
        std::set<const View*> captioned;
        for (const char* name : {"paper-plate", "power-3x3", "leibniz", "kepler", "wallis-cubic"}) {
            const Study study = loadExample(name);
            const Scene scene = computeScene(study, {}, {Need::Diagnosis, Need::Picture});
            for (const View* view : views())
                if (view->appliesTo(study) && captionOf(*view, scene).count(u' ') > 3)
                    captioned.insert(view);
        }
        const Scene any = computeScene(loadExample("paper-plate"), {}, {Need::Picture});
        for (const View* view : views())
            QVERIFY2(captioned.contains(view) || captionOf(*view, any).count(u' ') > 3 ||
                         view->plot != nullptr,
                     view->name);
    }
};

QTEST_MAIN(PagesTest)
#include "pages_test.moc"
