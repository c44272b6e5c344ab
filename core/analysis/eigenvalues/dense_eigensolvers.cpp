#include "core/analysis/eigenvalues/eigensolvers.h"
#include "core/base/scalar.h"

#include <Eigen/Eigenvalues>

#include <utility>

// What Eigen's QR iteration asks of a scalar.
template <>
struct std::numeric_limits<aitken::Wide> : std::numeric_limits<double> {
    static aitken::Wide epsilon() { return 2 * aitken::unitRoundoff<aitken::Wide>; }
};

namespace aitken {
namespace {

template <class T>
using Dense = Eigen::Matrix<T, Eigen::Dynamic, Eigen::Dynamic>;

template <class T>
Dense<T> toEigen(const DenseRows<T>& rows) {
    Dense<T> matrix(sizeOf(rows), sizeOf(rows));
    for (int i = 0; i < sizeOf(rows); ++i)
        for (int j = 0; j < sizeOf(rows); ++j)
            matrix(i, j) = rows[i][j];
    return matrix;
}

/// Parlett and Reinsch's similarity by powers of two, which brings each row and its column to one size.
/// Without it the small eigenvalues of a graded matrix drown in the rounding of the large entries.
void balance(Dense<double>& matrix) {
    for (int pass = 0; pass < 20; ++pass) {
        bool changed = false;
        for (int i = 0; i < matrix.rows(); ++i) {
            // The diagonal is left out of the sums, since taking it off would lose a tiny entry.
            const double diagonal = std::exchange(matrix(i, i), 0);
            const double row = matrix.row(i).lpNorm<1>();
            const double column = matrix.col(i).lpNorm<1>();
            matrix(i, i) = diagonal;
            if (!(row > 0 && column > 0))
                continue;
            const int shift = (std::ilogb(row) - std::ilogb(column)) / 2;
            changed = changed || shift != 0;
            matrix.row(i) *= std::ldexp(1.0, -shift);
            matrix.col(i) *= std::ldexp(1.0, shift);
        }
        if (!changed)
            return;
    }
}

/// Reads them off the real Schur form, whose diagonal has a 2×2 block for each complex pair.
template <class Result, class T>
std::vector<Result> schurEigenvalues(const Dense<T>& matrix) {
    Eigen::RealSchur<Dense<T>> schur(matrix.rows());
    schur.setMaxIterations(300 * matrix.rows()).compute(matrix, false);
    std::vector<Result> values;
    const Dense<T>& t = schur.matrixT();
    for (int i = 0; schur.info() == Eigen::Success && i < t.rows(); ++i) {
        if (i + 1 == t.rows() || t(i + 1, i) == 0) {
            values.push_back({t(i, i), 0});
            continue;
        }
        const T half = (t(i, i) - t(i + 1, i + 1)) / 2;
        const T imaginary = sqrt(abs(half * half + t(i + 1, i) * t(i, i + 1)));
        values.push_back({t(i, i) - half, imaginary});
        values.push_back({t(i, i) - half, -imaginary});
        ++i;
    }
    return values;
}

} // namespace

std::vector<Complex> allEigenvalues(const DenseRows<double>& matrix) {
    Dense<double> dense = toEigen(matrix);
    if (!dense.allFinite())
        return {};
    balance(dense);
    return schurEigenvalues<Complex>(dense);
}

std::vector<WideComplex> allEigenvalues(const DenseRows<Wide>& matrix) {
    return schurEigenvalues<WideComplex>(toEigen(matrix));
}

Vector symmetricEigenvalues(const DenseRows<double>& matrix) {
    const Eigen::SelfAdjointEigenSolver<Dense<double>> solver(toEigen(matrix), Eigen::EigenvaluesOnly);
    if (solver.info() != Eigen::Success)
        return {};
    return {solver.eigenvalues().begin(), solver.eigenvalues().end()};
}

Vector tridiagonalEigenvalues(const Vector& diagonal, const Vector& beside) {
    using Column = Eigen::Map<const Eigen::VectorXd>;
    Eigen::SelfAdjointEigenSolver<Dense<double>> solver;
    solver.computeFromTridiagonal(Column(diagonal.data(), sizeOf(diagonal)),
                                  Column(beside.data(), sizeOf(beside)), Eigen::EigenvaluesOnly);
    if (solver.info() != Eigen::Success)
        return {};
    return {solver.eigenvalues().begin(), solver.eigenvalues().end()};
}

std::pair<Vector, DenseRows<double>> diagonalised(const DenseRows<double>& a, const DenseRows<double>& b) {
    const Eigen::LLT<Dense<double>> cholesky(toEigen(b));
    const Dense<double> g = cholesky.matrixL();
    const Eigen::SelfAdjointEigenSolver<Dense<double>> solver(
        Dense<double>(g.transpose() * (toEigen(a) * g)));
    if (cholesky.info() != Eigen::Success || solver.info() != Eigen::Success)
        return {};
    const Dense<double> columns = g * solver.eigenvectors();
    DenseRows<double> rows;
    for (const auto& column : columns.colwise())
        rows.emplace_back(column.begin(), column.end());
    return {Vector(solver.eigenvalues().begin(), solver.eigenvalues().end()), rows};
}

} // namespace aitken
