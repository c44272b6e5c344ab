#pragma once

#include "ui/lessons/draft_copy.h"

#include <QTimer>
#include <QWidget>

#include <functional>

class QLabel;
class QLineEdit;
class QListWidget;

namespace aitken {

class LessonPlayer;
class TextBox;

/// Makes a lesson of screens: each step is what the window showed when it was added, with its words.
class LessonEditor : public QWidget {
    Q_OBJECT

public:
    /// Gives the problem and the views on show, with no text.
    using Screen = std::function<Stage()>;

    LessonEditor(LessonPlayer& player, Screen screen);

    /// Asks about unsaved work, and saves it if told to. False if the user would rather stay.
    bool mayDiscard();

signals:
    void closed();

private:
    QWidget* makeStepButtons();
    QWidget* makeFileButtons();
    QWidget* makeScreenRow(bool isAnswer);
    /// Null if none is selected.
    LessonStep* step();
    void addStep();
    void moveStep(int by);
    void removeStep();
    void takeWords();
    void showDraft(int row);
    void showStep();
    /// Throws InputError if a step is half finished.
    Lesson finished() const;
    bool save();
    void open();
    bool load(const QString& path);
    void setModified(bool isModified);
    /// Whether it went through. If not, the panel says why.
    bool attempt(const std::function<void()>& action);

    LessonPlayer& player_;
    Screen screen_;
    Lesson draft_; ///< every step has an answer, which counts only beside a question
    QString path_;
    bool isModified_ = false;
    DraftCopy copy_;
    QTimer copyTimer_;
    QLineEdit* title_;
    QListWidget* steps_;
    QWidget* fields_;
    QLineEdit* stepTitle_;
    TextBox* text_;
    QLineEdit* question_;
    TextBox* answer_;
    QLabel* status_;
};

} // namespace aitken
