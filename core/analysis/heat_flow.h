#pragma once

#include "core/analysis/field.h"

#include <map>

namespace aitken {

/// Heat into the plate, in watts per metre of its thickness.
struct HeatBalance {
    /// Every outer edge, and each other part that holds or exchanges. NaN where rounding has ruined the flow:
    /// a very good conductor multiplies the temperatures' last digits beyond it.
    std::map<Part, double> throughParts;
    double natural =
        0; ///< what the largest temperature drives through the least conductance; far less is nothing
    double fromSources = 0;

    /// Zero at the steady state.
    double net() const;
};

HeatBalance heatBalance(const PlateGrid& grid, const Field& temperature);

struct FluxArrow {
    Point at;
    Point flux; ///< −k ∇T, W/m²
};

/// At the centres of evenly spread cells, at most `across` along the longer side.
std::vector<FluxArrow> fluxArrows(const PlateGrid& grid, const Field& temperature, int across);

} // namespace aitken
