#include "core/problem/matrix/padded_rows.h"

#include <algorithm>

namespace aitken {
namespace {

using Slice = PaddedRows::Slice;
constexpr int groupSize = PaddedRows::groupSize;

/// The time that a slice takes, in entries. To begin one is worth 32, and coupled rows go one by one.
long long costOf(const Slice& slice) {
    return 32 +
           (slice.widths[0] + slice.widths[1] + (slice.hasCoupledRows ? 2LL : 0)) * (slice.end - slice.begin);
}

/// The narrowest slice that holds both.
Slice joined(const Slice& first, const Slice& second) {
    return {first.begin,
            second.end,
            {std::max(first.widths[0], second.widths[0]), std::max(first.widths[1], second.widths[1])},
            first.hasCoupledRows || second.hasCoupledRows};
}

/// Each group as a slice of its own.
std::vector<Slice> groupsOf(const SparseMatrix& a) {
    std::vector<Slice> groups;
    groups.reserve(a.size() / groupSize + 1);
    a.forEachRow([&](int i, const Stripe& stripe) {
        Slice row{i, i + 1};
        for (const int offset : stripe.offsets) {
            if (std::abs(offset) == 1)
                continue;
            ++row.widths[offset < 0 ? PaddedRows::Lower : PaddedRows::Upper];
            row.hasCoupledRows |= (i + offset) / groupSize == i / groupSize;
        }
        if (i % groupSize == 0)
            groups.push_back(row);
        else
            groups.back() = joined(groups.back(), row);
    });
    return groups;
}

struct Slicing {
    Slice whole;
    long long cost = 0;
};

/// Adds the groups as one slice, or as the slices of their two halves if that is cheaper.
Slicing addSlices(std::span<const Slice> groups, std::vector<Slice>& slices) {
    Slice whole = groups.front();
    if (groups.size() > 1) {
        const std::size_t before = slices.size();
        const Slicing first = addSlices(groups.first(groups.size() / 2), slices);
        const Slicing second = addSlices(groups.subspan(groups.size() / 2), slices);
        whole = joined(first.whole, second.whole);
        if (const long long apart = first.cost + second.cost; apart < costOf(whole))
            return {whole, apart};
        slices.resize(before);
    }
    slices.push_back(whole);
    return {whole, costOf(whole)};
}

PaddedRows::Triangle triangleOf(const SparseMatrix& a, std::vector<Slice>& slices, PaddedRows::Side side) {
    std::size_t count = 0;
    for (Slice& slice : slices) {
        slice.firstEllColumns[side] = count;
        count += static_cast<std::size_t>(slice.widths[side]) *
                 ((slice.end - slice.begin + groupSize - 1) / groupSize);
    }
    PaddedRows::Triangle triangle{Vector(a.size()),
                                  std::vector<PaddedRows::EllColumn>(count + PaddedRows::spareEllColumns)};
    const int outward = side == PaddedRows::Lower ? -1 : 1;
    auto slice = slices.begin();
    a.forEachRow([&](int i, const Stripe& row) {
        if (i == slice->end)
            ++slice;
        const std::size_t width = slice->widths[side];
        const auto ellColumns =
            std::span(triangle.ellColumns)
                .subspan(slice->firstEllColumns[side] + (i - slice->begin) / groupSize * width, width);
        for (PaddedRows::EllColumn& ellColumn : ellColumns)
            ellColumn.columns[i % groupSize] = i;
        auto ellColumn = ellColumns.rbegin();
        for (int k = outward < 0 ? row.lower - 1 : row.lower; k >= 0 && k < sizeOf(row.offsets);
             k += outward) {
            if (row.offsets[k] == outward) {
                triangle.adjacent[i] = row.values[k];
            } else {
                ellColumn->columns[i % groupSize] = i + row.offsets[k];
                (ellColumn++)->values[i % groupSize] = row.values[k];
            }
        }
    });
    return triangle;
}

} // namespace

PaddedRows::PaddedRows(const SparseMatrix& a) : diagonal(a.diagonal()) {
    addSlices(groupsOf(a), slices);
    for (const Side side : {Lower, Upper})
        triangles[side] = triangleOf(a, slices, side);
}

int PaddedRows::sliceIndexOf(int row) const {
    return static_cast<int>(std::ranges::upper_bound(slices, row, {}, &Slice::end) - slices.begin());
}

} // namespace aitken
