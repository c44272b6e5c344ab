#pragma once

#include <QString>

class QMenu;
class QWidget;

namespace aitken {

class Document;
class NoticeBar;

/// The one that was chosen in the menu, or else the system's.
QString preferredLanguage();

/// A choice is remembered, and takes effect when the program next starts, which a notice offers to do at
/// once.
void addLanguages(QMenu& menu, QWidget& window, const Document& document, NoticeBar& notices);

} // namespace aitken
