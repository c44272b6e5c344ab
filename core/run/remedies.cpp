#include "core/run/remedies.h"

#include "core/analysis/best_omega.h"
#include "core/kernels/residual.h"
#include "core/problem/matrix/structure.h"
#include "core/problem/sheet.h"
#include "core/run/comparison.h"
#include "core/run/preparation.h"
#include "core/run/trials.h"

#include <algorithm>

namespace aitken {
namespace {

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
    if (!best.converges)
        return {};
    std::vector<Remedy> candidates;
    // Two decimals, or two digits of a small ω.
    const double perUnit = std::pow(10, std::max(2.0, 1 - std::floor(std::log10(best.omega))));
    for (const double omega :
         {std::floor(best.omega * perUnit) / perUnit, std::ceil(best.omega * perUnit) / perUnit})
        candidates.push_back(
            {RemedyKind::ChangeOmega,
             withOmega(settings, std::min(omega, omegaRange.upper * omegaUnit(&analysis, settings)))});
    return candidates;
}

std::vector<Remedy> otherMethods(const Settings& settings) {
    std::vector<Remedy> candidates;
    for (const auto& method : choices<MethodKind>()) {
        Settings other = withMethod(settings, method.value);
        other.omega = 1;
        // ILU would always win on a small matrix, by being elimination.
        if (infoOf(method.value).solvesSystems() && infoOf(method.value).splitting != Splitting::Other &&
            method.value != settings.method && !haveSameSweep(other, settings))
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

/// What still works where the dominant eigenvalues give Aitken's formula no single ratio.
std::vector<Remedy> otherAccelerators(const Settings& settings) {
    std::vector<Remedy> candidates;
    if (acceleratorOf(settings).usesRatio && settings.ratio == RatioKind::Component) {
        candidates.push_back({RemedyKind::ChangeAccelerator, settings});
        candidates.back().settings.ratio = RatioKind::Projection;
    }
    for (const auto& acceleration : choices<Acceleration>()) {
        if (const AcceleratorInfo& info = infoOf(acceleration.value);
            info.isLadder && !info.usesRatio && info.maxOrder > 0) {
            candidates.push_back(
                {RemedyKind::ChangeAccelerator, withAcceleration(settings, acceleration.value)});
            candidates.back().settings.order = std::max(candidates.back().settings.order, 2);
        }
    }
    return candidates;
}

std::vector<Remedy> withStride(Settings settings) {
    if (!acceleratorOf(settings).isLadder || acceleratorOf(settings).hasFixedCycle || settings.stride != 1)
        return {};
    settings.stride.reset();
    return {{RemedyKind::ChangeStride, settings}};
}

/// What a run of these settings takes at most. A stride is for runs that are long, and is worth as much.
double effortOfWholeRun(const Iteration& iteration, const Settings& settings) {
    return 3 * (iteration.sweepCost() + 100) * settings.maxSweeps;
}

} // namespace

std::vector<Remedy> moreDigits(Settings settings) {
    if (settings.precision == Precision::HundredDigits)
        return {};
    settings.precision =
        settings.precision == Precision::Single ? Precision::Double : Precision::HundredDigits;
    return {{RemedyKind::ChangePrecision, settings}};
}

Study applied(Study study, const Remedy& remedy) {
    if (remedy.problem)
        study.problem = *remedy.problem;
    if (remedy.nodes) {
        Plate plate = *study.problem.plate();
        plate.columns = remedy.nodes->columns;
        if (plate.rows() != remedy.nodes->rows)
            plate.givenRows = remedy.nodes->rows;
        study.problem = {Problem::of(std::move(plate)).subject,
                         study.problem.start.kind == StartKind::List ? Start() : study.problem.start};
    }
    if (remedy.start) {
        study.problem.start = *remedy.start;
        std::erase_if(study.problem.typed,
                      [&](const auto& typed) { return typed.first.column > study.problem.sheet()->size(); });
    }
    if (remedy.rowOrder)
        study.problem = withRowOrder(std::move(study.problem), *remedy.rowOrder);
    study.settings = remedy.settings;
    return study;
}

std::vector<Remedy> findRemedies(const Setup& setup, const Settings& settings, Patience patience,
                                 const Cancellation& cancellation) {
    return infoOf(setup.iteration->kind()).remedies(setup, settings, patience, cancellation);
}

std::vector<Remedy> linearRemedies(const Setup& setup, const Settings& settings, Patience patience,
                                   const Cancellation& cancellation) {
    if (setup.analysis().isSingular(cancellation))
        return {};
    const Analysis& analysis = setup.analysis();
    Settings base = settings;
    base.exactSweeps.reset();
    const double effort = patience == Patience::Brief ? briefEffort / 2 : briefEffort * 2;
    Trials trials(setup, cancellation);
    if (const auto own = trials.tryOut({.settings = base}, effort))
        trials.mustBeat(*own);

    std::vector<Remedy> remedies;
    const auto offer = [&](const std::vector<Remedy>& candidates, double share = 1) {
        if (auto remedy = trials.fastest(candidates, share * effort))
            remedies.push_back(std::move(*remedy));
    };
    if (auto order = findBetterOrder(analysis.model(), base, cancellation))
        offer({{RemedyKind::Reorder, base, std::move(order)}});
    if (const double whole = effortOfWholeRun(*setup.iteration, base);
        !withStride(base).empty() && !findUnmetRequirement(analysis, base, cancellation) &&
        automaticStride(*setup.iteration, base, cancellation) > 1)
        offer(withStride(base), patience == Patience::Long ? std::max(whole / effort, 1.0) : 2);
    offer(otherOmegas(analysis, base, cancellation));
    offer(otherMethods(base), 2);
    if (analysis.size() <= maxTrialSize)
        offer(restartedLadders(base), 2);
    if (analysis.size() <= maxHundredDigitSize || base.precision == Precision::Single)
        offer(moreDigits(base), 0.2);
    offer({chooseAutomatically(setup, base, cancellation)}, patience == Patience::Brief ? 5 : 50);
    return remedies;
}

std::vector<Remedy> tryFinerGrid(const Study& study, UnresolvedShape nodes,
                                 const Cancellation& cancellation) {
    Remedy remedy{.kind = RemedyKind::ChangeGrid, .settings = study.settings, .nodes = nodes};
    remedy.settings.exactSweeps.reset();
    const Trials trials(makeSetup(applied(study, remedy).problem), cancellation);
    std::optional<Remedy> tried = trials.fastest({remedy}, briefEffort);
    remedy.settings = {.method = methodRequiring(Requirement::Plate),
                       .tolerance = study.settings.stopRule == StopRule::Residual ? study.settings.tolerance
                                                                                  : Settings().tolerance};
    if (!tried)
        tried = trials.fastest({remedy}, 100 * briefEffort);
    return tried ? std::vector{*tried} : std::vector<Remedy>();
}

std::vector<Remedy> findBetterAccelerator(const Run& run, const Cancellation& cancellation) {
    if (run.sweeps() == 0)
        return {};
    Trials trials(run.setup, cancellation);
    trials.mustBeat(run);
    std::vector<Remedy> remedies;
    if (auto best = trials.fastest(withStride(run.settings),
                                   std::max(effortOfWholeRun(run.iteration(), run.settings), briefEffort)))
        remedies.push_back(std::move(*best));
    if (auto best = run.iteration().size() <= maxTrialSize
                        ? trials.fastest(otherAccelerators(run.settings), briefEffort)
                        : std::nullopt)
        remedies.push_back(std::move(*best));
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
    choice.settings.order = fullMemoryOfGmres(analysis.size());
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
    if (const auto best = Trials(setup, cancellation).fastest(candidates, 4 * briefEffort))
        choice.settings.method = best->settings.method;
    return choice;
}

} // namespace aitken
