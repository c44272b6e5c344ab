#pragma once

#include "core/problem/matrix/sparse_matrix.h"

#include <array>

namespace aitken {

/// A second copy of a matrix whose rows share no stencils, laid out for the kernels. A loop over rows of
/// varying length ends where the processor does not expect it to, and each such surprise costs more than a
/// row. So neighbouring rows are padded with zeros to one width, and interleaved in groups that fill a
/// register: the sliced ELLPACK format.
struct PaddedRows {
    explicit PaddedRows(const SparseMatrix& a);

    static constexpr int groupSize = 4;
    /// After a triangle's last, since the kernels prefetch so far ahead.
    static constexpr int spareEllColumns = 64;

    enum Side { Lower, Upper };

    /// One entry from each row of a group. Padding has the row's own column.
    struct EllColumn {
        std::array<double, groupSize> values{};
        std::array<int, groupSize> columns{};
    };

    struct Triangle {
        /// The diagonal next to the main one, whole, so that a sweep can pass a new value on in a register.
        Vector adjacent;
        /// The entries beyond it. A group's furthest come first, since a sweep finds the nearest values last.
        std::vector<EllColumn> ellColumns;
    };

    /// Consecutive groups that have the same number of ELL columns.
    struct Slice {
        int begin = 0; ///< both are rows
        int end = 0;
        std::array<int, 2> widths{}; ///< by Side
        bool hasCoupledRows = false; ///< whether the last two ELL columns may join rows of one group
        std::array<std::size_t, 2> firstEllColumns{};
    };

    int size() const { return sizeOf(diagonal); }
    int sliceIndexOf(int row) const;

    Vector diagonal;
    std::array<Triangle, 2> triangles; ///< by Side
    std::vector<Slice> slices;
};

} // namespace aitken
