#pragma once

#include <QString>

namespace aitken {

// A whole sentence in square brackets, in a note or a lesson, speaks of the window's controls.

/// For the window, which shows such sentences without their brackets.
QString withAsides(QString text);
/// For a page or for paper, which leave them out.
QString withoutAsides(QString text);

} // namespace aitken
