#pragma once

#include "core/base/run_finder.h"
#include "core/kernels/transfer.h"
#include "core/problem/matrix/sparse_matrix.h"

#include <bit>
#include <utility>

namespace aitken {

using kernels::RowGroup;
using kernels::Transfer;
using kernels::Weight;

/// Adds up sparse rows, without a branch: along a rim none could be foreseen.
class RowSum {
public:
    /// No two columns of one sum may be `width` or more apart.
    explicit RowSum(unsigned width)
        : slots_(std::bit_ceil(width)), mask_(slots_.size() - 1), weights_(width + 1) {}

    void add(int column, double value) {
        Slot& slot = slots_[column & mask_];
        slot.value += value;
        weights_[count_].column = column;
        count_ += std::exchange(slot.isFree, 0);
    }

    /// The sum, in the order of its first terms. It lasts until the next sum is begun.
    std::span<Weight> take() {
        const std::span weights = std::span(weights_).first(std::exchange(count_, 0));
        for (Weight& weight : weights)
            weight.value = std::exchange(slots_[weight.column & mask_], {}).value;
        return weights;
    }

private:
    struct Slot {
        double value = 0;
        int isFree = 1;
    };

    std::vector<Slot> slots_;
    std::size_t mask_;
    std::vector<Weight> weights_;
    std::size_t count_ = 0;
};

/// The matrix P that spreads coarse unknowns over fine ones, while it is built: its rows can be defined in
/// any order, and looked up.
class Interpolation {
public:
    Interpolation(int fineSize, int coarseSize) : groupOf_(fineSize + 1), coarseSize_(coarseSize) {}

    int coarseSize() const { return coarseSize_; }
    const Transfer& transfer() const { return transfer_; }

    /// Defines rows `row`, `row + 2`, …, `count` in all, as one group.
    void define(int row, int count, std::span<const Weight> weights);

    /// Adds `factor` times a row to `sum`. Returns the number of rows of its group from that one on.
    int addRow(int row, double factor, RowSum& sum) const {
        const RowGroup& group = transfer_.groups[groupOf_[placeOf(row)]];
        const int shift = (row - group.row) / 2;
        for (const Weight& weight : transfer_.weightsOf(group))
            sum.add(weight.column + shift, factor * weight.value);
        return group.count - shift;
    }

    /// With the groups in the order of their rows, so that applying it passes through memory once.
    Transfer finish() &&;

private:
    /// The even rows come first, so that a group's lie together.
    std::size_t placeOf(unsigned row) const { return row % 2 * (groupOf_.size() / 2) + row / 2; }

    Transfer transfer_;
    std::vector<int> groupOf_;
    int coarseSize_;
};

RunFinder stripeFinderOf(const SparseMatrix& a);

/// How many of i, i + 2, i + 4, … lie before `end`.
inline int alternateCount(int i, int end) {
    return (end - i + 1) / 2;
}

/// Pᵀ, with its groups in the order of their rows.
Transfer restrictionOf(const Transfer& interpolation, int coarseSize);

/// The coarse matrix R A P. Its cost follows the number of stripes and groups, not of rows. If A
/// `isPositive` definite, rounding does not take that from the diagonal.
SparseMatrix galerkinProduct(const Transfer& restriction, const SparseMatrix& a, const Interpolation& p,
                             bool isPositive);

} // namespace aitken
