#include "core/scene/computation.h"

#include "core/analysis/grid_error.h"
#include "core/analysis/krylov.h"
#include "core/analysis/linear_iteration.h"
#include "core/analysis/plate_check.h"
#include "core/base/failure.h"
#include "core/base/input_error.h"
#include "core/kernels/chosen_norm.h"
#include "core/methods/method.h"
#include "core/problem/plate/plate_formulas.h"
#include "core/run/comparison.h"
#include "core/run/mode_history.h"
#include "core/run/refinement.h"
#include "core/run/replayed_traces.h"
#include "core/run/setting_rules.h"
#include "core/scene/picture.h"

#include <algorithm>
#include <numeric>

namespace aitken {
namespace {

constexpr int tabledOfMany = 4;
constexpr double yardstickSweeps = 6; ///< of the plain run, for each of the accelerated one

std::vector<int> unknownsFrom(int first, int count) {
    std::vector<int> unknowns(count);
    std::iota(unknowns.begin(), unknowns.end(), first);
    return unknowns;
}

} // namespace

Results beginResults(const Study& study, const Results& earlier, const Cancellation& cancellation) {
    Results results{.study = study, .setup = {nullptr, study.problem.start}};
    const Problem& before = earlier.study.problem;
    if (earlier.setup.iteration && before == study.problem && earlier.study.settings == study.settings) {
        results.grid = earlier.grid;
        results.setup = earlier.setup;
        return results;
    }
    // A x = b has one solution, whatever the start and the settings.
    if (earlier.setup.iteration && earlier.setup.iteration->linear() &&
        before.subject == study.problem.subject && before.typed == study.problem.typed &&
        before.rule == study.problem.rule) {
        results.grid = earlier.grid;
        results.setup.iteration = earlier.setup.iteration;
        return results;
    }
    try {
        if (const Plate* plate = study.problem.plate()) {
            results.grid = std::make_shared<const PlateGrid>(discretise(*plate));
            results.setup.iteration = makeLinearIteration(makeModel(results.grid));
        } else {
            results.setup = makeSetup(study.problem, study.settings, cancellation);
        }
    } catch (const FormulaError& error) {
        results.fault = error.what();
        results.faultyFormula = error.formula;
    } catch (const InputError& error) {
        results.fault = error.what();
    }
    return results;
}

int leadingUnknown(const Results& results, const ViewOptions& options) {
    const int size = results.setup.iteration->size();
    const int usual = results.grid ? size / 2 : results.setup.iteration->leadingUnknown();
    return std::clamp(options.firstTabled.value_or(usual), 0, size - 1);
}

std::vector<int> tabledUnknowns(const Results& results, const ViewOptions& options) {
    const int size = results.setup.iteration->size();
    if (size <= maxFullyTabled)
        return unknownsFrom(0, size);
    return unknownsFrom(std::min(leadingUnknown(results, options), size - tabledOfMany), tabledOfMany);
}

int probedUnknown(const PlateGrid& grid, Point probe) {
    return grid.unknownAt[grid.nearestNode(probe)];
}

bool showsMode(const Study& study, const ViewOptions& options) {
    return options.map.layer == Layer::Mode && study.problem.plate() != nullptr &&
           infoOf(study.settings.method).isStationary();
}

bool showsLine(const Results& results, const Needs& needs) {
    return needs.contains(Need::Line) && results.study.problem.system() != nullptr;
}

RunOptions runOptions(const Results& results, const ViewOptions& options, const Needs& needs) {
    RunOptions run{.keep = Keep::Replay,
                   .measuresError = needs.contains(Need::Errors) || options.norm == Norm::Error ||
                                    options.norm == Norm::Energy,
                   .measuresEnergy = options.norm == Norm::Energy};
    run.traced = tabledUnknowns(results, options);
    const auto trace = [&](int unknown) {
        if (unknown >= 0 && unknown < results.setup.iteration->size() &&
            std::ranges::count(run.traced, unknown) == 0)
            run.traced.push_back(unknown);
    };
    for (const Point& probe : results.study.probes)
        trace(results.grid ? probedUnknown(*results.grid, probe) : -1);
    if (const auto& pair = options.plane.pair) {
        trace(pair->across);
        trace(pair->up);
    }
    return run;
}

Runs runLowerOrders(const Run& run, const Cancellation& cancellation,
                    const std::function<void(const Run&)>& whileSlow) {
    std::vector<Settings> lower = lowerOrders(run.settings);
    lower.pop_back();
    const double brief = workFor(briefEffort, run.iteration(), run.settings.precision);
    Runs runs;
    for (Settings& settings : lower) {
        // The plain count is what a ladder's gain is measured by, so it is worth as long a wait as the run
        // was.
        const bool isYardstick = runs.empty() && run.converged();
        const RunOptions options{
            .keep = Keep::Nothing,
            .measuresError = run.measuresError(),
            .measuresEnergy = run.measuresEnergy(),
            .limits = TrialLimits{std::max(brief, isYardstick ? yardstickSweeps * run.sweeps() : 0)},
            .onProgress = whileSlow,
            .secondsToFirstProgress = 0.001};
        settings.exactSweeps.reset();
        runs.push_back(std::make_shared<const Run>(solve(run.setup, settings, options, cancellation)));
    }
    return runs;
}

std::optional<double> gridErrorNorm(const Results& results, const RunOptions& run,
                                    const Cancellation& cancellation) {
    if (!run.measuresError || !results.grid || !results.grid->formulas->exact)
        return std::nullopt;
    return norm(gridErrors(results.setup.analysis(), cancellation), results.study.settings.vectorNorm);
}

std::shared_ptr<const Estimates> followEstimates(const Run& run, const Cancellation& cancellation) {
    return run.kind().follow ? run.kind().follow(run, cancellation) : nullptr;
}

PinResult runPin(const Setup& present, const PinnedRun& pin, const Cancellation& cancellation) {
    try {
        const Setup setup = pin.formula && !isSameFormula(*pin.formula, present.source)
                                ? makeSetup(*pin.formula, pin.settings, cancellation)
                                : present;
        // The plane draws the paths of a small problem's pinned runs.
        const int size = setup.iteration->size();
        const RunOptions options{.keep = Keep::Nothing,
                                 .measuresError = true,
                                 .measuresEnergy = true,
                                 .traced = unknownsFrom(0, size <= maxFullyTabled ? size : 0)};
        return {pin, std::make_shared<const Run>(solve(setup, pin.settings, options, cancellation))};
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& error) { // which must not keep the other pins from running
        return {pin, nullptr, causeOf(error)};
    }
}

std::optional<BestOmega> bestOmegaFor(const Iteration& iteration, const Settings& settings,
                                      const Cancellation& cancellation) {
    if (!iteration.linear() && infoOf(iteration.kind()).suits(infoOf(MethodKind::Sor)))
        return searchBestOmega(
            [&](double omega) { return iteration.roughRadius(withOmega(settings, omega), cancellation); });
    const Analysis* analysis = iteration.linear();
    if (analysis == nullptr || findUnmetRequirement(*analysis, familyOf(settings), cancellation))
        return std::nullopt;
    return findBestOmega(*analysis, settings, cancellation);
}

Scene computeScene(const Study& study, const ViewOptions& options, Needs needs,
                   const std::function<void(const Run&)>& onProgress, const Cancellation& cancellation,
                   const Results& earlier) {
    Scene scene{beginResults(study, earlier, cancellation)};
    if (!scene.setup.iteration)
        throw InputError(scene.fault);
    scene.options = options;
    if (showsMode(study, options) && needs.contains(Need::Picture))
        needs.insert(Need::Modes);
    if (options.norm == Norm::Energy && descends(study.settings)) // for the bound from κ
        needs.insert(Need::Diagnosis);
    if (!kindOf(study.problem).isLinear) // what is said of their runs rests on these, and they cost little
        needs.insert({Need::Diagnosis, Need::Replay, Need::Errors});
    RunOptions wanted = runOptions(scene, options, needs);
    wanted.keep =
        needs.contains(Need::Replay) || needs.contains(Need::Modes) || needs.contains(Need::EveryUnknown)
            ? Keep::Replay
            : Keep::LastFrame;
    wanted.onProgress = onProgress;
    wanted.wantedProgress = [] { return Progress::Norms; };
    scene.gridError = gridErrorNorm(scene, wanted, cancellation);
    scene.run = std::make_shared<const Run>(solve(scene.setup, study.settings, wanted, cancellation));
    scene.accuracy = measureAccuracy(*scene.run, cancellation);
    scene.estimates = followEstimates(*scene.run, cancellation);
    scene.sweep = scene.run->sweeps();

    const Iteration& iteration = *scene.setup.iteration;
    if (needs.contains(Need::Diagnosis))
        scene.diagnosis = std::make_shared<const Diagnosis>(iteration.diagnose(study.settings, cancellation));
    if (needs.contains(Need::LowerOrders))
        scene.lowerOrders = runLowerOrders(*scene.run, cancellation);
    if (needs.contains(Need::Scan) && iteration.linear() != nullptr) {
        scene.scan = std::make_shared<const Scan>(
            scanOver(omegaParameter(), {}, study, scene.setup, {}, cancellation));
        scene.bestOmega = bestOmegaFor(iteration, study.settings, cancellation);
    }
    if (const auto constant =
            needs.contains(Need::ConstantScan) ? constantOf(study, options.constant) : std::nullopt)
        scene.constantScan = std::make_shared<const Scan>(
            scanOver(*constant, options.scannedValues, study, scene.setup, {}, cancellation));
    if (needs.contains(Need::Modes) && iteration.linear() != nullptr)
        scene.modes = std::make_shared<const ModeHistory>(followModes(*scene.run, cancellation));
    if (needs.contains(Need::Refinement) && scene.grid)
        scene.refinement = std::make_shared<const Refinement>(refine(study, cancellation));
    if (needs.contains(Need::FlowDoubts) && scene.grid)
        scene.flowDoubts =
            std::make_shared<const FlowDoubts>(findFlowDoubts(scene.setup.analysis(), cancellation));
    if (needs.contains(Need::Pins))
        for (const PinnedRun& pin : study.pins)
            scene.pins.push_back(runPin(scene.setup, pin, cancellation));
    if (scene.grid ? needs.contains(Need::Picture) : showsLine(scene, needs))
        scene.picture = PictureMaker().at(*scene.run, scene.sweep,
                                          {options.map, study.profile, scene.modes, extrasOfPicture(needs)},
                                          cancellation);
    if (needs.contains(Need::EveryUnknown) && iteration.size() > maxFullyTabled)
        scene.run = std::make_shared<const Run>(withEveryUnknown(*scene.run));
    return scene;
}

} // namespace aitken
