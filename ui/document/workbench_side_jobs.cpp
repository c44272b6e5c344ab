#include "core/analysis/plate_check.h"
#include "core/base/input_error.h"
#include "core/io/document/document_format.h"
#include "core/io/report/pins.h"
#include "core/methods/method.h"
#include "core/run/comparison.h"
#include "core/run/mode_history.h"
#include "core/run/refinement.h"
#include "core/scene/computation.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"

namespace aitken {

// What the workbench computes beside the run: the findings, scans, pins, modes and finer grids.

bool Workbench::Key::update(const Setup& setup, std::vector<Settings> wanted) {
    if (iteration.lock() == setup.iteration && start == setup.start && settings == wanted)
        return false;
    *this = {setup.iteration, setup.start, std::move(wanted)};
    return true;
}

void Workbench::updateSideJobs() {
    updateModes();
    updateRefinement();
    updateFlowDoubts();
    const bool isSketch = !scene_.run && scene_.fault.empty();
    if (!scene_.setup.iteration || isSketch) {
        for (JobQueue* queue : {&diagnosisQueue_, &omegaQueue_, &scanQueue_, &pinsQueue_})
            queue->cancel();
        diagnosisKey_ = omegaKey_ = scanKey_ = pinsKey_ = {};
        scene_.scan.reset();
        scene_.pins.clear();
        return updateScans();
    }
    updateFindings();
    updateScans();
    updatePins();
}

void Workbench::updateFindings() {
    const Setup equations{scene_.setup.iteration};
    const Settings settings = scene_.study.settings;
    if (diagnosisKey_.update(equations, {settings})) {
        diagnosisQueue_.cancel();
        scene_.failures.erase(SideResult::Diagnosis);
        if (!scene_.diagnosis) {
            compute(SideResult::Diagnosis, diagnosisQueue_,
                    [this, equations, settings](const JobContext& context) {
                        auto diagnosis = std::make_shared<const Diagnosis>(
                            equations.iteration->diagnose(settings, context.cancellation));
                        context.deliver([this, diagnosis] {
                            scene_.diagnosis = diagnosis;
                            emit sceneChanged();
                        });
                    });
        }
    }
    const Settings family = familyOf(settings);
    if (omegaKey_.update(equations, {family})) {
        scene_.bestOmega.reset();
        compute(SideResult::BestOmega, omegaQueue_, [this, equations, family](const JobContext& context) {
            context.deliver([this, best = bestOmegaFor(*equations.iteration, family, context.cancellation)] {
                scene_.bestOmega = best;
                emit sceneChanged();
            });
        });
    }
}

void Workbench::updateScans() {
    const Study& study = scene_.study;
    const bool hasRun = scene_.setup.iteration && (scene_.run || !scene_.fault.empty());
    updateScan(SideResult::Scan,
               needs_.contains(Need::Scan) && hasRun ? std::optional(omegaParameter()) : std::nullopt,
               scanKey_.update(scene_.setup, {scannedSettings(study.settings)}));
    const auto constant =
        needs_.contains(Need::ConstantScan) ? constantOf(study, scene_.options.constant) : std::nullopt;
    if (!constant) // a value at which the problem is undefined leaves the scan as it is
        return updateScan(SideResult::ConstantScan, std::nullopt,
                          scene_.fault.empty() && std::exchange(constantScanKey_, {}).first != Parameter());
    const std::pair key{*constant,
                        toDocument(withValue({.problem = study.problem, .settings = study.settings},
                                             *constant, constant->range.lower))};
    updateScan(SideResult::ConstantScan, constant, std::exchange(constantScanKey_, key) != key);
}

void Workbench::updateScan(SideResult part, const std::optional<Parameter>& wanted, bool isStale) {
    if (isStale || (!wanted && isScanning(part))) {
        queueOf(part).cancel();
        scene_.failures.erase(part);
        scanOf(part).reset();
    }
    if (!wanted || scanOf(part) || queueOf(part).isBusy())
        return;
    compute(part, queueOf(part),
            [this, part, parameter = *wanted, study = scene_.study,
             setup = scene_.setup](const JobContext& context) {
                const auto publish = [&](const Scan& scan) {
                    context.deliver([this, part, shared = std::make_shared<const Scan>(scan)] {
                        scanOf(part) = shared;
                        emit sceneChanged();
                    });
                };
                const bool possible =
                    !parameter.isOmega() ||
                    (setup.iteration->linear() != nullptr &&
                     !findUnmetRequirement(setup.analysis(), scannedSettings(study.settings),
                                           context.cancellation));
                publish(possible ? scanOver(parameter, {}, study, setup, publish, context.cancellation)
                                 : Scan{.complete = true});
            });
}

bool Workbench::isScanning(SideResult part) const {
    const bool isOmega = part == SideResult::Scan;
    const auto& scan = isOmega ? scene_.scan : scene_.constantScan;
    return (isOmega ? scanQueue_ : constantScanQueue_).isBusy() && !(scan && scan->complete);
}

void Workbench::stopScan(SideResult part) {
    queueOf(part).cancel();
    if (!scanOf(part))
        scanOf(part) = std::make_shared<const Scan>();
    emit sceneChanged();
}

void Workbench::restartScan(SideResult part) {
    updateScan(part, std::nullopt, true);
    updateScans();
    emit sceneChanged();
}

void Workbench::updatePins() {
    if (!scene_.setup.iteration)
        return;
    const bool sameProblem =
        pinsKey_.iteration.lock() == scene_.setup.iteration && pinsKey_.start == scene_.setup.start;
    std::vector<PinResult> pins;
    std::vector<Settings> settings;
    std::vector<std::optional<Problem>> formulas;
    for (const PinnedRun& pin : scene_.study.pins) {
        const auto done = std::ranges::find_if(scene_.pins, [&](const PinResult& old) {
            return old.pin.settings == pin.settings && old.pin.formula == pin.formula;
        });
        formulas.push_back(pin.formula);
        pins.push_back(sameProblem && done != scene_.pins.end() ? PinResult{pin, done->run, done->fault}
                                                                : PinResult{pin});
        settings.push_back(pin.settings);
    }
    scene_.pins = pins;
    const bool haveSameFormulas = std::exchange(pinnedFormulas_, formulas) == formulas;
    if (!pinsKey_.update(scene_.setup, settings) && haveSameFormulas)
        return;
    pinsQueue_.submit(
        [this, setup = scene_.setup, pins](const JobContext& context) {
            // The quick methods come last in a race, and should not wait for the slow ones.
            for (int index = sizeOf(pins) - 1; index >= 0; --index) {
                if (pins[index].run)
                    continue;
                context.deliver([this, index, result = runPin(setup, pins[index].pin, context.cancellation)] {
                    scene_.pins[index] = {scene_.pins[index].pin, result.run, result.fault};
                    emit sceneChanged();
                });
            }
        },
        [this](const std::string& cause) {
            for (PinResult& pinned : scene_.pins)
                if (!pinned.run && pinned.fault.empty())
                    pinned.fault = cause;
            emit sceneChanged();
        });
}

void Workbench::race() {
    const Results earlier{.study = scene_.study, .grid = scene_.grid, .setup = scene_.setup};
    const auto job = [this, earlier, study = document_.study()](const JobContext& context) {
        // The scene may still be that of the problem before the last edit.
        const Results results = beginResults(study, earlier, context.cancellation);
        if (!results.setup.iteration)
            throw InputError(results.fault);
        context.deliver(
            [this, entrants = raceEntrants(*results.setup.iteration, study.settings, context.cancellation)] {
                document_.edit(tr("race"), withPins(document_.study(), entrants));
                editOptions([](ViewOptions& options) { options.cost = CostAxis::Work; });
                showLastSweep();
            });
    };
    raceQueue_.submit(job, [this](const std::string& cause) {
        emit noticed(tr("The race could not start. %1").arg(QString::fromStdString(cause)));
    });
}

void Workbench::updateModes() {
    const bool wanted = (needs_.contains(Need::Modes) || showsMode(scene_.study, scene_.options)) &&
                        scene_.run && scene_.run->outcome && scene_.setup.iteration->linear() != nullptr &&
                        infoOf(scene_.run->settings.method).isStationary();
    if (!wanted) {
        modesQueue_.cancel();
        modesKey_.reset();
        scene_.modes.reset();
        scene_.failures.erase(SideResult::Modes);
    } else if (std::exchange(modesKey_, scene_.run).lock() != scene_.run) {
        compute(SideResult::Modes, modesQueue_, [this, run = scene_.run](const JobContext& context) {
            context.deliver(
                [this, modes = std::make_shared<const ModeHistory>(followModes(*run, context.cancellation))] {
                    scene_.modes = modes;
                    if (showsMode(scene_.study, scene_.options))
                        updatePicture();
                    emit sceneChanged();
                });
        });
    }
}

void Workbench::updateRefinement() {
    const Study key{
        .problem = scene_.study.problem, .settings = scene_.study.settings, .probes = scene_.study.probes};
    const bool wanted = needs_.contains(Need::Refinement) && scene_.grid && scene_.run;
    if (wanted && refinementKey_ == key)
        return;
    refinementQueue_.cancel();
    refinementKey_.reset();
    scene_.refinement.reset();
    scene_.failures.erase(SideResult::Refinement);
    if (!wanted)
        return;
    refinementKey_ = key;
    compute(SideResult::Refinement, refinementQueue_, [this, key](const JobContext& context) {
        context.deliver(
            [this, refinement = std::make_shared<const Refinement>(refine(key, context.cancellation))] {
                scene_.refinement = refinement;
                emit sceneChanged();
            });
    });
}

/// The last plate's doubts stand until the next arrive, so that the table does not flicker under a stroke.
void Workbench::updateFlowDoubts() {
    if (!needs_.contains(Need::FlowDoubts) || !scene_.grid || !scene_.setup.iteration) {
        flowsQueue_.cancel();
        flowsKey_ = {};
        scene_.flowDoubts.reset();
    } else if (const Setup equations{scene_.setup.iteration}; scene_.run && flowsKey_.update(equations, {})) {
        compute(SideResult::FlowDoubts, flowsQueue_, [this, equations](const JobContext& context) {
            context.deliver([this, doubts = std::make_shared<const FlowDoubts>(
                                       findFlowDoubts(equations.analysis(), context.cancellation))] {
                scene_.flowDoubts = doubts;
                emit sceneChanged();
            });
        });
    }
}

} // namespace aitken
