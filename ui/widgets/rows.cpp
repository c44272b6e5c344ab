#include "ui/widgets/rows.h"

#include "ui/style/icons.h"

#include <QHBoxLayout>
#include <QToolButton>

namespace aitken {

QWidget* rowOf(std::initializer_list<QWidget*> widgets) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    for (QWidget* widget : widgets)
        layout->addWidget(widget);
    return row;
}

QToolButton* flatButton(const QString& text, const QString& icon) {
    auto* button = withName(new QToolButton, text);
    button->setText(text);
    button->setAutoRaise(true);
    if (!icon.isEmpty())
        button->setIcon(themedIcon(icon));
    return button;
}

QString plainTip(const QString& text) {
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped() + "</p>";
}

} // namespace aitken
