#include "core/analysis/jacobi_modes.h"

#include "core/analysis/eigenvalues/eigensolvers.h"
#include "core/analysis/elimination/factorisation.h"
#include "core/analysis/smoothest_mode.h"
#include "core/kernels/residual.h"
#include "core/methods/method.h"

// Jacobi's matrix I − D⁻¹A is similar to I − S, where S = ±|D|^−½ A |D|^−½ is symmetric with a unit diagonal.

namespace aitken {
namespace {

constexpr int maxDenseSymmetricSize = 600;

Vector timesEach(Vector x, const Vector& factors, double common = 1) {
    for (int i = 0; i < sizeOf(x); ++i)
        x[i] *= factors[i] * common;
    return x;
}

LinearSolver multigridSolver(const Model& model, const Cancellation& cancellation) {
    const std::shared_ptr<const Method<double>> fresh =
        makeMethod<double>(model, {.method = methodRequiring(Requirement::Plate)});
    return [fresh, cancellation](const Vector& b) {
        const auto method = fresh->clone();
        Vector x(b.size());
        Vector next(b.size());
        for (int step = 0; step < 50; ++step) {
            cancellation.check();
            method->sweep(x, next, b);
            x.swap(next);
            if (distance(x, next) <= 1e-8 * norm(x))
                break;
        }
        return x;
    };
}

JacobiModes allModes(const SparseMatrix& a, const Vector& inverseRoots, double sign) {
    DenseRows<double> s(a.size(), Vector(a.size()));
    for (const auto& [i, j, value] : a.entries())
        s[i][j] = i == j ? 0 : sign * value * inverseRoots[i] * inverseRoots[j];
    JacobiModes modes;
    for (const double value : symmetricEigenvalues(s))
        modes.values.push_back(std::abs(value) < 1e-14 ? 0 : -value);
    modes.complete = !modes.values.empty();
    modes.lowest = modes.complete ? modes.values.back() : noValue;
    return modes;
}

/// Roughly the eigenvector of the largest μ; empty unless the matrix is definite.
Vector byInverseIteration(const SparseMatrix& a) {
    const LinearSolver solve = factorIfDefinite(a);
    if (!solve)
        return {};
    const Vector diagonal = a.diagonal();
    Vector x = startVector({.kind = StartKind::Noise, .value = 1}, a.size());
    for (int step = 0; step < 12; ++step) {
        x = solve(timesEach(x, diagonal));
        divide(x, norm(x));
    }
    return std::isfinite(norm(x)) ? x : Vector();
}

/// No square 9-point cell has a μ below −3/5, that of a checkerboard. Otherwise the bound is Gershgorin's.
double lowestPossible(const Model& model) {
    if (model.grid && model.grid->hasSquareCells() && model.grid->cutLinks.empty())
        return -0.6;
    double lowest = 0;
    model.system->a.forEachRow([&](int, const Stripe& row) {
        lowest = std::min(lowest, -offDiagonalWeight(row) / std::abs(row.diagonal));
    });
    return lowest;
}

/// |D| to the power ½ or −½.
Vector powerOfDiagonal(const SparseMatrix& a, double power) {
    Vector roots = a.diagonal();
    for (double& root : roots)
        root = std::pow(std::abs(root), power);
    return roots;
}

/// Solves with A − σD, if S − σI is positive definite.
LinearSolver shiftedSolver(const SparseMatrix& a, double shift) {
    std::vector<MatrixEntry> entries = a.entries();
    for (auto& [i, j, value] : entries)
        value *= i == j ? 1 - shift : 1;
    return factorIfDefinite(SparseMatrix::fromEntries(a.size(), entries));
}

/// The largest σ that was found to leave it so, by bisection.
double shiftBelowSpectrum(const SparseMatrix& a, const Cancellation& cancellation) {
    Interval bracket{0, 1};
    for (int step = 0; step < std::min(maxFactorisationCost / factorisationCost(a), 30.0); ++step) {
        cancellation.check();
        const double middle = (bracket.lower + bracket.upper) / 2;
        (shiftedSolver(a, middle) ? bracket.lower : bracket.upper) = middle;
    }
    return bracket.lower * (1 - 1e-9);
}

/// The largest few μ, and the first one's shape.
JacobiModes smoothModes(const Model& model, double sign, const Cancellation& cancellation) {
    const SparseMatrix& a = model.system->a;
    const bool isHuge = a.size() > 100'000;
    if (isHuge && model.grid) {
        std::optional<SmoothestMode> mode = findSmoothestMode(model, cancellation);
        return mode ? JacobiModes{.values = {1 - mode->value}, .smoothest = std::move(mode->shape)}
                    : JacobiModes();
    }
    LinearSolver solve;
    if (model.grid)
        solve = multigridSolver(model, cancellation);
    else if (factorisationCost(a) <= maxFactorisationCost)
        solve = factorIfDefinite(a);
    if (!solve)
        return {};

    // The μ near 1 are crowded together, but their images 1 / (1 − μ) under S⁻¹ are far apart.
    const Vector roots = powerOfDiagonal(a, 0.5);
    const Operator inverse{a.size(), [&](const Vector& x) {
                               cancellation.check();
                               return timesEach(solve(timesEach(x, roots)), roots, sign);
                           }};
    const KrylovEffort effort = isHuge ? KrylovEffort{1, 6, 20, 1e-3} : KrylovEffort{8, 24, 30, 1e-5};
    SymmetricModes smooth = leadingSymmetricModes(inverse, effort);
    // Those of a long dominant band crowd under a value that is not near 1, and S − σI parts them.
    double shift = 0;
    if (!model.grid && (smooth.values.empty() || (isHuge && smooth.values.front() < 100))) {
        shift = shiftBelowSpectrum(a, cancellation);
        solve = shiftedSolver(a, shift);
        smooth = solve ? leadingSymmetricModes(inverse, effort) : SymmetricModes();
    }
    if (smooth.values.empty())
        return {};
    JacobiModes modes{.smoothest = timesEach(smooth.first, powerOfDiagonal(a, -0.5))};
    for (const double value : smooth.values)
        modes.values.push_back(1 - shift - 1 / value);
    return modes;
}

} // namespace

JacobiModes findJacobiModes(const Model& model, const Cancellation& cancellation) {
    const SparseMatrix& a = model.system->a;
    const double sign = a.stripe(0).diagonal < 0 ? -1 : 1;
    if (a.size() <= maxDenseSymmetricSize) {
        JacobiModes modes = allModes(a, powerOfDiagonal(a, -0.5), sign);
        modes.smoothest = byInverseIteration(a);
        return modes;
    }
    JacobiModes modes = smoothModes(model, sign, cancellation);
    if (modes.values.empty())
        return modes;
    if (model.grid && model.grid->stencil == Stencil::FivePoint) { // they come in pairs ±μ
        modes.lowest = -modes.values.front();
        return modes;
    }
    const Vector inverseRoots = powerOfDiagonal(a, -0.5);
    const Operator direct{a.size(), [&](const Vector& x) {
                              cancellation.check();
                              return timesEach(multiply(a, timesEach(x, inverseRoots)), inverseRoots, sign);
                          }};
    // Lanczos' value lies inside the spectrum, and a bound that misses an eigenvalue makes Chebyshev and the
    // best weight diverge. So it is moved out by its tolerance, but no further than an eigenvalue can be.
    const double tolerance = model.grid ? 1e-2 : 2e-3;
    const SymmetricModes rough = leadingSymmetricModes(direct, {1, 12, 100, tolerance});
    modes.lowest = lowestPossible(model);
    if (!rough.values.empty())
        modes.lowest = std::max(modes.lowest, 1 - rough.values.front() * (1 + 2 * tolerance));
    return modes;
}

} // namespace aitken
