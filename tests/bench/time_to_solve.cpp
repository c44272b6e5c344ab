#include "core/analysis/best_omega.h"
#include "core/run/run.h"
#include "core/run/setting_rules.h"
#include "tests/bench/measurement.h"
#include "tests/bench/sections.h"

namespace aitken::bench {
namespace {

struct Entrant {
    const char* name;
    Settings settings;
    bool seeksOmega = false;
};

/// From the drawing on, so that the search for a stride or for ω is paid for. Gives the sweeps.
int solveAfresh(const Plate& plate, const Entrant& entrant) {
    const Setup setup = makeSetup(Problem::of(plate));
    Settings settings = entrant.settings;
    settings.tolerance = steadyTolerance;
    settings.maxSweeps = sweepLimit;
    if (entrant.seeksOmega)
        settings.omega = findBestOmega(setup.analysis(), settings, {}).omega;
    const Run run = solve(setup, settings);
    require(run.converged(), "A method did not converge.");
    return run.sweeps();
}

} // namespace

void measureTimeToSolve() {
    const std::vector<Entrant> entrants{
        {"Gauss-Seidel", {}},
        {"Aitken order 2, automatic stride",
         suitedToPlate({.acceleration = Acceleration::Aitken, .order = 2})},
        {"Aitken order 4, automatic stride",
         suitedToPlate({.acceleration = Acceleration::Aitken, .order = 4})},
        {"Irons-Tuck", {.acceleration = Acceleration::IronsTuck}},
        {"SOR at the best ω", {.method = MethodKind::Sor}, true},
        {"V-cycle", {.method = MethodKind::VCycle}},
        {"Conjugate gradients with ILU(0)",
         {.method = MethodKind::ConjugateGradients, .preconditioner = Preconditioner::Ilu}},
        {"Multigrid", {.method = MethodKind::Multigrid}}};
    QStringList columns{"Method"};
    std::vector<QStringList> rows(entrants.size());
    for (const int nodes : {129, 257}) {
        const Plate plate = platesOf(nodes).front().plate;
        columns += {QString::number(nodes) + "², sweeps", QString::number(nodes) + "², ms"};
        std::vector<int> sweeps(entrants.size());
        std::vector<Trial> trials(entrants.size());
        for (int k = 0; k < sizeOf(entrants); ++k)
            trials[k] = [&, k] { return secondsOf([&] { sweeps[k] = solveAfresh(plate, entrants[k]); }); };
        const Vector times = bestTimes(3, trials);
        for (int k = 0; k < sizeOf(entrants); ++k)
            rows[k] += {QString::number(sweeps[k]),
                        fixed(1e3 * times[k], 0) + " (" + fixed(times[0] / times[k], 1) + "×)"};
    }
    printHeader("Time to a relative residual of 1e-8 (and speed over Gauss-Seidel's)", columns);
    for (int k = 0; k < sizeOf(entrants); ++k)
        printRow(QStringList{entrants[k].name} + rows[k]);
}

} // namespace aitken::bench
