#include "core/analysis/elimination/equilibration.h"
#include "core/analysis/elimination/factorisation.h"
#include "core/problem/matrix/structure.h"

#include <Eigen/SparseCholesky>
#include <Eigen/SparseLU>

#include <memory>
#include <random>

namespace aitken {
namespace {

using Sparse = Eigen::SparseMatrix<double>;

Sparse toEigen(int size, const std::vector<MatrixEntry>& entries) {
    std::vector<Eigen::Triplet<double>> triplets;
    triplets.reserve(entries.size());
    for (const MatrixEntry& entry : entries)
        triplets.emplace_back(entry.row, entry.column, entry.value);
    Sparse matrix(size, size);
    matrix.setFromTriplets(triplets.begin(), triplets.end());
    return matrix;
}

template <class Factors>
Vector solveWith(const Factors& factors, const Vector& b) {
    const Eigen::VectorXd x = factors.solve(Eigen::VectorXd::Map(b.data(), sizeOf(b)));
    return {x.begin(), x.end()};
}

/// Oettli and Prager: if |A v| ≤ δ |A| |v| in every row, then a change of each entry by δ of itself at most
/// makes v a null vector.
bool isNullVector(const std::vector<MatrixEntry>& entries, const Vector& v) {
    Vector product(v.size());
    Vector terms(v.size());
    for (const auto& [row, column, value] : entries) {
        product[row] += value * v[column];
        terms[row] += std::abs(value * v[column]);
    }
    return std::ranges::equal(product, terms,
                              [](double sum, double size) { return std::abs(sum) <= 1e-12 * size; });
}

/// Rounding can hide a zero pivot, but inverse iteration then finds a null vector at once. A matrix that only
/// has a large inverse gives none.
bool hasNullVector(const Eigen::SparseLU<Sparse>& lu, const std::vector<MatrixEntry>& entries) {
    std::mt19937 engine(1);
    Vector v(lu.rows());
    for (double& value : v)
        value = static_cast<double>(engine()) / std::mt19937::max() - 0.25;
    for (int step = 0; step < 3; ++step) {
        v = solveWith(lu, v);
        const double largest =
            std::abs(std::ranges::max(v, {}, [](double value) { return std::abs(value); }));
        if (!(largest > 0 && std::isfinite(largest)))
            return false;
        Vector cleaned = v; // where the null vector has zeros, v has noise
        for (int i = 0; i < sizeOf(v); ++i) {
            v[i] /= largest;
            cleaned[i] = std::abs(v[i]) < 1e-11 ? 0 : v[i];
        }
        if (isNullVector(entries, v) || isNullVector(entries, cleaned))
            return true;
    }
    return false;
}

SparseFactors definiteFactors(const Sparse& matrix) {
    auto factors = std::make_shared<const Eigen::SimplicialLDLT<Sparse>>(matrix);
    if (factors->info() != Eigen::Success)
        return {};
    // By Sylvester's law the pivots have the signs of the eigenvalues.
    const Eigen::VectorXd pivots = factors->vectorD();
    if (!(pivots.minCoeff() > 0 || pivots.maxCoeff() < 0))
        return {};
    return {[factors](const Vector& b) { return solveWith(*factors, b); },
            static_cast<double>(2 * factors->matrixL().nestedExpression().nonZeros() + matrix.rows())};
}

} // namespace

double factorisationCost(const SparseMatrix& a) {
    // Elimination within the band costs the sum of the squares of the rows' reaches.
    double cost = 0;
    a.forEachRow([&](int, const Stripe& row) {
        const double reach = row.offsets.empty() ? 0 : std::max(-row.offsets.front(), row.offsets.back());
        cost += reach * reach + 1e4;
    });
    return cost;
}

LinearSolver factorSparse(const SparseMatrix& a) {
    const Equilibration scaling(a);
    const auto lu = std::make_shared<const Eigen::SparseLU<Sparse>>(toEigen(a.size(), scaling.entries));
    if (lu->info() != Eigen::Success || hasNullVector(*lu, scaling.entries))
        return {};
    return unscaled(scaling, [lu](const Vector& b) { return solveWith(*lu, b); });
}

LinearSolver factorIfDefinite(const SparseMatrix& a) {
    return definiteFactors(toEigen(a.size(), a.entries())).solve;
}

SparseFactors factorShifted(const SparseMatrix& a, double shift) {
    std::vector<MatrixEntry> entries = a.entries();
    for (int i = 0; i < a.size(); ++i)
        entries.push_back({i, i, -shift});
    const Sparse matrix = toEigen(a.size(), entries);
    if (const SparseFactors definite = isSymmetric(a) ? definiteFactors(matrix) : SparseFactors();
        definite.solve)
        return definite;
    const auto lu = std::make_shared<const Eigen::SparseLU<Sparse>>(matrix);
    if (lu->info() != Eigen::Success)
        return {};
    return {[lu](const Vector& b) { return solveWith(*lu, b); },
            static_cast<double>(lu->nnzL() + lu->nnzU())};
}

/// Counts the multiplications of Cholesky's method on the pattern of A + Aᵀ, by its elimination tree.
bool fillsInTooMuch(const SparseMatrix& a) {
    constexpr double most = 3 * maxFactorisationCost;
    if (factorisationCost(a) < most)
        return false;
    const Sparse sizes = toEigen(a.size(), a.entries()).cwiseAbs();
    const Sparse pattern = sizes + Sparse(sizes.transpose());
    Eigen::PermutationMatrix<Eigen::Dynamic, Eigen::Dynamic, int> order;
    Eigen::AMDOrdering<int>()(pattern, order);
    const Sparse ordered = order.transpose() * pattern * order;
    std::vector<int> parent(a.size(), -1);
    std::vector<int> seenFrom(a.size(), -1);
    std::vector<int> heights(a.size()); // of the columns of L
    double cost = 0;
    for (int row = 0; row < a.size() && cost <= most; ++row)
        for (Sparse::InnerIterator entry(ordered, row); entry; ++entry)
            for (int column = entry.index(); column < row && seenFrom[column] != row;
                 column = parent[column]) {
                parent[column] = parent[column] < 0 ? row : parent[column];
                seenFrom[column] = row;
                cost += 2 * heights[column]++ + 1;
            }
    return cost > most;
}

} // namespace aitken
