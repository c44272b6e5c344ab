#pragma once

class QWidget;

namespace aitken {

/// Qt gives the keys of Undo and Redo to whichever box has the focus. After this, a box in the window keeps
/// them only while it holds typing that has not been entered.
void leaveUndoTo(QWidget& window);

} // namespace aitken
