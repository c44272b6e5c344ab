#include "ui/window/classroom_menu.h"

namespace aitken {

void addClassroom(QMainWindow&, QMenu&, Workbench&, Workspace&, FileController&) {}

} // namespace aitken
