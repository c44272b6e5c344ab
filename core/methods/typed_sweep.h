#pragma once

#include "core/methods/iteration_map.h"
#include "core/problem/typed_iteration.h"
#include "core/study/settings.h"

// A typed iteration is swept as a system is, with each formula in place of a solved equation.

namespace aitken {

/// Where a sweep met a formula that has no value.
struct Departure {
    int unknown = 0;
    Vector values; ///< that the formula was given
    bool overflows = false;
};

/// One sweep in place. After a departure, x is not finite.
std::optional<Departure> sweepTyped(const FixedPointMap& map, const Settings& settings, Vector& x);

/// g(x) − x.
Vector residualOf(const FixedPointMap& map, const Vector& x);
/// g′(x), by rows.
std::vector<Vector> jacobianOf(const FixedPointMap& map, const Vector& x);
/// The Jacobian of one sweep at a fixed point, from that of g there.
std::vector<Vector> sweepJacobian(const std::vector<Vector>& jacobian, const Settings& settings);

/// The map must outlive it.
std::unique_ptr<IterationMap<double>> makeTypedMap(const FixedPointMap& map, const Settings& settings);

} // namespace aitken
