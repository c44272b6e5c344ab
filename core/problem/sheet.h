#pragma once

#include "core/problem/constants/constants.h"
#include "core/problem/problem.h"

// A system seen as the sheet [A | b | x₀]. Every function here needs a problem that has one.

namespace aitken {

double valueAt(const Problem& problem, Cell cell);

/// What was typed, or else the shortest text that is exactly the value.
std::string textAt(const Problem& problem, Cell cell);

/// "Row 2, column 3: “oops” is not a number. …"
std::string describeBadCell(const Problem& problem, Cell cell);

/// Throws InputError with that sentence, for the first cell that holds no number.
void checkCells(const Problem& problem);

struct CellEdit {
    Cell cell;
    double value = 0;  ///< NaN if the text is no number, or needs the constants
    std::string typed; ///< empty if the value says it all
};

Problem withCells(Problem problem, std::span<const CellEdit> edits);

/// The numbers that a rule comes to, and its start unless the user has given another. A rule with a fault
/// leaves the numbers as they were.
Problem withRule(Problem problem, std::string text);
/// With another text for its rule, or else for its constants.
Problem redefinedSheet(const Problem& open, std::string text);
std::vector<Constant> constantsOfSheet(const Problem& problem);
/// A name that a cell uses, and that has no value.
std::optional<std::string> missingInSheet(const Problem& problem);

/// `other` has the numbers of `problem`, and gets the formulas and the constants that its matrix was typed
/// with.
Problem withMatrixOf(const Problem& problem, Problem other);

/// Throws InputError if the name is empty or taken.
Problem renamed(Problem problem, int unknown, const std::string& name);

/// Keeps the top-left corner, b and x₀. New rows are those of the identity, so that the system stays
/// solvable.
Problem resized(const Problem& problem, int size);

/// Row i of the result is row `order[i]` of A and b. The unknowns keep their order.
Problem withRowOrder(Problem problem, std::span<const int> order);
LinearSystem withRowOrder(const LinearSystem& system, std::span<const int> order);

} // namespace aitken
