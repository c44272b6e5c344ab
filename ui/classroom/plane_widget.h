#pragma once

#include "ui/views/view.h"

namespace aitken {

/// The plane's chart, on which the start and the lines can be moved by mouse or keyboard.
QWidget* makePlaneWidget(const View& view, Workbench& workbench);

} // namespace aitken
