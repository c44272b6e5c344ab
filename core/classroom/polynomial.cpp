#include "core/classroom/polynomial.h"

#include "core/analysis/krylov.h"
#include "core/analysis/linear_iteration.h"
#include "core/kernels/residual.h"
#include "core/run/setting_rules.h"

#include <numbers>

namespace aitken {
namespace {

Vector crossingsOf(const std::vector<Point>& curve) {
    Vector roots;
    for (int k = 1; k < sizeOf(curve); ++k)
        if (const auto [a, b] = std::pair(curve[k - 1], curve[k]);
            (a.y > 0 && b.y <= 0) || (a.y < 0 && b.y >= 0))
            roots.push_back(std::lerp(a.x, b.x, a.y / (a.y - b.y)));
    return roots;
}

} // namespace

std::optional<Preconditioner> polynomialPreconditioner(const Settings& settings) {
    const Settings used = effective(settings);
    if (descends(used))
        return used.preconditioner;
    if (used.acceleration != Acceleration::None && used.acceleration != Acceleration::Chebyshev &&
        !isPlainGmres(used))
        return std::nullopt;
    if (used.method == MethodKind::Richardson)
        return Preconditioner::None;
    if (used.method == MethodKind::Ilu)
        return Preconditioner::Ilu;
    return splittingOf(used) == Splitting::AllAtOnce ? std::optional(Preconditioner::Jacobi) : std::nullopt;
}

/// The run is made again on the diagonal matrix of the eigenvalues, with b = 0. Further entries, whose errors
/// are too faint for the method to notice, trace the curve.
ErrorPolynomial polynomialOf(const Run& run, int steps, const Cancellation& cancellation) {
    constexpr double faint = 1e-130;
    constexpr int samples = 800;
    const Analysis& analysis = run.setup.analysis();
    if (analysis.structure(cancellation).definiteness != Definiteness::Definite)
        return {};
    const auto& [values, duals] = analysis.eigenbasis(*polynomialPreconditioner(run.settings), cancellation);
    if (values.empty())
        return {};
    const Vector r =
        residual(analysis.system().a, startVector(run.setup.start, analysis.size()), analysis.system().b);
    const double size = norm(r) > 0 ? norm(r) : 1;
    const double farthest = values.front() < 0 ? values.front() : values.back();
    Vector places = values;
    Vector start;
    for (int k = 0; k < sizeOf(values); ++k)
        start.push_back(dot(duals[k], r) / size * (farthest / values[k]));
    if (const double length = norm(start); length > 0)
        divide(start, length);
    std::ranges::replace_if(
        start, [](double part) { return std::abs(part) < faint; }, faint);
    // The samples crowd towards both ends, as the roots do.
    for (int k = 1; k <= samples; ++k)
        places.push_back(1.04 * farthest * std::pow(std::sin(std::numbers::pi / 2 * k / samples), 2));
    start.resize(places.size(), faint);

    SparseMatrix diagonal;
    for (const double place : places)
        diagonal.appendRows(place, {}, {});
    const Settings model{.method = descends(run.settings) ? run.settings.method : MethodKind::Richardson,
                         .omega = run.settings.omega,
                         .acceleration = run.settings.acceleration,
                         .order = run.settings.order,
                         .chebyshevBounds = run.bounds,
                         .exactSweeps = steps};
    const Setup setup{makeLinearIteration({std::make_shared<const LinearSystem>(
                                               LinearSystem{std::move(diagonal), Vector(places.size())}),
                                           nullptr}),
                      {.kind = StartKind::List, .values = start}};
    const Vector left = solve(setup, model, {}, cancellation).last->answer();

    ErrorPolynomial polynomial{.curve = {{0, 1}}};
    for (int k = 0; k < sizeOf(places); ++k)
        (k < sizeOf(values) ? polynomial.atEigenvalues : polynomial.curve)
            .push_back({places[k], left[k] / start[k]});
    polynomial.roots =
        steps > 0 && model.method == MethodKind::Richardson && model.acceleration == Acceleration::None
            ? Vector{1 / model.omega}
            : crossingsOf(polynomial.curve);
    return polynomial;
}

} // namespace aitken
