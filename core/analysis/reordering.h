#pragma once

#include "core/base/cancellation.h"
#include "core/problem/model.h"
#include "core/study/settings.h"

namespace aitken {

/// Row i of the reordered system is row `order[i]` of the given one.
using RowOrder = std::vector<int>;

/// The order that is `first` and then `second`.
inline RowOrder composed(const RowOrder& first, RowOrder second) {
    for (int& row : second)
        row = first[row];
    return second;
}

inline constexpr int maxRankedSize = 7; ///< all 5,040 orders are tried

/// A better order of the equations, if there is one: for a small system that with the smallest spectral
/// radius, which need not be a dominant one, and otherwise `strongestDiagonal`.
std::optional<RowOrder> findBetterOrder(const Model& model, Settings settings,
                                        const Cancellation& cancellation);

/// The order with the largest product of |a_ii|; nothing if every order leaves a zero on the diagonal.
std::optional<RowOrder> strongestDiagonal(const SparseMatrix& a, const Cancellation& cancellation);

} // namespace aitken
