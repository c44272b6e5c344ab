#pragma once

#include "core/io/reading/text/parsed_system.h"

// From decoded text that is no document, to a problem of whichever kind.

namespace aitken {

/// `b` is a right-hand side from a file of its own. Throws InputError.
Problem readProblem(std::string decoded, std::optional<ParsedMatrix> b, Warnings& warnings);

/// One row or one column of numbers, in any notation. Throws InputError.
ParsedMatrix readVector(std::string decoded, Warnings& warnings);

/// Throws InputError unless the kind of problem takes a right-hand side from a file of its own.
void checkTakesRightHandSide(ProblemKind kind);

} // namespace aitken
