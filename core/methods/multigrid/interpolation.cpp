#include "core/methods/multigrid/interpolation.h"

#include "core/base/side_by_side.h"
#include "core/kernels/products.h"

#include <algorithm>
#include <cmath>

namespace aitken {

void Interpolation::define(int row, int count, std::span<const Weight> weights) {
    std::fill_n(&groupOf_[placeOf(row)], count, sizeOf(transfer_.groups));
    const int first = sizeOf(transfer_.weights);
    transfer_.weights.insert(transfer_.weights.end(), weights.begin(), weights.end());
    transfer_.groups.emplace_back() = {row, count, first, sizeOf(transfer_.weights)};
}

Transfer Interpolation::finish() && {
    if (!std::ranges::is_sorted(transfer_.groups, {}, &RowGroup::row))
        std::ranges::stable_sort(transfer_.groups, {}, &RowGroup::row);
    return std::move(transfer_);
}

RunFinder stripeFinderOf(const SparseMatrix& a) {
    RunFinder stripes;
    for (int index = 0; index < a.stripeCount(); ++index)
        stripes.append(a.stripe(index).end);
    return stripes;
}

Transfer restrictionOf(const Transfer& interpolation, int coarseSize) {
    // The pattern of a column of P changes only where a group enters or leaves it.
    std::vector<int> strandAt(coarseSize + 1, -1);
    for (const RowGroup& group : interpolation.groups)
        for (const Weight& weight : interpolation.weightsOf(group))
            strandAt[weight.column] = strandAt[weight.column + group.count] = 0;
    Transfer restriction;
    for (int row = 0; row < coarseSize; ++row) {
        if (strandAt[row] == 0) {
            strandAt[row] = sizeOf(restriction.groups);
            restriction.groups.push_back({.row = row});
        }
        ++restriction.groups.back().count;
    }

    const auto forEachWeight = [&](auto visit) {
        for (const RowGroup& group : interpolation.groups) {
            for (const Weight& weight : interpolation.weightsOf(group)) {
                for (int k = 0; k < group.count;) {
                    RowGroup& target = restriction.groups[strandAt[weight.column + k]];
                    visit(target, Weight{group.row + 2 * k, weight.value});
                    k += target.count;
                }
            }
        }
    };
    // A counting sort: the first pass measures each group's share of the weights, and the second fills it.
    forEachWeight([](RowGroup& target, Weight) { ++target.endWeight; });
    int total = 0;
    for (RowGroup& group : restriction.groups) {
        group.firstWeight = total;
        total += group.endWeight;
        group.endWeight = group.firstWeight;
    }
    restriction.weights.resize(total);
    forEachWeight([&](RowGroup& target, Weight weight) { restriction.weights[target.endWeight++] = weight; });
    return restriction;
}

namespace {

/// The most columns that one row spans.
int widestRowOf(const Transfer& transfer) {
    int widest = 1;
    for (const RowGroup& group : transfer.groups) {
        if (const std::span weights = transfer.weightsOf(group); !weights.empty()) {
            const auto [first, last] = std::ranges::minmax(weights, {}, &Weight::column);
            widest = std::max(widest, last.column - first.column + 1);
        }
    }
    return widest;
}

/// The rows of the product that these groups of the restriction stand for.
SparseMatrix productRows(std::span<const RowGroup> groups, const Transfer& restriction, const SparseMatrix& a,
                         const RunFinder& stripes, int width, const Interpolation& p, bool isPositive) {
    SparseMatrix product;
    RowSum fine(std::min(width, a.size())); // a row of R A
    RowSum sum(std::min(width, p.coarseSize()));
    std::vector<int> offsets;
    Vector values;
    for (const RowGroup& group : groups) {
        const int firstRow = groups.front().row;
        while (firstRow + product.size() < group.row + group.count) {
            // The next rows are copies of this one for as long as every factor stays in its stripe or group.
            const int row = firstRow + product.size();
            int copies = group.row + group.count - row;
            double magnitude = 0;

            for (const Weight& weight : restriction.weightsOf(group)) {
                const int i = weight.column + 2 * (row - group.row);
                const Stripe stripe = a.stripe(stripes.runOf(i));
                magnitude += weight.value * weight.value * stripe.diagonal;
                copies = std::min(copies, alternateCount(i, stripe.end));
                fine.add(i, weight.value * stripe.diagonal);
                for (int k = 0; k < sizeOf(stripe.offsets); ++k)
                    fine.add(i + stripe.offsets[k], weight.value * stripe.values[k]);
            }

            for (const Weight& entry : fine.take())
                copies = std::min(copies, p.addRow(entry.column, entry.value, sum));

            // On a piece that is all but floating, the diagonal cancels to rounding. It must stay positive.
            double diagonal = isPositive ? magnitude * std::numeric_limits<double>::epsilon() : 0;
            offsets.clear();
            values.clear();
            const std::span entries = sum.take();
            std::ranges::sort(entries, {}, &Weight::column);
            for (const Weight& entry : entries) {
                if (entry.column == row) {
                    diagonal = isPositive ? std::max(diagonal, std::abs(entry.value)) : entry.value;
                } else if (entry.value != 0) {
                    offsets.push_back(entry.column - row);
                    values.push_back(entry.value);
                }
            }
            product.appendRows(diagonal, offsets, values, copies);
        }
    }
    return product;
}

} // namespace

SparseMatrix galerkinProduct(const Transfer& restriction, const SparseMatrix& a, const Interpolation& p,
                             bool isPositive) {
    const RunFinder stripes = stripeFinderOf(a);
    // The most fine rows that a row of R A P spans. Coarse unknowns lie among those, in the same order.
    const int width = 3 * widestRowOf(restriction) + 2 * kernels::reachOf(a);
    const std::span groups(restriction.groups);
    const std::size_t half = groups.size() / 2;
    auto [product, rest] = sideBySide(
        groups.size() > 400,
        [&] { return productRows(groups.first(half), restriction, a, stripes, width, p, isPositive); },
        [&] { return productRows(groups.subspan(half), restriction, a, stripes, width, p, isPositive); });
    product.append(rest);
    return std::move(product);
}

} // namespace aitken
