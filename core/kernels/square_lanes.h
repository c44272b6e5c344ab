// Included once for each instruction set, as lanes.h is.
#if defined(AITKEN_KERNELS_SQUARE_LANES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef AITKEN_KERNELS_SQUARE_LANES_H
#undef AITKEN_KERNELS_SQUARE_LANES_H
#else
#define AITKEN_KERNELS_SQUARE_LANES_H
#endif

#include "core/kernels/lanes.h"
#include "core/problem/matrix/sparse_matrix.h"

// Neighbours that come from the registers and not from memory, which is what a 9-point stencil waits for.

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {

/// The places of a square stencil's entries among a stripe's offsets and values.
enum Compass { SouthWest, South, SouthEast, West, East, NorthWest, North, NorthEast };

/// Whether the stencil is three by three: three adjacent unknowns on each of three grid lines.
HWY_INLINE bool isSquare(const Stripe& stripe) {
    const std::span<const int> offsets = stripe.offsets;
    return offsets.size() == 8 && offsets[SouthWest] + 2 == offsets[SouthEast] && offsets[West] == -1 &&
           offsets[East] == 1 && offsets[NorthWest] + 2 == offsets[NorthEast];
}

#if HWY_TARGET != HWY_SCALAR
/// In the place of each pair of lanes, the pair before it. `last` is the register before.
template <int Step>
HWY_INLINE Pack pairsBehind([[maybe_unused]] Pack values, Pack last) {
    if constexpr (laneCount == 4)
        return Step > 0 ? hn::ConcatLowerUpper(Tag{}, values, last)
                        : hn::ConcatLowerUpper(Tag{}, last, values);
    else
        return last;
}

/// In the place of each lane, the one before it. `pairs` are the `pairsBehind`.
template <int Step>
HWY_INLINE Pack lanesBehind(Pack values, Pack pairs) {
    return Step > 0 ? hn::CombineShiftRightBytes<8>(Tag{}, values, pairs)
                    : hn::CombineShiftRightBytes<8>(Tag{}, pairs, values);
}

/// The six terms from the grid lines below and above. Within one material the two lines weigh alike, and so
/// do the corners, so the lines are added first and loaded once each.
class OuterLines {
public:
    HWY_INLINE static bool suit(const Stripe& stripe) {
        const std::span<const double> v = stripe.values;
        return isSquare(stripe) && v[South] == v[North] && v[SouthWest] == v[SouthEast] &&
               v[SouthWest] == v[NorthWest] && v[SouthWest] == v[NorthEast];
    }

    /// `below` and `above` are the vectors from the first row on. The terms are multiplied by `scale`.
    HWY_INLINE OuterLines(const Stripe& stripe, const double* below, const double* above, double scale)
        : below_(below + stripe.offsets[SouthEast]), above_(above + stripe.offsets[NorthEast]),
          corner_(scale * stripe.values[SouthWest]), middle_(scale * stripe.values[South]),
          last_(pairsBehind<1>(rightAt(Many{}, -2), rightAt(Many{}, -2))) {}

    /// For each register in turn.
    HWY_INLINE Pack addTo(Pack sum, Many lanes, std::ptrdiff_t k) {
        const Pack right = rightAt(lanes, k);
        const Pack left = pairsBehind<1>(right, last_);
        last_ = right;
        return mulAdd(lanes.all(corner_), left + right,
                      mulAdd(lanes.all(middle_), lanesBehind<1>(right, left), sum));
    }
    HWY_INLINE double addTo(double sum, One lanes, std::ptrdiff_t k) const {
        return sum + middle_ * rightAt(lanes, k - 1) + corner_ * (rightAt(lanes, k - 2) + rightAt(lanes, k));
    }

private:
    template <class Lanes>
    HWY_INLINE auto rightAt(Lanes lanes, std::ptrdiff_t k) const -> decltype(lanes.all(0)) {
        return lanes.load(below_ + k) + lanes.load(above_ + k);
    }

    const double* below_;
    const double* above_;
    double corner_;
    double middle_;
    Pack last_; ///< of which only the last pair counts
};
#endif

} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
