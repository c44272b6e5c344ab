#include "core/run/preparation.h"

#include "core/base/input_error.h"
#include "core/base/number_text.h"
#include "core/extrapolation/accelerator.h"
#include "core/kernels/residual.h"
#include "core/problem/matrix/structure.h"

namespace aitken {
namespace {

constexpr double maxWorkingBytes = 8e9;

std::string labelOf(auto value) {
    return named(value).label.text();
}

void checkSettings(const Settings& settings, int unknowns) {
    checkOmega(settings);
    if (!(settings.tolerance >= 0) || settings.skip < 0)
        throw InputError("The tolerance and the sweeps to skip cannot be negative.");
    const AcceleratorInfo& accelerator = infoOf(settings.acceleration);
    if (accelerator.maxOrder > 0 && (settings.order < 0 || settings.order > accelerator.maxOrder))
        throw InputError("The order is " + std::to_string(settings.order) + ", but " +
                         labelOf(settings.acceleration) + " takes 0 to " +
                         std::to_string(accelerator.maxOrder) + ".");
    if (accelerator.maxOrder > 0 &&
        4.0 * sizeof(double) * unknowns * std::min(settings.order, unknowns) > maxWorkingBytes)
        throw InputError("Order " + std::to_string(settings.order) + " would need more than 8 GB on " +
                         std::to_string(unknowns) + " unknowns. Choose a lower order.");
    if (settings.precision != Precision::Double && infoOf(settings.method).doubleOnly)
        throw InputError(labelOf(settings.method) + " runs in double precision only.");
    if (settings.precision == Precision::HundredDigits && unknowns > maxHundredDigitSize)
        throw InputError("100 digits are for up to " + std::to_string(maxHundredDigitSize) +
                         " unknowns, and this problem has " + std::to_string(unknowns) +
                         ". Choose double precision.");
}

void checkRange(const LinearSystem& system, const Vector& start, Precision precision) {
    const double first = precision == Precision::Single ? residualNorm(system, converted<float>(start))
                                                        : residualNorm(system, start);
    if (!std::isfinite(first))
        throw InputError("The numbers are too large: A x₀ overflows before the first sweep. Scale the "
                         "equations or the start down.");
}

std::vector<WideComplex> eigenvaluesToRemove(const Analysis& analysis, const Settings& settings,
                                             const Cancellation& cancellation) {
    std::vector<WideComplex> values;
    if (settings.precision == Precision::HundredDigits) {
        values = findWideEigenvalues(analysis.model(), settings);
    } else {
        for (const Eigenvalue& eigenvalue : findSpectrum(analysis, settings, cancellation).eigenvalues)
            values.push_back({eigenvalue.value.real(), eigenvalue.value.imag()});
    }
    if (sizeOf(values) < std::min(settings.order, analysis.size()))
        throw InputError("Deflation of order " + std::to_string(settings.order) +
                         " needs that many eigenvalues, and only " + std::to_string(values.size()) +
                         " could be found here. Lower the order, or use Aitken.");
    for (int k = 0; k < std::min(settings.order, sizeOf(values)); ++k)
        if (abs(values[k].real - 1) + abs(values[k].imaginary) < 1e-14)
            throw InputError("Deflation cannot remove an eigenvalue of 1: the matrix is singular.");
    return values;
}

Interval estimatedBounds(const Analysis& analysis, const Settings& settings,
                         const Cancellation& cancellation) {
    const Spectrum spectrum = findSpectrum(analysis, settings, cancellation);
    Interval bounds{HUGE_VAL, -HUGE_VAL};
    for (const Eigenvalue& eigenvalue : spectrum.eigenvalues)
        bounds = {std::min(bounds.lower, eigenvalue.value.real()),
                  std::max(bounds.upper, eigenvalue.value.real())};
    if (spectrum.complete)
        return bounds;
    if (spectrum.eigenvalues.empty())
        bounds = {0, spectrum.radius};
    // The unseen eigenvalues of SSOR on a symmetric matrix are positive. Jacobi's lowest is among those seen.
    const bool symmetric = analysis.structure(cancellation).symmetric();
    if (symmetric && settings.method == MethodKind::Jacobi && !spectrum.eigenvalues.empty())
        return bounds;
    bounds.lower = symmetric && settings.method == MethodKind::Ssor ? 0 : -spectrum.radius;
    return bounds;
}

Interval chebyshevBounds(const Analysis& analysis, const Settings& settings,
                         const Cancellation& cancellation) {
    const Interval bounds = settings.chebyshevBounds ? *settings.chebyshevBounds
                                                     : estimatedBounds(analysis, settings, cancellation);
    if (!(bounds.lower <= bounds.upper && bounds.upper < 1))
        throw InputError("Chebyshev needs bounds on the eigenvalues with lower ≤ upper < 1, and these are " +
                         roundedText(bounds.lower) + " and " + roundedText(bounds.upper) +
                         (settings.chebyshevBounds ? "." : ". Anderson and GMRES need no bounds."));
    return bounds;
}

} // namespace

Settings effective(Settings settings) {
    settings.omega = effectiveOmega(settings);
    if (!infoOf(settings.method).stationary ||
        (infoOf(settings.acceleration).maxOrder > 0 && settings.order == 0))
        settings.acceleration = Acceleration::None;
    return settings;
}

Settings withMethod(Settings settings, MethodKind method) {
    if (method == MethodKind::Jacobi && settings.method != method)
        settings.omega = 1;
    settings.method = method;
    return settings;
}

Settings withOmega(Settings settings, double omega) {
    if (!infoOf(settings.method).usesOmega)
        settings.method = MethodKind::Sor;
    settings.omega = omega;
    return settings;
}

Settings withAcceleration(Settings settings, Acceleration acceleration) {
    settings.acceleration = acceleration;
    if (const int most = infoOf(acceleration).maxOrder; most > 0)
        settings.order = std::clamp(settings.order, 1, most);
    return settings;
}

std::string describeUnmetRequirement(const Analysis& analysis, MethodKind method, Reason reason) {
    if (reason == Reason::NeedsPlate)
        return labelOf(method) +
               " needs a plate: it works on ever coarser copies of the grid, and a matrix has none.";
    if (reason == Reason::NeedsDefinite)
        return labelOf(method) + " needs a symmetric definite matrix, of either sign, and this one is not " +
               (isSymmetric(analysis.system().a) ? "definite." : "symmetric.");
    const int row = firstZeroOnDiagonal(analysis.system().a).value_or(0);
    return "Row " + std::to_string(row + 1) + " has a zero on the diagonal, and " + labelOf(method) +
           " divides by it. Reorder the equations, or change the entry.";
}

void checkOmega(const Settings& settings) {
    if (!(settings.omega > 0 && settings.omega <= 2))
        throw InputError("ω is " + exactText(settings.omega) + ", but must be above 0 and at most 2.");
}

AcceleratorSetup prepare(const Analysis& analysis, const Settings& settings, const Vector& start,
                         const Cancellation& cancellation) {
    AcceleratorSetup setup{analysis.model(), effective(settings), start};
    checkSettings(setup.settings, analysis.size());
    if (const auto unmet = findUnmetRequirement(analysis, settings.method, cancellation))
        throw InputError(describeUnmetRequirement(analysis, settings.method, *unmet));
    checkRange(analysis.system(), start, settings.precision);
    const Knowledge needs = infoOf(setup.settings.acceleration).needs;
    if (needs == Knowledge::Eigenvalues)
        setup.eigenvalues = eigenvaluesToRemove(analysis, setup.settings, cancellation);
    if (needs == Knowledge::Bounds)
        setup.bounds = chebyshevBounds(analysis, setup.settings, cancellation);
    return setup;
}

} // namespace aitken
