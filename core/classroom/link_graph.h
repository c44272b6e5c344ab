#pragma once

#include "core/problem/matrix/sparse_matrix.h"

#include <optional>

namespace aitken {

inline constexpr int maxDrawnPages = 24;

struct PageLink {
    int from = 0;
    int to = 0;
    double share = 0; ///< of its rank that the page passes along it
};

/// Of a small matrix whose columns are shares that sum to 1: the entries above the least one, which is what
/// every page gets from readers who jump at random. Absent for any other matrix.
std::optional<std::vector<PageLink>> pageLinksOf(const SparseMatrix& a);

} // namespace aitken
