#pragma once

#include "core/problem/problem.h"

namespace aitken {

/// x ← d P x + (1 − d)/n, where a state that leads nowhere leads to all.
struct Transitions {
    SparseMatrix p;            ///< column j holds the shares that state j passes on, which sum to 1
    std::vector<int> dangling; ///< the states whose column is empty
    double damping = 1;
    bool isByRows = false; ///< the sheet is the transpose of p

    /// Throws InputError unless the rows or the columns are shares, and the damping is from 0 to 1.
    explicit Transitions(const Problem& problem);
    int size() const { return p.size(); }
};

/// What the links alone decide of the long run.
struct ChainStructure {
    int steadyStates = 1; ///< its classes of states that can be entered but not left
    int period = 1;       ///< the longest of any of those
    int recurrent = 0;    ///< a state in the first
};

ChainStructure structureOf(const Transitions& chain);

/// The chain whose table is the problem's matrix, if the rows of that sum to 1. A system must have those sums
/// as its b.
std::optional<Problem> chainMeantBy(const Problem& problem);

} // namespace aitken
