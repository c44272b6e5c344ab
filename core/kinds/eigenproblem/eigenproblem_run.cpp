#include "core/kinds/eigenproblem/eigenproblem_run.h"

#include "core/base/input_error.h"
#include "core/kinds/eigenproblem/eigen_iteration.h"
#include "core/kinds/eigenproblem/power_step.h"
#include "core/problem/sheet.h"
#include "core/run/setting_rules.h"

namespace aitken {
namespace {

/// A shift parts two real eigenvalues of one size. None parts a complex pair.
Candidates candidatesFor(const EigenOutlook& outlook, const Settings& settings) {
    if (outlook.kind != EigenOutlook::Kind::Tied)
        return {
            {{RemedyKind::UseAccelerator, withAcceleration(settings, Acceleration::Aitken)}},
            {{RemedyKind::UseAccelerator, withAcceleration(settings, Acceleration::None)}},
            {{.kind = RemedyKind::ChangeStart, .settings = settings, .start = Start{StartKind::Noise, 1}}}};
    const double reach = std::abs(outlook.first - settings.shift);
    const double unit = std::pow(10, std::floor(std::log10(reach / 2)));
    std::vector<Remedy> shifts(2, {RemedyKind::ChangeShift, settings});
    for (const int side : {0, 1})
        shifts[side].settings.shift = std::round((settings.shift + (side - 0.5) * reach) / unit) * unit;
    return {shifts};
}

} // namespace

Setup setUpEigenproblem(const Problem& problem, const Settings& settings, const Cancellation& cancellation) {
    checkCells(problem);
    const auto matrix = problem.shared<Eigenproblem>();
    Setup setup{makeEigenIteration(matrix), problem.start, {problem.subject, problem.start}};
    const bool isSmall = setup.iteration->canAffordReference(cancellation);
    const bool isFree = problem.start.kind == StartKind::Automatic && !favoursOnes(matrix->sheet.a, settings);
    std::optional<Run> run = isSmall || isFree ? scout(setup, settings, {}, cancellation) : std::nullopt;
    const auto findsFavourite = [&](const std::optional<Run>& tried) {
        return tried && tried->converged() &&
               setup.iteration
                       ->check({.x = tried->last->answer(),
                                .start = tried->setup.start,
                                .settings = tried->settings,
                                .hasMetTolerance = true},
                               cancellation)
                       .doubt != Doubt::NotDominant;
    };
    const auto reach = [&](const Run& tried) {
        return std::abs(eigenvalueAt(matrix->sheet.a, tried.last->answer()) - settings.shift);
    };
    // The first unit vector is the easier to work with by hand, and noise has a part along every eigenvector.
    Vector unit(setup.iteration->size());
    unit[0] = 1;
    const bool needsAnother = isFree && run && !findsFavourite(run);
    for (const Start& start : {Start{.kind = StartKind::List, .values = unit}, Start{StartKind::Noise, 1}}) {
        std::optional<Run> other =
            needsAnother ? scout({setup.iteration, start}, settings, {}, cancellation) : std::nullopt;
        // Ones that are merely slow are near the eigenvalue by now.
        if (findsFavourite(other) && (run->converged() || std::abs(reach(*run) / reach(*other) - 1) > 0.01)) {
            setup.start = start;
            run = std::move(other);
            break;
        }
    }
    if (isSmall && run && run->relativeResidual(run->sweeps()) < 1e-5)
        setup.iteration = makeEigenIteration(matrix, run->last->answer());
    return setup;
}

std::vector<Remedy> remediesOfEigenproblem(const Setup& setup, const Settings& settings, Patience,
                                           const Cancellation& cancellation) {
    const auto outlook =
        std::any_cast<EigenOutlook>(setup.iteration->diagnose(settings, cancellation).outlook);
    return bestOf(candidatesFor(outlook, settings), setup, settings, cancellation);
}

} // namespace aitken
