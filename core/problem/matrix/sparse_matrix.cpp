#include "core/problem/matrix/sparse_matrix.h"

#include "core/base/invariant.h"
#include "core/problem/matrix/padded_rows.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace aitken {
namespace {

/// A padded row takes about a quarter as long as one that is taken alone. A few rows are not worth a copy.
bool gainsByPadding(const SparseMatrix& a) {
    int alone = 0;
    for (int index = 0; index < a.stripeCount(); ++index)
        if (const Stripe stripe = a.stripe(index);
            stripe.end - stripe.begin < Stripe::fewestRows || sizeOf(stripe.offsets) > Stripe::mostOffsets)
            alone += stripe.end - stripe.begin;
    return alone > std::max(a.size() / 4, 200);
}

} // namespace

SparseMatrix SparseMatrix::fromEntries(int size, std::span<const MatrixEntry> entries) {
    // A counting sort by row keeps the whole build linear in the entries.
    std::vector<int> next(size + 1, 0);
    for (const MatrixEntry& entry : entries) {
        AITKEN_INVARIANT(entry.row >= 0 && entry.row < size && entry.column >= 0 && entry.column < size);
        ++next[entry.row + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector<int> byRow(entries.size());
    for (int k = 0; k < sizeOf(entries); ++k)
        byRow[next[entries[k].row]++] = k;

    SparseMatrix matrix;
    std::vector<int> offsets;
    Vector values;
    auto first = byRow.begin();
    for (int row = 0; row < size; ++row) {
        const auto last = byRow.begin() + next[row];
        std::sort(first, last, [&](int p, int q) {
            return std::pair(entries[p].column, p) < std::pair(entries[q].column, q);
        });
        double diagonal = 0;
        offsets.clear();
        values.clear();
        while (first != last) {
            const int column = entries[*first].column;
            double sum = 0;
            for (; first != last && entries[*first].column == column; ++first)
                sum += entries[*first].value;
            if (column == row) {
                diagonal = sum;
            } else if (sum != 0) {
                offsets.push_back(column - row);
                values.push_back(sum);
            }
        }
        matrix.appendRows(diagonal, offsets, values);
    }
    if (gainsByPadding(matrix))
        matrix.padded_ = std::make_shared<const PaddedRows>(matrix);
    return matrix;
}

SparseMatrix SparseMatrix::fromRows(const std::vector<Vector>& rows) {
    std::vector<MatrixEntry> entries;
    for (int i = 0; i < sizeOf(rows); ++i)
        for (int j = 0; j < sizeOf(rows); ++j)
            if (rows[i][j] != 0)
                entries.push_back({i, j, rows[i][j]});
    return fromEntries(sizeOf(rows), entries);
}

void SparseMatrix::appendRows(double diagonal, std::span<const int> offsets, std::span<const double> values,
                              int copies) {
    AITKEN_INVARIANT(offsets.size() == values.size() && copies > 0 && !padded_);
    entryCount_ += static_cast<long long>(copies) * (sizeOf(offsets) + 1);
    if (stripeCount() > 0) {
        const Stripe last = stripe(stripeCount() - 1);
        if (last.diagonal == diagonal && std::ranges::equal(last.offsets, offsets) &&
            std::ranges::equal(last.values, values)) {
            firstRow_.back() += copies;
            return;
        }
    }
    firstRow_.push_back(size() + copies);
    lower_.push_back(static_cast<int>(std::ranges::count_if(offsets, [](int offset) { return offset < 0; })));
    diagonal_.push_back(diagonal);
    offsets_.insert(offsets_.end(), offsets.begin(), offsets.end());
    values_.insert(values_.end(), values.begin(), values.end());
    firstEntry_.push_back(sizeOf(offsets_));
}

void SparseMatrix::append(const SparseMatrix& later) {
    if (later.size() == 0)
        return;
    const int rowShift = size();
    const long long entries = entryCount_ + later.entryCount_;
    const Stripe first = later.stripe(0); // which alone may lengthen one
    appendRows(first.diagonal, first.offsets, first.values, first.end);
    const int entryShift = sizeOf(offsets_) - sizeOf(first.offsets);
    for (int index = 2; index <= later.stripeCount(); ++index) {
        firstRow_.push_back(rowShift + later.firstRow_[index]);
        firstEntry_.push_back(entryShift + later.firstEntry_[index]);
    }
    lower_.insert(lower_.end(), later.lower_.begin() + 1, later.lower_.end());
    diagonal_.insert(diagonal_.end(), later.diagonal_.begin() + 1, later.diagonal_.end());
    offsets_.insert(offsets_.end(), later.offsets_.begin() + sizeOf(first.offsets), later.offsets_.end());
    values_.insert(values_.end(), later.values_.begin() + sizeOf(first.values), later.values_.end());
    entryCount_ = entries;
}

int SparseMatrix::stripeIndexOf(int row) const {
    return static_cast<int>(std::ranges::upper_bound(firstRow_, row) - firstRow_.begin()) - 1;
}

double SparseMatrix::at(int row, int column) const {
    const Stripe rows = stripeOf(row);
    if (row == column)
        return rows.diagonal;
    const auto found = std::ranges::lower_bound(rows.offsets, column - row);
    return found != rows.offsets.end() && *found == column - row ? rows.values[found - rows.offsets.begin()]
                                                                 : 0;
}

Vector SparseMatrix::diagonal() const {
    Vector result(size());
    forEachRow([&](int i, const Stripe& rows) { result[i] = rows.diagonal; });
    return result;
}

std::vector<MatrixEntry> SparseMatrix::entries() const {
    std::vector<MatrixEntry> result;
    result.reserve(entryCount_);
    forEachRow([&](int i, const Stripe& rows) {
        int k = 0;
        for (; k < rows.lower; ++k)
            result.push_back({i, i + rows.offsets[k], rows.values[k]});
        if (rows.diagonal != 0)
            result.push_back({i, i, rows.diagonal});
        for (; k < sizeOf(rows.offsets); ++k)
            result.push_back({i, i + rows.offsets[k], rows.values[k]});
    });
    return result;
}

bool SparseMatrix::operator==(const SparseMatrix& other) const {
    return firstRow_ == other.firstRow_ && firstEntry_ == other.firstEntry_ && diagonal_ == other.diagonal_ &&
           offsets_ == other.offsets_ && values_ == other.values_;
}

double offDiagonalWeight(const Stripe& stripe) {
    double weight = 0;
    for (const double value : stripe.values)
        weight += std::abs(value);
    return weight;
}

} // namespace aitken
