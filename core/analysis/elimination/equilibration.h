#pragma once

#include "core/problem/matrix/sparse_matrix.h"

#include <cmath>

namespace aitken {

/// R A C, with powers of two that bring the largest entry of each row and column near 1 and round nothing.
struct Equilibration {
    std::vector<MatrixEntry> entries;
    Vector rowScale;
    Vector columnScale;

    explicit Equilibration(const SparseMatrix& a)
        : entries(a.entries()), rowScale(scale(&MatrixEntry::row, a.size())),
          columnScale(scale(&MatrixEntry::column, a.size())) {}

private:
    Vector scale(int MatrixEntry::*line, int size) {
        Vector factors(size);
        for (const MatrixEntry& entry : entries)
            factors[entry.*line] = std::max(factors[entry.*line], std::abs(entry.value));
        for (double& factor : factors)
            factor = factor > 0 ? std::ldexp(1.0, -std::max(std::ilogb(factor), -1000)) : 1;
        for (MatrixEntry& entry : entries)
            entry.value *= factors[entry.*line];
        return factors;
    }
};

/// Solves A x = b with the factors of R A C.
template <class Solve>
auto unscaled(const Equilibration& scaling, const Solve& solve) {
    return [rowScale = scaling.rowScale, columnScale = scaling.columnScale, solve](Vector x) {
        for (int i = 0; i < sizeOf(x); ++i)
            x[i] *= rowScale[i];
        x = solve(x);
        for (int i = 0; i < sizeOf(x); ++i)
            x[i] *= columnScale[i];
        return x;
    };
}

} // namespace aitken
