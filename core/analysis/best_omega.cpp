#include "core/analysis/best_omega.h"

#include "core/analysis/diagnosis.h"
#include "core/base/side_by_side.h"
#include "core/methods/method.h"

#include <algorithm>
#include <numbers>

namespace aitken {
namespace {

double youngOmega(double mu) {
    return 2 / (1 + std::sqrt((1 - mu) * (1 + mu)));
}

struct Trial {
    double omega = 1;
    double radius = HUGE_VAL;
};

/// Halves the range around the best trial, to a tolerance that is a fraction of the range. That takes two
/// trials a round, which the golden section does not, but they can be made at once.
Trial narrow(const std::function<double(double)>& radiusAt, Trial best, Interval range, double tolerance,
             bool isShared) {
    const auto halfwayTo = [&](double end) {
        return [&, omega = (best.omega + end) / 2] { return Trial{omega, radiusAt(omega)}; };
    };
    for (const double shortest = tolerance * range.length(); range.length() > shortest;) {
        const auto [below, above] = sideBySide(isShared, halfwayTo(range.lower), halfwayTo(range.upper));
        const Trial next = std::ranges::min({best, below, above}, {}, &Trial::radius);
        range = next.omega < best.omega   ? Interval{range.lower, best.omega}
                : next.omega > best.omega ? Interval{best.omega, range.upper}
                                          : Interval{below.omega, above.omega};
        best = next;
    }
    return best;
}

/// ρ(ω) can have several dips, so a coarse scan comes first. Kahan's bound is ρ ≥ |1 − ω|.
double minimise(const std::function<double(double)>& radiusAt, bool isExact, bool obeysKahan) {
    const double step = isExact ? 0.025 : 0.1;
    Trial best;
    // Two are tried at a time. Trial sweeps are costly, and end once ρ runs away.
    bool runsAway = false;
    const double reach = obeysKahan ? radiusAt(1) + step / 2 : HUGE_VAL;
    for (int k = 1; k * step < 2 - step / 2 && !runsAway; k += 2) {
        const auto trialAt = [&](int place) {
            return place * step < 2 - step / 2 && !(std::abs(1 - place * step) > reach)
                       ? Trial{place * step, radiusAt(place * step)}
                       : Trial{0, HUGE_VAL};
        };
        const auto [one, next] = sideBySide(
            true, [&] { return trialAt(k); }, [&] { return trialAt(k + 1); });
        for (const Trial& trial : {one, next}) {
            best = runsAway ? best : std::ranges::min(best, trial, {}, &Trial::radius);
            runsAway = runsAway || (!isExact && trial.omega > 0.95 && trial.radius > 2);
        }
    }
    // Nor can they follow a smaller ω, with which an error takes too long to show its trend.
    if (!isExact && (best.omega == step || !(best.radius < 1)))
        return best.omega;
    Interval range{std::max(best.omega - step, step / 4), std::min(best.omega + step, 2 - 1e-4)};
    // Near 0 the eigenvalues are 1 − ω ν for those ν of D⁻¹A. If all Re ν > 0 a small enough ω converges,
    // and it may have to be very small.
    if (!(best.radius < 1) || best.omega == step) {
        for (int k = 1; k <= 13; ++k) {
            const double omega = step * std::pow(0.25, k);
            if (const double radius = radiusAt(omega); radius < std::min(best.radius, 1 - 1e-12)) {
                best = {omega, radius};
                range = {omega / 4, omega * 4};
            } else if (best.radius < 1) {
                break;
            }
        }
    }
    // An estimate of a small ρ is too rough to place ω more finely, and a finer ω would save no sweep.
    const double tolerance = isExact ? 2e-6 : best.radius < 0.8 ? 4e-2 : 5e-3;
    return narrow(radiusAt, best, range, tolerance, true).omega;
}

/// Rayleigh's quotient of the smoothest mode v: vᵀ(M − A)v / vᵀM v, where M joins the nodes of one row.
double radiusOfLineJacobi(const Analysis& plate, const Cancellation& cancellation) {
    const Vector& v = plate.jacobiModes(cancellation).smoothest;
    if (v.empty())
        return noValue;
    const PlateGrid& grid = *plate.model().grid;
    std::array<double, 2> sums{}; // between rows, and within them
    for (const auto& [i, j, value] : plate.system().a.entries())
        sums[grid.nodeOf[i] / grid.columns == grid.nodeOf[j] / grid.columns ? 1 : 0] += v[i] * value * v[j];
    return -sums[0] / sums[1];
}

/// The ω that Young's theory gives, where it holds or nearly so.
std::optional<double> omegaByTheory(const Analysis& given, const Settings& settings,
                                    const Cancellation& cancellation) {
    if (settings.method == MethodKind::Richardson &&
        given.structure(cancellation).definiteness == Definiteness::Definite)
        if (const auto [least, greatest] = given.extremes(Preconditioner::None, cancellation); least > 0)
            return 2 / (least + greatest);
    if (given.model().grid && !settings.block && settings.method == MethodKind::Sor &&
        !hasExactRadius(given, settings, cancellation))
        if (const double mu = radiusOfLineJacobi(given, cancellation);
            mu < 1) // rows are consistently ordered blocks
            return youngOmega(mu);
    if (!isPointwise(settings))
        return std::nullopt;
    const Analysis& analysis = given.forEigenvalues(cancellation);
    const JacobiModes& modes = analysis.jacobiModes(cancellation);
    if (modes.values.empty() || !(modes.values.front() < 1))
        return std::nullopt;
    const double mu = modes.values.front();
    const bool isLargePlate = analysis.model().grid && !modes.complete;
    if (splittingOf(settings) == Splitting::AllAtOnce) // centres the eigenvalues on zero
        return std::min(2 / (2 - mu - modes.lowest), omegaRange.upper);
    if (splittingOf(settings) == Splitting::Forward &&
        (isLargePlate || analysis.obeysYoung(settings.ordering, cancellation)))
        return youngOmega(mu);
    // Young's estimate for SSOR is far too high once there is an insulated edge or a second material.
    if (isLargePlate && settings.ordering != Ordering::RedBlack && rectangleOmega(analysis.model()))
        return 2 / (1 + std::sqrt(2 * (1 - mu)));
    return std::nullopt;
}

BestOmega searchForBestOmega(const Analysis& analysis, Settings settings, const Cancellation& cancellation) {
    const bool isExact = hasExactRadius(analysis, settings, cancellation);
    const bool isRuledOut = cannotConverge(analysis, settings, cancellation);
    // The search may have gone by rough radii. The one reported is that which the verdict gives at this ω.
    const auto at = [&](double omega) {
        settings.omega = omega;
        const Diagnosis diagnosis = diagnose(analysis, settings, cancellation);
        const Spectrum& spectrum = diagnosis.spectrum;
        return BestOmega{omega, std::max(spectrum.radius, isRuledOut ? 1.0 : 0.0),
                         diagnosis.verdict == Verdict::Converges && !isRuledOut,
                         !isExact || spectrum.radiusIsEstimate, isRuledOut};
    };
    if (const auto omega = omegaByTheory(analysis, settings, cancellation))
        return at(*omega);
    const auto radiusAt = [&](double omega) {
        Settings tried = settings;
        tried.omega = omega;
        return findRadius(analysis, tried, cancellation);
    };
    const double unit = omegaUnit(&analysis, settings);
    const BestOmega found = at(unit * minimise([&](double omega) { return radiusAt(unit * omega); }, isExact,
                                               settings.method == MethodKind::Sor));
    const bool wasMisled =
        !isExact && found.radius - radiusAt(found.omega) > 0.5 * std::abs(1 - found.radius);
    return wasMisled ? std::ranges::min(found, at(unit), {}, &BestOmega::radius) : found;
}

} // namespace

double omegaUnit(const Analysis* analysis, const Settings& settings) {
    if (analysis == nullptr || settings.method != MethodKind::Richardson)
        return 1;
    double largest = 0;
    for (int index = 0; index < analysis->system().a.stripeCount(); ++index)
        largest = std::max(largest, std::abs(analysis->system().a.stripe(index).diagonal));
    const double wanted = largest > 1e-300 ? 1 / largest : 1;
    const double power = std::pow(10, std::floor(std::log10(wanted)));
    return power * std::ceil(2 * wanted / power - 1e-9) / 2;
}

Settings familyOf(Settings settings) {
    settings.method = relaxedForm(settings.method);
    settings.omega = 1;
    return stepSettings(settings);
}

BestOmega findBestOmega(const Analysis& analysis, const Settings& settings,
                        const Cancellation& cancellation) {
    const Settings family = familyOf(settings);
    return analysis.bestOmega(family).get(cancellation,
                                          [&] { return searchForBestOmega(analysis, family, cancellation); });
}

std::optional<BestOmega> searchBestOmega(const std::function<double(double)>& radiusAt) {
    constexpr int steps = 50;
    Trial best;
    for (int step = 1; step < steps; ++step)
        if (const Trial trial{2.0 * step / steps, radiusAt(2.0 * step / steps)}; trial.radius < best.radius)
            best = trial;
    if (std::isinf(best.radius))
        return std::nullopt;
    if (const Trial finer =
            narrow(radiusAt, best, {best.omega - 2.0 / steps, best.omega + 2.0 / steps}, 1e-5, false);
        finer.omega > 1e-3)
        best = finer;
    return BestOmega{best.omega, best.radius, best.radius < 1 - 1e-6};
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
    const bool uniform = grid.conductivities.isUniform();
    if (!uniform || !grid.cutCells.empty() || model.size() != (grid.columns - 2) * (grid.rows - 2) ||
        !std::ranges::all_of(grid.nodeOf, isInner))
        return std::nullopt;
    const double level = std::pow(grid.spacing.y / grid.spacing.x, 2); // a level link over an upright one
    return youngOmega((level * std::cos(std::numbers::pi / (grid.columns - 1)) +
                       std::cos(std::numbers::pi / (grid.rows - 1))) /
                      (level + 1));
}

double readableOmega(double omega) {
    const double smallest = std::clamp(std::min(omega, 100 * std::abs(2 - omega)), 1e-300, 1.0);
    const double scale = std::pow(10.0, 4 - std::floor(std::log10(smallest)));
    return std::round(omega * scale) / scale;
}

} // namespace aitken
