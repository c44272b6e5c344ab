#pragma once

#include <QString>

#include <initializer_list>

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

/// For a tooltip that holds the user's text, which Qt would otherwise read as HTML.
QString plainTip(const QString& text);

} // namespace aitken
