#pragma once

#include "core/io/document/lesson.h"
#include "ui/document/document.h"

#include <QObject>

namespace aitken {

class Workbench;
struct Exhibit;
struct View;

/// Those in resources/lessons, in the order of their file names.
const std::vector<Lesson>& builtInLessons();
/// Throws InputError.
Lesson openLesson(const QString& path);

/// Takes the window through a lesson: each step's opening, then its answer.
class LessonPlayer : public QObject {
    Q_OBJECT

public:
    /// Brings these views to the front and hides the other panes; with none, shows every pane.
    using ShowViews = std::function<void(const std::vector<const View*>&)>;

    LessonPlayer(Workbench& workbench, ShowViews showViews, OpenStudy openStudy, QObject* parent = nullptr);

    /// Does nothing if the user would rather keep unsaved work.
    void start(const Lesson& lesson);
    /// The last problem stays open. Opening another document stops a lesson too.
    void stop();
    /// Neither goes past the lesson's ends.
    void forward();
    void back();

    /// Puts a stage on show outside a lesson, unless the user would rather keep unsaved work.
    void visit(const Stage& stage);

    /// Null unless one is running, as the rest need it to be.
    const Lesson* lesson() const { return lesson_ ? &*lesson_ : nullptr; }
    int stepIndex() const { return place_.step; }
    const LessonStep& step() const { return lesson_->steps[place_.step]; }
    bool isAnswered() const { return place_.isAnswered; }
    bool isAsking() const { return step().answer && !place_.isAnswered; }
    bool isAtStart() const { return place_.step == 0 && !place_.isAnswered; }
    bool isAtEnd() const { return place_.step + 1 == sizeOf(lesson_->steps) && !isAsking(); }

signals:
    void changed();

private:
    struct Place {
        int step = 0;
        bool isAnswered = false;
    };

    void goTo(Place place);
    bool open(const Study& study, bool isFirst);
    void show(const Exhibit& exhibit);

    Workbench& workbench_;
    ShowViews showViews_;
    OpenStudy openStudy_;
    std::optional<Lesson> lesson_;
    Place place_;
    bool isOpening_ = false;
};

} // namespace aitken
