#include "core/analysis/modes.h"

#include "core/kernels/residual.h"
#include "core/methods/relaxer.h"

namespace aitken {
namespace {

constexpr int maxDenseModeSize = 260;

Complex bilinear(const ComplexVector& l, const auto& v) {
    Complex sum;
    for (int i = 0; i < sizeOf(l); ++i)
        sum += l[i] * v[i];
    return sum;
}

ComplexVector normalised(ComplexVector v) {
    const auto length = normOver<double>([&](auto take) {
        for (const Complex& value : v)
            take(std::abs(value));
    });
    for (Complex& value : v)
        value /= length;
    return v;
}

/// The first error, with a trace of everything else in case it lacks a mode.
Vector startFrom(Vector error) {
    if (const double size = norm(error); size > 0)
        divide(error, size);
    addScaled(error, 1e-9, startVector({.kind = StartKind::Noise, .value = 1}, sizeOf(error)));
    return error;
}

/// False if the eigenvalue is defective: its left and right eigenvectors are then at right angles.
bool addMode(Complex eigenvalue, const ComplexVector& right, const ComplexVector& left, ErrorModes& found) {
    ErrorMode mode{eigenvalue, normalised(right), normalised(left)};
    const Complex overlap = bilinear(mode.dual, mode.shape);
    if (!(std::abs(overlap) > 1e-6)) {
        found.limit = ErrorModes::Limit::TooFewEigenvectors;
        return false;
    }
    for (Complex& value : mode.dual)
        value /= overlap;
    mode.sensitivity = 1 / std::abs(overlap);
    found.modes.push_back(std::move(mode));
    return true;
}

/// Whether it is neither zero, nor the second of a complex pair, nor one of those found.
bool isNew(Complex eigenvalue, const ErrorModes& found) {
    return std::abs(eigenvalue) > 0 && std::ranges::none_of(found.modes, [&](const ErrorMode& mode) {
               return std::min(std::abs(mode.eigenvalue - eigenvalue),
                               std::abs(std::conj(mode.eigenvalue) - eigenvalue)) <=
                      1e-7 * std::abs(eigenvalue);
           });
}

/// Three steps of v ← (M − λ I)⁻¹ v, by Gaussian elimination with the shift a hair away from λ.
ComplexVector inverseIteration(const DenseRows<double>& m, Complex eigenvalue, ComplexVector v) {
    const int n = sizeOf(m);
    DenseRows<Complex> lu;
    for (int i = 0; i < n; ++i) {
        lu.emplace_back(m[i].begin(), m[i].end());
        lu[i][i] -= eigenvalue * (1 + 1e-10);
    }
    std::vector<int> pivots(n);
    for (int k = 0; k < n; ++k) {
        const auto pivot = std::ranges::max_element(
            lu.begin() + k, lu.end(), {}, [&](const ComplexVector& row) { return std::abs(row[k]); });
        pivots[k] = static_cast<int>(pivot - lu.begin());
        std::swap(lu[k], *pivot);
        for (int i = k + 1; i < n; ++i) {
            lu[i][k] /= lu[k][k];
            for (int j = k + 1; j < n; ++j)
                lu[i][j] -= lu[i][k] * lu[k][j];
        }
    }
    for (int step = 0; step < 3; ++step) {
        for (int k = 0; k < n; ++k)
            std::swap(v[k], v[pivots[k]]);
        for (int i = 0; i < n; ++i)
            for (int j = 0; j < i; ++j)
                v[i] -= lu[i][j] * v[j];
        for (int i = n - 1; i >= 0; --i) {
            for (int j = i + 1; j < n; ++j)
                v[i] -= lu[i][j] * v[j];
            v[i] /= lu[i][i];
        }
        v = normalised(std::move(v));
    }
    return v;
}

ErrorModes denseModes(const Analysis& analysis, const Settings& settings, const Vector& start,
                      const Cancellation& cancellation) {
    const DenseRows<double> m = iterationMatrix<double>(analysis.model(), settings);
    DenseRows<double> transposed = m;
    for (int i = 0; i < sizeOf(m); ++i)
        for (int j = 0; j < sizeOf(m); ++j)
            transposed[i][j] = m[j][i];
    const Spectrum spectrum = findSpectrum(analysis, settings, cancellation);
    ErrorModes found{.limit = spectrum.eigenvalues.empty() ? ErrorModes::Limit::NotFound
                                                           : ErrorModes::Limit::None};
    for (const Eigenvalue& eigenvalue : spectrum.eigenvalues) {
        cancellation.check();
        if (sizeOf(found.modes) == maxModeCount || !isNew(eigenvalue.value, found))
            continue;
        const ComplexVector right = inverseIteration(m, eigenvalue.value, {start.begin(), start.end()});
        ComplexVector left = right;
        for (int i = 0; i < sizeOf(left); ++i)
            left[i] = std::conj(left[i]) + 1e-9 * start[i];
        if (!addMode(eigenvalue.value, right, inverseIteration(transposed, eigenvalue.value, left), found))
            break;
    }
    // A nilpotent M that is not zero has fewer eigenvectors than unknowns.
    if (spectrum.radius == 0 && std::ranges::any_of(m, [](const Vector& row) { return norm(row) > 0; }))
        found.limit = ErrorModes::Limit::TooFewEigenvectors;
    return found;
}

/// M = I − B⁻¹A, so Mᵀ y = y − Aᵀ B⁻ᵀ y, and B⁻ᵀ y is a sweep of Aᵀ from zero in the opposite direction.
std::function<void(Vector&)> transposedSweep(const Model& model, const Settings& settings) {
    std::vector<MatrixEntry> entries = model.system->a.entries();
    for (MatrixEntry& entry : entries)
        std::swap(entry.row, entry.column);
    const Model flipped{std::make_shared<const LinearSystem>(LinearSystem{
                            SparseMatrix::fromEntries(model.size(), entries), Vector(model.size())}),
                        model.grid};
    const Relaxer<double> relaxer({flipped, effectiveOmega(settings), settings.ordering});
    return [=, splitting = splittingOf(settings), zero = Vector(model.size()), z = Vector(model.size()),
            image = Vector()](Vector& y) mutable {
        if (splitting == Splitting::AllAtOnce)
            relaxer.atOnce(zero, z, y);
        if (splitting == Splitting::Symmetric)
            relaxer.inTurn(Direction::Forward, zero, z, y);
        if (splitting != Splitting::AllAtOnce)
            relaxer.inTurn(Direction::Backward, splitting == Splitting::Symmetric ? z : zero, z, y);
        multiply(flipped.system->a, z, image);
        addScaled(y, -1.0, image);
    };
}

/// Eigenvalues that are crowded near 1 lie far apart in a power of M. An odd one keeps a ± pair apart too.
ErrorModes krylovModes(const Analysis& analysis, const Settings& settings, const Vector& start,
                       const Cancellation& cancellation) {
    const double radius = findRadius(analysis, settings, cancellation);
    const int sweeps =
        radius < 1 ? 1 + 2 * static_cast<int>(std::min(std::log(0.8) / std::log(radius) / 2, 1000.0)) : 1;
    const std::shared_ptr<Method<double>> method = makeMethod<double>(analysis.model(), settings);
    const std::function<void(Vector&)> sweep = [&, zero = Vector(start.size()),
                                                next = Vector(start.size())](Vector& x) mutable {
        method->sweep(x, next, zero);
        x.swap(next);
    };
    const auto pairsOf = [&](const std::function<void(Vector&)>& step, const Vector& first, int wanted) {
        const auto power = [&](Vector x) {
            for (int k = 0; k < sweeps; ++k) {
                cancellation.check();
                step(x);
            }
            return x;
        };
        return leadingEigenpairs({sizeOf(first), power}, first, {wanted, 24, 20, 1e-9});
    };
    const std::vector<Eigenpair> rights = pairsOf(sweep, start, maxModeCount + 2);
    Vector mixture(start.size());
    for (const Eigenpair& right : rights)
        for (int i = 0; i < sizeOf(mixture); ++i)
            mixture[i] += right.vector[i].real() + right.vector[i].imag() / 2;
    const std::vector<Eigenpair> lefts =
        rights.empty() ? rights
                       : pairsOf(transposedSweep(analysis.model(), settings), mixture, maxModeCount + 4);

    ErrorModes found;
    for (const Eigenpair& right : rights) {
        const auto overlap = [&](const Eigenpair& left) {
            return std::abs(left.value - right.value) <= 1e-6 * std::abs(right.value)
                       ? std::abs(bilinear(left.vector, right.vector))
                       : -1;
        };
        const auto left = std::ranges::max_element(lefts, {}, overlap);
        if (left == lefts.end() || overlap(*left) < 0 || sizeOf(found.modes) == maxModeCount)
            break;
        // The eigenvalue of one sweep is lᵀM v / lᵀv.
        Vector real;
        Vector imaginary;
        for (const Complex& value : right.vector) {
            real.push_back(value.real());
            imaginary.push_back(value.imag());
        }
        sweep(real);
        sweep(imaginary);
        const Complex eigenvalue =
            (bilinear(left->vector, real) + Complex(0, 1) * bilinear(left->vector, imaginary)) /
            bilinear(left->vector, right.vector);
        if (isNew(eigenvalue, found) && !addMode(eigenvalue, right.vector, left->vector, found))
            break;
    }
    if (found.modes.empty() && found.limit == ErrorModes::Limit::None)
        found.limit = ErrorModes::Limit::NotFound;
    return found;
}

} // namespace

Vector ErrorMode::realShape() const {
    const Complex largest = std::ranges::max(shape, {}, [](Complex entry) { return std::norm(entry); });
    Vector values(shape.size());
    std::ranges::transform(shape, values.begin(), [&](Complex entry) { return (entry / largest).real(); });
    return values;
}

double ErrorMode::sizeIn(const Vector& error) const {
    return std::abs(bilinear(dual, error));
}

ErrorModes findModes(const Analysis& analysis, const Settings& settings, const Vector& firstError,
                     const Cancellation& cancellation) {
    if (analysis.size() > maxModeSize)
        return {.limit = ErrorModes::Limit::TooLarge};
    if (analysis.size() > maxDenseModeSize && !isPointwise(settings)) // whose transposed sweep is not known
        return {.limit = ErrorModes::Limit::NotFound};
    return (analysis.size() <= maxDenseModeSize ? denseModes : krylovModes)(
        analysis, settings, startFrom(firstError), cancellation);
}

} // namespace aitken
