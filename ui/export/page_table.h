#pragma once

#include "ui/views/view.h"

#include <set>

namespace aitken {

/// The first rows, and of a table along the run also those of these sweeps. Dots stand for the rest.
/// Where the window shows one unknown at a time, it has all that are traced if they take at most
/// `mostColumns`.
QString tableHtml(const ViewTable& table, const std::set<int>& sweeps, int mostColumns);

/// The list from which a reader chooses that unknown. Empty for a table that has no such choice.
QString unknownChoiceHtml(const ViewTable& table, const Run& run);

} // namespace aitken
