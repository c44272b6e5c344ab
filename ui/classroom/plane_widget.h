#pragma once

#include "ui/views/view.h"

namespace aitken {

/// The unknowns along the plane's axes; absent until there is a run that has traced them.
std::optional<UnknownPair> shownPair(const Scene& scene);

inline Look lookOfLine(int row) {
    return {row == 0 ? 3 : 2};
}

/// The plane's chart, on which the start and the lines can be moved by mouse or keyboard.
QWidget* makePlaneWidget(const View& view, Workbench& workbench);

} // namespace aitken
