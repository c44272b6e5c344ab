#include "ui/lessons/lesson_panel.h"

#include "core/base/input_error.h"
#include "core/io/report/asides.h"
#include "ui/lessons/lesson_player.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/rows.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>
#include <QToolButton>

namespace aitken {
namespace {

constexpr int largestType = 26;     ///< pixels
constexpr int leastEmsPerLine = 13; ///< so that large type does not leave a word to a line
constexpr int spacing = 12;

QLabel* wordsLabel(const char* name) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return label;
}

/// Keeps "x = 3" and "75 °C" each on one line.
QString unbroken(const QString& text) {
    return withAsides(text).replace(" = ", "\u00a0=\u00a0").replace(" °", "\u00a0°").replace(" %", "\u00a0%");
}

} // namespace

LessonPanel::LessonPanel(LessonPlayer& player, LessonEditor::Screen screen)
    : player_(player), screen_(std::move(screen)), list_(withName(new QListWidget, tr("Lessons"))),
      summary_(wordsLabel("summary")), fault_(wordsLabel("fault")), progress_(wordsLabel("progress")),
      words_(new QScrollArea), title_(wordsLabel("title")), text_(wordsLabel("text")),
      question_(wordsLabel("question")), answer_(wordsLabel("answer")),
      back_(withName(new QPushButton(tr("Back")), tr("Back in the lesson"), tr("Back (Page Up)"))),
      forward_(withName(new QPushButton, tr("On in the lesson"), tr("On (Page Down)"))) {
    addWidget(makeListPage());
    addWidget(makeStepPage());
    connect(&player, &LessonPlayer::changed, this, &LessonPanel::follow);
}

QWidget* LessonPanel::makeListPage() {
    list_->setToolTip({});
    list_->setWordWrap(true);
    list_->setSpacing(3);
    list_->setTextElideMode(Qt::ElideNone);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* start = withName(new QPushButton(tr("Start")), tr("Start the lesson"));
    auto* open = withName(new QPushButton(tr("Open…")), tr("Open a lesson file"));
    auto* close = withName(new QPushButton(tr("Close")), tr("Close the lessons"));
    connect(close, &QPushButton::clicked, this, &LessonPanel::dismissed);
    const auto startChosen = [this] { player_.start(builtInLessons()[list_->currentRow()]); };
    connect(start, &QPushButton::clicked, this, startChosen);
    connect(list_, &QListWidget::activated, this, startChosen);
    connect(open, &QPushButton::clicked, this, &LessonPanel::chooseFile);
    connect(list_, &QListWidget::currentRowChanged, this,
            [this](int row) { summary_->setText(row >= 0 ? builtInLessons()[row].summary : QString()); });
    fault_->setFrameShape(QFrame::StyledPanel);
    fault_->setMargin(6);
    fault_->hide();

    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->addWidget(list_, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{summary_, fault_, rowOf({start, open, close})})
        layout->addWidget(widget);
    return page;
}

QWidget* LessonPanel::makeStepPage() {
    auto* sheet = new QWidget;
    auto* column = new QVBoxLayout(sheet);
    column->setContentsMargins({});
    column->setSpacing(spacing);
    for (QLabel* label : {title_, text_, question_, answer_})
        column->addWidget(label);
    column->addStretch();
    question_->setForegroundRole(QPalette::Link);
    answer_->setBackgroundRole(QPalette::Base);
    answer_->setAutoFillBackground(true);
    answer_->setMargin(8);
    words_->setWidget(sheet);
    words_->setWidgetResizable(true);
    words_->setFrameShape(QFrame::NoFrame);
    words_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    words_->setAccessibleName(tr("The lesson's text"));
    words_->installEventFilter(this);

    QToolButton* end = flatButton(tr("End the lesson"), "close");
    connect(end, &QToolButton::clicked, &player_, &LessonPlayer::stop);
    connect(back_, &QPushButton::clicked, &player_, &LessonPlayer::back);
    connect(forward_, &QPushButton::clicked, this,
            [this] { player_.isAtEnd() ? player_.stop() : player_.forward(); });

    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->addWidget(rowOf({progress_, end}));
    layout->addWidget(words_, 1);
    layout->addWidget(rowOf({back_, forward_}));
    return page;
}

void LessonPanel::showEvent(QShowEvent* event) {
    QStackedWidget::showEvent(event);
    // The lessons are read only now, so that they cost the program's start nothing.
    if (list_->count() > 0)
        return;
    for (const Lesson& lesson : builtInLessons())
        list_->addItem(QStringLiteral("%1. %2").arg(list_->count() + 1).arg(lesson.title));
    list_->setCurrentRow(0);
}

void LessonPanel::openFile(const QString& path) {
    try {
        player_.start(openLesson(path));
    } catch (const InputError& error) {
        isWriting_ = false;
        player_.stop();
        follow();
        fault_->setText(QString::fromUtf8(error.what()));
        fault_->show();
    }
}

void LessonPanel::chooseFile() {
    const QString path =
        askFileToOpen(*this, tr("Open a lesson"), {tr("Lessons (*.lesson)"), tr("All files (*)")});
    if (!path.isEmpty())
        openFile(path);
}

void LessonPanel::write() {
    if (editor_ == nullptr) {
        addWidget(editor_ = new LessonEditor(player_, screen_));
        connect(editor_, &LessonEditor::closed, this, [this] {
            isWriting_ = false;
            follow();
        });
    }
    isWriting_ = true;
    player_.stop();
    follow();
}

void LessonPanel::takeFocus() {
    player_.lesson() ? forward_->setFocus() : list_->setFocus();
}

void LessonPanel::follow() {
    const Lesson* lesson = player_.lesson();
    const bool hadFocus = isAncestorOf(window()->focusWidget());
    const int page = lesson ? 1 : isWriting_ ? 2 : 0;
    const bool turnsPage = currentIndex() != page;
    setCurrentIndex(page);
    fault_->hide();
    if (hadFocus && (turnsPage || (lesson && player_.isAtStart())))
        takeFocus();
    if (!lesson)
        return QCoreApplication::instance()->removeEventFilter(this);
    QCoreApplication::instance()->installEventFilter(this);

    const LessonStep& step = player_.step();
    progress_->setText(tr("%1: %2\u00a0of\u00a0%3")
                           .arg(lesson->title, QString::number(player_.stepIndex() + 1),
                                QString::number(lesson->steps.size())));
    title_->setText(step.title);
    text_->setText(unbroken(step.opening.text));
    question_->setText(unbroken(step.question));
    question_->setVisible(step.answer.has_value());
    answer_->setText(player_.isAnswered() ? unbroken(step.answer->text) : QString());
    answer_->setVisible(player_.isAnswered());
    back_->setEnabled(!player_.isAtStart());
    forward_->setText(player_.isAsking()  ? tr("Show the answer")
                      : player_.isAtEnd() ? tr("Finish")
                                          : tr("Next"));
    forward_->setAccessibleName(forward_->text());
    forward_->setAccessibleDescription(player_.isAnswered() ? step.answer->text
                                                            : step.opening.text + u' ' + step.question);
    fitType();
}

/// The largest type in which every step of the lesson fits with its answer, so that nothing jumps.
void LessonPanel::fitType() {
    if (!player_.lesson())
        return;
    const int width = words_->width();
    QFont plain = font();
    QFont bold = font();
    bold.setBold(true);
    const auto heightOf = [&](const QString& text, const QFont& type, int margin = 0) {
        const QRect room(0, 0, width - 2 * margin, 0);
        return QFontMetrics(type).boundingRect(room, Qt::TextWordWrap, unbroken(text)).height() + 2 * margin +
               spacing;
    };
    const auto fits = [&](const LessonStep& step) {
        return heightOf(step.title, bold) + heightOf(step.opening.text, plain) +
                   heightOf(step.question, bold) +
                   heightOf(step.answer ? step.answer->text : QString(), plain, answer_->margin()) <=
               words_->height();
    };
    const int smallest = std::min(QFontInfo(font()).pixelSize(), 14);
    for (int size = std::max(std::min(largestType, width / leastEmsPerLine), smallest); size >= smallest;
         --size) {
        plain.setPixelSize(size);
        bold.setPixelSize(size);
        if (std::ranges::all_of(player_.lesson()->steps, fits))
            break;
    }
    for (QLabel* label : {title_, text_, question_, answer_})
        label->setFont(label == title_ || label == question_ ? bold : plain);
}

bool LessonPanel::eventFilter(QObject* watched, QEvent* event) {
    if (watched == words_ && event->type() == QEvent::Resize)
        fitType();
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
        return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    const auto* widget = qobject_cast<QWidget*>(watched);
    const bool isPaging = key->key() == Qt::Key_PageDown || key->key() == Qt::Key_PageUp;
    if (!isPaging || (key->modifiers() | Qt::KeypadModifier) != Qt::KeypadModifier || widget == nullptr ||
        widget->window() != window())
        return false;
    if (event->type() == QEvent::KeyPress)
        key->key() == Qt::Key_PageDown ? player_.forward() : player_.back();
    event->accept();
    return true;
}

} // namespace aitken
