#pragma once

#include "core/problem/problem.h"

#include <QStringList>

namespace aitken {

struct Pasted {
    Problem problem;
    QStringList warnings;
};

/// Pastes into a system's sheet. A block of cells lands at `corner`, and the sheet grows to hold it. A whole
/// [A | b] at the first cell replaces the system, as does one in any other notation. Throws InputError.
Pasted pasteInto(const Problem& problem, Cell corner, const QString& text);

} // namespace aitken
