#pragma once

#include "ui/views/view.h"

namespace aitken {

/// The view's own widget if it has one, and otherwise the usual one for a plot, a picture or a table.
QWidget* makeViewWidget(const View& view, Workbench& workbench);

/// A view's data as a table that follows the shown sweep.
QWidget* makeTableWidget(const View& view, Workbench& workbench);

} // namespace aitken
