#pragma once

#include "core/io/reading/warnings.h"

// The text around a LaTeX matrix, after withoutLatexMarkup(). It may name the matrix, or change its value.

namespace aitken {

/// The A of "… A =", or nothing. Throws InputError for a factor or a sign in front of the matrix, and for an
/// expression such as A^{-1} in the place of its name. `line` is the matrix's.
std::string nameBefore(std::string_view before, int line);

/// Whether ^T follows the matrix. Throws InputError for any other power or arithmetic.
bool isTransposedBy(std::string_view after, int line);

/// Whether two matrices with this between them stand as a product.
bool isProductGap(std::string_view between);

/// Reports the words and numbers of a text between matrices that starts on `line`. Throws InputError if it
/// gives b, which would otherwise be lost.
void reportSkipped(std::string_view between, int line, Warnings& warnings);

} // namespace aitken
