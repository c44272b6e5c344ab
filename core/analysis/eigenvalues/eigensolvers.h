#pragma once

#include "core/base/vector.h"
#include "core/base/wide.h"

#include <complex>
#include <functional>

// The eigenvalue routines that the analysis is built on. Each gives only values that converged.

namespace aitken {

using Complex = std::complex<double>;

template <class T>
using DenseRows = std::vector<VectorOf<T>>;

/// All of them, in no order; none if the QR iteration fails.
std::vector<Complex> allEigenvalues(const DenseRows<double>& matrix);
std::vector<WideComplex> allEigenvalues(const DenseRows<Wide>& matrix);

/// Ascending.
Vector symmetricEigenvalues(const DenseRows<double>& matrix);

/// The same of a tridiagonal matrix.
Vector tridiagonalEigenvalues(const Vector& diagonal, const Vector& beside);

/// Of B A, for a symmetric A and a positive definite B = G Gᵀ: the ascending eigenvalues, and the rows of
/// QᵀGᵀ, where GᵀA G = Q Λ Qᵀ. None if B is not definite.
std::pair<Vector, DenseRows<double>> diagonalised(const DenseRows<double>& a, const DenseRows<double>& b);

struct Operator {
    int size = 0;
    std::function<Vector(const Vector&)> apply;
};

struct KrylovEffort {
    int wanted = 1;
    int basis = 20; ///< vectors kept
    int restarts = 50;
    double tolerance = 1e-8;
};

/// Those of largest modulus, by Arnoldi's method.
std::vector<Complex> leadingEigenvalues(const Operator& matrix, const KrylovEffort& effort);

using ComplexVector = VectorOf<Complex>;

struct Eigenpair {
    Complex value;
    ComplexVector vector;
};

/// The same with their vectors. Of a repeated eigenvalue it finds the vector that `start` has a part along.
std::vector<Eigenpair> leadingEigenpairs(const Operator& matrix, const Vector& start,
                                         const KrylovEffort& effort);

struct SymmetricModes {
    Vector values; ///< descending
    Vector first;  ///< the eigenvector of the first
};

/// The largest of a symmetric operator, by Lanczos' method.
SymmetricModes leadingSymmetricModes(const Operator& matrix, const KrylovEffort& effort);

} // namespace aitken
