#pragma once

#include "core/io/reading/text/parsed_system.h"
#include "core/problem/formula/script.h"

namespace aitken {

/// Whether lines that could be an iteration are left to be one.
enum class Recurrences { AreLeft, AreSolved };

/// The linear equations of a script. The unknowns keep their names. Nothing if the lines are left to be
/// stepped as they are written: each gives one name, and they are not linear or their marks make a
/// recurrence.
std::optional<ParsedSystem> readEquations(Script& script, Recurrences recurrences, ReadContext& context);

} // namespace aitken
