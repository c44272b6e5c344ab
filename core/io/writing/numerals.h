#pragma once

#include "core/base/fraction.h"
#include "core/io/writing/table.h"
#include "core/study/number_format.h"

// The values of unknowns, in the format that the user has chosen.

namespace aitken {

/// With fixed decimals, if those are chosen and a double has that many. No fraction is guessed from a value.
TableCell inFormat(double value, NumberFormat format);
/// The same for a value that may be known exactly.
TableCell inFormat(double value, const Fraction& exact, NumberFormat format);

/// For people to read. A bare number gets at most `digits` significant digits.
QString displayCell(const TableCell& cell, int digits);

} // namespace aitken
