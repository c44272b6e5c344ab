#pragma once

#include "core/io/writing/table.h"
#include "core/problem/matrix/linear_system.h"

#include <QByteArray>

// What these write reads back the same. Both refuse a cell that holds no number: left empty, it would
// come back as zero.

namespace aitken {

/// [A | b], with a header if the unknowns have names. Refuses more than maxDenseUnknowns.
Table systemTable(const LinearSystem& system);

/// In coordinate form, with every entry listed.
QByteArray toMatrixMarket(const SparseMatrix& matrix);

} // namespace aitken
