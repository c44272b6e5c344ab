#pragma once

#include "core/classroom/exercise.h"
#include "ui/document/document.h"
#include "ui/export/export_job.h"

#include <QCoreApplication>
#include <QDialog>

class QCheckBox;
class QLabel;
class QPlainTextEdit;

namespace aitken {

template <class T>
class Form;

/// Makes an exercise, shows it, and opens it, writes its answer key, or writes a set of its like.
class ExerciseDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ExerciseDialog)

public:
    ExerciseDialog(const Document& document, OpenStudy open, QWidget* parent);

    /// The table of iterates that reaches the solution, as .csv or .tex. A fault is shown in the dialog.
    void saveKey(const QString& path);

private:
    void make(const ExerciseRecipe& recipe);
    void describe();
    void openExercise();
    void saveSet();
    void start(const QStringList& paths, const QString& success, ExportJob job);

    const Document& document_;
    OpenStudy open_;
    Form<ExerciseRecipe>* form_ = nullptr;
    std::optional<Exercise> exercise_;
    QPlainTextEdit* text_;
    QCheckBox* showsSolution_;
    QLabel* status_;
};

} // namespace aitken
