#pragma once

#include "core/io/reading/text/parsed_system.h"
#include "core/problem/formula/script.h"

// Iterations, equations and sequences as books, pages and programs write them. Each becomes text that can be
// edited.

namespace aitken {

/// Lines that give the start become the problem's start. `text` is the script's. Throws InputError.
ParsedProblem iterationOf(Script& script, std::string_view text, ReadContext& context);
/// Without a start, it is given a change of sign near zero.
ParsedProblem equationOf(Script& script, std::string_view text, ReadContext& context);
Problem sequenceOf(Script& script, std::string_view text, ReadContext& context);
Problem sequenceOf(const Vector& terms);

/// The terms in lines that a program has printed alike, such as "step 3: x = 1.25". Absent if it is not that.
std::optional<Vector> readPrintedTerms(std::string_view text, Warnings& warnings);

} // namespace aitken
