#pragma once

#include "core/problem/matrix/sparse_matrix.h"

#include <string>

namespace aitken {

/// A x = b.
struct LinearSystem {
    SparseMatrix a;
    Vector b;
    std::vector<std::string> names; ///< of the unknowns; empty for x1, x2, …

    int size() const { return a.size(); }
    std::string nameOf(int unknown) const {
        return names.empty() ? "x" + std::to_string(unknown + 1) : names[unknown];
    }
    bool operator==(const LinearSystem&) const = default;
};

} // namespace aitken
