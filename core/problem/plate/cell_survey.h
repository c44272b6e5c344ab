#pragma once

#include "core/problem/plate/plate_grid.h"

namespace aitken {

/// Where the drawing is plain, so that most of a fine grid is dealt with a stretch at a time.
struct CellSurvey {
    /// Cells, or nodes, that follow each other in a row.
    struct Stretch {
        int begin = 0;
        int end = 0;
        int fill = 0; ///< its place among the tiling's fills
    };

    std::vector<Stretch> cells; ///< ascending: those that have only one fill
    std::vector<Stretch> boxes; ///< ascending: the nodes among four such cells of one fill

    bool isMixed(int cell) const;
};

/// Also gives the grid's whole cells their conductivity, and finds the cut ones.
CellSurvey surveyCells(PlateGrid& grid);

} // namespace aitken
