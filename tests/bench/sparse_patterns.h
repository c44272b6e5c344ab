#pragma once

#include "core/problem/model.h"

#include <functional>

namespace aitken::bench {

/// A matrix with no two rows alike, as a file might hold. It is made when it is needed, since it is large.
struct SparsePattern {
    const char* name;
    std::function<Model()> make;
};

/// They have as many unknowns as this square 5-point plate, or a quarter of that where the rows are long.
std::vector<SparsePattern> sparsePatternsOf(const Model& plate);

} // namespace aitken::bench
