#include "core/analysis/elimination/direct_solution.h"
#include "core/kernels/residual.h"
#include "core/problem/problem.h"

#include <Eigen/SparseCholesky>
#include <Eigen/SparseLU>

namespace aitken {
namespace {

using Sparse = Eigen::SparseMatrix<double>;

Sparse toEigen(const SparseMatrix& a) {
    std::vector<Eigen::Triplet<double>> triplets;
    for (const MatrixEntry& entry : a.entries())
        triplets.emplace_back(entry.row, entry.column, entry.value);
    Sparse matrix(a.size(), a.size());
    matrix.setFromTriplets(triplets.begin(), triplets.end());
    return matrix;
}

template <class Factors>
Vector solveWith(const Factors& factors, const Vector& b) {
    const Eigen::VectorXd x = factors.solve(Eigen::VectorXd::Map(b.data(), sizeOf(b)));
    return {x.begin(), x.end()};
}

} // namespace

bool isCheapToFactor(const SparseMatrix& a) {
    // Elimination within the band costs the sum of the squares of the rows' reaches.
    double cost = 0;
    a.forEachRow([&](int, const Stripe& row) {
        const double reach = row.offsets.empty() ? 0 : std::max(-row.offsets.front(), row.offsets.back());
        cost += reach * reach + 1e4;
    });
    return cost < 1e10;
}

std::optional<Vector> solveSparse(const LinearSystem& system) {
    const Eigen::SparseLU<Sparse> lu(toEigen(system.a));
    if (lu.info() != Eigen::Success)
        return std::nullopt;
    // Rounding can hide a zero pivot, but a singular matrix cannot give a known vector back.
    const Vector known = startVector({.kind = StartKind::Noise, .value = 1}, system.size());
    if (!(distance(solveWith(lu, multiply(system.a, known)), known) < 1e-3 * norm(known)))
        return std::nullopt;
    Vector x = solveWith(lu, system.b);
    addScaled(x, 1.0, solveWith(lu, residual(system.a, x, system.b)));
    return x;
}

LinearSolver factorIfDefinite(const SparseMatrix& a) {
    auto factors = std::make_shared<const Eigen::SimplicialLDLT<Sparse>>(toEigen(a));
    if (factors->info() != Eigen::Success)
        return {};
    // By Sylvester's law the pivots have the signs of the eigenvalues.
    const Eigen::VectorXd pivots = factors->vectorD();
    if (!(pivots.minCoeff() > 0 || pivots.maxCoeff() < 0))
        return {};
    return [factors](const Vector& b) { return solveWith(*factors, b); };
}

} // namespace aitken
