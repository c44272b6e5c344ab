#include "core/base/input_error.h"
#include "core/io/document/document_format.h"
#include "core/io/document/json_text.h"
#include "core/io/document/lesson.h"

namespace aitken {
namespace {

std::string quotedText(const QString& text) {
    return json::text(text.toStdString());
}

std::string displayToJson(const Display& display) {
    json::Items views;
    for (const QString& name : display.views)
        views.push_back(quotedText(name));
    const Display usual;
    const auto count = [](std::optional<int> value) { return value ? std::to_string(*value) : ""; };
    const auto& colours = display.colourRange;
    return json::Object()
        .add("views", json::listOnOneLine(views))
        .addUnless("", "sweep", count(display.sweep))
        .addUnless("", "stage", count(display.stage))
        .addUnless("1", "unknown", count(display.unknown + 1))
        .addUnless("0", "order", count(display.order))
        .addUnless("", "numbers", display.numbers ? "" : "false")
        .addUnless(json::choice(usual.norm), "norm", json::choice(display.norm))
        .addUnless("", "againstWork", display.againstWork ? "true" : "")
        .addUnless(json::choice(usual.layer), "layer", json::choice(display.layer))
        .addUnless("1", "mode", count(display.mode + 1))
        .addUnless("", "colourRange",
                   colours ? json::numbers(std::array{colours->lower, colours->upper}) : "")
        .onOneLine();
}

json::Object& addStage(json::Object& object, const Stage& stage) {
    return object.add("text", quotedText(stage.text))
        .add("show", displayToJson(stage.display))
        .add("document", toDocument(stage.study).trimmed().toStdString());
}

} // namespace

QByteArray toLesson(const Lesson& lesson) {
    json::Items steps;
    for (const LessonStep& step : lesson.steps) {
        json::Object object;
        addStage(object.add("title", quotedText(step.title)), step.opening);
        if (json::Object answer; step.answer)
            object.add("question", quotedText(step.question))
                .add("answer", addStage(answer, *step.answer).onLines());
        steps.push_back(object.onLines());
    }
    const std::string text = json::Object()
                                 .add("version", std::to_string(lessonVersion))
                                 .add("title", quotedText(lesson.title))
                                 .addUnless(json::text(""), "summary", quotedText(lesson.summary))
                                 .add("steps", json::listOnLines(steps))
                                 .onLines() +
                             '\n';
    if (text.size() > maxLessonBytes)
        throw InputError(Message::tr("The lesson would be larger than 10 MB, which is the limit. Use smaller "
                                     "problems, or fewer steps."));
    return QByteArray::fromStdString(text);
}

} // namespace aitken
