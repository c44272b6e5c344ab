#pragma once

class QWidget;

namespace aitken {

class Workbench;

/// The method, the extrapolation, the plate's grid and the notes. What does not apply is hidden, and what a
/// lesson seldom needs is folded under More.
QWidget* makeSettingsPanel(Workbench& workbench);

} // namespace aitken
