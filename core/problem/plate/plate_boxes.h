#pragma once

#include "core/problem/plate/cell_survey.h"

// Shares the plate out among the nodes.

namespace aitken {

/// What lies of one tile within a mixed box. Holes have none.
struct Patch {
    int node = 0;
    int tile = 0;
    Tile outline;
    int owner = -1;        ///< the node that stands for it, if any
    bool isJoined = false; ///< heat can pass from it to `node` within the box
    /// The held part that covers it or borders it. That takes its heat if it has no owner.
    std::optional<Part> holder;
};

/// A straight piece of the plate's boundary, with the plate on its left.
struct RimPiece {
    int patch = 0;
    Part part;
    Point from;
    Point to;
};

/// Where heat passes from a patch without a path to its own node into the next box.
struct Passage {
    int patch = 0;
    int otherNode = 0;
    int otherTile = 0;
    int otherPatch = -1; ///< unless that box has one fill
};

struct Boxes {
    std::vector<Patch> patches; ///< by ascending node and tile
    std::vector<RimPiece> rims; ///< also the outer edges
    std::vector<Passage> passages;
    std::vector<Hold> touches; ///< free nodes whose own plate borders a held shape
};

/// Sets the grid's kinds of node, holds and strays.
Boxes shareOutPlate(const Plate& plate, const CellSurvey& cells, PlateGrid& grid);

} // namespace aitken
