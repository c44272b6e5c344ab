#include "core/analysis/elimination/equilibration.h"
#include "core/analysis/elimination/factorisation.h"

#include <Eigen/LU>

#include <memory>

namespace aitken {
namespace {

Eigen::VectorXd solveWith(const Eigen::FullPivLU<Eigen::MatrixXd>& lu, const Eigen::VectorXd& b) {
    return lu.solve(b);
}

/// Small pivots can come from units that no scaling by the largest entries undoes. If X is any matrix and
/// ρ(|I − X A| + δ |X| |A|) < 1, then no change of A's entries by δ of themselves makes it singular.
bool isSurelyInvertible(const Eigen::MatrixXd& a, const Eigen::MatrixXd& inverse) {
    const Eigen::MatrixXd doubt =
        (Eigen::MatrixXd::Identity(a.rows(), a.cols()) - inverse.lazyProduct(a)).cwiseAbs() +
        1e-15 * inverse.cwiseAbs().lazyProduct(a.cwiseAbs());
    // Collatz and Wielandt: ρ < 1 if some positive vector shrinks in every component.
    Eigen::VectorXd v = Eigen::VectorXd::Ones(a.rows());
    for (int step = 0; step < 30; ++step) {
        const Eigen::VectorXd image = doubt.lazyProduct(v);
        if ((image.array() < v.array()).all())
            return true;
        v = image / image.maxCoeff();
    }
    return false;
}

Eigen::MatrixXd denseOf(const Equilibration& scaling, int n) {
    Eigen::MatrixXd scaled = Eigen::MatrixXd::Zero(n, n);
    for (const MatrixEntry& entry : scaling.entries)
        scaled(entry.row, entry.column) = entry.value;
    return scaled;
}

LinearSolver solverWith(const Equilibration& scaling,
                        const std::shared_ptr<Eigen::FullPivLU<Eigen::MatrixXd>>& lu) {
    return unscaled(scaling, [lu](const Vector& b) {
        const Eigen::VectorXd x = solveWith(*lu, Eigen::VectorXd::Map(b.data(), sizeOf(b)));
        return Vector(x.begin(), x.end());
    });
}

} // namespace

LinearSolver factorDense(const SparseMatrix& a) {
    const int n = a.size();
    const Equilibration scaling(a);
    const Eigen::MatrixXd scaled = denseOf(scaling, n);
    const auto lu = std::make_shared<Eigen::FullPivLU<Eigen::MatrixXd>>(scaled);
    lu->setThreshold(1e-14 * n);
    if (!lu->isInvertible()) {
        lu->setThreshold(0);
        Eigen::MatrixXd inverse(n, n);
        for (int j = 0; j < n; ++j)
            inverse.col(j) = solveWith(*lu, Eigen::VectorXd::Unit(n, j));
        if (!isSurelyInvertible(scaled, inverse))
            return {};
    }
    return solverWith(scaling, lu);
}

Vector anySolution(const SparseMatrix& a, const Vector& r) {
    const Equilibration scaling(a);
    const auto lu = std::make_shared<Eigen::FullPivLU<Eigen::MatrixXd>>(denseOf(scaling, a.size()));
    return solverWith(scaling, lu)(r);
}

} // namespace aitken
