#include "ui/lessons/lesson_player.h"

#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/views/view.h"

#include <QDir>
#include <QScopedValueRollback>

namespace aitken {
namespace {

/// A document's own title and notes would speak over the lesson, and might give its answers away.
Study studyOf(const Stage& stage, const Lesson& lesson) {
    Study study = stage.study;
    study.title = lesson.title.toStdString();
    study.notes.clear();
    return study;
}

} // namespace

Lesson openLesson(const QString& path) {
    QStringList names;
    for (const View* view : views())
        names += view->name;
    return readLessonFile(path, names);
}

const std::vector<Lesson>& builtInLessons() {
    static const std::vector<Lesson> all = [] {
        std::vector<Lesson> lessons;
        for (const QFileInfo& file : QDir(":/lessons").entryInfoList({"*.lesson"}, QDir::Files, QDir::Name))
            lessons.push_back(openLesson(file.filePath()));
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
    const Stage& first = lesson.steps.front().opening;
    if (!open(studyOf(first, lesson), true))
        return;
    lesson_ = lesson;
    place_ = {};
    show(first.display);
    emit changed();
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
    const Stage stage = place.isAnswered ? *next.answer : next.opening;
    if (!open(studyOf(stage, *lesson_), false))
        return;
    place_ = place;
    show(stage.display);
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

void LessonPlayer::show(const Display& display) {
    workbench_.editOptions([&](ViewOptions& options) {
        options = {.norm = display.norm,
                   .cost = display.againstWork ? CostAxis::Work : CostAxis::Sweeps,
                   .withheld = lesson_ ? Withheld::Verdict : Withheld::Nothing,
                   .map = {.layer = display.layer,
                           .mode = display.mode,
                           .colours = options.map.colours,
                           .range = display.colourRange},
                   .arithmetic = {{display.unknown}, display.order, display.numbers}};
    });
    if (display.sweep)
        workbench_.showSweep(*display.sweep);
    else
        workbench_.showLastSweep();
    std::vector<const View*> shown;
    for (const QString& name : display.views)
        shown.push_back(findView(name));
    showViews_(shown);
}

} // namespace aitken
