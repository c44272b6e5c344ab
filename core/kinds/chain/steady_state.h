#pragma once

#include "core/analysis/elimination/reference.h"
#include "core/kernels/residual.h"
#include "core/kinds/chain/transitions.h"

namespace aitken {

inline constexpr int maxEliminatedStates = 300;

/// The shares that the chain has on average in the long run, from a start that sums to 1. By the elimination
/// of Grassmann, Taksar and Heyman, which never subtracts. T is double or Wide.
template <class T>
VectorOf<T> eliminatedShares(const Transitions& chain, const Vector& start);

/// Of a chain that is too large for that, and has one steady state. Empty if it is too costly.
Reference sharesOfLargeChain(const Transitions& chain, const ChainStructure& structure,
                             const Cancellation& cancellation);

/// One step.
template <class T>
VectorOf<T> stepped(const Transitions& chain, const VectorOf<T>& x) {
    VectorOf<T> y = multiply(chain.p, x);
    T spread = 0;
    for (const int state : chain.dangling)
        spread += x[state];
    const auto damping = static_cast<T>(chain.damping);
    spread = (damping * spread + (1 - damping)) / static_cast<T>(chain.size());
    for (T& share : y)
        share = damping * share + spread;
    return y;
}

} // namespace aitken
