#pragma once

#include "core/classroom/exercise.h"

#include <QCoreApplication>
#include <QDialog>

class QCheckBox;
class QLabel;
class QPlainTextEdit;

namespace aitken {

class FileController;
template <class T>
class Form;

/// Makes an exercise, shows it, and opens it or writes its answer key.
class ExerciseDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ExerciseDialog)

public:
    ExerciseDialog(FileController& files, QWidget* parent);

    /// The table of iterates that reaches the solution, as .csv or .tex. A fault is shown in the dialog.
    void saveKey(const QString& path);

private:
    void make(const ExerciseRecipe& recipe);
    void describe();
    void openExercise();

    FileController& files_;
    Form<ExerciseRecipe>* form_ = nullptr;
    std::optional<Exercise> exercise_;
    QPlainTextEdit* text_;
    QCheckBox* showsSolution_;
    QLabel* status_;
};

} // namespace aitken
