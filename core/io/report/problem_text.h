#pragma once

#include "core/problem/problem.h"

#include <QStringList>

namespace aitken {

/// A problem written out, for a user to compare with what they gave.
struct ProblemText {
    static constexpr int mostLines = 50;
    static constexpr int mostCells = 12; ///< a side, of a grid or a matrix
    static constexpr int digits = 10;

    QString summary;   ///< a sentence that gives its kind and size
    QStringList lines; ///< equations, or a small plate's rows of nodes with tabs between; cut short with …
};

ProblemText writtenOut(const Problem& problem);

/// A fraction stays as it was typed, with the sign of `value`.
QString cellText(const Problem& problem, Cell cell, double value);
/// The rows of a small sheet's matrix, with tabs between their cells.
QStringList matrixLines(const Problem& problem);
/// Of a start that is a list.
QString startLine(const Problem& problem);

} // namespace aitken
