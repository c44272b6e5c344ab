#include "ui/lessons/lesson_editor.h"

#include "core/base/input_error.h"
#include "core/io/writing/file_writer.h"
#include "ui/lessons/lesson_player.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/rows.h"
#include "ui/widgets/text_box.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>

namespace aitken {
namespace {

template <class Box>
Box* wordsBox(const QString& name) {
    Box* box = withName(new Box, name);
    box->setPlaceholderText(name);
    return box;
}

QPushButton* actionButton(const QString& text, const std::function<void()>& action) {
    QPushButton* button = withName(new QPushButton(text), text);
    QObject::connect(button, &QPushButton::clicked, button, action);
    return button;
}

} // namespace

LessonEditor::LessonEditor(LessonPlayer& player, Screen screen)
    : player_(player), screen_(std::move(screen)), title_(wordsBox<QLineEdit>(tr("The lesson's title"))),
      steps_(withName(new QListWidget, tr("Steps"))), fields_(new QWidget),
      stepTitle_(wordsBox<QLineEdit>(tr("The step's title"))),
      text_(wordsBox<TextBox>(tr("What the class reads"))),
      question_(wordsBox<QLineEdit>(tr("A question, if you like"))),
      answer_(wordsBox<TextBox>(tr("Its answer"))), status_(new QLabel) {
    status_->setObjectName("lesson status");
    status_->setTextFormat(Qt::PlainText);
    status_->setWordWrap(true);
    steps_->setMinimumHeight(3 * fontMetrics().height());
    auto* column = new QVBoxLayout(fields_);
    column->setContentsMargins({});
    for (QWidget* widget : std::initializer_list<QWidget*>{stepTitle_, text_, makeScreenRow(false), question_,
                                                           answer_, makeScreenRow(true)})
        column->addWidget(widget);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(title_);
    layout->addWidget(actionButton(tr("Add this screen as a step"), [this] { addStep(); }));
    layout->addWidget(steps_, 1);
    layout->addWidget(makeStepButtons());
    layout->addWidget(fields_, 2);
    layout->addWidget(status_);
    layout->addWidget(makeFileButtons());

    for (const QLineEdit* box : {title_, stepTitle_, question_})
        connect(box, &QLineEdit::textEdited, this, &LessonEditor::takeWords);
    for (TextBox* box : {text_, answer_}) {
        box->setTabChangesFocus(true);
        box->setMinimumHeight(3 * fontMetrics().height());
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        connect(box, &QPlainTextEdit::textChanged, this, &LessonEditor::takeWords);
    }
    connect(steps_, &QListWidget::currentRowChanged, this, &LessonEditor::showStep);
    showStep();

    copyTimer_.setSingleShot(true);
    copyTimer_.setInterval(1000);
    copyTimer_.callOnTimeout([this] {
        attempt([this] { isModified_ && !draft_.steps.empty() ? copy_.keep(draft_) : copy_.remove(); });
    });
    if (const QString leftover = copy_.leftover(); !leftover.isEmpty() && load(leftover)) {
        setModified(true);
        status_->setText(
            tr("This is the lesson that you were writing when Aitken Lab ended. It is not saved yet."));
    }
}

QWidget* LessonEditor::makeStepButtons() {
    return rowOf({actionButton(tr("Move up"), [this] { moveStep(-1); }),
                  actionButton(tr("Move down"), [this] { moveStep(1); }),
                  actionButton(tr("Delete"), [this] { removeStep(); })});
}

QWidget* LessonEditor::makeFileButtons() {
    return rowOf({actionButton(tr("Try"), [this] { attempt([this] { player_.start(finished()); }); }),
                  actionButton(tr("Save…"), [this] { save(); }),
                  actionButton(tr("Open…"), [this] { open(); }),
                  actionButton(tr("Close"), [this] { emit closed(); })});
}

QWidget* LessonEditor::makeScreenRow(bool isAnswer) {
    const auto stage = [this, isAnswer]() -> Stage& { return isAnswer ? *step()->answer : step()->opening; };
    QPushButton* use = actionButton(tr("Use this screen"), [this, stage] {
        Stage shown = screen_();
        shown.text = stage().text;
        stage() = std::move(shown);
        setModified(true);
        status_->setText(tr("The screen is recorded."));
    });
    QPushButton* show = actionButton(tr("Show"), [this, stage] { player_.visit(stage()); });
    return rowOf(
        {withName(use, isAnswer ? tr("Use this screen for the answer") : tr("Use this screen for the step")),
         withName(show, isAnswer ? tr("Show the answer's screen") : tr("Show the step's screen"))});
}

LessonStep* LessonEditor::step() {
    const int row = steps_->currentRow();
    return row >= 0 && row < sizeOf(draft_.steps) ? &draft_.steps[row] : nullptr;
}

void LessonEditor::addStep() {
    const Stage shown = screen_();
    draft_.steps.push_back({tr("Step %1").arg(draft_.steps.size() + 1), shown, {}, shown});
    setModified(true);
    showDraft(sizeOf(draft_.steps) - 1);
    stepTitle_->setFocus();
    stepTitle_->selectAll();
}

void LessonEditor::moveStep(int by) {
    const int row = steps_->currentRow();
    if (!step() || row + by < 0 || row + by >= sizeOf(draft_.steps))
        return;
    std::swap(draft_.steps[row], draft_.steps[row + by]);
    setModified(true);
    showDraft(row + by);
}

void LessonEditor::removeStep() {
    const int row = steps_->currentRow();
    if (step() == nullptr ||
        (!step()->opening.text.isEmpty() &&
         QMessageBox::question(this, tr("Delete"), tr("Delete this step and its words?")) !=
             QMessageBox::Yes))
        return;
    draft_.steps.erase(draft_.steps.begin() + row);
    setModified(true);
    showDraft(std::min(row, sizeOf(draft_.steps) - 1));
}

void LessonEditor::takeWords() {
    draft_.title = title_->text();
    setModified(true);
    status_->clear();
    if (LessonStep* edited = step()) {
        edited->title = stepTitle_->text();
        edited->opening.text = text_->toPlainText();
        edited->question = question_->text();
        edited->answer->text = answer_->toPlainText();
        steps_->currentItem()->setText(edited->title);
    }
}

void LessonEditor::showDraft(int row) {
    const QSignalBlocker blocker(steps_);
    title_->setText(draft_.title);
    steps_->clear();
    for (const LessonStep& each : draft_.steps)
        steps_->addItem(each.title);
    steps_->setCurrentRow(row);
    showStep();
}

void LessonEditor::showStep() {
    const LessonStep blank{.answer = Stage()};
    const LessonStep& shown = step() ? *step() : blank;
    const QSignalBlocker text(text_);
    const QSignalBlocker answer(answer_);
    fields_->setEnabled(step() != nullptr);
    stepTitle_->setText(shown.title);
    text_->setPlainText(shown.opening.text);
    question_->setText(shown.question);
    answer_->setPlainText(shown.answer->text);
    status_->setText(
        step() ? QString()
               : tr("Set up the problem and the views that the class should see, and add them as a step."));
}

Lesson LessonEditor::finished() const {
    if (draft_.steps.empty())
        throw InputError(tr("The lesson has no step yet.").toStdString());
    Lesson lesson = draft_;
    for (LessonStep& each : lesson.steps) {
        if (each.question.isEmpty() && !each.answer->text.isEmpty())
            throw InputError(
                tr("The step “%1” has an answer, but no question.").arg(each.title).toStdString());
        if (each.question.isEmpty())
            each.answer.reset();
    }
    return lesson;
}

bool LessonEditor::attempt(const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const InputError& error) {
        status_->setText(QString::fromUtf8(error.what()));
        return false;
    }
}

bool LessonEditor::save() {
    return attempt([this] {
               const QByteArray bytes = toLesson(finished());
               const auto file =
                   askFileToSave(*this, tr("Save the lesson"),
                                 path_.isEmpty() ? tr("lesson") : QFileInfo(path_).completeBaseName(),
                                 {{tr("Lesson"), "lesson"}});
               if (!file)
                   return;
               writeFile(file->path, bytes);
               path_ = file->path;
               setModified(false);
               status_->setText(tr("The lesson is in %1.").arg(QFileInfo(path_).fileName()));
           }) &&
           !isModified_;
}

void LessonEditor::open() {
    const QString path =
        mayDiscard() ? askFileToOpen(*this, tr("Open a lesson"), {tr("Lessons (*.lesson)")}) : QString();
    if (path.isEmpty() || !load(path))
        return;
    path_ = path;
    setModified(false);
}

bool LessonEditor::load(const QString& path) {
    if (!attempt([&] { draft_ = openLesson(path); }))
        return false;
    for (LessonStep& each : draft_.steps)
        each.answer = each.answer.value_or(Stage{each.opening.study, each.opening.display});
    showDraft(0);
    return true;
}

void LessonEditor::setModified(bool isModified) {
    isModified_ = isModified;
    if (!copyTimer_.isActive())
        copyTimer_.start();
}

bool LessonEditor::mayDiscard() {
    if (!isModified_ || draft_.steps.empty())
        return true;
    const auto answer =
        QMessageBox::question(this, tr("Unsaved work"), tr("Save the lesson that you are writing?"),
                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

} // namespace aitken
