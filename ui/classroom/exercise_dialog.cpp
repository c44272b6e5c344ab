#include "ui/classroom/exercise_dialog.h"

#include "core/base/failure.h"
#include "core/io/report/classroom_sentences.h"
#include "core/scene/computation.h"
#include "ui/export/exercise_sheets.h"
#include "ui/export/export_task.h"
#include "ui/export/figure.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/form.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QGuiApplication>
#include <QInputDialog>
#include <QLabel>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>

namespace aitken {

ExerciseDialog::ExerciseDialog(const Document& document, OpenStudy open, QWidget* parent)
    : QDialog(parent), document_(document), open_(std::move(open)),
      text_(withName(new QPlainTextEdit, tr("The exercise"))),
      showsSolution_(withName(new QCheckBox(tr("Show the solution")), tr("Show the solution"))),
      status_(new QLabel) {
    setObjectName("New exercise");
    setWindowTitle(tr("New exercise"));
    form_ = new Form<ExerciseRecipe>([this](const QString&, const ExerciseRecipe& recipe) { make(recipe); },
                                     Qt::Horizontal);
    form_->addChoice<Technique>(
        tr("Method"), {&ExerciseRecipe::technique, [](ExerciseRecipe& recipe, Technique technique) {
                           recipe.technique = technique;
                           recipe.behaviour =
                               recipe.admits(recipe.behaviour) ? recipe.behaviour : Behaviour::Converges;
                       }});
    form_->addCount(tr("Unknowns"), minExerciseSize, maxExerciseSize, &ExerciseRecipe::size,
                    &ExerciseRecipe::isSystem);
    auto* behaviours = form_->addChoice<Behaviour>(
        tr("Behaviour"), &ExerciseRecipe::behaviour,
        [](const ExerciseRecipe& recipe) { return recipe.admits(Behaviour::NeedsReordering); });
    form_->follow([behaviours](const ExerciseRecipe& recipe) {
        behaviours->setOffered(Behaviour::NeedsAitken, recipe.admits(Behaviour::NeedsAitken));
    });
    form_
        ->addCount(tr("Seed"), 1, maxExerciseSeed,
                   {[](const ExerciseRecipe& recipe) { return static_cast<int>(recipe.seed); },
                    [](ExerciseRecipe& recipe, int seed) { recipe.seed = seed; }})
        ->setToolTip(tr("The same seed always gives the same exercise"));
    text_->setToolTip({});
    text_->setReadOnly(true);
    text_->setTabChangesFocus(true);
    status_->setObjectName("status");
    status_->setTextFormat(Qt::PlainText);
    status_->setWordWrap(true);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    const auto addButton = [&](const QString& text, QDialogButtonBox::ButtonRole role, auto action) {
        QPushButton* button = withName(buttons->addButton(text, role), text);
        connect(button, &QPushButton::clicked, this, action);
        return button;
    };
    QPushButton* openButton = addButton(tr("Open"), QDialogButtonBox::AcceptRole, [this] { openExercise(); });
    addButton(tr("Copy"), QDialogButtonBox::ActionRole,
              [this] { QGuiApplication::clipboard()->setText(text_->toPlainText()); });
    addButton(tr("Save the answer key…"), QDialogButtonBox::ActionRole, [this] {
        const QString name = tr("exercise-%1-key").arg(form_->value().seed);
        if (const auto file =
                askFileToSave(*this, tr("Save the answer key"), name,
                              {{labelOf(ExportFormat::Csv), "csv"}, {labelOf(ExportFormat::Latex), "tex"}}))
            saveKey(file->path);
    });
    addButton(tr("Save a set…"), QDialogButtonBox::ActionRole, [this] {
        saveSet();
    })->setToolTip(tr("A different exercise for each student, from this seed on, and their key"));
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(showsSolution_, &QCheckBox::toggled, this, &ExerciseDialog::describe);

    auto* layout = new QVBoxLayout(this);
    for (QWidget* widget : std::initializer_list<QWidget*>{form_, text_, showsSolution_, status_, buttons})
        layout->addWidget(widget);
    openButton->setDefault(true); // which the dialog notices only of a button that is in it
    resize(QSize(40, 26) * fontMetrics().height());
    make({.seed = secretSeed()});
}

void ExerciseDialog::make(const ExerciseRecipe& recipe) {
    form_->setValue(recipe);
    status_->clear();
    exercise_.reset();
    try {
        exercise_ = makeExercise(recipe);
    } catch (const std::exception& error) {
        status_->setText(QString::fromStdString(causeOf(error)));
    }
    describe();
}

void ExerciseDialog::describe() {
    if (!exercise_)
        return text_->clear();
    const LinearSystem* system = exercise_->question.problem.system();
    QStringList equations;
    for (int row = 0; row < (system ? system->size() : 1); ++row)
        equations += "    " + (system ? ClassroomSentences::equation(*system, row)
                                      : QString::fromStdString(definitionsOf(exercise_->question.problem)));
    QStringList paragraphs{ClassroomSentences::title(form_->value()), equations.join(u'\n'),
                           ClassroomSentences::task(*exercise_)};
    if (showsSolution_->isChecked())
        paragraphs += tr("Solution: %1").arg(ClassroomSentences::key(*exercise_));
    text_->setPlainText(paragraphs.join("\n\n"));
}

void ExerciseDialog::openExercise() {
    if (!exercise_)
        return;
    Study study = exercise_->question;
    study.title = ClassroomSentences::title(form_->value()).toStdString();
    study.notes = ClassroomSentences::task(*exercise_).toStdString();
    if (open_(std::move(study)))
        accept();
}

void ExerciseDialog::saveKey(const QString& path) {
    if (!exercise_)
        return;
    start({path}, tr("The answer key is in %1.").arg(QFileInfo(path).fileName()),
          [path, answer = exercise_->answer](const ExportContext& context) {
              const View& table = *findView("iterates");
              return exportView(table, computeScene(answer, {}, table.needs, {}, context.cancellation), path,
                                {}, context);
          });
}

void ExerciseDialog::saveSet() {
    bool isGiven = false;
    const int count = QInputDialog::getInt(this, tr("A set of exercises"), tr("How many students are there?"),
                                           usualExerciseCount, 1, maxExerciseCount, 1, &isGiven);
    if (!isGiven)
        return;
    const auto file = askFileToSave(*this, tr("Save a set of exercises"), tr("exercises"),
                                    {{tr("PDF document"), "pdf"}, {tr("LaTeX document"), "tex"}});
    if (!file)
        return;
    // The file dialog has asked only about the sheets.
    const QFileInfo key(keyPathFor(file->path));
    QMessageBox question(QMessageBox::Question, tr("Save a set of exercises"),
                         tr("The key goes into %1, which already exists. Replace it?").arg(key.fileName()),
                         QMessageBox::Yes | QMessageBox::Cancel, this);
    question.setTextFormat(Qt::PlainText);
    if (key.exists() && question.exec() != QMessageBox::Yes)
        return;
    start({file->path, key.filePath()},
          tr("The exercises are in %1, and their key is in %2.")
              .arg(QFileInfo(file->path).fileName(), key.fileName()),
          [first = form_->value(), count, path = file->path](const ExportContext& context) {
              return exportExercises(first, count, path, context);
          });
}

void ExerciseDialog::start(const QStringList& paths, const QString& success, ExportJob job) {
    status_->clear();
    startExport(*this, tr("Making %1…").arg(QFileInfo(paths.front()).fileName()),
                sparing(document_.origin().path, paths, std::move(job)), success,
                [this](const QString& outcome) { status_->setText(outcome); });
}

} // namespace aitken
