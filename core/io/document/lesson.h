#pragma once

#include "core/analysis/field.h"
#include "core/run/history.h"

#include <QStringList>

// The .lesson format, which resources/docs/classroom.md describes.

namespace aitken {

inline constexpr int lessonVersion = 3;
inline constexpr int maxLessonBytes = 10'000'000;

/// What the window shows of a study.
struct Display {
    QStringList views;        ///< by name; all panes stay if there are none
    std::optional<int> sweep; ///< the last if absent
    std::optional<int> stage; ///< of that multigrid cycle; the last if absent
    int unknown = 0;          ///< whose arithmetic is shown
    int order = 0;            ///< of that arithmetic: 0 is the sweep itself
    bool numbers = true;      ///< in the arithmetic, or else the formula alone
    Norm norm = Norm::Residual;
    bool againstWork = false;
    Layer layer = Layer::Temperature;
    int mode = 0; ///< of the layer of that name
    std::optional<Interval> colourRange;
    bool operator==(const Display&) const = default;
};

/// The window, and the words beside it.
struct Stage {
    Study study;
    Display display;
    QString text;
};

struct LessonStep {
    QString title;
    Stage opening;
    QString question; ///< empty if the step asks nothing, and then there is no answer
    std::optional<Stage> answer;
};

struct Lesson {
    QString title;
    QString summary;
    std::vector<LessonStep> steps; ///< at least one
};

/// Each stage holds its whole document, so that steps can be moved. Throws InputError past the limit of a
/// file.
QByteArray toLesson(const Lesson& lesson);

/// `viewNames` are the views that a step may ask for. Both throw InputError, naming the step and the key.
Lesson readLesson(const QByteArray& text, const QStringList& viewNames);
Lesson readLessonFile(const QString& path, const QStringList& viewNames);

} // namespace aitken
