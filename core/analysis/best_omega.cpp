#include "core/analysis/best_omega.h"

#include "core/analysis/spectrum.h"
#include "core/methods/method.h"

#include <algorithm>
#include <numbers>

namespace aitken {
namespace {

double youngOmega(double mu) {
    return 2 / (1 + std::sqrt((1 - mu) * (1 + mu)));
}

/// ρ(ω) can have several dips, so a coarse scan comes first and a golden-section search after it.
double minimise(const std::function<double(double)>& radiusAt, double step, double tolerance) {
    double best = 1;
    double least = HUGE_VAL;
    for (int k = 1; k * step < 2 - step / 2; ++k) {
        if (const double radius = radiusAt(k * step); radius < least) {
            least = radius;
            best = k * step;
        }
    }
    Interval range{std::max(best - step, 1e-3), std::min(best + step, 2 - 1e-4)};
    const double golden = std::numbers::phi - 1;
    double inner = range.lower + golden * range.length();
    double innerRadius = radiusAt(inner);
    while (range.length() > tolerance) {
        double mirror = range.lower + range.upper - inner;
        if (const double radius = radiusAt(mirror); radius < innerRadius) {
            std::swap(inner, mirror);
            innerRadius = radius;
        }
        (mirror < inner ? range.lower : range.upper) = mirror;
    }
    return innerRadius < least ? inner : best;
}

} // namespace

BestOmega findBestOmega(const Analysis& given, Settings settings, const Cancellation& cancellation) {
    const Analysis& analysis = given.forEigenvalues(cancellation);
    settings.method = relaxedForm(settings.method);
    const auto radiusAt = [&](double omega) {
        settings.omega = omega;
        return findRadius(analysis, settings, cancellation);
    };
    const bool exact = hasExactRadius(analysis, settings, cancellation);
    // A singular matrix leaves an eigenvalue at 1, and by Ostrowski and Reich an indefinite one puts one
    // beyond it, which an estimate can miss.
    const bool cannotConverge = analysis.structure(cancellation).definiteness == Definiteness::Indefinite ||
                                given.isSingular(cancellation);
    const auto at = [&](double omega) {
        return BestOmega{omega, std::max(radiusAt(omega), cannotConverge ? 1.0 : 0.0), !exact};
    };

    const JacobiModes& modes = analysis.jacobiModes(cancellation);
    if (!modes.values.empty() && modes.values.front() < 1) {
        const double mu = modes.values.front();
        const bool isLargePlate = analysis.model().grid && !modes.complete;
        if (splittingOf(settings) == Splitting::AllAtOnce) // centres the eigenvalues on zero
            return at(std::min(2 / (2 - mu - modes.lowest), omegaRange.upper));
        if (splittingOf(settings) == Splitting::Forward &&
            (isLargePlate || analysis.obeysYoung(settings.ordering, cancellation)))
            return at(youngOmega(mu));
        // Young's estimate for SSOR is far too high once there is an insulated edge or a second material.
        if (isLargePlate && settings.ordering == Ordering::Natural && rectangleOmega(analysis.model()))
            return at(2 / (1 + std::sqrt(2 * (1 - mu))));
    }
    return at(exact ? minimise(radiusAt, 0.025, 1e-7) : minimise(radiusAt, 0.1, 1e-3));
}

std::optional<double> rectangleOmega(const Model& model) {
    if (!model.grid)
        return std::nullopt;
    const PlateGrid& grid = *model.grid;
    const auto isInner = [&](int node) {
        const int column = node % grid.columns;
        return column > 0 && column < grid.columns - 1 && node > grid.columns &&
               node < sizeOf(grid.kinds) - grid.columns;
    };
    const bool uniform =
        std::ranges::count(grid.conductivities, grid.conductivities.front()) == sizeOf(grid.conductivities);
    if (!uniform || model.size() != (grid.columns - 2) * (grid.rows - 2) ||
        !std::ranges::all_of(grid.nodeOf, isInner))
        return std::nullopt;
    return youngOmega(
        (std::cos(std::numbers::pi / (grid.columns - 1)) + std::cos(std::numbers::pi / (grid.rows - 1))) / 2);
}

} // namespace aitken
