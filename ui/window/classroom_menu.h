#pragma once

class QMainWindow;
class QMenu;

namespace aitken {

class Exporter;
class FileController;
class Workbench;
class Workspace;

/// Fills the Class menu, gives the window the lessons' panel, and lets exports see what is on show.
void addClassroom(QMainWindow& window, QMenu& menu, Workbench& workbench, Workspace& workspace,
                  FileController& files, Exporter& exporter);

} // namespace aitken
