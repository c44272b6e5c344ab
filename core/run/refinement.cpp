#include "core/run/refinement.h"

#include "core/analysis/field.h"
#include "core/analysis/grid_error.h"
#include "core/base/input_error.h"
#include "core/run/comparison.h"

#include <cmath>

namespace aitken {
namespace {

constexpr int fewestGrids = 3;
constexpr int mostGrids = 5;
constexpr int mostNodesUnasked = 110'000; ///< of a grid beyond the fewest
constexpr double roundingLevel = 1e-12;   ///< of a solution, relative to its size

std::optional<int> sweepsNeeded(const Setup& setup, Settings settings, const Cancellation& cancellation) {
    settings.exactSweeps.reset();
    try {
        const RunOptions options{
            .keep = Keep::Nothing,
            .limits = TrialLimits{workFor(4 * briefEffort, *setup.iteration, settings.precision)}};
        const Run run = solve(setup, settings, options, cancellation);
        return run.converged() ? std::optional(run.sweeps()) : std::nullopt;
    } catch (const InputError&) { // the settings do not suit so many unknowns
        return std::nullopt;
    }
}

/// An error C hᵖ shrinks by 2⁻ᵖ from grid to grid, so the values are a geometric series as Aitken's formula
/// assumes, whatever p is.
double limitOf(double coarse, double middle, double fine, double noise) {
    const double change = fine - middle;
    if (std::abs(change) <= noise)
        return fine;
    const double ratio = change / (middle - coarse);
    return std::abs(ratio) < 1 ? fine + change * ratio / (1 - ratio) : noValue;
}

/// Over the entries that both have; NaN if there are none.
double largestGap(const Vector& a, const Vector& b) {
    double largest = noValue;
    for (int k = 0; k < sizeOf(a); ++k)
        largest = std::fmax(largest, std::abs(a[k] - b[k]));
    return largest;
}

void measureOrders(Refinement& refinement, double noise) {
    std::vector<RefinedGrid>& grids = refinement.grids;
    const int count = sizeOf(grids);
    refinement.limits.assign(grids.front().probes.size(), noValue);
    for (int probe = 0; count >= 3 && probe < sizeOf(refinement.limits); ++probe)
        refinement.limits[probe] = limitOf(grids[count - 3].probes[probe], grids[count - 2].probes[probe],
                                           grids[count - 1].probes[probe], noise);
    double before = noValue;
    for (int k = 0; k < count; ++k) {
        double measure = grids[k].error;
        if (!refinement.hasExactSolution) {
            grids[k].error = largestGap(grids[k].probes, refinement.limits);
            measure = k == 0 ? noValue : largestGap(grids[k].probes, grids[k - 1].probes);
        }
        if (before > noise && measure > noise)
            grids[k].order = std::log2(before / measure);
        before = measure;
    }
}

} // namespace

Refinement refine(const Study& study, const Cancellation& cancellation) {
    const Plate& plate = *study.problem.plate();
    const Start& start = study.problem.start;
    Refinement refinement{.hasExactSolution = !plate.exact.isBlank()};
    Plate refined = plate;
    refined.givenRows = plate.rows();
    std::vector<Point> places = study.probes;
    double size = 0;
    try {
        for (int level = 0; level < mostGrids; ++level) {
            if (std::max(refined.columns, refined.rows()) > maxPlateNodes ||
                (level >= fewestGrids && refined.columns * refined.rows() > mostNodesUnasked))
                break;
            cancellation.check();
            Problem problem = Problem::of(refined);
            problem.start = level > 0 && start.kind == StartKind::List ? Start() : start;
            const Setup setup = makeSetup(problem);
            const Analysis& analysis = setup.analysis();
            const Field field = makeField(analysis, analysis.reference(cancellation).x, Layer::Temperature);
            size = std::max({size, -field.range.lower, field.range.upper});
            RefinedGrid grid{.columns = refined.columns,
                             .rows = refined.rows(),
                             .spacing = refined.spacing().x,
                             .error = gridError(analysis, cancellation).value_or(noValue),
                             .sweeps = sweepsNeeded(setup, study.settings, cancellation)};
            for (Point& place : places) {
                place = field.grid->position(field.grid->nearestNode(place));
                grid.probes.push_back(field.interpolated(place));
            }
            refinement.grids.push_back(std::move(grid));
            refined.columns = 2 * refined.columns - 1;
            refined.givenRows = 2 * refined.rows() - 1;
        }
    } catch (const InputError& error) {
        refinement.fault = error.what();
    }
    if (!refinement.grids.empty())
        measureOrders(refinement, roundingLevel * size);
    return refinement;
}

} // namespace aitken
