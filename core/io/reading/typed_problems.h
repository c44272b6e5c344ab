#pragma once

#include "core/io/reading/warnings.h"
#include "core/problem/problem.h"
#include <optional>

// Iterations and sequences as books, pages and programs write them. Each becomes text that can be edited.

namespace aitken {

/// Whether every equation has one name on its left, as an iteration's has.
bool looksLikeIteration(std::string_view text);
bool looksLikeSequenceFormula(std::string_view text);

/// Lines that give the start become the problem's start. Throws InputError.
Problem readIteration(std::string_view text, Warnings& warnings);

/// A formula, a series or bare numbers. Throws InputError.
Problem readTypedSequence(std::string_view text, Warnings& warnings);
Problem sequenceOf(const Vector& terms);

/// The terms in lines that a program has printed alike, such as "step 3: x = 1.25". Absent if it is not that.
std::optional<Vector> readPrintedTerms(std::string_view text, Warnings& warnings);

} // namespace aitken
