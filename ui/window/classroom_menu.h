#pragma once

class QMainWindow;
class QMenu;

namespace aitken {

class FileController;
class Workbench;
class Workspace;

/// Fills the Class menu, and gives the window the lessons' panel.
void addClassroom(QMainWindow& window, QMenu& menu, Workbench& workbench, Workspace& workspace,
                  FileController& files);

} // namespace aitken
