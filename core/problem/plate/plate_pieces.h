#pragma once

#include "core/problem/plate/plate_grid.h"

namespace aitken {

/// The cells of the first connected piece that nothing ties to a temperature; empty if every piece is tied.
std::vector<int> findFloatingPiece(const PlateGrid& grid);

/// Says where that piece is, and what would tie it.
std::string describeFloatingPiece(const PlateGrid& grid);

} // namespace aitken
