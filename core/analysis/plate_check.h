#pragma once

#include "core/analysis/heat_flow.h"

#include <set>

// What it takes for a plate's numbers to be right, beyond solving its equations.

namespace aitken {

/// Bounds how far rounding can have moved a steady state, as a fraction of its largest value. That is far
/// where a good conductor is tied only by a very poor one, whose links are lost in the diagonal.
double doubtOfSteadyState(const Model& model, const Vector& x, const Cancellation& cancellation);

/// A good conductor multiplies a small error of temperature into a large one of flow.
bool hasRightFlows(const Analysis& analysis, const Answer& answer, const Cancellation& cancellation);

/// If a shape is too fine for the plate's grid, and on a grid that resolves it a temperature or a flow
/// differs by more than a tenth: that grid.
std::optional<UnresolvedShape> findResolvingGrid(const Analysis& analysis, const Cancellation& cancellation);

/// What a grid of another spacing says of a plate's steady flows.
struct FlowDoubts {
    std::map<Part, double> errors; ///< how far each may be from the drawing's own
    double ofSources = 0;
    std::set<Part>
        unbounded; ///< held parts that meet at different temperatures, so that their flows have no limit
};
FlowDoubts findFlowDoubts(const Analysis& analysis, const Cancellation& cancellation);

} // namespace aitken
