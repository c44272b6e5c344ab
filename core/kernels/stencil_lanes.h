// Included once for each instruction set, as lanes.h is.
#if defined(AITKEN_KERNELS_STENCIL_LANES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef AITKEN_KERNELS_STENCIL_LANES_H
#undef AITKEN_KERNELS_STENCIL_LANES_H
#else
#define AITKEN_KERNELS_STENCIL_LANES_H
#endif

#include "core/kernels/lanes.h"
#include "core/problem/sparse_matrix.h"

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {

/// Σ weight · source[k] over a few terms: one stencil, applied at the k-th row of a stripe.
class Terms {
public:
    /// A 9-point stencil and a right-hand side.
    static constexpr int capacity = 10;

    /// Whether so many rows of this stripe are worth setting up terms for, and will fit.
    HWY_INLINE static bool suit(const Stripe& stripe, int rows) {
        return rows >= 8 && sizeOf(stripe.offsets) + 2 <= capacity;
    }

    HWY_INLINE void add(double weight, const double* source) {
        weights_[count_] = weight;
        sources_[count_++] = source;
    }

    /// Calls `use(sumAt)`, where `sumAt(lanes, k)` is the sum. If the number of terms is one of those listed,
    /// it is unrolled and the weights stay in registers.
    template <int Count = 0, int... Others, class Use>
    HWY_INLINE void unrolledFor(Use use) const {
        if constexpr (Count > 0) {
            if (count_ != Count)
                return unrolledFor<Others...>(use);
        }
        use([terms = *this](auto lanes, std::ptrdiff_t k) HWY_ATTR {
            auto sum = lanes.all(terms.weights_[0]) * lanes.load(terms.sources_[0] + k);
            for (int t = 1; t < (Count > 0 ? Count : terms.count_); ++t)
                sum = mulAdd(lanes.all(terms.weights_[t]), lanes.load(terms.sources_[t] + k), sum);
            return sum;
        });
    }

private:
    int count_ = 0;
    std::array<double, capacity> weights_{};
    std::array<const double*, capacity> sources_{};
};

} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
