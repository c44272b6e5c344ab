#include "core/analysis/eigenvalues/eigensolvers.h"

#include <Spectra/GenEigsSolver.h>
#include <Spectra/SymEigsSolver.h>

namespace aitken {
namespace {

struct SpectraOperator {
    using Scalar = double;
    const Operator& matrix;

    Eigen::Index rows() const { return matrix.size; }
    void perform_op(const double* in, double* out) const {
        std::ranges::copy(matrix.apply(Vector(in, in + matrix.size)), out);
    }
};

} // namespace

std::vector<Complex> leadingEigenvalues(const Operator& matrix, const KrylovEffort& effort) {
    SpectraOperator wrapped{matrix};
    Spectra::GenEigsSolver<SpectraOperator> solver(wrapped, effort.wanted, effort.basis);
    try {
        solver.init();
        solver.compute(Spectra::SortRule::LargestMagn, effort.restarts, effort.tolerance);
    } catch (const std::runtime_error&) { // its inner QR iteration failed
        return {};
    }
    // If only some converged, a larger one than these may be among the rest.
    if (solver.info() != Spectra::CompInfo::Successful)
        return {};
    const Eigen::VectorXcd values = solver.eigenvalues();
    return values.allFinite() ? std::vector<Complex>(values.begin(), values.end()) : std::vector<Complex>();
}

std::vector<Eigenpair> leadingEigenpairs(const Operator& matrix, const Vector& start,
                                         const KrylovEffort& effort) {
    SpectraOperator wrapped{matrix};
    Spectra::GenEigsSolver<SpectraOperator> solver(wrapped, effort.wanted, effort.basis);
    try {
        solver.init(start.data());
        solver.compute(Spectra::SortRule::LargestMagn, effort.restarts, effort.tolerance);
    } catch (const std::runtime_error&) {
        return {};
    }
    if (solver.info() != Spectra::CompInfo::Successful)
        return {};
    const Eigen::VectorXcd values = solver.eigenvalues();
    const Eigen::MatrixXcd vectors = solver.eigenvectors();
    std::vector<Eigenpair> pairs(values.size());
    for (int k = 0; k < values.size(); ++k)
        pairs[k] = {values[k], {vectors.col(k).begin(), vectors.col(k).end()}};
    return pairs;
}

SymmetricModes leadingSymmetricModes(const Operator& matrix, const KrylovEffort& effort) {
    SpectraOperator wrapped{matrix};
    Spectra::SymEigsSolver<SpectraOperator> solver(wrapped, effort.wanted, effort.basis);
    try {
        solver.init();
        solver.compute(Spectra::SortRule::LargestAlge, effort.restarts, effort.tolerance);
    } catch (const std::runtime_error&) {
        return {};
    }
    if (solver.info() != Spectra::CompInfo::Successful)
        return {};
    const Eigen::VectorXd values = solver.eigenvalues();
    const Eigen::MatrixXd first = solver.eigenvectors(1);
    return {{values.begin(), values.end()}, {first.data(), first.data() + first.size()}};
}

} // namespace aitken
