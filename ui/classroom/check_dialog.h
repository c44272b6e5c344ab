#pragma once

#include <QCoreApplication>
#include <QDialog>

class QLabel;
class QPlainTextEdit;
class QTableWidget;

namespace aitken {

class Workbench;
struct Marking;
struct WorkReading;

/// Marks iterates as they are typed or pasted, against whatever problem and method the window has.
class CheckDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(CheckDialog)

public:
    CheckDialog(Workbench& workbench, QWidget* parent);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void check();
    void showMarks(const WorkReading& reading, const Marking& marking);
    void say(const QString& headline, const QString& detail = {});

    Workbench& workbench_;
    QLabel* against_;
    QPlainTextEdit* input_;
    QTableWidget* marks_;
    QLabel* headline_;
    QLabel* detail_;
};

} // namespace aitken
