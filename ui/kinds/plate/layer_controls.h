#pragma once

class QWidget;

namespace aitken {

class Workbench;

/// Chooses what the heat map shows: the layer, the order, and what is drawn over them.
QWidget* makeLayerControls(Workbench& workbench);

} // namespace aitken
