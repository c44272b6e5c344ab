#include "ui/widgets/rows.h"

#include "ui/style/icons.h"

#include <QHBoxLayout>
#include <QMenu>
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

QToolButton* menuButton(const QString& text, const QString& icon, const std::function<void(QMenu&)>& fill) {
    QToolButton* button = flatButton(text, icon);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(new QMenu(button));
    fillWhenShown(*button->menu(), fill);
    return button;
}

void fillWhenShown(QMenu& menu, const std::function<void(QMenu&)>& fill) {
    QObject::connect(&menu, &QMenu::aboutToShow, &menu, [&menu, fill] {
        qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        menu.clear();
        fill(menu);
    });
}

QWidget* hiddenWhenPresenting(QWidget* widget) {
    widget->setProperty("hiddenWhenPresenting", true);
    return widget;
}

bool isHiddenWhenPresenting(const QWidget& widget) {
    return widget.property("hiddenWhenPresenting").toBool();
}

QString plainItem(QString text) {
    return text.replace(u'&', "&&").simplified();
}

QString plainTip(const QString& text) {
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped() + "</p>";
}

} // namespace aitken
