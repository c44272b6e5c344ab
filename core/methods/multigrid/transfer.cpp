#include "core/methods/multigrid/transfer.h"

#include <algorithm>

namespace aitken {

long long Transfer::entryCount() const {
    long long count = 0;
    for (const Strand& strand : strands)
        count += static_cast<long long>(strand.count) * (strand.endWeight - strand.firstWeight);
    return count;
}

Transfer restrictionOf(const Transfer& interpolation, int coarseSize) {
    // The pattern of a column of P changes only where a strand enters or leaves it.
    std::vector<int> strandAt(coarseSize + 1, -1);
    for (const Strand& strand : interpolation.strands)
        for (const Weight& weight : interpolation.weightsOf(strand))
            strandAt[weight.column] = strandAt[weight.column + strand.count] = 0;
    Transfer restriction;
    for (int row = 0; row < coarseSize; ++row) {
        if (strandAt[row] == 0) {
            strandAt[row] = sizeOf(restriction.strands);
            restriction.strands.push_back({.row = row});
        }
        ++restriction.strands.back().count;
    }

    const auto forEachWeight = [&](auto visit) {
        for (const Strand& strand : interpolation.strands) {
            for (const Weight& weight : interpolation.weightsOf(strand)) {
                for (int k = 0; k < strand.count;) {
                    Strand& target = restriction.strands[strandAt[weight.column + k]];
                    visit(target, Weight{strand.row + 2 * k, weight.value});
                    k += target.count;
                }
            }
        }
    };
    // A counting sort: the first pass measures each strand's share of the weights, and the second fills it.
    forEachWeight([](Strand& target, Weight) { ++target.endWeight; });
    int total = 0;
    for (Strand& strand : restriction.strands) {
        strand.firstWeight = total;
        total += strand.endWeight;
        strand.endWeight = strand.firstWeight;
    }
    restriction.weights.resize(total);
    forEachWeight([&](Strand& target, Weight weight) { restriction.weights[target.endWeight++] = weight; });
    return restriction;
}

void addInterpolated(const Transfer& interpolation, const Vector& coarse, Vector& fine) {
    for (const Strand& strand : interpolation.strands)
        for (const Weight weight : interpolation.weightsOf(strand))
            for (int k = 0; k < strand.count; ++k)
                fine[strand.row + 2 * k] += weight.value * coarse[weight.column + k];
}

void restrictTo(const Transfer& restriction, const Vector& fine, Vector& coarse) {
    std::ranges::fill(coarse, 0);
    for (const Strand& strand : restriction.strands)
        for (const Weight weight : restriction.weightsOf(strand))
            for (int k = 0; k < strand.count; ++k)
                coarse[strand.row + k] += weight.value * fine[weight.column + 2 * k];
}

} // namespace aitken
