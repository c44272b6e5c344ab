// What a teacher gives to a class: animations, web pages, the handout and sets of exercises.

#include "core/io/document/document_format.h"
#include "core/io/document/examples.h"
#include "core/io/reading/reader.h"
#include "core/io/report/asides.h"
#include "core/scene/computation.h"
#include "tests/app/replies.h"
#include "ui/export/captions.h"
#include "ui/export/exercise_sheets.h"
#include "ui/export/figure.h"
#include "ui/export/fixed_scales.h"
#include "ui/export/handout.h"
#include "ui/export/palette.h"
#include "ui/export/problem_sheet.h"
#include "ui/export/web_page.h"
#include "ui/lessons/lesson_player.h"

#include <QDir>
#include <QImageReader>
#include <QPainter>
#include <QRegularExpression>
#include <QTemporaryDir>

using namespace aitken;
using namespace aitken::test;

namespace {

/// As Qt's own reader decodes them.
std::vector<QImage> framesOf(const char* path) {
    QImageReader reader(path);
    std::vector<QImage> frames;
    while (reader.canRead())
        frames.push_back(reader.read().convertToFormat(QImage::Format_RGB32));
    return frames;
}

/// Of any channel, on average and at most.
std::pair<double, int> differenceOf(const QImage& a, const QImage& b) {
    double sum = 0;
    int most = 0;
    for (int y = 0; y < a.height(); ++y) {
        for (int x = 0; x < a.width(); ++x) {
            const QRgb p = a.pixel(x, y);
            const QRgb q = b.pixel(x, y);
            const int gap = std::max({std::abs(qRed(p) - qRed(q)), std::abs(qGreen(p) - qGreen(q)),
                                      std::abs(qBlue(p) - qBlue(q))});
            sum += gap;
            most = std::max(most, gap);
        }
    }
    return {sum / a.width() / a.height(), most};
}

QStringList matchesIn(const QString& text, const char* pattern) {
    QStringList found;
    for (const auto& match :
         QRegularExpression(pattern, QRegularExpression::DotMatchesEverythingOption).globalMatch(text))
        found += match.captured(1);
    return found;
}

QJsonObject playerOf(const QString& page) {
    return QJsonDocument::fromJson(matchesIn(page, "application/json\">(.*?)</script>").value(0).toUtf8())
        .object();
}

QByteArray bytesOfUrl(const QString& url) {
    return QByteArray::fromBase64(url.section(u',', 1).toLatin1());
}

Scene handoutScene(const Study& study) {
    return computeScene(study, {}, needsOfHandout(study));
}

} // namespace

class HandingOutTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    void initTestCase() { QVERIFY(QDir::setCurrent(folder_.path())); }
    static void cleanupTestCase() { QDir::setCurrent(QDir::tempPath()); }

    static void aRunHasAFrameForEachSweepUnlessItIsThinned() {
        const QString line = "solve --example bracket --size 400,300 --export heatmap=run.gif --sweeps ";
        QCOMPARE(run(line + "7").errors, "");
        const std::vector<QImage> frames = framesOf("run.gif");
        QCOMPARE(sizeOf(frames), 8);
        QVERIFY(std::ranges::adjacent_find(frames) == frames.end());
        QCOMPARE(QImageReader("run.gif").loopCount(), -1);
        QVERIFY(
            run(line + "40 --frames 5").errors.contains("5 frames, spread evenly over the run's 40 sweeps"));
        QCOMPARE(sizeOf(framesOf("run.gif")), 5);
    }

    static void noiseAsFineAsThePixelsStaysUnderEightMegabytes() {
        const QString errors =
            run("solve --example paper-plate --nodes 513,513 --method sor --omega 1.99 --x0 noise --accel "
                "none --sweeps 99 --size 960,660 --export heatmap=noise.gif")
                .errors;
        QVERIFY2(errors.contains("less detail"), qPrintable(errors));
        QCOMPARE(QImageReader("noise.gif").imageCount(), 100);
        QVERIFY(QFileInfo("noise.gif").size() < 8'000'000);
    }

    static void aViewThatDoesNotMoveIsPointedOut() {
        const QString line = "solve --example paper-3x3 --size 300,200 --frames 20 --export spectrum=a.gif";
        QVERIFY(run(line).errors.contains("does not change"));
        QCOMPARE(run(line + " --animate omega").errors, "");
    }

    static void everyPictureMovesWithTheRunAndWithOmega() {
        std::set<const View*> animated;
        for (const QString example : {"paper-2x2", "chip", "burden-faires-poisson"}) {
            Study study = loadExample(example);
            study.settings = {.method = MethodKind::Sor,
                              .omega = 1.1,
                              .acceleration = Acceleration::Aitken,
                              .maxSweeps = 9};
            for (const View* view : views()) {
                if (!view->hasPicture() || !view->appliesTo(study) || !animated.insert(view).second)
                    continue;
                const Scene scene = computeScene(study, {}, needsOf(*view, ExportFormat::Gif));
                for (const auto& motion : {std::optional<Parameter>(), std::optional(omegaParameter())}) {
                    exportView(*view, scene, "view.gif", {.animation = {{300, 200}, motion, 3}}).write();
                    QVERIFY2(framesOf("view.gif").size() == 3, view->name);
                }
            }
        }
        QVERIFY(animated.size() >= 15);
    }

    static void theAxesAndTheColourBarHoldStill() {
        // The strips that hold the labels of the y axis, and those of the colour bar.
        for (const auto& [words, strip] :
             {std::pair{"--animate omega --export errors=", QRect(0, 70, 46, 220)},
              {"--animate omega --export spectrum=", QRect(0, 70, 46, 220)},
              {"--layer error --export heatmap=", QRect(430, 40, 70, 250)}}) {
            run(QString("solve --example paper-plate --frames 9 --size 500,340 ") + words + "still.gif");
            const std::vector<QImage> frames = framesOf("still.gif");
            QCOMPARE(sizeOf(frames), 9);
            QVERIFY(differenceOf(frames.front().copy(strip),
                                 frames.front().copy(strip).transformed(QTransform::fromScale(1, -1)))
                        .second > 100);
            for (const QImage& frame : frames)
                QVERIFY2(frame.copy(strip) == frames.front().copy(strip), words);
        }
    }

    static void aRunThatBlowsUpDoesNotFlattenTheColours() {
        Study study = loadExample("paper-plate");
        study.settings = {.method = MethodKind::Jacobi, .omega = 1.9, .exactSweeps = 60};
        SweepScenes scenes(computeScene(study, {}, {Need::Picture, Need::Replay}));
        FixedScales scales(*findView("heatmap"), scenes.at(0, {}), {0, 0, 500, 340});
        for (int sweep = 0; sweep <= 60; ++sweep)
            scales.include(scenes.at(sweep, {}));
        QVERIFY(scenes.at(60, {}).picture->range.length() > 1e6);
        QVERIFY(scales.colourRange().value_or(Interval{0, HUGE_VAL}).length() < 500);
    }

    static void thePaletteKeepsAHeatMapSmooth() {
        const View& map = *findView("heatmap");
        const QImage picture =
            renderImage(map, computeScene(loadExample("bracket"), {}, map.needs), {960, 660});
        const QImage reduced = Palette({picture}).indexed(picture);
        const QRect insidePlate(250, 110, 100, 70);
        QVERIFY(qBlue(picture.pixel(insidePlate.topLeft())) < 200);
        QCOMPARE_LE(differenceOf(picture.copy(insidePlate), reduced.copy(insidePlate)).second, 4);
        QCOMPARE_LT(differenceOf(picture, reduced).first, 0.6);
    }

    static void aPageHoldsEachOmegaAndItsDocument() {
        QCOMPARE(run("solve --example paper-plate --page plate.html").errors, "");
        const QString page = contentOf("plate.html");
        QCOMPARE_LT(QFileInfo("plate.html").size(), 5'000'000);
        QCOMPARE(page.count("type=\"range\""), 2);
        for (const QString& address : matchesIn(page, "\\b(?:src|href)=\"(.*?)\""))
            QVERIFY(address.startsWith("data:"));
        QCOMPARE(bytesOfUrl(matchesIn(page, "href=\"(.*?)\"").value(0)),
                 toDocument(loadExample("paper-plate")));

        const QJsonObject player = playerOf(page);
        const QJsonArray runs = player["runs"].toArray();
        QCOMPARE(runs.size(), 22); // with the 1.25 that its note names
        QCOMPARE(runs[player["first"]["run"].toInt()]["label"], "ω = 1.15");
        for (const auto& recorded : runs) {
            const QString omega = recorded.toObject()["label"].toString().mid(4);
            const QJsonArray stops = recorded.toObject()["stops"].toArray();
            for (int sweep = 0; sweep <= 3; ++sweep)
                QCOMPARE(stops[sweep]["sweep"], sweep);
            QCOMPARE(stops.last()["sweep"],
                     run("solve --example paper-plate --json --omega " + omega)["sweeps"]);
        }

        // A patch over the first picture gives what the view paints at that ω and sweep, and at no other.
        const QJsonValue stop = runs[4]["stops"][1];
        QImage shown = QImage::fromData(bytesOfUrl(matchesIn(page, "src=\"(.*?)\"").value(0)))
                           .convertToFormat(QImage::Format_RGB32);
        QPainter(&shown).drawImage(
            0, 0, QImage::fromData(bytesOfUrl(player["contents"][stop["contents"][0].toInt()].toString())));
        const auto distanceAt = [&](int sweep) {
            Study study = withValue(loadExample("paper-plate"), omegaParameter(), 0.5);
            study.settings.exactSweeps = sweep;
            const View& map = *findView("heatmap");
            return differenceOf(shown, renderImage(map, computeScene(study, {}, map.needs), shown.size()))
                .first;
        };
        QCOMPARE_LT(distanceAt(stop["sweep"].toInt()), 0.6 * distanceAt(stop["sweep"].toInt() + 1));
    }

    static void aUsersTextStaysTextOnAPage() {
        const QString attack = "</script><u>&amp;%1\"";
        Study study = readText("4,1,5\n1,3,4").study;
        LinearSystem system = *study.problem.system();
        system.names = {attack.toStdString(), "y"};
        study.problem = Problem::of(system);
        study.title = study.notes = attack.toStdString();
        study.settings = {.method = MethodKind::SteepestDescent, .exactSweeps = 2};
        Exhibit exhibit;
        exhibit.study = study;
        exhibit.views = {findView("plane"), findView("iterates")};
        const QString page = exportPage(exhibit, "a\"<u>.html", {}).files.front().bytes;
        QVERIFY(!page.contains("<u>"));
        QCOMPARE(page.count("</script>"), 2);
        QCOMPARE(matchesIn(page, "<h1>(.*?)</h1>"), QStringList(attack.toHtmlEscaped()));
        const QString table = playerOf(page)["contents"].toArray().last().toString();
        QVERIFY(table.contains(attack.toHtmlEscaped()) && !table.contains("<u>"));
        QCOMPARE(page.count("type=\"range\""), 1); // this method has no ω
    }

    static void everyKindOfProblemIsHandedOut() {
        for (const auto& [example, sliders] : {std::pair{"kepler", 2}, {"basel", 1}, {"power-3x3", 2}}) {
            QCOMPARE(run(QString("solve --handout kind.pdf --page kind.html --example ") + example).errors,
                     "");
            const QByteArray page = contentOf("kind.html");
            QCOMPARE(page.count("type=\"range\""), sliders);
            QVERIFY2(!page.contains("Gauss-Seidel") && contentOf("kind.pdf").startsWith("%PDF"), example);
        }
    }

    static void aLessonsAnswersAreFoldedAway() {
        const Lesson& lesson = builtInLessons().front();
        const QString page = exportPage(lesson, "lesson.html", {}).files.front().bytes;
        const QStringList answers = matchesIn(page, "<details class=\"answer\">(.*?)</p>");
        int count = 0;
        for (const LessonStep& step : lesson.steps) {
            QVERIFY(page.contains(step.opening.text.toHtmlEscaped()) &&
                    page.contains(step.question.toHtmlEscaped()));
            if (step.answer)
                QVERIFY(answers.value(count++).endsWith(withoutAsides(step.answer->text).toHtmlEscaped()));
        }
        QVERIFY(count > 0);
        QCOMPARE(page.count("class=\"player\""), sizeOf(lesson.steps) + count);
        QVERIFY(!page.contains("Solved in"));
    }

    static void equationsAreWrittenAsTheyWereTyped() {
        QStringList lines;
        for (const WrittenEquation& equation :
             equationsOf(readText("4,-1/3,0,5\n0,1,-1,0\n-0.123456789,0,2,-7").study.problem)) {
            QStringList terms;
            for (const WrittenTerm& term : equation)
                terms += term.sign + term.number +
                         (term.denominator.isEmpty() ? "" : '/' + term.denominator) + term.name +
                         term.subscript;
            lines += terms.join(u'|');
        }
        QCOMPARE(lines, QStringList({"4x1|−1/3x2||5", "|x2|−x3|0", "−0.123456789x1||+2x3|−7"}));
    }

    static void theHandoutTabulatesShapesAndExplainsTheTolerance() {
        const ProblemSheet sheet = problemSheetOf(handoutScene(loadExample("bracket")));
        QCOMPARE(std::get<QString>(sheet.tables.back().rows.back()[2]).simplified(),
                 "2 × 2, centred on (2, 2)");

        const Scene scene = handoutScene(readText("4,1,300\n1,3,400").study);
        QCOMPARE(titleOf(scene), "Gauss-Seidel on 2 equations");
        QCOMPARE(findView("errors")->plot(scene).guides.at(0).value, 5e-8);
        for (QString text : {captionOf(*findView("errors"), scene), settingsText(*scene.run)})
            QVERIFY2(text.replace(u'\u00a0', u' ').contains("10⁻¹⁰ × ‖b‖ = 5×10⁻⁸"), qPrintable(text));
        Study cut = scene.study;
        cut.settings.exactSweeps = 3;
        QVERIFY(!captionOf(*findView("errors"), handoutScene(cut)).contains("dashed"));
    }

    static void longNotesRunOverThePagesOfAHandout() {
        Study study = loadExample("chip");
        study.notes = QString("word ").repeated(3000).toStdString();
        QCOMPARE_GE(
            exportHandout(handoutScene(study), "a.pdf", {}).files.front().bytes.count("/Type /Page\n"), 5);
    }

    static void eachStudentHasAnotherExercise() {
        const std::vector<Exercise> set =
            makeExercises({.size = 2, .seed = maxExerciseSeed - 9}, maxExerciseCount, [](int) {});
        std::set<QByteArray> documents;
        for (const Exercise& exercise : set) {
            documents.insert(toDocument(exercise.question));
            QVERIFY(exercise.recipe.seed >= 1 && exercise.recipe.seed <= maxExerciseSeed);
        }
        QCOMPARE(sizeOf(documents), maxExerciseCount);
        QCOMPARE_GT(set.back().recipe.seed, maxExerciseCount - 10U); // so some seeds repeated a problem
        QCOMPARE(toDocument(makeExercise(set.back().recipe).question), toDocument(set.back().question));
    }

    static void theKeyIsThatOfThePrintedEquations() {
        QCOMPARE(run("exercises set.tex --count 4 --unknowns 2 --behaviour aitken --seed 7").status,
                 ExitStatus::Success);
        const QString sheets = contentOf("set.tex");
        const QStringList keys = matchesIn(contentOf("set-key.tex"), "begin{minipage}(.*?)end{minipage}");
        const QStringList arrays = matchesIn(sheets, "begin{array}{[rc]+}(.*?).end{array}");
        QCOMPARE(matchesIn(keys.join(u' '), "Seed (\\d+)"), QStringList({"7", "8", "9", "10"}));
        QVERIFY(!sheets.contains("Seed"));
        QVERIFY(keys.size() == 4 && !sheets.contains("solution is"));
        for (int index = 0; index < keys.size(); ++index) {
            const Problem problem =
                readText(QString(arrays[index]).remove(QRegularExpression("[&{}\\\\]"))).study.problem;
            const LinearSystem& system = *problem.system();
            Vector x{0};
            Vector y{0};
            for (int sweep = 0; sweep < 5; ++sweep) {
                x.push_back((system.b[0] - system.a.at(0, 1) * y.back()) / system.a.at(0, 0));
                y.push_back((system.b[1] - system.a.at(1, 0) * x.back()) / system.a.at(1, 1));
            }
            const auto aitken = [](const Vector& v) {
                return v[5] - std::pow(v[5] - v[4], 2) / (v[5] - 2 * v[4] + v[3]);
            };
            const QString rows = QString::asprintf("$5$ & $%.4f$ & $%.4f$ \\\\\nAitken & $%.4f$ & $%.4f$",
                                                   x[5], y[5], aitken(x), aitken(y));
            QVERIFY2(keys[index].contains(rows), qPrintable(rows + keys[index]));
        }
    }

    static void aSlipIsNamedAndChangesNoFile() {
        write("kept.gif", "old");
        write("bad.lesson", "{}");
        QVERIFY(QDir().mkdir("taken-key.pdf"));
        const QString solve = "solve --example paper-plate --export errors=kept.gif ";
        for (const auto& [line, cause] :
             {std::pair<QString, QString>{solve + "--method cg --accel none --animate omega",
                                          "ω cannot move"},
              {solve + "--frames 1", "from 2 to 1000"},
              {solve + "--export heat-flow=flow.gif", "data only"},
              {solve + "--page gone/a.html", "folder does not exist"},
              {solve + "--page a.html --views errors,eros", "“eros”"},
              {"solve bad.lesson --page kept.gif", "not a lesson"},
              {"solve bad.lesson --page kept.gif --omega 1.2", "no other option"},
              {"exercises kept.gif", ".pdf or .tex"},
              {"exercises taken.pdf --count 1", "taken-key.pdf"}}) {
            const Reply reply = run(line);
            QVERIFY2(reply.status == ExitStatus::BadInput && reply.errors.contains(cause),
                     qPrintable(line + reply.errors));
        }
        QVERIFY(contentOf("kept.gif") == "old" && !QFile::exists("taken.pdf"));
    }

    static void eachLongExportHeedsCancel() {
        Exhibit exhibit;
        exhibit.study = loadExample("paper-plate");
        const Scene scene = computeScene(exhibit.study, {}, {Need::Picture, Need::Replay});
        const std::vector<ExportJob> jobs{
            [&](const ExportContext& context) {
                return exportView(*findView("heatmap"), scene, "a.gif", {}, context);
            },
            [&](const ExportContext& context) { return exportPage(exhibit, "a.html", context); },
            [&](const ExportContext& context) {
                return exportPage(builtInLessons().front(), "a.html", context);
            },
            [&](const ExportContext& context) { return exportExercises({}, 30, "a.pdf", context); }};
        for (const ExportJob& job : jobs) {
            ExportContext context;
            context.onProgress = [flag = context.cancellation](double share) {
                if (share > 0.1)
                    flag.request();
            };
            QVERIFY_THROWS_EXCEPTION(Cancelled, job(context));
        }
    }
};

QTEST_MAIN(HandingOutTest)
#include "handing_out_test.moc"
