#pragma once

class QWidget;

namespace aitken {

/// Shows the pages of resources/docs in a window of their own, or raises that if it is open.
void showManual(QWidget& owner);

void showAbout(QWidget& owner);

} // namespace aitken
