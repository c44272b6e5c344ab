#include "ui/export/web_page.h"

#include "core/base/input_error.h"
#include "core/base/invariant.h"
#include "core/io/document/document_format.h"
#include "core/io/report/asides.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/io/writing/table_writer.h"
#include "core/scene/computation.h"
#include "ui/export/html.h"
#include "ui/export/page_player.h"

#include <QFile>
#include <QFileInfo>

namespace aitken {
namespace {

constexpr qsizetype pageBytes = 4'000'000;
constexpr qsizetype stageBytes = 400'000;
constexpr qsizetype stageBytesWithSlider = 1'200'000;
constexpr int mostDownloadedUnknowns = 70'000;

QString webResource(const QString& name) {
    QFile file(":/web/" + name);
    const bool isOpen = file.open(QIODevice::ReadOnly);
    AITKEN_INVARIANT(isOpen);
    return QString::fromUtf8(file.readAll());
}

Output pageOf(const QString& title, const QString& body, const QString& path) {
    const QString html =
        "<!DOCTYPE html>\n<html lang=\"" + ExportText::tr("en", "the code of this language").toHtmlEscaped() +
        R"(">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
)" + element("title", title) +
        "\n<style>\n" + webResource("page.css") + "</style>\n</head>\n<body>\n" + element("h1", title) +
        "<noscript>" +
        element("p",
                ExportText::tr("The sliders need JavaScript. Open this file in a web browser to use them."),
                "note") +
        "</noscript>\n" + body + "<script>\n" + webResource("table.js") + webResource("page.js") +
        "</script>\n</body>\n</html>\n";
    return {{{path, html.toUtf8()}}};
}

QString downloadHtml(const Study& study, const QString& name) {
    return downloadLink(ExportText::tr("Download this problem, to open it in Aitken Lab"), name + ".aitken",
                        toDocument(study));
}

/// For an answer that is too long to stand under the verdict.
QString answerFileHtml(const Scene& scene, const QString& name) {
    const int size = scene.run->iteration().size();
    if (size <= mostListedUnknowns)
        return {};
    if (size > mostDownloadedUnknowns)
        return element(
            "p",
            ExportText::tr(
                "The answer has too many unknowns for a page. Open the problem in Aitken Lab to export it."),
            "note");
    return downloadLink(ExportText::tr("Download the answer of “%1”, with all its %2 unknowns")
                            .arg(Sentences::name(*scene.run), displayCount(size)),
                        name + ".csv", toCsv(findView("solution")->table(scene).whole()));
}

/// Pictures come before tables, so that on a phone they are next to the sliders.
std::vector<const View*> viewsOf(const Exhibit& exhibit) {
    std::vector<const View*> shown = exhibit.views.empty() ? usualViews(exhibit.study) : exhibit.views;
    std::erase_if(shown, [&](const View* view) { return !view->appliesTo(exhibit.study); });
    std::stable_partition(shown.begin(), shown.end(), [](const View* view) {
        return view->hasPicture() && view->tab() != std::string_view(tableTab);
    });
    return shown;
}

Scene sceneOf(const Exhibit& exhibit, const std::vector<const View*>& shown,
              const Cancellation& cancellation) {
    const Scene scene = computeScene(exhibit.study, exhibit.options, needsOfPlayer(shown), {}, cancellation);
    return SweepScenes(scene).at(std::min(exhibit.sweep.value_or(scene.sweep), scene.sweep), cancellation);
}

/// A lesson may well show a problem that cannot be run.
QString stageHtml(const Exhibit& exhibit, const QString& name, PlayerOptions options, bool asks,
                  const ExportContext& context) {
    const std::vector<const View*> shown = viewsOf(exhibit);
    // A slider would answer a question before the student has. On plain Gauss-Seidel, ω would swell every
    // lesson.
    options.moving = asks ? std::nullopt : movingOf(exhibit, options.text, false);
    if (std::ranges::none_of(shown, [](const View* view) { return view->click != nullptr; }))
        options.steps /= 2;
    options.bytes = options.moving ? stageBytesWithSlider : stageBytes;
    try {
        const Scene scene = sceneOf(exhibit, shown, context.cancellation);
        return playerHtml(scene, shown, options, context) + "<details>" +
               element("summary", ExportText::tr("The problem and the settings")) +
               problemHtml(problemSheetOf(scene)) + element("p", settingsText(*scene.run)) +
               downloadHtml(exhibit.study, name) + "</details>\n";
    } catch (const InputError& error) {
        return element("p", fromUtf8(error.what()), "note") + downloadHtml(exhibit.study, name);
    }
}

} // namespace

Output exportPage(const Exhibit& exhibit, const QString& path, const ExportContext& context) {
    Exhibit open = exhibit;
    open.options.withheld = Withheld::Nothing;
    std::vector<const View*> shown = viewsOf(open);
    std::erase(shown, findView("formulas")); // which the page has as text
    if (std::ranges::none_of(shown, [](const View* view) {
            return view->tab() == std::string_view(tableTab) && view != findView("solution");
        }))
        shown.push_back(findView("iterates"));
    const Scene scene = sceneOf(open, shown, context.cancellation);
    const QString name = QFileInfo(path).completeBaseName();
    const QString notes = withoutAsides(fromUtf8(open.study.notes));
    const QString answer = answerFileHtml(scene, name);
    const PlayerOptions options{movingOf(open, notes, true),
                                std::max(pageBytes - answer.size(), pageBytes / 2), titleOf(scene), notes};
    const QString body = element("p", notes) + element("h2", ExportText::tr("Problem")) +
                         problemHtml(problemSheetOf(scene)) + element("p", settingsText(*scene.run)) +
                         downloadHtml(open.study, name) + answer + element("h2", ExportText::tr("The run")) +
                         playerHtml(scene, shown, options, context);
    return pageOf(titleOf(scene), body, path);
}

Output exportPage(const Lesson& lesson, const QString& path, const ExportContext& context) {
    QString body = element("p", withoutAsides(lesson.summary));
    const int count = sizeOf(lesson.steps);
    for (int index = 0; index < count; ++index) {
        const LessonStep& step = lesson.steps[index];
        const ExportContext part = context.part(1.0 * index / count, (index + 1.0) / count);
        const QString number = QString::number(index + 1);
        const QString name = QFileInfo(path).completeBaseName() + u'-' + number;
        const QString heading = ExportText::tr("%1. %2", "a step's number and title").arg(number, step.title);
        const QString opening = withoutAsides(step.opening.text);
        body += element("h2", heading) + element("p", opening) +
                stageHtml(exhibitOf(step.opening, lesson), name, {.name = heading, .text = opening},
                          step.answer.has_value(), part.part(0, 0.5));
        if (!step.answer)
            continue;
        const QString answer = withoutAsides(step.answer->text);
        body += element("p", withoutAsides(step.question), "question") + "<details class=\"answer\">" +
                element("summary", ExportText::tr("Show the answer")) + element("p", answer) +
                stageHtml(exhibitOf(*step.answer, lesson),
                          ExportText::tr("%1-answer", "the name of a file").arg(name),
                          {.name = ExportText::tr("The answer to %1").arg(heading), .text = answer}, false,
                          part.part(0.5, 1)) +
                "</details>\n";
    }
    return pageOf(lesson.title, body, path);
}

} // namespace aitken
