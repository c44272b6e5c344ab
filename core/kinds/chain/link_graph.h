#pragma once

#include "core/problem/problem.h"

#include <optional>

namespace aitken {

inline constexpr int maxDrawnPages = 24;

struct PageLink {
    int from = 0;
    int to = 0;
    double share = 0; ///< of its rank that the page passes along it
};

struct LinkGraph {
    std::vector<PageLink> links;
    double jump = 0; ///< what every page also passes to every page, by readers who jump at random
};

/// Of a small chain, or an eigenproblem whose columns are shares that sum to 1; absent for any other. The
/// least entry of the latter is taken for jumps only if there are more than three pages and it fills half of
/// the matrix. Otherwise every share is a link.
std::optional<LinkGraph> linkGraphOf(const Problem& problem);

} // namespace aitken
