#include "core/run/remedies.h"

#include "core/analysis/best_omega.h"
#include "core/analysis/linear_iteration.h"
#include "core/base/input_error.h"
#include "core/extrapolation/accelerator.h"
#include "core/kernels/residual.h"
#include "core/problem/matrix/structure.h"
#include "core/problem/sheet.h"
#include "core/run/comparison.h"
#include "core/run/preparation.h"

#include <algorithm>

namespace aitken {
namespace {

constexpr int gmresBudget = 256'000'000; // bytes
constexpr int maxTrialSize = 300;        // beyond this the automatic choice is not tried out first

Setup reordered(Setup setup, const std::optional<RowOrder>& order) {
    if (order)
        setup.iteration = makeLinearIteration(Model{
            std::make_shared<const LinearSystem>(withRowOrder(setup.analysis().system(), *order)), nullptr});
    return setup;
}

/// The candidate that converges soonest, if any does. Trials are judged by the true residual.
std::optional<Remedy> fastest(const Setup& setup, const std::vector<Remedy>& candidates,
                              const Cancellation& cancellation) {
    std::optional<Remedy> best;
    for (const Remedy& candidate : candidates) {
        Settings trial = withinBudget(candidate.settings, *setup.iteration);
        if (trial.stopRule != StopRule::Residual) {
            trial.stopRule = StopRule::Residual;
            trial.tolerance = 1e-6;
        }
        if (best)
            trial.maxSweeps = *best->sweeps - 1;
        try {
            const Run run =
                solve(reordered(setup, candidate.rowOrder), trial, {.keep = Keep::Nothing}, cancellation);
            if (run.converged()) {
                best = candidate;
                best->sweeps = run.sweeps();
            }
        } catch (const InputError&) { // it does not apply here
            continue;
        }
    }
    return best;
}

/// Whether a Gauss-Seidel sweep gives a correction of about the size that Jacobi's gives.
bool isStableSweep(const Model& model) {
    const Vector noise = startVector({.kind = StartKind::Noise, .value = 1}, model.size());
    const auto sizeBy = [&](Splitting splitting) {
        Vector correction(model.size());
        makeMethod<double>(model, {.method = relaxationWith(splitting)})
            ->sweep(Vector(model.size()), correction, noise);
        return norm(multiply(model.system->a, correction));
    };
    return firstZeroOnDiagonal(model.system->a) ||
           sizeBy(Splitting::Forward) < 1e3 * sizeBy(Splitting::AllAtOnce);
}

std::vector<Remedy> otherOmegas(const Analysis& analysis, const Settings& settings,
                                const Cancellation& cancellation) {
    if (!infoOf(settings.method).isStationary() || findUnmetRequirement(analysis, settings, cancellation))
        return {};
    const BestOmega best = findBestOmega(analysis, settings, cancellation);
    if (!(best.radius < 1))
        return {};
    std::vector<Remedy> candidates;
    for (const double omega : {std::floor(best.omega * 100) / 100, std::ceil(best.omega * 100) / 100})
        candidates.push_back(
            {RemedyKind::ChangeOmega, withOmega(settings, std::clamp(omega, 0.01, omegaRange.upper))});
    return candidates;
}

std::vector<Remedy> otherMethods(const Settings& settings) {
    std::vector<Remedy> candidates;
    for (const auto& method : choices<MethodKind>()) {
        Settings other = withMethod(settings, method.value);
        other.omega = 1;
        if (method.value != settings.method && !haveSameSweep(other, settings))
            candidates.push_back({RemedyKind::ChangeMethod, other});
    }
    return candidates;
}

std::vector<Remedy> restartedLadders(Settings settings) {
    std::vector<Remedy> candidates;
    settings.acceleration = Acceleration::Aitken;
    settings.feedback = Feedback::Restarting;
    for (settings.order = 1; infoOf(settings.method).isStationary() && settings.order <= 5;
         ++settings.order) {
        for (const RatioKind ratio : {RatioKind::Projection, RatioKind::Component}) {
            settings.ratio = ratio;
            candidates.push_back({RemedyKind::Extrapolate, settings});
        }
    }
    return candidates;
}

} // namespace

Study applied(Study study, const Remedy& remedy) {
    if (remedy.rowOrder)
        study.problem = withRowOrder(std::move(study.problem), *remedy.rowOrder);
    study.settings = remedy.settings;
    return study;
}

std::vector<Remedy> findRemedies(const Setup& setup, const Settings& settings,
                                 const Cancellation& cancellation) {
    std::vector<Remedy> remedies;
    if (!setup.iteration->linear() || setup.analysis().isSingular(cancellation))
        return remedies;
    const Analysis& analysis = setup.analysis();
    // From the solution itself, anything would seem to work.
    Setup trial = setup;
    if (residualNorm(analysis.system(), startVector(setup.start, analysis.size())) <=
        settings.tolerance * norm(analysis.system().b))
        trial.start = {.kind = StartKind::Noise, .value = 1};
    const auto offer = [&](const std::vector<Remedy>& candidates) {
        if (auto remedy = fastest(trial, candidates, cancellation))
            remedies.push_back(std::move(*remedy));
    };
    if (auto order = findBetterOrder(analysis.model(), settings, cancellation))
        offer({{RemedyKind::Reorder, settings, std::move(order)}});
    offer(otherOmegas(analysis, settings, cancellation));
    offer(otherMethods(settings));
    if (analysis.size() <= maxTrialSize)
        offer(restartedLadders(settings));
    offer({chooseAutomatically(trial, settings, cancellation)});
    return remedies;
}

Remedy chooseAutomatically(const Setup& setup, const Settings& base, const Cancellation& cancellation) {
    const Analysis& analysis = setup.analysis();
    Remedy choice{.settings = {.precision = base.precision,
                               .stopRule = base.stopRule,
                               .tolerance = base.tolerance,
                               .maxSweeps = base.maxSweeps,
                               .exactSweeps = base.exactSweeps}};
    if (analysis.model().grid && analysis.size() > maxTrialSize && base.precision == Precision::Double) {
        choice.settings.method = methodRequiring(Requirement::Plate);
        return choice;
    }
    choice.rowOrder = findBetterOrder(analysis.model(), choice.settings, cancellation);
    choice.settings.acceleration = Acceleration::Gmres;
    const int affordable = gmresBudget / static_cast<int>(2 * sizeof(double)) / analysis.size();
    choice.settings.order =
        std::min({analysis.size(), std::max(affordable, 2), infoOf(Acceleration::Gmres).maxOrder});
    // On a dense matrix far from dominance a Gauss-Seidel sweep can amplify rounding enormously. Jacobi's
    // cannot.
    if (analysis.size() > maxTrialSize) {
        if (!isStableSweep(reordered(setup, choice.rowOrder).analysis().model()))
            choice.settings.method = relaxationWith(Splitting::AllAtOnce);
        return choice;
    }
    std::vector<Remedy> candidates{choice, choice};
    candidates.back().settings.method = relaxationWith(Splitting::AllAtOnce);
    for (Remedy& candidate : candidates)
        candidate.settings.maxSweeps = std::min(base.maxSweeps, 5 * analysis.size() + 50);
    if (const auto best = fastest(setup, candidates, cancellation))
        choice.settings.method = best->settings.method;
    return choice;
}

} // namespace aitken
