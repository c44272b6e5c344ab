#include "ui/window/notice_bar.h"

#include "ui/style/theme.h"
#include "ui/widgets/rows.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace aitken {

NoticeBar::NoticeBar() : text_(new QLabel), choices_(rowOf({})) {
    text_->setObjectName("notice");
    text_->setTextFormat(Qt::PlainText);
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    text_->setWordWrap(true);
    text_->setMinimumWidth(100);
    QToolButton* close = flatButton(tr("Dismiss"), "close");
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 3, 4, 3);
    layout->addWidget(text_, 1);
    layout->addWidget(choices_);
    layout->addWidget(close);
    hide();
}

void NoticeBar::post(const QString& text, const std::vector<Choice>& choices) {
    for (QPushButton* old : choices_->findChildren<QPushButton*>()) {
        old->hide();
        old->deleteLater();
    }
    for (const Choice& choice : choices) {
        auto* button = withName(new QPushButton(choice.label), choice.label);
        connect(button, &QPushButton::clicked, this, choice.act);
        choices_->layout()->addWidget(button);
    }
    text_->setText(text);
    setVisible(!text.isEmpty());
}

void NoticeBar::paintEvent(QPaintEvent*) {
    QPainter(this).fillRect(rect(), withAlpha(Look{5}.colour(Theme::of(palette(), font())), 0.25));
}

} // namespace aitken
