#pragma once

#include "core/base/vector.h"

#include <optional>
#include <set>
#include <string>

namespace aitken {

/// The part of a plot that is looked at, in the coordinates of its axes' scales.
struct Zoom {
    Interval x;
    Interval y;
    bool operator==(const Zoom&) const = default;
};

/// What the user has done to one plot.
struct PlotState {
    std::set<std::string> hidden; ///< entries of the legend
    std::optional<Zoom> zoom;
    bool operator==(const PlotState&) const = default;
};

} // namespace aitken
