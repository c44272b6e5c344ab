#pragma once

#include "core/io/reading/text/warnings.h"
#include "core/problem/problem.h"

namespace aitken {

// Lines such as "A -> B, C", each of which says where a page leads.

/// Whether most of its first lines are links, and no formulas such as x -> cos(x).
bool holdsLinks(std::string_view text);

/// A chain by rows, with the pages in the order in which they are first named. Throws InputError.
Problem readLinks(std::string_view text, Warnings& warnings);

} // namespace aitken
