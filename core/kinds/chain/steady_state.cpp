#include "core/kinds/chain/steady_state.h"

#include "core/analysis/linear_iteration.h"
#include "core/kernels/chosen_norm.h"

#include <numeric>

namespace aitken {
namespace {

/// A step shrinks the sum of the errors by the damping d at least, so that sum is at most the step's length
/// over 1 − d.
Reference byContraction(const Transitions& chain, const Cancellation& cancellation) {
    constexpr double effort = 2e9;
    Vector x(chain.size(), 1.0 / chain.size());
    double length = HUGE_VAL;
    for (double spent = 0; spent < effort && length > 1e-15;
         spent += static_cast<double>(chain.p.entryCount())) {
        cancellation.check();
        Vector next = stepped(chain, x);
        const double shorter = distance(next, x, VectorNorm::One);
        if (shorter >= length) // rounding has the last word
            break;
        length = shorter;
        x = std::move(next);
    }
    const double doubt = (length + 1e-15) / (1 - chain.damping) / norm(x, VectorNorm::Max);
    return doubt < 1e-6 ? Reference{std::move(x), doubt} : Reference();
}

/// The balance of every state but one, whose share is held at 1. A hub, the last state, takes the jumps.
Reference bySparseElimination(const Transitions& chain, int recurrent, const Cancellation& cancellation) {
    const int hub = chain.size();
    const int held = chain.damping < 1 ? hub : recurrent;
    std::vector<MatrixEntry> entries = chain.p.entries();
    for (const int state : chain.dangling)
        entries.push_back({hub, state, 1});
    for (MatrixEntry& entry : entries)
        entry.value *= -chain.damping;
    for (int state = 0; state < hub; ++state)
        entries.push_back({state, hub, -1.0 / hub});
    std::erase_if(entries, [&](const MatrixEntry& entry) { return entry.row == held; });
    for (int state = 0; state <= hub; ++state)
        entries.push_back({state, state, 1});
    LinearSystem balance{SparseMatrix::fromEntries(hub + 1, entries), Vector(hub + 1)};
    balance.b[held] = 1;
    const auto equations =
        makeLinearIteration({std::make_shared<const LinearSystem>(std::move(balance)), nullptr});
    Reference shares =
        equations->canAffordReference(cancellation) ? *equations->reference(cancellation) : Reference();
    if (shares.x.empty() || shares.singular)
        return {};
    const double largest = norm(shares.x, VectorNorm::Max);
    shares.x.pop_back();
    shares.doubt = 2 * (shares.doubt + unitRoundoff<double>)*largest / norm(shares.x, VectorNorm::Max);
    divide(shares.x, std::accumulate(shares.x.begin(), shares.x.end(), 0.0));
    return shares;
}

} // namespace

template <class T>
VectorOf<T> eliminatedShares(const Transitions& chain, const Vector& start) {
    // State 0 takes the jumps. Without damping, a vanishing share of them leads back to the start, which
    // decides between several steady states.
    const int n = chain.size();
    const bool isDamped = chain.damping < 1;
    std::vector<VectorOf<T>> to(n + 1, VectorOf<T>(n + 1, T(0)));
    for (const MatrixEntry& entry : chain.p.entries())
        to[entry.column + 1][entry.row + 1] = T(chain.damping) * entry.value;
    for (const int state : chain.dangling)
        std::fill(to[state + 1].begin(), to[state + 1].end(), T(chain.damping) / n);
    for (int state = 1; state <= n; ++state) {
        to[state][0] = isDamped ? 1 - T(chain.damping) : T(1e-120);
        to[0][state] = isDamped ? T(1) / n : T(start[state - 1]);
    }
    for (int last = n; last > 0; --last) {
        const T leaving = std::accumulate(to[last].begin(), to[last].begin() + last, T(0));
        for (int i = 0; i < last; ++i)
            if (const T share = to[i][last] /= leaving; share != 0)
                for (int j = 0; j < last; ++j)
                    to[i][j] += share * to[last][j];
    }
    VectorOf<T> shares(n + 1, T(0));
    shares[0] = 1;
    for (int state = 1; state <= n; ++state)
        for (int i = 0; i < state; ++i)
            shares[state] += shares[i] * to[i][state];
    shares.erase(shares.begin());
    divide(shares, std::accumulate(shares.begin(), shares.end(), T(0)));
    std::ranges::replace_if(
        shares, [](const T& share) { return share < 1e-100; }, T(0));
    return shares;
}

template Vector eliminatedShares(const Transitions&, const Vector&);
template VectorOf<Wide> eliminatedShares(const Transitions&, const Vector&);

Reference sharesOfLargeChain(const Transitions& chain, const ChainStructure& structure,
                             const Cancellation& cancellation) {
    Reference shares = chain.damping < 1 ? byContraction(chain, cancellation) : Reference();
    return shares.x.empty() && structure.steadyStates == 1
               ? bySparseElimination(chain, structure.recurrent, cancellation)
               : shares;
}

} // namespace aitken
