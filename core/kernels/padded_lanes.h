// Included once for each instruction set, as lanes.h is.
#if defined(AITKEN_KERNELS_PADDED_LANES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef AITKEN_KERNELS_PADDED_LANES_H
#undef AITKEN_KERNELS_PADDED_LANES_H
#else
#define AITKEN_KERNELS_PADDED_LANES_H
#endif

#include "core/kernels/lanes.h"
#include "core/problem/matrix/padded_rows.h"

#include <hwy/cache_control.h>

#include <algorithm>

HWY_BEFORE_NAMESPACE();
namespace aitken::kernels::HWY_NAMESPACE {

/// x at these columns, by plain loads: the instruction that gathers is slower on many processors.
template <class D>
HWY_INLINE hn::Vec<D> gathered(D tag, const double* x, const int* columns) {
    if constexpr (hn::MaxLanes(D{}) == 4)
        return Combine(tag, gathered(hn::Half<D>{}, x, columns + 2), gathered(hn::Half<D>{}, x, columns));
    else if constexpr (hn::MaxLanes(D{}) == 2)
        return InterleaveLower(tag, hn::Set(tag, x[columns[0]]), hn::Set(tag, x[columns[1]]));
    else
        return hn::Set(tag, x[columns[0]]);
}

/// `sum` + Σ a_ij x_j over some ELL columns of the group of row i.
template <class Lanes, class Value>
HWY_INLINE Value addEllColumns(Lanes lanes, std::span<const PaddedRows::EllColumn> ellColumns, std::size_t i,
                               const double* x, Value sum) {
    const std::size_t lane = Lanes::count == PaddedRows::groupSize ? 0 : i % PaddedRows::groupSize;
    for (const PaddedRows::EllColumn& ellColumn : ellColumns) {
        if constexpr (std::is_same_v<Lanes, Many>) {
            hwy::Prefetch(&ellColumn + PaddedRows::spareEllColumns);
            sum = mulAdd(lanes.load(&ellColumn.values[lane]), gathered(Tag{}, x, &ellColumn.columns[lane]),
                         sum);
        } else {
            sum = mulAdd(ellColumn.values[lane], x[ellColumn.columns[lane]], sum);
        }
    }
    return sum;
}

/// One triangle of one slice.
template <PaddedRows::Side Side>
class SliceTriangle {
public:
    HWY_INLINE SliceTriangle(const PaddedRows& a, const PaddedRows::Slice& slice)
        : adjacent_(a.triangles[Side].adjacent.data()),
          ellColumns_(a.triangles[Side].ellColumns.data() + slice.firstEllColumns[Side]), begin_(slice.begin),
          width_(slice.widths[Side]), lastRow_(a.size() - 1) {}

    template <class Lanes>
    HWY_INLINE auto adjacent(Lanes lanes, std::ptrdiff_t i) const {
        return lanes.load(adjacent_ + i);
    }

    HWY_INLINE std::span<const PaddedRows::EllColumn> ellColumnsOf(std::ptrdiff_t i) const {
        return {ellColumns_ + static_cast<std::size_t>(i - begin_) / PaddedRows::groupSize * width_, width_};
    }

    /// Σ a_ij x_j.
    template <class Lanes>
    HWY_INLINE auto product(Lanes lanes, std::ptrdiff_t i, const double* x) const {
        auto sum = lanes.all(0);
        if (Lanes::count > 1 || i != (Side == PaddedRows::Lower ? 0 : lastRow_))
            sum = adjacent(lanes, i) * lanes.load(x + i + (Side == PaddedRows::Lower ? -1 : 1));
        return addEllColumns(lanes, ellColumnsOf(i), i, x, sum);
    }

private:
    const double* adjacent_;
    const PaddedRows::EllColumn* ellColumns_;
    std::ptrdiff_t begin_;
    std::size_t width_;
    std::ptrdiff_t lastRow_;
};

/// Calls `visit(slice, rows)` for each slice, with those of its rows that are in the block. It goes up
/// (Step = 1) or down (−1).
template <int Step, class Visit>
HWY_INLINE void forEachSliceIn(Range block, const PaddedRows& a, Visit visit) {
    for (int index = a.sliceIndexOf(Step > 0 ? block.begin : block.end - 1); block.begin < block.end;
         index += Step) {
        const PaddedRows::Slice& slice = a.slices[index];
        const Range rows{std::max(block.begin, slice.begin), std::min(block.end, slice.end)};
        visit(slice, rows);
        block = Step > 0 ? Range{rows.end, block.end} : Range{block.begin, rows.begin};
    }
}

/// Calls `body(lanes, i)` over the rows. Many never straddles two groups, nor holds the first or last row of
/// the matrix.
template <int Step, class Body>
HWY_INLINE void forEachGroupLane(Range rows, const PaddedRows& a, Body body) {
    const int first = std::min((std::max(rows.begin, 1) + laneCount - 1) / laneCount * laneCount, rows.end);
    const int last = std::max(std::min(rows.end, a.size() - 1) / laneCount * laneCount, first);
    const auto over = [&](auto lanes, Range part) HWY_ATTR {
        constexpr int count = decltype(lanes)::count;
        for (std::ptrdiff_t done = 0; done < part.end - part.begin; done += count)
            body(lanes, Step > 0 ? part.begin + done : part.end - count - done);
    };
    const Range head{rows.begin, first};
    const Range tail{last, rows.end};
    over(One{}, Step > 0 ? head : tail);
    over(Many{}, {first, last});
    over(One{}, Step > 0 ? tail : head);
}

/// Calls `use(lanes, i, diagonal, others)`, where `others` is row i of A x without its diagonal.
template <class Use>
HWY_INLINE void forEachPaddedRow(Range block, const PaddedRows& a, const double* x, Use use) {
    const double* const diagonal = a.diagonal.data();
    forEachSliceIn<1>(block, a, [&](const PaddedRows::Slice& slice, Range rows) HWY_ATTR {
        const SliceTriangle<PaddedRows::Lower> lower(a, slice);
        const SliceTriangle<PaddedRows::Upper> upper(a, slice);
        forEachGroupLane<1>(rows, a, [&](auto lanes, std::ptrdiff_t i) HWY_ATTR {
            use(lanes, i, lanes.load(diagonal + i), lower.product(lanes, i, x) + upper.product(lanes, i, x));
        });
    });
}

} // namespace aitken::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
