#pragma once

class QAction;
class QWidget;

namespace aitken {

class Workbench;

/// What the run will do and did, the remedies if it fails, and the buttons for these two actions.
QWidget* makeVerdictBar(Workbench& workbench, QAction& pin, QAction& race);

} // namespace aitken
