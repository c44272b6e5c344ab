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

// T is double or Wide.

/// One sweep in place. After a departure, x is not finite.
template <class T>
std::optional<Departure> sweepTyped(const FixedPointMap& map, const Settings& settings, VectorOf<T>& x);

/// g(x) − x.
template <class T = double>
VectorOf<T> residualOf(const FixedPointMap& map, const VectorOf<T>& x);
/// Bounds what rounding has done to each entry of that.
template <class T>
Vector roundingOf(const FixedPointMap& map, const VectorOf<T>& x);
/// g′(x), by rows.
template <class T>
std::vector<VectorOf<T>> jacobianOf(const FixedPointMap& map, const VectorOf<T>& x);
/// The Jacobian of one sweep at a fixed point, from that of g there.
std::vector<Vector> sweepJacobian(const std::vector<Vector>& jacobian, const Settings& settings);

/// The map must outlive it. In single precision the formulas are evaluated in double, and each iterate is
/// rounded.
AnyIterationMap makeTypedMap(const FixedPointMap& map, const Settings& settings);

} // namespace aitken
