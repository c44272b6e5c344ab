#include "core/analysis/matrix_norms.h"

#include "core/analysis/elimination/factorisation.h"
#include "core/analysis/requirements.h"
#include "core/analysis/spectrum.h"
#include "core/kernels/chosen_norm.h"
#include "core/methods/method.h"

namespace aitken {
namespace {

DenseRows<double> columnsOf(const DenseRows<double>& rows) {
    DenseRows<double> columns = rows;
    for (int i = 0; i < sizeOf(rows); ++i)
        for (int j = 0; j < sizeOf(rows); ++j)
            columns[j][i] = rows[i][j];
    return columns;
}

double largestSum(const DenseRows<double>& rows) {
    return unsquaredNorm(VectorNorm::Max, [&](auto take) {
        for (const Vector& row : rows)
            take(norm(row, VectorNorm::One));
    });
}

double inducedNorm(DenseRows<double> rows, VectorNorm kind) {
    const double size = largestSum(kind == VectorNorm::One ? columnsOf(rows) : rows);
    if (kind != VectorNorm::Two || size == 0 || !std::isfinite(size))
        return size;
    // The root of the largest eigenvalue of B Bᵀ, with B scaled so that its squares stay in range.
    for (Vector& row : rows)
        divide(row, size);
    DenseRows<double> products = rows;
    for (int i = 0; i < sizeOf(rows); ++i)
        for (int j = 0; j <= i; ++j)
            products[i][j] = products[j][i] = dot(rows[i], rows[j]);
    const Vector squares = symmetricEigenvalues(products);
    return squares.empty() ? noValue : size * std::sqrt(squares.back());
}

double conditionOf(const SparseMatrix& a, VectorNorm kind) {
    const LinearSolver solver = factorDense(a);
    if (!solver)
        return HUGE_VAL;
    DenseRows<double> rows(a.size(), Vector(a.size()));
    DenseRows<double> inverseColumns = rows;
    for (const MatrixEntry& entry : a.entries())
        rows[entry.row][entry.column] = entry.value;
    for (int j = 0; j < a.size(); ++j) {
        inverseColumns[j][j] = 1;
        inverseColumns[j] = solver(inverseColumns[j]);
    }
    return inducedNorm(std::move(rows), kind) * inducedNorm(columnsOf(inverseColumns), kind);
}

} // namespace

MatrixNorms measureMatrices(const Analysis& analysis, const Settings& settings) {
    if (analysis.size() > maxDenseFactorSize)
        return {};
    const SparseMatrix& a = analysis.system().a;
    MatrixNorms norms{conditionOf(a, settings.vectorNorm)};
    if (infoOf(settings.method).isStationary() && !findUnmetRequirement(analysis, stepSettings(settings), {}))
        norms.iterationNorm =
            inducedNorm(iterationMatrix<double>(analysis.model(), settings), settings.vectorNorm);
    return norms;
}

double sweepsAtMost(double iterationNorm, double firstChange, double tolerance) {
    if (!(iterationNorm < 1 - 1e-12))
        return noValue;
    const double firstBound = firstChange / (1 - iterationNorm);
    if (firstBound <= tolerance)
        return 0;
    return std::max(1.0, std::ceil((std::log(tolerance) - std::log(firstBound)) / std::log(iterationNorm)));
}

} // namespace aitken
