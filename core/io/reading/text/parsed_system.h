#pragma once

#include "core/io/reading/text/read_context.h"
#include "core/problem/formula/sweep_lines.h"
#include "core/problem/problem.h"
#include "core/study/settings.h"

#include <optional>

// What every format is read into, and the one place where that becomes a problem.

namespace aitken {

/// Numbers of any shape.
struct ParsedMatrix {
    int line = 1; ///< where it starts
    int rows = 0;
    int columns = 0;
    std::vector<MatrixEntry> entries;      ///< duplicates add up
    std::map<Cell, std::string> fractions; ///< as they were typed

    bool isVector() const { return rows == 1 || columns == 1; }
    /// `text` is kept if it is a fraction, and near enough to the corner to be in an editable sheet.
    void add(int row, int column, double value, std::string_view text);
    void transpose();
    /// Gives each entry the place that `to` makes of its own.
    template <class Map>
    void move(Map to) {
        for (MatrixEntry& entry : entries) {
            const Cell cell = to(Cell{entry.row, entry.column});
            entry = {cell.row, cell.column, entry.value};
        }
        std::map<Cell, std::string> moved;
        for (auto& [cell, text] : fractions)
            moved[to(cell)] = std::move(text);
        fractions = std::move(moved);
    }
    /// Removes the last column, and returns it.
    ParsedMatrix takeLastColumn();
};

struct ParsedSystem {
    ParsedMatrix a; ///< A, [A | b], or a vector if only that was wanted
    std::optional<ParsedMatrix> b;
    std::optional<ParsedMatrix> start;
    std::vector<std::string> names;            ///< of the columns of `a`; may be empty
    bool mayBeTransposed = true;               ///< equations cannot be
    MarkedValues marks = MarkedValues::Either; ///< the sweep that its lines ask for
    std::string constants;
    std::map<Cell, std::string> formulas; ///< of the cells that name those
};

struct ParsedProblem {
    Problem problem;
    std::optional<MethodKind> method; ///< that the text asks for
};

inline std::optional<MethodKind> methodAskedBy(MarkedValues marks) {
    if (marks == MarkedValues::Either)
        return std::nullopt;
    return marks == MarkedValues::Old ? MethodKind::Jacobi : MethodKind::GaussSeidel;
}

/// Checks the shapes. `givenB` replaces the system's own right-hand side; with neither, b = A·1.
ParsedProblem assembleProblem(ParsedSystem parsed, std::optional<ParsedMatrix> givenB, ReadContext& context);

} // namespace aitken
