#include "core/kernels/transfer.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/transfer.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/stencil_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {
namespace {

/// The last row of a group is left out of the registers, since they reach one unknown beyond it.
HWY_INLINE std::ptrdiff_t packedRows(const RowGroup& group) {
    const bool suits =
        laneCount > 1 && group.count > 8 && group.endWeight - group.firstWeight <= Terms::capacity;
    return suits ? (group.count - 1) / laneCount * laneCount : 0;
}

HWY_INLINE Terms termsOf(std::span<const Weight> weights, const double* x) {
    Terms terms(x, x);
    for (const Weight& weight : weights)
        terms.add(weight.value, x + weight.column);
    return terms;
}

HWY_INLINE double product(std::span<const Weight> weights, const double* x) {
    double sum = 0;
    for (const Weight& weight : weights)
        sum += weight.value * x[weight.column];
    return sum;
}

HWY_INLINE Pack evenLanesOf(Pack lower, [[maybe_unused]] Pack upper) {
#if HWY_TARGET == HWY_SCALAR
    return lower;
#else
    return hn::ConcatEven(Tag{}, upper, lower);
#endif
}

void interpolateRowGroups(std::span<const RowGroup> groups, const Transfer& interpolation,
                          const double* coarse, double* fine) {
    for (const RowGroup& group : groups) {
        const std::span<const Weight> weights = interpolation.weightsOf(group);
        double* const to = fine + group.row;
        const std::ptrdiff_t packed = packedRows(group);
        if (packed > 0) {
            termsOf(weights, coarse).unrolledFor<1, 2, 4>([=](auto sumAt) HWY_ATTR {
                for (std::ptrdiff_t k = 0; k < packed; k += laneCount) {
                    Pack own;
                    Pack between;
                    hn::LoadInterleaved2(Tag{}, to + 2 * k, own, between);
                    hn::StoreInterleaved2(own + sumAt(Many{}, k), between, Tag{}, to + 2 * k);
                }
            });
        }
        for (std::ptrdiff_t k = packed; k < group.count; ++k)
            to[2 * k] += product(weights, coarse + k);
    }
}

void restrictRowGroups(std::span<const RowGroup> groups, const Transfer& restriction, const double* fine,
                       double* coarse) {
    for (const RowGroup& group : groups) {
        const std::span<const Weight> weights = restriction.weightsOf(group);
        double* const to = coarse + group.row;
        const std::ptrdiff_t packed = packedRows(group);
        if (packed > 0) {
            termsOf(weights, fine).unrolledFor<9>([=](auto sumAt) HWY_ATTR {
                const Many lanes;
                for (std::ptrdiff_t k = 0; k < packed; k += laneCount)
                    lanes.store(evenLanesOf(sumAt(lanes, 2 * k), sumAt(lanes, 2 * k + laneCount)), to + k);
            });
        }
        for (std::ptrdiff_t k = packed; k < group.count; ++k)
            to[k] = product(weights, fine + 2 * k);
    }
}

} // namespace
} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace aitken::kernels {

HWY_EXPORT(interpolateRowGroups);
HWY_EXPORT(restrictRowGroups);

void addInterpolated(const Transfer& interpolation, const Vector& coarse, Vector& fine) {
    // A group rewrites the rows between its own, so the halves must part where no group passes.
    const std::span groups(interpolation.groups);
    std::size_t half = 0;
    for (int reached = 0; half < groups.size() && groups[half].row < std::max(reached, sizeOf(fine) / 2);
         ++half)
        reached = std::max(reached, groups[half].row + 2 * groups[half].count - 1);
    const auto interpolate = [&](std::span<const RowGroup> part) {
        HWY_DYNAMIC_DISPATCH(interpolateRowGroups)(part, interpolation, coarse.data(), fine.data());
    };
    inTandem(
        sizeOf(fine), [&] { interpolate(groups.first(half)); }, [&] { interpolate(groups.subspan(half)); });
}

void restrictTo(const Transfer& restriction, const Vector& fine, Vector& coarse) {
    const auto firstFrom = [&](int fineRow) {
        return std::ranges::lower_bound(restriction.groups, 1LL * fineRow * sizeOf(coarse) / sizeOf(fine), {},
                                        &RowGroup::row);
    };
    forEachBlock(sizeOf(fine), [&](Range block) {
        HWY_DYNAMIC_DISPATCH(restrictRowGroups)
        ({firstFrom(block.begin), firstFrom(block.end)}, restriction, fine.data(), coarse.data());
    });
}

} // namespace aitken::kernels
#endif
