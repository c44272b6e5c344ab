#pragma once

#include "core/problem/problem_kind.h"

#include <set>

namespace aitken {

/// One way to read something that a text leaves open.
enum class Interpretation {
    AsWritten,
    Transposed,
    FirstRowIsSkipped,
    FirstRowIsEquation,
    LastRowIsStart,
    LastRowIsRightHandSide,
    LastRowIsSkipped,
    LastRowIsEquation,
    MarginIsCoordinates,
    MarginIsTemperatures,
    SquareIsSystem,
    SquareIsEigenproblem,
    HiddenAreSkipped,
    HiddenAreRead,
    UnusedIsSkipped,
    UnusedIsStart,
};

/// What a button that chooses it says.
Label buttonFor(Interpretation interpretation);

/// The user's answers to what a text leaves open.
struct ReadOptions {
    std::set<Interpretation> preferred;
    std::string
        sheet; ///< a workbook's, by name or by number from 1; empty for the first that holds a problem
    bool passesFaultySheets = false; ///< for a window, which shows the fault beside the choice of sheet
    std::optional<ProblemKind> kind; ///< the content decides if it is absent
};

/// Another reading of the same text.
struct Alternative {
    Interpretation change;
    ReadOptions options;
};

} // namespace aitken
