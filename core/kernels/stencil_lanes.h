// Included once for each instruction set, as lanes.h is.
#if defined(AITKEN_KERNELS_STENCIL_LANES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef AITKEN_KERNELS_STENCIL_LANES_H
#undef AITKEN_KERNELS_STENCIL_LANES_H
#else
#define AITKEN_KERNELS_STENCIL_LANES_H
#endif

#include "core/kernels/lanes.h"
#include "core/problem/matrix/sparse_matrix.h"

#include <hwy/cache_control.h>

#include <algorithm>

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {

/// Calls `visit(index, stripe, rows)` for each stripe, with those of its rows that are in the block.
template <class Visit>
HWY_INLINE void forEachStripeIn(Range block, const SparseMatrix& a, Visit visit) {
    for (int index = a.stripeIndexOf(block.begin), begin = block.begin; begin < block.end; ++index) {
        const Stripe stripe = a.stripe(index);
        const int end = std::min(stripe.end, block.end);
        visit(index, stripe, Range{begin, end});
        begin = end;
    }
}

/// The offsets from a row at which to prefetch. A stencil's many loads leave the processor too little room
/// to run far enough ahead by itself.
struct Lead {
    int ofRow = 0;     ///< in a vector that is read at the row
    int ofStencil = 0; ///< in one that is read at its neighbours too
};

/// For a loop over the stripe that goes up (Step = 1) or down (−1). It is zero near the end of the vectors.
template <int Step>
HWY_INLINE Lead leadOf(const Stripe& stripe, int size) {
    constexpr int distance = Step * 384;
    if (stripe.offsets.empty())
        return {};
    const int lead =
        distance + (Step > 0 ? std::max(stripe.offsets.back(), 0) : std::min(stripe.offsets.front(), 0));
    return stripe.begin + lead >= 0 && stripe.end + lead <= size ? Lead{distance, lead} : Lead{};
}

/// constant + Σ weight · source[k] over a few terms: one stencil, applied at the k-th row of a stripe.
class Terms {
public:
    /// A stencil with its centre, and a right-hand side.
    static constexpr int capacity = Stripe::mostOffsets + 2;
    static constexpr int anyCount = -1;

    /// Each sum at k prefetches element k of one of the two streams, in turn.
    HWY_INLINE Terms(const double* firstStream, const double* secondStream, double constant = 0)
        : streams_{firstStream, secondStream}, constant_(constant) {}

    /// Whether so many rows of this stripe are worth setting up terms for, and will fit.
    HWY_INLINE static bool suit(const Stripe& stripe, int rows) {
        return rows >= Stripe::fewestRows && sizeOf(stripe.offsets) <= Stripe::mostOffsets;
    }

    HWY_INLINE void add(double weight, const double* source) { terms_[count_++] = {weight, source}; }

    /// Returns `use(sumAt)`, where `sumAt(lanes, k)` is the sum. If the number of terms is one of those
    /// listed, it is unrolled and the weights stay in registers.
    template <int Count = anyCount, int... Others, class Use>
    HWY_INLINE auto unrolledFor(const Use& use) const {
        if constexpr (Count == anyCount)
            return apply<anyCount>(use);
        else
            return count_ == Count ? apply<Count>(use) : unrolledFor<Others...>(use);
    }

private:
    /// A function of its own, so that the loop in `use` has all the registers to itself.
    template <int Count, class Use>
    HWY_NOINLINE HWY_FLATTEN auto apply(const Use& use) const {
        const int count = Count == anyCount ? count_ : Count;
        std::array<double, capacity> weights;
        std::array<const double*, capacity> sources;
        for (int t = 0; t < count; ++t) {
            weights[t] = terms_[t].weight;
            sources[t] = terms_[t].source;
        }
        const double constant = constant_;
        const double* fetched = streams_[0];
        const double* fetchedNext = streams_[1];
        const Use local = use;
        return local([&](auto lanes, std::ptrdiff_t k) HWY_ATTR {
            hwy::Prefetch(fetched + k);
            std::swap(fetched, fetchedNext);
            auto sum = lanes.all(constant);
            // Two short chains of multiply-adds let the processor overlap more rows than one long one.
            const int half = Count >= 4 ? Count / 2 : count;
            for (int t = 0; t < half; ++t)
                sum = mulAdd(lanes.all(weights[t]), lanes.load(sources[t] + k), sum);
            if (half == count)
                return sum;
            auto rest = lanes.all(weights[half]) * lanes.load(sources[half] + k);
            for (int t = half + 1; t < count; ++t)
                rest = mulAdd(lanes.all(weights[t]), lanes.load(sources[t] + k), rest);
            return sum + rest;
        });
    }

    struct Term {
        double weight;
        const double* source;
    };

    std::array<const double*, 2> streams_;
    double constant_;
    int count_ = 0;
    std::array<Term, capacity> terms_; ///< not cleared: that would cost a short stripe as much as its rows
};

} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
