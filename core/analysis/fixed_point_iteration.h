#pragma once

#include "core/analysis/iteration.h"

namespace aitken {

struct TypedIteration;

/// g may have many fixed points. This is linearised at, and its errors are plotted from, the one that
/// Newton's method finds from the first of the guesses that leads to any. With no guesses it only serves to
/// look ahead from the start. The text must have no fault.
std::shared_ptr<const Iteration> makeFixedPointIteration(std::shared_ptr<const TypedIteration> typed,
                                                         Vector start,
                                                         const std::vector<Vector>& guesses = {});

} // namespace aitken
