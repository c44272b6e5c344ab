#pragma once

#include "core/io/reading/text/parsed_system.h"

// From decoded text that is no document, to a problem of whichever kind.

namespace aitken {

/// For reading a text as the kind that the options ask for. `hasB` if a right-hand side comes from elsewhere.
ReadContext contextFor(ReadOptions options, bool hasB);

/// The content decides the kind if none is asked for. `b` is a right-hand side from a file of its own. Throws
/// InputError.
ParsedProblem readProblem(std::string decoded, std::optional<ProblemKind> kind, std::optional<ParsedMatrix> b,
                          ReadContext& context);

/// One row or one column of numbers, in any notation. Throws InputError.
ParsedMatrix readVector(std::string decoded, ReadContext& context);

/// Throws InputError unless the kind of problem takes a right-hand side from a file of its own.
void checkTakesRightHandSide(ProblemKind kind);

} // namespace aitken
