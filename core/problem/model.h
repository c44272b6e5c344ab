#pragma once

#include "core/problem/plate/plate_grid.h"
#include "core/problem/problem.h"

namespace aitken {

/// The equations that a problem comes to. Immutable, and cheap to copy.
struct Model {
    std::shared_ptr<const LinearSystem> system;
    std::shared_ptr<const PlateGrid> grid; ///< null unless the problem is a plate

    int size() const { return system->size(); }

    /// Red-black order visits these first: nodes with i + j even, or every other unknown of a system.
    bool isRed(int unknown) const {
        if (!grid)
            return unknown % 2 == 0;
        const int node = grid->nodeOf[unknown];
        return (node % grid->columns + node / grid->columns) % 2 == 0;
    }

    /// "x3", or "T(2,1)" for the node two across and one up.
    std::string nameOf(int unknown) const;
};

/// Both throw InputError: for a cell that is not a number, or a plate that cannot be solved.
Model makeModel(const Problem& problem);
Model makeModel(std::shared_ptr<const PlateGrid> grid);

} // namespace aitken
