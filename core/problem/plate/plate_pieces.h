#pragma once

#include "core/base/run_finder.h"
#include "core/problem/plate/cell_survey.h"
#include "core/problem/plate/disjoint_sets.h"

namespace aitken {

/// The sets of nodes that heat can pass between. Their members are runs of nodes: each stretch of whole
/// boxes, which either conducts throughout or has no unknown, and each other node by itself.
class Pieces {
public:
    /// Of the grid it reads only the size and the links.
    Pieces(const CellSurvey& cells, const PlateGrid& grid);

    int runCount() const { return runs_.runs(); }
    /// A number below `runCount`, which the nodes of one piece share.
    int pieceOf(int node) { return sets_.rootOf(runs_.runOf(node)); }
    int endOfRun(int node) const { return runs_.endOf(runs_.runOf(node)); }

private:
    /// To the runs on its right and above it.
    void joinThroughWholeCells(const PlateGrid& grid, int run);

    RunFinder runs_;
    DisjointSets sets_;
};

/// Sets the grid's `floatingNodes`. A crumb that nothing ties to a temperature, and that is too small for the
/// grid, is left out of the plate instead.
void findFloatingPieces(PlateGrid& grid, Pieces pieces);

/// Says where the floating piece is, and what would tie it.
std::string describeFloatingPiece(const PlateGrid& grid);

} // namespace aitken
