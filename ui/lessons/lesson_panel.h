#pragma once

#include "ui/lessons/lesson_editor.h"

#include <QStackedWidget>

class QLabel;
class QListWidget;
class QPushButton;
class QScrollArea;

namespace aitken {

class LessonPlayer;

/// The list of lessons, and while one runs, its words. Page Up and Page Down then step through it from
/// anywhere in the window.
class LessonPanel : public QStackedWidget {
    Q_OBJECT

public:
    LessonPanel(LessonPlayer& player, LessonEditor::Screen screen);

    /// Starts a teacher's own lesson, or says in the panel why it cannot be read.
    void openFile(const QString& path);
    void chooseFile();
    void takeFocus();
    /// Turns to the editor, which keeps its draft for as long as the window is open.
    void write();
    /// False if a draft is unsaved, and the user would rather stay.
    bool mayClose() { return editor_ == nullptr || editor_->mayDiscard(); }

signals:
    /// The user wants the panel out of the way.
    void dismissed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeListPage();
    QWidget* makeStepPage();
    void follow();
    void fitType();

    LessonPlayer& player_;
    LessonEditor::Screen screen_;
    LessonEditor* editor_ = nullptr; ///< made when first wanted
    bool isWriting_ = false;
    QListWidget* list_;
    QLabel* summary_;
    QLabel* fault_;
    QLabel* progress_;
    QScrollArea* words_;
    QLabel* title_;
    QLabel* text_;
    QLabel* question_;
    QLabel* answer_;
    QPushButton* back_;
    QPushButton* forward_;
};

} // namespace aitken
