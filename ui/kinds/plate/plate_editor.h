#pragma once

class QWidget;

namespace aitken {

class Workbench;

/// The canvas, with its tools beside it and their paint above.
QWidget* makePlateEditor(Workbench& workbench);

} // namespace aitken
