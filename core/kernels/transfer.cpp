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

// In these two, x begins at column `origin`.

HWY_INLINE Terms termsOf(std::span<const Weight> weights, const double* x, std::ptrdiff_t origin) {
    Terms terms(x, x);
    for (const Weight& weight : weights)
        terms.add(weight.value, x + (weight.column - origin));
    return terms;
}

HWY_INLINE double product(std::span<const Weight> weights, const double* x, std::ptrdiff_t origin) {
    double sum = 0;
    for (const Weight& weight : weights)
        sum += weight.value * x[weight.column - origin];
    return sum;
}

HWY_INLINE Pack evenLanesOf(Pack lower, [[maybe_unused]] Pack upper) {
#if HWY_TARGET == HWY_SCALAR
    return lower;
#else
    return hn::ConcatEven(Tag{}, upper, lower);
#endif
}

HWY_INLINE void addToEvenPlaces(Pack values, double* to) {
#if HWY_TARGET != HWY_SCALAR
    Pack lower = hn::InterleaveLower(Tag{}, values, hn::Zero(Tag{}));
    Pack upper = hn::InterleaveUpper(Tag{}, values, hn::Zero(Tag{}));
#if HWY_MAX_BYTES > 16
    values = lower;
    lower = hn::ConcatLowerLower(Tag{}, upper, values);
    upper = hn::ConcatUpperUpper(Tag{}, upper, values);
#endif
    const Many lanes;
    lanes.store(lanes.load(to) + lower, to);
    lanes.store(lanes.load(to + laneCount) + upper, to + laneCount);
#else
    *to += hn::GetLane(values);
#endif
}

void interpolateRowGroups(std::span<const RowGroup> groups, const Transfer& interpolation,
                          const double* coarse, double* fine, int size) {
    for (const RowGroup& group : groups) {
        const std::span<const Weight> weights = interpolation.weightsOf(group);
        double* const to = fine + group.row;
        const std::ptrdiff_t packed = packedRows(group);
        const std::ptrdiff_t ahead = std::min(1024, size - group.row - 2 * group.count);
        if (packed > 0) {
            termsOf(weights, coarse, 0).unrolledFor<1, 2, 4>([=](auto sumAt) HWY_ATTR {
                for (std::ptrdiff_t k = 0; k < packed; k += laneCount) {
                    hwy::Prefetch(to + 2 * k + ahead);
                    addToEvenPlaces(sumAt(Many{}, k), to + 2 * k);
                }
            });
        }
        for (std::ptrdiff_t k = packed; k < group.count; ++k)
            to[2 * k] += product(weights, coarse + k, 0);
    }
}

void restrictRowGroups(std::span<const RowGroup> groups, const Transfer& restriction, const double* fine,
                       int origin, double* coarse) {
    for (const RowGroup& group : groups) {
        const std::span<const Weight> weights = restriction.weightsOf(group);
        double* const to = coarse + group.row;
        const std::ptrdiff_t packed = packedRows(group);
        if (packed > 0) {
            termsOf(weights, fine, origin).unrolledFor<9>([=](auto sumAt) HWY_ATTR {
                const Many lanes;
                for (std::ptrdiff_t k = 0; k < packed; k += laneCount)
                    lanes.store(evenLanesOf(sumAt(lanes, 2 * k), sumAt(lanes, 2 * k + laneCount)), to + k);
            });
        }
        for (std::ptrdiff_t k = packed; k < group.count; ++k)
            to[k] = product(weights, fine + 2 * k, origin);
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
        HWY_DYNAMIC_DISPATCH(interpolateRowGroups)
        (part, interpolation, coarse.data(), fine.data(), sizeOf(fine));
    };
    inTandem(
        sizeOf(fine), [&] { interpolate(groups.first(half)); }, [&] { interpolate(groups.subspan(half)); });
}

Restriction::Restriction(Transfer transfer) : transfer_(std::move(transfer)) {
    reads_.reserve(transfer_.groups.size());
    int end = 1;
    for (const RowGroup& group : transfer_.groups) {
        int begin = std::numeric_limits<int>::max();
        for (const Weight& weight : transfer_.weightsOf(group)) {
            begin = std::min(begin, weight.column);
            end = std::max(end, weight.column + 2 * group.count - 1);
        }
        reads_.push_back({begin, end});
    }
    for (int group = sizeOf(reads_) - 2; group >= 0; --group)
        reads_[group].begin = std::min(reads_[group].begin, reads_[group + 1].begin);
}

Range Restriction::groupsOf(Range rows) const {
    const auto endingBy = [&](int row) {
        return static_cast<int>(std::ranges::upper_bound(reads_, row, {}, &Range::end) - reads_.begin());
    };
    return {endingBy(rows.begin), endingBy(rows.end)};
}

Range Restriction::windowOf(Range rows) const {
    const auto [first, end] = groupsOf(rows);
    return {first == end ? rows.begin : std::min(rows.begin, reads_[first].begin), rows.end};
}

void Restriction::apply(Range rows, const double* window, Vector& coarse) const {
    const auto [first, end] = groupsOf(rows);
    const std::span groups = std::span(transfer_.groups).subspan(first, end - first);
    HWY_DYNAMIC_DISPATCH(restrictRowGroups)(groups, transfer_, window, windowOf(rows).begin, coarse.data());
}

} // namespace aitken::kernels
#endif
