#include "core/analysis/dominance.h"

#include "core/problem/matrix/structure.h"

#include <algorithm>
#include <cmath>

namespace aitken {

bool isChainedDominant(const Model& model) {
    // Every piece of a plate that can be solved is tied to a temperature. Nine points on cells more than √5
    // times as long as wide have negative links, though.
    if (model.grid &&
        (model.grid->stencil == Stencil::FivePoint || model.grid->elongation() <= std::sqrt(5.0)))
        return true;
    const SparseMatrix& a = model.system->a;
    std::vector<bool> isChained(a.size());
    std::vector<int> chained;
    bool isWeakAtLeast = true;
    a.forEachRow([&](int i, const Stripe& row) {
        const Dominance dominance = dominanceOf(row);
        isWeakAtLeast = isWeakAtLeast && dominance != Dominance::None;
        isChained[i] = dominance == Dominance::Strict;
        if (isChained[i])
            chained.push_back(i);
    });
    if (!isWeakAtLeast)
        return false;

    std::vector<std::vector<int>> rowsThatUse(a.size());
    a.forEachRow([&](int i, const Stripe& row) {
        for (const int offset : row.offsets)
            rowsThatUse[i + offset].push_back(i);
    });
    for (int next = 0; next < sizeOf(chained); ++next) {
        for (const int row : rowsThatUse[chained[next]]) {
            if (!isChained[row])
                chained.push_back(row);
            isChained[row] = true;
        }
    }
    return sizeOf(chained) == a.size();
}

bool isStrictlyDominantByColumns(const SparseMatrix& a) {
    Vector margins(a.size());
    a.forEachRow([&](int i, const Stripe& row) {
        margins[i] += std::abs(row.diagonal) * (1 - 1e-14); // 0.3 is no more than 0.1 + 0.2
        for (int k = 0; k < sizeOf(row.offsets); ++k)
            margins[i + row.offsets[k]] -= std::abs(row.values[k]);
    });
    return std::ranges::min(margins) > 0;
}

} // namespace aitken
