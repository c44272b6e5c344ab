#pragma once

#include "core/base/vector.h"
#include "core/kernels/blocks.h"

#include <span>

namespace aitken::kernels {

struct Weight {
    int column = 0;
    double value = 0;
};

/// Rows of a transfer that repeat one pattern, which moves two fine unknowns for each coarse one.
/// In an interpolation, row `row + 2k` has its weights in columns `column + k`. In a restriction, row
/// `row + k` has them in columns `column + 2k`.
struct RowGroup {
    int row = 0;
    int count = 0;
    int firstWeight = 0;
    int endWeight = 0;
};

/// A rectangular matrix that carries a vector from one level of a multigrid hierarchy to the next.
struct Transfer {
    std::vector<RowGroup> groups; ///< by ascending row, once it is to be applied
    std::vector<Weight> weights;

    std::span<const Weight> weightsOf(const RowGroup& group) const {
        return {weights.data() + group.firstWeight, weights.data() + group.endWeight};
    }
};

/// fine ← fine + P coarse.
void addInterpolated(const Transfer& interpolation, const Vector& coarse, Vector& fine);

/// A restriction R, which is applied to a stretch of the fine vector at a time, so that the whole of that
/// need never be stored.
class Restriction {
public:
    explicit Restriction(Transfer transfer);

    const Transfer& transfer() const { return transfer_; }

    /// The fine rows that `apply` reads: these, and some before them.
    Range windowOf(Range rows) const;
    /// The part of coarse ← R fine that can be done once these fine rows and all before them are known.
    /// `window` holds the rows of `windowOf`.
    void apply(Range rows, const double* window, Vector& coarse) const;

private:
    Range groupsOf(Range rows) const;

    Transfer transfer_;
    /// By group: from the first row that it or a later one reads, to the last that it or an earlier one does.
    std::vector<Range> reads_;
};

} // namespace aitken::kernels
