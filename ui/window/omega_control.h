#pragma once

#include <Qt>

class QWidget;

namespace aitken {

class Workbench;

/// The ω slider with the best ω marked on it, a box for the number, and a button that goes to the best.
/// Upright, the slider has a line of its own.
QWidget* makeOmegaControl(Workbench& workbench, Qt::Orientation orientation);

} // namespace aitken
