#include "core/run/preparation.h"

#include "core/base/input_error.h"
#include "core/base/number_text.h"
#include "core/extrapolation/accelerator.h"
#include "core/extrapolation/known.h"
#include "core/kernels/vector_algebra.h"

#include <algorithm>
#include <cmath>

namespace aitken {
namespace {

constexpr double maxWorkingBytes = 8e9;

WideComplex power(const WideComplex& base, int exponent) {
    const auto times = [](const WideComplex& a, const WideComplex& b) {
        return WideComplex{a.real * b.real - a.imaginary * b.imaginary,
                           a.real * b.imaginary + a.imaginary * b.real};
    };
    if (exponent == 1)
        return base;
    const WideComplex even = power(times(base, base), exponent / 2);
    return exponent % 2 == 0 ? even : times(even, base);
}

std::vector<WideComplex> eigenvaluesToRemove(const Iteration& iteration, const Settings& settings,
                                             const Cancellation& cancellation) {
    std::vector<WideComplex> values = iteration.eigenvalues(settings, cancellation);
    for (WideComplex& value : values)
        value = power(value, settings.stride.value_or(1));
    if (sizeOf(values) < std::min(settings.order, iteration.size()))
        throw InputError(Message::tr("Deflation of order %1 needs that many eigenvalues, and only %2 could "
                                     "be found here. Lower the order, or use Aitken.")
                             .arg(settings.order, values.size()));
    for (int k = 0; k < std::min(settings.order, sizeOf(values)); ++k)
        if (abs(values[k].real - 1) + abs(values[k].imaginary) < 1e-14)
            throw InputError(
                Message::tr("Deflation cannot remove an eigenvalue of 1: the matrix is singular."));
    return values;
}

Interval chebyshevBounds(const Iteration& iteration, const Settings& settings,
                         const Cancellation& cancellation) {
    const Interval bounds = settings.chebyshevBounds ? *settings.chebyshevBounds
                                                     : iteration.eigenvalueBounds(settings, cancellation);
    if (bounds.lower <= bounds.upper && bounds.upper < 1)
        return bounds;
    const Message message = settings.chebyshevBounds
                                ? Message::tr("Chebyshev needs bounds on the eigenvalues with lower ≤ upper "
                                              "< 1, and these are %1 and %2.")
                                : Message::tr("Chebyshev needs bounds on the eigenvalues with lower ≤ upper "
                                              "< 1, and these are %1 and %2. Anderson needs no bounds.");
    throw InputError(message.arg(roundedText(bounds.lower), roundedText(bounds.upper)));
}

} // namespace

void checkOmega(const Settings& settings) {
    const bool hasNoLimit = settings.method == MethodKind::Richardson;
    if (hasNoLimit && !(settings.omega > 0 && std::isfinite(settings.omega)))
        throw InputError(Message::tr("ω is %1, but must be above 0.").arg(exactText(settings.omega)));
    if (!hasNoLimit && !(settings.omega > 0 && settings.omega <= 2))
        throw InputError(
            Message::tr("ω is %1, but must be above 0 and at most 2.").arg(exactText(settings.omega)));
}

void checkSuited(ProblemKind kind, const Settings& settings) {
    if (const auto objection = objectionTo(kind, settings))
        throw InputError(*objection);
}

void checkSettings(const Settings& settings, int unknowns) {
    checkOmega(settings);
    if (!std::isfinite(settings.shift))
        throw InputError(Message::tr("The shift must be a number."));
    if (!(settings.tolerance >= 0) || settings.skip < 0)
        throw InputError(Message::tr("The tolerance and the sweeps to skip cannot be negative."));
    if (settings.stride && (*settings.stride < 1 || *settings.stride > sweepLimit))
        throw InputError(Message::tr("The stride must be from 1 to %1.").arg(sweepLimit));
    const AcceleratorInfo& accelerator = infoOf(settings.acceleration);
    if (accelerator.maxOrder > 0 && (settings.order < 0 || settings.order > accelerator.maxOrder))
        throw InputError(Message::tr("The order is %1, but %2 takes 0 to %3.")
                             .arg(settings.order, accelerator.label.text(), accelerator.maxOrder));
    if (accelerator.maxOrder > 0 &&
        4.0 * sizeof(double) * unknowns * std::min(settings.order, unknowns) > maxWorkingBytes)
        throw InputError(
            Message::tr("Order %1 would need more than 8 GB on %2 unknowns. Choose a lower order.")
                .arg(settings.order, unknowns));
    if (settings.precision != Precision::Double && infoOf(settings.method).doubleOnly)
        throw InputError(
            Message::tr("%1 runs in double precision only.").arg(infoOf(settings.method).label.text()));
    if (settings.precision == Precision::HundredDigits && unknowns > maxHundredDigitSize)
        throw InputError(
            Message::tr(
                "100 digits are for up to %1 unknowns, and this problem has %2. Choose double precision.")
                .arg(maxHundredDigitSize, unknowns));
}

void checkStart(const Iteration& iteration, const Vector& start, Precision precision) {
    const double largest = rangeOf(precision).upper;
    if (std::sqrt(dot(start, start)) < largest) // which is quicker to see
        return;
    const auto bad =
        std::ranges::find_if_not(start, [&](double value) { return std::abs(value) <= largest; });
    if (bad == start.end())
        return;
    const Message message = std::isfinite(*bad)
                                ? Message::tr("The start of %1 is too large for single precision, which ends "
                                              "near 3×10³⁸. Choose double precision, or a smaller start.")
                                : Message::tr("The start holds no number for %1. Give it one.");
    throw InputError(message.arg(iteration.nameOf(static_cast<int>(bad - start.begin()))));
}

int automaticStride(const Iteration& iteration, const Settings& settings, const Cancellation& cancellation) {
    const double radius = iteration.roughRadius(settings, cancellation);
    if (!(radius > 0.5 && radius < 1 - 1e-12))
        return 1;
    constexpr double longest = 100'000;
    if (const double wanted = std::min(std::log(0.9) / std::log(radius), longest); wanted >= 1.5)
        return 2 * static_cast<int>(std::lround(wanted / 2));
    const bool isQuickToTell = iteration.size() <= 120 || splittingOf(settings) == Splitting::AllAtOnce;
    return isQuickToTell && iteration.diagnose(settings, cancellation).obstacle == Obstacle::PlusMinusPair
               ? 2
               : 1;
}

AcceleratorSetup prepareAccelerator(const Iteration& iteration, const Settings& settings, const Vector& start,
                                    const Cancellation& cancellation) {
    AcceleratorSetup setup{settings, start, iteration.sweepCost() / iteration.size()};
    const AcceleratorInfo& info = infoOf(settings.acceleration);
    if (info.needs == Knowledge::KnownSequences)
        checkKnown(settings.known, setup.firstIndex = iteration.firstIndex());
    if (info.needs == Knowledge::Eigenvalues)
        setup.eigenvalues = eigenvaluesToRemove(iteration, settings, cancellation);
    if (info.needs == Knowledge::Bounds)
        setup.bounds = chebyshevBounds(iteration, settings, cancellation);
    return setup;
}

} // namespace aitken
