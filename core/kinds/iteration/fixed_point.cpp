#include "core/kinds/iteration/fixed_point.h"

#include "core/kernels/chosen_norm.h"
#include "core/kinds/iteration/typed_sweep.h"
#include "core/methods/small_lu.h"

#include <utility>

namespace aitken {
namespace {

template <class T>
double largestOf(const VectorOf<T>& x) {
    return norm(x, VectorNorm::Max);
}

/// A point on Newton's way.
template <class T>
struct Probe {
    VectorOf<T> x;
    VectorOf<T> residual;
    Vector rounding;
    double merit; ///< bounds the true residual, so that one which rounds to zero gains nothing by it
    double doubt = HUGE_VAL; ///< bounds the distance to the fixed point

    Probe(const FixedPointMap& map, VectorOf<T> point)
        : x(std::move(point)), residual(residualOf(map, x)), rounding(roundingOf(map, x)),
          merit(largestOf(residual) + largestOf(rounding)) {}
    bool isLostInRounding() const {
        return largestOf(residual) <= 100 * largestOf(rounding) && std::isfinite(merit);
    }
};

/// Sets the probe's doubt, and gives Newton's correction. At a root of multiplicity m the distance is m times
/// that.
template <class T>
VectorOf<T> correctionAt(const FixedPointMap& map, Probe<T>& probe) {
    constexpr double highestMultiplicity = 10;
    std::vector<VectorOf<T>> rows = jacobianOf(map, probe.x);
    for (int i = 0; i < map.size(); ++i)
        rows[i][i] -= 1;
    const SmallLu<T> elimination(std::move(rows));
    VectorOf<T> correction = elimination.solve(probe.residual);
    double doubt = highestMultiplicity * largestOf(correction);
    for (int i = 0; i < map.size(); ++i) {
        VectorOf<T> rounding(map.size());
        rounding[i] = probe.rounding[i];
        doubt += largestOf(elimination.solve(rounding));
    }
    probe.doubt = probe.merit == 0 ? 0 : std::isnan(doubt) ? HUGE_VAL : doubt;
    return correction;
}

/// The last point that it gets to, with the least doubt that is known to hold for it.
template <class T>
Probe<T> newton(const FixedPointMap& map, VectorOf<T> guess, double reach, double wanted) {
    Probe<T> probe(map, std::move(guess));
    double lastLength = HUGE_VAL;
    double inherited = HUGE_VAL;
    // Corrections that do not shrink are running off to infinity, which is costly to follow in 100 digits.
    for (int step = 0, growing = 0; std::isfinite(probe.merit); ++step) {
        const VectorOf<T> correction = correctionAt(map, probe);
        probe.doubt = std::min(probe.doubt, inherited);
        const double length = largestOf(correction);
        const double ratio = length / std::exchange(lastLength, length);
        growing = ratio > 0.95 ? growing + 1 : 0;
        if (step == 100 || (growing > 4 && std::is_same_v<T, Wide>) || !std::isfinite(length) ||
            probe.doubt <= std::max(wanted * largestOf(probe.x), 1e-40 * wanted * reach))
            break;
        // At a multiple root the corrections are a geometric series, and Aitken's formula sums it. Just short
        // of a whole step is for a g that has no value at the point itself.
        Vector factors{1, 0.999};
        if (Interval{0.45, 0.95}.contains(ratio))
            factors.insert(factors.begin(), std::round(1 / (1 - ratio)));
        for (int halvings = 1; halvings < 20 && !probe.isLostInRounding(); ++halvings)
            factors.push_back(std::ldexp(1, -halvings));
        const bool hasMoved = std::ranges::any_of(factors, [&](double factor) {
            VectorOf<T> x = probe.x;
            addScaled(x, T(-factor), correction);
            Probe<T> next(map, std::move(x));
            if (!(next.merit < probe.merit))
                return false;
            // Only near the root is the doubt a bound, and there the step can have added no more than its
            // length.
            inherited = probe.doubt < 1e-12 * reach ? probe.doubt + factor * length : HUGE_VAL;
            probe = std::move(next);
            return true;
        });
        if (!hasMoved)
            break;
    }
    return probe;
}

/// Where g′ − I is singular, a residual that rounding hides is a root only if a short way off it shows again.
bool isIsolatedWithin(const FixedPointMap& map, const Probe<Wide>& probe, double radius) {
    for (int i = 0; i < map.size(); ++i) {
        VectorOf<Wide> x = probe.x;
        x[i] += radius;
        if (const Probe<Wide> beside(map, x); beside.isLostInRounding() && beside.rounding[i] > 0)
            return false;
    }
    return probe.isLostInRounding();
}

FixedPoint tidied(VectorOf<Wide> x, double doubt) {
    std::ranges::replace_if(
        x, [&](const Wide& value) { return abs(value) <= doubt; }, 0);
    return {std::move(x), doubt};
}

template <class T>
bool isFound(const Probe<T>& probe, double reach, double wanted) {
    const double size = largestOf(probe.x);
    const double scale = size <= probe.doubt ? 1e-10 * reach : size;
    return probe.doubt <= wanted * scale && probe.merit <= 10 * wanted * scale;
}

bool areClose(const DenseRows<double>& a, const DenseRows<double>& b, double tolerance) {
    return std::ranges::equal(a, b, [&](const Vector& one, const Vector& other) {
        return distance(one, other) <= tolerance * (1 + norm(one)) && std::isfinite(norm(one));
    });
}

/// Off every axis and diagonal, on which a formula such as the secant's may have no value.
template <class T>
VectorOf<T> displaced(VectorOf<T> x, double by) {
    for (int i = 0; i < sizeOf(x); ++i)
        x[i] += by * (1 + 0.37 * i);
    return x;
}

} // namespace

FixedPointSearch findFixedPoint(const FixedPointMap& map, const Vector& guess, double reach, bool mayWiden) {
    const Probe<double> rough = newton(map, guess, reach, 1e-15);
    if (isFound(rough, reach, 1e-11))
        return {tidied(converted<Wide>(rough.x), rough.doubt)};
    // Where g′ is 1, zero is only crept up to. It is the commonest such point, and often exact.
    if (const Probe<double> zero(map, Vector(map.size()));
        zero.merit == 0 && largestOf(rough.x) <= std::min(rough.doubt, 1e-4 * reach))
        return {FixedPoint{VectorOf<Wide>(map.size()), 0}};
    if (!mayWiden || !(rough.isLostInRounding() || rough.doubt <= 1e-6 * reach ||
                       rough.merit <= 1e-9 * largestOf(rough.x)))
        return {};
    const Probe<Wide> fine = newton(map, converted<Wide>(rough.x), reach, 1e-20);
    if (isFound(fine, reach, 1e-11))
        return {tidied(fine.x, fine.doubt), true};
    const double radius = 1e-12 * (largestOf(fine.x) > 1e-12 * reach ? largestOf(fine.x) : reach);
    return {isIsolatedWithin(map, fine, radius) ? std::optional(tidied(fine.x, radius)) : std::nullopt, true};
}

FixedPoint polished(const FixedPointMap& map, const FixedPoint& point) {
    const double size = largestOf(point.x);
    const Probe<Wide> probe = newton(map, point.x, size > 0 ? size : 1, 1e-98);
    return probe.doubt < point.doubt ? tidied(probe.x, probe.doubt) : point;
}

DenseRows<double> jacobianAt(const FixedPointMap& map, const FixedPoint& point, double reach) {
    const Vector x = converted<double>(point.x);
    const double size = largestOf(x) > 0 ? largestOf(x) : reach;
    // It is noise if it jumps with the last digits of x.
    DenseRows<double> there =
        std::isfinite(largestOf(residualOf(map, x))) ? jacobianOf(map, x) : DenseRows<double>();
    if (areClose(there, jacobianOf(map, displaced(x, 1e-14 * size)), 1e-9))
        return there;
    const auto beside = [&](double side) {
        DenseRows<double> rows;
        for (const VectorOf<Wide>& row : jacobianOf(map, displaced(point.x, side * 1e-10 * size)))
            rows.push_back(converted<double>(row));
        return rows;
    };
    DenseRows<double> rows = beside(1);
    const DenseRows<double> opposite = beside(-1);
    if (!areClose(rows, opposite, 1e-6)) // at a corner, or at the edge of the domain
        return areClose(there, rows, 1e-4) || areClose(there, opposite, 1e-4) ? there : DenseRows<double>();
    for (int i = 0; i < map.size(); ++i)
        std::ranges::transform(rows[i], opposite[i], rows[i].begin(),
                               [](double a, double b) { return std::abs(a + b) < 1e-12 ? 0 : (a + b) / 2; });
    return rows;
}

} // namespace aitken
