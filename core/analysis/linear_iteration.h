#pragma once

#include "core/analysis/iteration.h"

namespace aitken {

/// A x = b, of a system or of a plate.
std::shared_ptr<const Iteration> makeLinearIteration(Model model);

} // namespace aitken
