#pragma once

#include "core/io/reading/code/array.h"
#include "core/io/reading/text/text.h"

// Arrays as MATLAB, Octave, Julia and R print them: rows of words, with no brackets.

namespace aitken {

/// A line that only names what is printed below it, or names it before its first row.
struct Heading {
    std::string_view name;
    std::string_view rest;
};
/// "A =", "A = 3×3", "A = 4 1", "Matrix A:" or a lone "b".
std::optional<Heading> headingIn(std::string_view line);

/// Whether it is one that only a console prints: a type, a scale factor, or the labels of rows or columns.
bool isPrintoutMark(std::string_view line);

/// Whether a printed array starts at this text, which is the line that `lines` is at, or the end of it.
bool startsPrintout(std::string_view text, Lines lines);

/// Reads it, and leaves `lines` at its last line. Nothing if no numbers follow. Throws InputError for rows
/// that do not fit together.
std::optional<Array> takePrintout(std::string_view text, Lines& lines, Warnings& warnings);

} // namespace aitken
