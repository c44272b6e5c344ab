#pragma once

#include "core/analysis/iteration.h"

namespace aitken {

/// How a sweep acts near one fixed point. Further off it may do anything.
struct FixedPointOutlook {
    enum class Kind { NotFound, NoDerivative, Superlinear, Attracts, Neutral, Repels };
    Kind kind = Kind::NotFound;
    Vector fixedPoint;
    double slope = noValue; ///< g′ there, if there is one unknown
    bool isMissed = false;  ///< it attracts, but not the sweeps from this start
};

struct TypedIteration;

/// g may have many fixed points. This is linearised at, and its errors are plotted from, the one that
/// Newton's method finds from the first of the guesses that leads to any. With no guesses it only serves to
/// look ahead from the start. The text must have no fault.
std::shared_ptr<const Iteration> makeFixedPointIteration(std::shared_ptr<const TypedIteration> typed,
                                                         Vector start,
                                                         const std::vector<Vector>& guesses = {});

} // namespace aitken
