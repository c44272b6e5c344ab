#include "ui/window/reading_panel.h"

#include "core/base/failure.h"
#include "core/io/report/problem_text.h"
#include "core/io/report/typography.h"
#include "ui/document/document.h"
#include "ui/style/theme.h"
#include "ui/widgets/rows.h"
#include "ui/window/patient_reading.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QToolButton>

namespace aitken {
namespace {

QPlainTextEdit* textBox(const QString& name) {
    auto* box = new QPlainTextEdit;
    box->setObjectName(name);
    box->setAccessibleName(name);
    box->setReadOnly(true);
    box->setFrameShape(QFrame::NoFrame);
    box->setFocusPolicy(Qt::ClickFocus);
    return box;
}

} // namespace

ReadingPanel::ReadingPanel(Document& document)
    : document_(document), summary_(new QLabel), understood_(textBox(tr("What was understood"))),
      assumptions_(textBox(tr("What was assumed"))), choices_(rowOf({})) {
    setObjectName("reading");
    summary_->setObjectName("reading summary");
    summary_->setTextFormat(Qt::PlainText);
    understood_->setLineWrapMode(QPlainTextEdit::NoWrap);
    assumptions_->viewport()->setAutoFillBackground(false);
    QToolButton* close = flatButton(tr("Keep this reading"), "close");
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    auto* heading = new QHBoxLayout;
    heading->addWidget(summary_, 1);
    heading->addWidget(choices_);
    heading->addWidget(close);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(10, 3, 4, 6);
    layout->setVerticalSpacing(3);
    layout->addLayout(heading, 0, 0, 1, 2);
    layout->addWidget(understood_, 1, 0);
    layout->addWidget(assumptions_, 1, 1);
    layout->setColumnStretch(0, 2);
    layout->setColumnStretch(1, 3);
    connect(&document, &Document::changed, this, [this] {
        if (document_.study().problem.subject == reading_.study.problem.subject)
            return;
        reading_ = {};
        hide();
    });
    hide();
}

void ReadingPanel::offer(const Reading& reading) {
    if (reading.again && !reading.warnings.isEmpty())
        display(reading);
}

void ReadingPanel::display(const Reading& reading) {
    reading_ = reading;
    const ProblemText text = writtenOut(reading.study.problem);
    summary_->setText(text.summary);
    understood_->setPlainText(text.lines.join(u'\n'));
    understood_->setTabStopDistance(fontMetrics().horizontalAdvance("−000.00"));
    understood_->setVisible(!text.lines.isEmpty());
    assumptions_->setPlainText(reading.warnings.isEmpty() ? tr("Nothing was assumed.")
                                                          : reading.warnings.join(u'\n'));
    const qsizetype lines =
        std::clamp<qsizetype>(std::max(text.lines.size(), reading.warnings.size() + 1), 3, 6);
    for (QPlainTextEdit* box : {understood_, assumptions_})
        box->setFixedHeight(static_cast<int>(lines) * (fontMetrics().lineSpacing() + 1) + 10);
    addChoices();
    show();
}

void ReadingPanel::addChoices() {
    for (QWidget* old : choices_->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        old->hide();
        old->deleteLater();
    }
    if (reading_.sheets.size() > 1) {
        auto* sheets = withName(new QComboBox, tr("Sheet"));
        sheets->addItems(reading_.sheets);
        sheets->setCurrentText(reading_.sheet);
        connect(sheets, &QComboBox::textActivated, this,
                [this](const QString& name) { readAgain({.sheet = name.toStdString()}); });
        choices_->layout()->addWidget(sheets);
    }
    for (const Alternative& alternative : reading_.alternatives) {
        const QString label = translatedLabel(buttonFor(alternative.change));
        auto* button = withName(new QPushButton(label), label);
        connect(button, &QPushButton::clicked, this, [this, alternative] { readAgain(alternative.options); });
        choices_->layout()->addWidget(button);
    }
}

void ReadingPanel::readAgain(const ReadOptions& options) {
    try {
        const std::optional<Reading> other =
            readPatiently(*window(), std::bind_front(reading_.again, options));
        if (!other)
            return addChoices();
        document_.editProblem(tr("change of the reading"), other->study.problem);
        display(*other);
    } catch (const std::exception& error) {
        assumptions_->setPlainText(tr("It cannot be read that way. %1").arg(fromUtf8(causeOf(error))));
        addChoices();
    }
}

void ReadingPanel::paintEvent(QPaintEvent*) {
    QPainter(this).fillRect(rect(), withAlpha(Look{5}.colour(Theme::of(palette(), font())), 0.25));
}

} // namespace aitken
