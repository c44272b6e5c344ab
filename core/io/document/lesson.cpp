#include "core/io/document/lesson.h"

#include "core/analysis/modes.h"
#include "core/base/input_error.h"
#include "core/io/document/document_format.h"
#include "core/io/document/examples.h"
#include "core/io/document/json_reader.h"
#include "core/io/document/migration.h"
#include "core/io/document/study_json.h"
#include "core/io/reading/text/decoding.h"
#include "core/io/reading/text/file_limits.h"
#include "core/run/parameter.h"

#include <QFile>
#include <QFileInfo>

namespace aitken {
namespace {

QString textOf(const JsonValue& value) {
    return QString::fromStdString(value.text());
}

/// A lesson has no place for a warning, so a code page is not guessed: the parser refuses those bytes.
QByteArray asUtf8(const QByteArray& bytes) {
    Warnings guesses;
    const std::string text = decodeText(bytes.toStdString(), guesses);
    return guesses.sentences().empty() ? QByteArray::fromStdString(text) : bytes;
}

/// Objects are merged key by key, and null takes a key away. Anything else is replaced, and so is an object
/// that names its "kind", whose other keys depend on that.
QJsonObject merged(QJsonObject base, const QJsonObject& change) {
    for (const QString& key : change.keys()) {
        const QJsonValue value = change.value(key);
        if (value.isNull())
            base.remove(key);
        else if (value.isObject() && key != u"start" && !value.toObject().contains(u"kind"))
            base.insert(key, merged(base.value(key).toObject(), value.toObject()));
        else
            base.insert(key, value);
    }
    return base;
}

Study changed(const Study& study, const QJsonObject& change) {
    Study result = studyFromJson(merged(parseJsonObject(toDocument(study)), change));
    // Results are kept for as long as the equations are the very same object.
    if (std::ranges::none_of(choices<ProblemKind>(), [&](const auto& kind) {
            return change.contains(QLatin1String(kind.name.data(), std::ssize(kind.name)));
        })) {
        result.problem.subject = study.problem.subject;
        result.problem.rule = study.problem.rule;
    }
    return result;
}

/// Says in which part of the lesson a document is at fault.
template <class Read>
Study readWithin(const JsonValue& value, const Read& read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(Message::tr("At %1: %2", "a place such as steps[1].change, and a whole sentence")
                             .arg(value.place(), error.what()));
    }
}

Display displayFromJson(const JsonValue& value, Display display, const QStringList& viewNames) {
    JsonReader reader(value);
    if (const auto views = reader.optional("views")) {
        display.views.clear();
        for (const JsonValue& view : views->items()) {
            if (!viewNames.contains(textOf(view)))
                view.expectedOneOf(viewNames.join(", ").toStdString());
            display.views += textOf(view);
        }
    }
    if (const auto sweep = reader.optional("sweep")) {
        display.sweep.reset();
        if (sweep->raw() != QJsonValue("last"))
            display.sweep = static_cast<int>(sweep->integer(0, sweepLimit));
    }
    if (const auto stage = reader.optional("stage"))
        display.stage = stage->raw() == "last"
                            ? std::nullopt
                            : std::optional(static_cast<int>(stage->integer(0, sweepLimit)));
    if (const auto unknown = reader.optional("unknown"))
        display.unknown = static_cast<int>(unknown->integer(1, maxUnknowns)) - 1;
    reader.read("order", display.order, 0, sweepLimit);
    reader.read("numbers", display.numbers);
    reader.readChoice("norm", display.norm);
    reader.read("againstWork", display.againstWork);
    reader.readChoice("layer", display.layer);
    if (const auto mode = reader.optional("mode"))
        display.mode = static_cast<int>(mode->integer(1, maxModeCount)) - 1;
    if (const auto range = reader.optional("colourRange")) {
        display.colourRange.reset();
        if (!range->raw().isNull()) {
            const std::vector<JsonValue> ends = range->items(2);
            display.colourRange = Interval{ends[0].number(), ends[1].number()};
            if (!(display.colourRange->length() > 0))
                range->fail(Message::tr("In the document, %1 must have its lower end first."));
        }
    }
    reader.finish();
    return display;
}

/// A stage goes on from the one before, unless it names a problem of its own.
Stage stageFromJson(const JsonValue& value, JsonReader& reader, const Stage* before,
                    const QStringList& viewNames) {
    const auto example = reader.optional("example");
    const auto document = reader.optional("document");
    if (example && document)
        value.fail(Message::tr(R"(In the document, %1 must not have both "example" and "document".)"));
    Stage stage;
    if (example) {
        stage.study = readWithin(*example, [name = textOf(*example)] { return loadExample(name); });
    } else if (document) {
        stage.study = readWithin(*document, [object = document->object()] { return studyFromJson(object); });
    } else if (before) {
        stage = *before;
    } else {
        value.fail(Message::tr(R"(In the document, %1 needs an "example" or a "document" to begin with.)"));
    }
    if (const auto change = reader.optional("change"))
        stage.study =
            readWithin(*change, [&, object = change->object()] { return changed(stage.study, object); });
    if (const auto set = reader.optional("set")) {
        std::map<std::string, double> values;
        for (const QString& name : set->object().keys())
            values[name.toStdString()] = JsonValue(set->object()[name], set->place()).number();
        stage.study.problem = readWithin(*set, [&] {
                                  return Study{.problem = withConstants(stage.study.problem, values)};
                              }).problem;
    }
    if (const auto show = reader.optional("show"))
        stage.display = displayFromJson(*show, stage.display, viewNames);
    stage.text = textOf(reader.required("text"));
    return stage;
}

LessonStep stepFromJson(const JsonValue& value, const Stage* before, const QStringList& viewNames) {
    JsonReader reader(value);
    LessonStep step{textOf(reader.required("title")), stageFromJson(value, reader, before, viewNames)};
    const auto question = reader.optional("question");
    const auto answer = reader.optional("answer");
    reader.finish();
    if (question.has_value() != answer.has_value())
        value.fail(
            Message::tr(R"(In the document, %1 must have both a "question" and an "answer", or neither.)"));
    if (answer) {
        JsonReader answerReader(*answer);
        step.question = textOf(*question);
        step.answer = stageFromJson(*answer, answerReader, &step.opening, viewNames);
        answerReader.finish();
    }
    return step;
}

} // namespace

Lesson readLesson(const QByteArray& text, const QStringList& viewNames) {
    const QJsonObject object = parseJsonObject(asUtf8(text));
    if (!object.contains(u"steps"))
        throw InputError(Message::tr(R"(This file has no "steps", so it is not a lesson.)"));
    JsonReader reader(object[u"version"].toInt() < 3 ? withFormulasOfVersion3(object) : object);
    if (reader.required("version").integer(1, std::numeric_limits<int>::max()) > lessonVersion)
        throw InputError(Message::tr(
            "The lesson is written for a newer version of Aitken Lab. Update the program to open it."));
    Lesson lesson{textOf(reader.required("title"))};
    if (const auto summary = reader.optional("summary"))
        lesson.summary = textOf(*summary);
    const JsonValue steps = reader.required("steps");
    reader.finish();

    std::optional<Stage> before;
    for (const JsonValue& value : steps.items()) {
        LessonStep step = stepFromJson(value, before ? &*before : nullptr, viewNames);
        before = step.answer.value_or(step.opening);
        lesson.steps.push_back(std::move(step));
    }
    if (lesson.steps.empty())
        steps.fail(Message::tr("In the document, %1 must hold at least one step."));
    return lesson;
}

Lesson readLessonFile(const QString& path, const QStringList& viewNames) {
    const std::string name = QFileInfo(path).fileName().toStdString();
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw InputError(Message::tr("%1 cannot be opened: %2.").arg(name, file.errorString().toStdString()));
    const QByteArray text = file.read(maxLessonBytes + 1);
    if (text.size() > maxLessonBytes)
        throw InputError(Message::tr("%1 is larger than 10 MB, which is the limit for a lesson.").arg(name));
    try {
        return readLesson(text, viewNames);
    } catch (const InputError& error) {
        throw InputError(Message::tr("%1: %2", "the name of a file, and a whole sentence about it")
                             .arg(name, error.what()));
    }
}

} // namespace aitken
