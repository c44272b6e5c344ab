#include "core/analysis/smoothest_mode.h"

#include "core/kernels/residual.h"
#include "core/methods/multigrid/hierarchy.h"

// Conjugate gradients on the Rayleigh quotient ⟨x, A x⟩ / ⟨x, D x⟩, preconditioned by one V-cycle a step.

namespace aitken {
namespace {

double weightedDot(const SparseMatrix& a, const Vector& x, const Vector& y) {
    double sum = 0;
    a.forEachRow([&](int i, const Stripe& row) { sum += row.diagonal * x[i] * y[i]; });
    return sum;
}

} // namespace

std::optional<SmoothestMode> findSmoothestMode(const Model& model, const Cancellation& cancellation) {
    constexpr int mostSteps = 300;
    constexpr double tolerance = 1e-10; // nearly the eigenvalue's relative error
    const SparseMatrix& a = model.system->a;
    const Hierarchy hierarchy(model, cancellation);
    Hierarchy::Workspace workspace;
    Vector x(a.size(), 1); // the mode has one sign throughout, so it cannot be missed
    Vector gradient;
    Vector smoothed;
    Vector direction(a.size());
    double lastEnergy = HUGE_VAL;
    for (int step = 0; step < mostSteps; ++step) {
        cancellation.check();
        divide(x, std::sqrt(weightedDot(a, x, x)));
        multiply(a, x, gradient);
        const double quotient = dot(x, gradient);
        a.forEachRow([&](int i, const Stripe& row) { gradient[i] -= quotient * row.diagonal * x[i]; });
        const double energy = hierarchy.descend(gradient, smoothed, workspace);
        if (energy <= tolerance * quotient)
            return SmoothestMode{quotient, std::move(x)};
        hierarchy.ascend(gradient, smoothed, workspace);
        // Far from the mode the quotient is not quadratic, and old directions mislead.
        setSum(direction, smoothed, energy < lastEnergy ? energy / lastEnergy : 0, direction);
        lastEnergy = energy;

        // With p at right angles to x, the best mixture of the two is an eigenvector of a 2 × 2 matrix.
        addScaled(direction, -weightedDot(a, x, direction), x);
        const double length = std::sqrt(weightedDot(a, direction, direction));
        multiply(a, direction, smoothed);
        const double coupling = dot(gradient, direction) / length;
        const double gap = dot(direction, smoothed) / length / length - quotient;
        const double tangent = -std::tan(std::atan2(2 * coupling, gap) / 2);
        if (!std::isfinite(tangent / length))
            break;
        addScaled(x, tangent / length, direction);
    }
    return std::nullopt;
}

} // namespace aitken
