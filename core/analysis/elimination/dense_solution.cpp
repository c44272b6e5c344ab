#include "core/analysis/elimination/direct_solution.h"
#include "core/base/scalar.h"

#include <Eigen/LU>

namespace aitken {
namespace {

/// A power of two near 1 / size, so that scaling rounds nothing.
double balancingFactor(double size) {
    return size > 0 ? std::ldexp(1.0, -std::max(std::ilogb(size), -1000)) : 1;
}

Eigen::VectorXd solveWith(const Eigen::FullPivLU<Eigen::MatrixXd>& lu, const Eigen::VectorXd& b) {
    return lu.solve(b);
}

/// Small pivots can come from units that no scaling by the largest entries undoes. If X is any matrix and
/// ρ(|I − X A| + δ |X| |A|) < 1, then no change of A's entries by δ of themselves makes it singular.
bool isSurelyInvertible(const Eigen::MatrixXd& a, const Eigen::MatrixXd& inverse) {
    const Eigen::MatrixXd doubt =
        (Eigen::MatrixXd::Identity(a.rows(), a.cols()) - inverse.lazyProduct(a)).cwiseAbs() +
        1e-13 * inverse.cwiseAbs().lazyProduct(a.cwiseAbs());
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

/// LU with full pivoting in double, then `passes` of refinement with the residual taken in T.
template <class T>
std::optional<VectorOf<T>> solveAndRefine(const LinearSystem& system, int passes) {
    const int n = system.size();
    const std::vector<MatrixEntry> entries = system.a.entries();
    Eigen::MatrixXd a = Eigen::MatrixXd::Zero(n, n);
    for (const MatrixEntry& entry : entries)
        a(entry.row, entry.column) = entry.value;

    // The rank must not depend on the units of the equations or of the unknowns.
    Vector rowScale(n);
    Vector columnScale(n);
    for (int i = 0; i < n; ++i)
        a.row(i) *= rowScale[i] = balancingFactor(a.row(i).cwiseAbs().maxCoeff());
    for (int j = 0; j < n; ++j)
        a.col(j) *= columnScale[j] = balancingFactor(a.col(j).cwiseAbs().maxCoeff());
    Eigen::FullPivLU<Eigen::MatrixXd> lu(a);
    if (!lu.isInvertible()) {
        lu.setThreshold(0);
        Eigen::MatrixXd inverse(n, n);
        for (int j = 0; j < n; ++j)
            inverse.col(j) = solveWith(lu, Eigen::VectorXd::Unit(n, j));
        if (!isSurelyInvertible(a, inverse))
            return std::nullopt;
    }

    VectorOf<T> x(n, T(0));
    Eigen::VectorXd scaled(n);
    for (int pass = 0; pass <= passes; ++pass) {
        VectorOf<T> residual = converted<T>(system.b);
        for (const MatrixEntry& entry : entries)
            residual[entry.row] -= T(entry.value) * x[entry.column];
        for (int i = 0; i < n; ++i)
            scaled[i] = static_cast<double>(residual[i]) * rowScale[i];
        const Eigen::VectorXd correction = solveWith(lu, scaled);
        for (int i = 0; i < n; ++i)
            x[i] += T(correction[i] * columnScale[i]);
    }
    return x;
}

} // namespace

std::optional<Vector> solveDense(const LinearSystem& system) {
    const auto x = solveAndRefine<long double>(system, 3);
    return x ? std::optional(converted<double>(*x)) : std::nullopt;
}

std::optional<VectorOf<Wide>> solveDenseWide(const LinearSystem& system) {
    // Each pass gains 16 digits, less those of the condition number.
    return solveAndRefine<Wide>(system, 40);
}

} // namespace aitken
