#pragma once

class QWidget;

namespace aitken {

class Workbench;

/// The text of an iteration or a sequence, and an iteration's start.
QWidget* makeFormulaEditor(Workbench& workbench);

} // namespace aitken
