#pragma once

#include <QString>

class QWidget;

namespace aitken {

/// Shows the pages of resources/docs in a window of their own, or raises that if it is open.
void showManual(QWidget& owner);

/// The text with its keys as macOS writes them. Qt gives ⌘ the part that Ctrl has elsewhere.
QString withMacKeys(QString text);

void showAbout(QWidget& owner);

} // namespace aitken
