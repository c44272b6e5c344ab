#pragma once

#include "core/problem/plate/cell_survey.h"

namespace aitken {

/// Sets the grid's `floatingNodes`. A crumb that nothing ties to a temperature, and that is too small for the
/// grid, is left out of the plate instead.
void findFloatingPieces(const CellSurvey& cells, PlateGrid& grid);

/// Says where the floating piece is, and what would tie it.
std::string describeFloatingPiece(const PlateGrid& grid);

} // namespace aitken
