#pragma once

#include "core/study/study.h"

#include <functional>

namespace aitken {

/// A graph over the range, broken by a NaN where the function has no value or leaps across `heights`.
std::vector<Point> graphOf(const std::function<double(double)>& function, Interval range, Interval heights);

/// Where a function of the plane is zero within a box, as unbroken curves.
std::vector<std::vector<Point>> zerosOf(const std::function<double(Point)>& function, const Segment& box);

} // namespace aitken
