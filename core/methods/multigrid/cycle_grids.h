#pragma once

#include "core/kernels/transfer.h"
#include "core/problem/grid_lines.h"

namespace aitken {

/// One level of the textbook's cycle.
struct CycleGrid {
    Model model; ///< a coarse plate's grid has only its size and its unknowns
    /// To the next level and back; absent on the last.
    std::optional<kernels::Restriction> restriction;
    kernels::Transfer interpolation;
};

/// Every other node along a line, or along both directions of a plate, until two a side are left or there are
/// that many levels. P is linear or bilinear, restriction is Pᵀ, and the coarse matrix is PᵀA P.
std::vector<CycleGrid> cycleGridsOf(const Model& model, std::optional<int> levels);

} // namespace aitken
