#include "ui/lessons/lesson_player.h"

#include "core/io/document/json_reader.h"
#include "core/io/report/language.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/export/exhibit.h"

#include <QDir>
#include <QJsonDocument>
#include <QScopedValueRollback>

namespace aitken {
namespace {

QStringList namesOfViews() {
    QStringList names;
    for (const View* view : views())
        names += view->name;
    return names;
}

Lesson readBuiltInLesson(const QString& path) {
    QFile file(path);
    const QJsonObject lesson =
        parseJsonObject(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray());
    return readLesson(QJsonDocument(translatedContent(lesson).toObject()).toJson(), namesOfViews());
}

} // namespace

Lesson openLesson(const QString& path) {
    return readLessonFile(path, namesOfViews());
}

const std::vector<Lesson>& builtInLessons() {
    static const std::vector<Lesson> all = [] {
        std::vector<Lesson> lessons;
        for (const QFileInfo& file : QDir(":/lessons").entryInfoList({"*.lesson"}, QDir::Files, QDir::Name))
            lessons.push_back(readBuiltInLesson(file.filePath()));
        return lessons;
    }();
    return all;
}

LessonPlayer::LessonPlayer(Workbench& workbench, ShowViews showViews, OpenStudy openStudy, QObject* parent)
    : QObject(parent), workbench_(workbench), showViews_(std::move(showViews)),
      openStudy_(std::move(openStudy)) {
    connect(&workbench.document(), &Document::replaced, this, [this] {
        if (!isOpening_)
            stop();
    });
}

void LessonPlayer::start(const Lesson& lesson) {
    const Exhibit first = exhibitOf(lesson.steps.front().opening, lesson);
    if (!open(first.study, true))
        return;
    lesson_ = lesson;
    place_ = {};
    show(first);
    emit changed();
}

void LessonPlayer::visit(const Stage& stage) {
    Exhibit exhibit = exhibitOf(stage, {});
    exhibit.options.withheld = Withheld::Nothing;
    if (open(stage.study, false))
        show(exhibit);
}

void LessonPlayer::stop() {
    if (!lesson_)
        return;
    lesson_.reset();
    show({});
    emit changed();
}

void LessonPlayer::forward() {
    if (lesson_ && !isAtEnd())
        goTo(isAsking() ? Place{place_.step, true} : Place{place_.step + 1});
}

void LessonPlayer::back() {
    if (lesson_ && !isAtStart())
        goTo(place_.isAnswered ? Place{place_.step}
                               : Place{place_.step - 1, lesson_->steps[place_.step - 1].answer.has_value()});
}

void LessonPlayer::goTo(Place place) {
    const LessonStep& next = lesson_->steps[place.step];
    const Exhibit exhibit = exhibitOf(place.isAnswered ? *next.answer : next.opening, *lesson_);
    if (!open(exhibit.study, false))
        return;
    place_ = place;
    show(exhibit);
    emit changed();
}

bool LessonPlayer::open(const Study& study, bool isFirst) {
    const QScopedValueRollback opening(isOpening_, true);
    Document& document = workbench_.document();
    document.endGesture();
    if (!isFirst && document.path().isEmpty()) {
        if (study == document.study())
            return true;
        // What the class has drawn or typed is kept in the undo history, and not asked about at every step.
        Study tried = document.study();
        tried.settings = document.saved().settings;
        if (tried != document.saved()) {
            document.edit(tr("step of the lesson"), study);
            return true;
        }
    }
    return openStudy_(study);
}

void LessonPlayer::show(const Exhibit& exhibit) {
    ViewOptions options = exhibit.options;
    options.map.colours = workbench_.scene().options.map.colours;
    workbench_.setOptions(options);
    if (exhibit.sweep)
        workbench_.showSweep(*exhibit.sweep);
    else
        workbench_.showLastSweep();
    showViews_(exhibit.views);
}

} // namespace aitken
