#include "core/problem/matrix/structure.h"

#include <cmath>

namespace aitken {

Dominance dominanceOf(const Stripe& row) {
    const double diagonal = std::abs(row.diagonal);
    const double others = offDiagonalWeight(row);
    if (diagonal > 0 && std::abs(diagonal - others) <= 1e-14 * diagonal) // 0.3 against 0.1 + 0.2
        return Dominance::Weak;
    return diagonal > others ? Dominance::Strict : Dominance::None;
}

bool isStrictlyDominant(const SparseMatrix& a) {
    for (int index = 0; index < a.stripeCount(); ++index)
        if (dominanceOf(a.stripe(index)) != Dominance::Strict)
            return false;
    return true;
}

std::optional<int> firstZeroOnDiagonal(const SparseMatrix& a) {
    for (int index = 0; index < a.stripeCount(); ++index)
        if (a.stripe(index).diagonal == 0)
            return a.stripe(index).begin;
    return std::nullopt;
}

bool isSymmetric(const SparseMatrix& a) {
    bool holds = true;
    a.forEachRow([&](int i, const Stripe& row) {
        for (int k = 0; holds && k < sizeOf(row.offsets); ++k)
            holds = std::abs(a.at(i + row.offsets[k], i) - row.values[k]) <= 1e-15 * std::abs(row.values[k]);
    });
    return holds;
}

bool isSymmetricWithOneSign(const SparseMatrix& a) {
    const double sign = a.stripe(0).diagonal < 0 ? -1 : 1;
    for (int index = 0; index < a.stripeCount(); ++index)
        if (!(a.stripe(index).diagonal * sign > 0))
            return false;
    return isSymmetric(a);
}

bool isConsistentlyOrdered(const SparseMatrix& a) {
    std::vector<std::optional<int>> level(a.size());
    std::vector<int> pending;
    for (int seed = 0; seed < a.size(); ++seed) {
        if (level[seed])
            continue;
        level[seed] = 0;
        pending.push_back(seed);
        while (!pending.empty()) {
            const int i = pending.back();
            pending.pop_back();
            for (const int offset : a.stripeOf(i).offsets) {
                const int wanted = *level[i] + (offset > 0 ? 1 : -1);
                if (!level[i + offset]) {
                    level[i + offset] = wanted;
                    pending.push_back(i + offset);
                } else if (*level[i + offset] != wanted) {
                    return false;
                }
            }
        }
    }
    return true;
}

} // namespace aitken
