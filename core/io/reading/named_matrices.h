#pragma once

#include "core/io/reading/parsed_system.h"

// For the formats in which a text holds several matrices: source code, a program's printout and LaTeX.

namespace aitken {

/// Collects a matrix entry by entry. It points into the text.
class MatrixText {
public:
    void add(std::string_view entry, int line);
    /// Does nothing if the row has no entry.
    void endRow() { isRowOpen_ = false; }
    bool isEmpty() const { return entries_.empty(); }

    /// Throws InputError for ragged rows, or an entry that is no number. An empty entry is zero.
    ParsedMatrix matrix() const;
    /// All the entries as one row, wherever the lines broke.
    ParsedMatrix flattened() const;

private:
    struct Entry {
        std::string_view text;
        int line;
    };
    ParsedMatrix shaped(int rows, int columns) const;

    std::vector<Entry> entries_;
    std::vector<int> rowLengths_;
    bool isRowOpen_ = false;
};

struct NamedMatrix {
    std::string name; ///< may be empty
    ParsedMatrix matrix;
};

bool namesMatrixA(std::string_view name);
bool namesRightHandSide(std::string_view name);

/// Decides which is A, which b and which the start, by name or else by shape, and reports the others.
/// `used` receives the names of A and b.
ParsedSystem chooseSystem(std::vector<NamedMatrix> matrices, Wanted wanted, Warnings& warnings,
                          std::vector<std::string>* used = nullptr);

} // namespace aitken
