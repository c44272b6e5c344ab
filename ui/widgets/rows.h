#pragma once

#include <QString>

#include <functional>
#include <initializer_list>

class QMenu;
class QToolButton;
class QWidget;

namespace aitken {

/// Widgets side by side, with no margin.
QWidget* rowOf(std::initializer_list<QWidget*> widgets);

/// A flat button that shows the icon of that name, or its text if there is none.
QToolButton* flatButton(const QString& text, const QString& icon = {});

/// Gives a widget the name by which screen readers, tooltips and tests know it.
template <class Widget>
Widget* withName(Widget* widget, const QString& name, const QString& tip = {}) {
    widget->setObjectName(name);
    widget->setAccessibleName(name);
    widget->setToolTip(tip.isEmpty() ? name : tip);
    return widget;
}

/// A flat button that drops a menu, which `fill` makes afresh each time.
QToolButton* menuButton(const QString& text, const QString& icon, const std::function<void(QMenu&)>& fill);
/// Has `fill` make the menu afresh each time that it opens.
void fillWhenShown(QMenu& menu, const std::function<void(QMenu&)>& fill);

/// Marks a widget as one that presentation mode hides.
QWidget* hiddenWhenPresenting(QWidget* widget);
bool isHiddenWhenPresenting(const QWidget& widget);

/// For a menu item that holds the user's text, in which Qt would otherwise take & for a shortcut.
QString plainItem(QString text);
/// For a tooltip that holds the user's text, which Qt would otherwise read as HTML.
QString plainTip(const QString& text);

} // namespace aitken
