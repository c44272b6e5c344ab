#pragma once

#include "core/problem/problem.h"

#include <QStringList>

namespace aitken {

/// A problem written out, for a user to compare with what they gave.
struct ProblemText {
    QString summary;   ///< a sentence that gives its kind and size
    QStringList lines; ///< equations, or a small plate's rows of nodes with tabs between; cut short with …
};

ProblemText writtenOut(const Problem& problem);

} // namespace aitken
