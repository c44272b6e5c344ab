#pragma once

class QWidget;

namespace aitken {

class Workbench;

/// The sheet of a small system, or the pattern of a large one.
QWidget* makeMatrixEditor(Workbench& workbench);

/// The number of unknowns, or for a small plate the button that turns it into a system.
QWidget* makeMatrixControls(Workbench& workbench);

} // namespace aitken
