#pragma once

#include <optional>
#include <string>
#include <vector>

namespace aitken {

enum class FillOrder { ByRows, ByColumns };

/// What a function does with the arrays that it is given. None of them does arithmetic.
enum class Maker {
    Keep,        ///< np.array(list), MatrixForm[list]
    Sparse,      ///< csr_matrix(list), but none of its forms that list places and values
    SizesFirst,  ///< Matrix(2, 2, list), Matrix(list), matrix(row, row)
    DataFirst,   ///< matrix(list, nrow = 2, byrow = TRUE)
    Concatenate, ///< c(1, 2)
    Rows,        ///< rbind(row, row)
    Columns,     ///< cbind(column, column)
    Transpose,
    Reshape,
    Flatten,
    Zeros,
    Ones,
    Identity,
    Repeat, ///< rep(0, 3)
};

/// How one language spells things. The tokenizer and the parser know no language by name.
struct Dialect {
    using Words = std::vector<std::string_view>;
    struct Function {
        Maker maker;
        Words names; ///< in lower case
    };

    Words signs;                     ///< any one gives the language away; \n stands for the start of a line
    Words counterSigns;              ///< any one rules it out
    Words comments;                  ///< each runs to the end of its line
    Words blockComments;             ///< opening and closing marks, in turn
    Words symbols;                   ///< besides those that all languages have
    Words continuationPrompts;       ///< what a console shows before the later lines of a statement
    Words types;                     ///< the words that start a declaration
    std::vector<Function> functions; ///< besides the common ones, and before them
    std::string_view continuation;   ///< joins its line to the next
    int firstIndex = 1;
    FillOrder order = FillOrder::ByColumns;
    bool linesAreRows = false; ///< in [ ], a line end closes a row, and a space separates entries
    bool commaEndsStatement = true;
    bool hasBlocks = false;           ///< braces may hold statements
    bool dividesWholeNumbers = false; ///< 1/2 is 0
    bool ignoresCase = false;
    bool sharesArrays = true;      ///< after M = A, a change to M[i] changes A
    bool passesReferences = false; ///< any function may change its arguments
    bool flattensLists = false;    ///< [[1, 2], [3, 4]] is one list of four

    /// The one spelling of a variable's name.
    std::string keyOf(std::string_view name) const;
};

/// A text that gives no sign is taken for MATLAB, whose spelling is also that of most handwritten matrices.
const Dialect& dialectOf(std::string_view text);

/// Nothing for a function that makes no array, or computes one. Case, and a prefix such as np., are ignored.
std::optional<Maker> makerNamed(std::string_view path, const Dialect& dialect);

/// What a console shows before a statement, or before a result.
struct Prompt {
    std::size_t length = 0; ///< 0 if there is none
    bool isOutput = false;
};
Prompt promptOf(std::string_view line);

} // namespace aitken
