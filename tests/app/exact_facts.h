#pragma once

#include "core/base/scalar.h"
#include "core/methods/method.h"
#include "tests/core/run_checks.h"

// Facts of a small system in 100 digits, by other algorithms than the program's.

namespace aitken::test {

using WideRows = std::vector<VectorOf<Wide>>;

/// [A⁻¹ | A⁻¹ b] by Gauss-Jordan elimination, for a matrix that is not singular.
inline WideRows inverseAndSolution(const Equations& equations) {
    const int n = sizeOf(equations);
    WideRows rows(n, VectorOf<Wide>(2 * n + 1));
    for (int i = 0; i < n; ++i) {
        std::copy_n(equations[i].begin(), n, rows[i].begin());
        rows[i][n + i] = 1;
        rows[i].back() = equations[i].back();
    }
    for (int k = 0; k < n; ++k) {
        std::swap(rows[k], *std::ranges::max_element(rows.begin() + k, rows.end(), {}, [&](const auto& row) {
                      return std::abs(static_cast<double>(row[k]));
                  }));
        for (int j = 2 * n; j >= k; --j)
            rows[k][j] /= Wide(rows[k][k]);
        for (int i = 0; i < n; ++i)
            for (int j = 2 * n; j >= k && i != k; --j)
                rows[i][j] -= rows[i][k] * rows[k][j];
    }
    for (auto& row : rows)
        row.erase(row.begin(), row.begin() + n);
    return rows;
}

/// Gelfand's formula ρ = lim ‖Mᵏ‖^(1/k), by squaring 40 times.
inline double radiusOf(WideRows m) {
    const int n = sizeOf(m);
    double logRadius = 0;
    for (int squarings = 0; squarings <= 40; ++squarings) {
        Wide size = 0;
        for (const auto& row : m)
            for (const Wide& entry : row)
                size += abs(entry);
        if (size == 0)
            return 0;
        logRadius += std::ldexp(std::log(static_cast<double>(size)), -squarings);
        WideRows square(n, VectorOf<Wide>(n));
        const Wide scale = Wide(1) / (size * size);
        for (int i = 0; i < n; ++i) {
            for (int j = 0; j < n; ++j) {
                for (int k = 0; k < n; ++k)
                    square[i][j] += m[i][k] * m[k][j];
                square[i][j] *= scale;
            }
        }
        m = square;
    }
    return std::exp(logRadius);
}

/// Of a sweep in natural order.
inline double sweepRadius(const Equations& rows, Splitting splitting, double omega) {
    const int n = sizeOf(rows);
    WideRows columns(n, VectorOf<Wide>(n));
    for (int column = 0; column < n; ++column) {
        VectorOf<Wide>& x = columns[column];
        x[column] = 1;
        const VectorOf<Wide> old = x;
        for (int turn = 0; turn < (splitting == Splitting::Symmetric ? 2 * n : n); ++turn) {
            const int i = turn < n ? turn : 2 * n - 1 - turn;
            Wide sum = 0;
            for (int j = 0; j < n; ++j)
                sum += Wide(rows[i][j]) * (splitting == Splitting::AllAtOnce ? old : x)[j];
            x[i] -= Wide(omega) * sum / Wide(rows[i][i]);
        }
    }
    return radiusOf(columns);
}

/// Of any stationary method, whose own step is taken on trust.
inline double stepRadius(const Equations& rows, const Settings& settings) {
    const auto method = makeMethod<Wide>(makeModel(problemOf(rows)), settings);
    const VectorOf<Wide> zero(rows.size());
    WideRows columns(rows.size(), zero);
    for (int column = 0; column < sizeOf(rows); ++column) {
        VectorOf<Wide> unit = zero;
        unit[column] = 1;
        method->sweep(unit, columns[column], zero);
    }
    return radiusOf(columns);
}

/// ρ(|A⁻¹| |A|), the condition number under the best scaling of rows and columns.
inline double scaledCondition(const Equations& rows, const WideRows& inverse) {
    const int n = sizeOf(rows);
    WideRows product(n, VectorOf<Wide>(n));
    for (int i = 0; i < n; ++i)
        for (int j = 0; j < n; ++j)
            for (int k = 0; k < n; ++k)
                product[i][j] += abs(inverse[i][k] * Wide(rows[k][j]));
    return radiusOf(product);
}

/// Sylvester's criterion, for a symmetric matrix and either sign.
inline bool isDefinite(const Equations& equations) {
    const int n = sizeOf(equations);
    WideRows rows;
    for (const Vector& row : equations)
        rows.push_back(converted<Wide>(row));
    for (int k = 0; k < n; ++k) {
        if (!(rows[k][k] * rows[0][0] > 0))
            return false;
        for (int i = k + 1; i < n; ++i)
            for (int j = n - 1; j >= k; --j)
                rows[i][j] -= rows[i][k] / rows[k][k] * rows[k][j];
    }
    return true;
}

} // namespace aitken::test
