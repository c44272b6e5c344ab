#include "core/classroom/stages.h"

#include "core/analysis/elimination/factorisation.h"

namespace aitken {

CycleStages stagesOf(const Run& run, const Vector& x, const Cancellation& cancellation) {
    const Settings& settings = run.settings;
    VCycle<double> cycle({run.model(), settings.omega, settings.ordering, stepSettings(settings)});
    CycleStages found;
    for (const CycleGrid& grid : cycle.grids())
        found.grids.push_back(grid.model);
    std::vector<LinearSolver> solvers(found.grids.size());
    std::vector<Vector> solutions(found.grids.size());
    solutions[0] = run.setup.analysis().reference(cancellation).x;
    const auto measured = [&](CycleStage stage, const Vector& iterate, const Vector& b) {
        cancellation.check();
        const int level = stage.grid();
        const SparseMatrix& a = found.grids[level].system->a;
        if (stage.kind == StageKind::Restrict) { // which sets the level a new problem
            solvers[level] = solvers[level] ? solvers[level] : factorSparse(a);
            solutions[level] = solvers[level] ? solvers[level](b) : Vector();
        }
        if (!solutions[level].empty())
            addScaled(stage.error = iterate, -1.0, solutions[level]);
        stage.residual = norm(residual(a, iterate, b));
        return stage;
    };
    const Vector& b = run.model().system->b;
    found.start = measured({}, x, b);
    Vector next(x.size());
    cycle.sweepWatched(
        [&](StageKind kind, int level, const Vector& iterate, const Vector& right) {
            found.stages.push_back(measured({kind, level}, iterate, right));
        },
        x, next, b);
    return found;
}

} // namespace aitken
