#pragma once

#include "ui/views/view.h"

namespace aitken {

/// What stands under a view's tab, and beside it.
struct ViewPage {
    QWidget* widget = nullptr;
    QWidget* controls = nullptr; ///< may be null
};

/// The view's editor if the problem can be changed in it, and otherwise its usual widget.
ViewPage makeViewPage(const View& view, Workbench& workbench);

} // namespace aitken
