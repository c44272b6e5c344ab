#pragma once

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
    explicit LessonPanel(LessonPlayer& player);

    /// Starts a teacher's own lesson, or says in the panel why it cannot be read.
    void openFile(const QString& path);
    void chooseFile();
    void takeFocus();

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
