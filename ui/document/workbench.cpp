#include "ui/document/workbench.h"

#include "core/classroom/stages.h"
#include "core/scene/computation.h"
#include "core/scene/run_job.h"
#include "ui/document/document.h"

namespace aitken {
namespace {

bool haveSameRun(const Study& a, const Study& b) {
    return a.problem == b.problem && a.settings == b.settings && a.probes == b.probes;
}

} // namespace

Workbench::Workbench(Document& document, QObject* parent)
    : QObject(parent), document_(document), pictureMaker_(std::make_shared<PictureMaker>()) {
    scene_.study = document.study();
    connect(&document, &Document::changed, this, &Workbench::followDocument);
    connect(&document, &Document::replaced, this, [this] {
        for (JobQueue* queue : {&runQueue_, &pictureQueue_, &raceQueue_})
            queue->cancel();
        requested_ = {};
        choose(std::nullopt);
        light(std::nullopt);
        scene_.options.plots.clear();
        scene_.options.firstTabled.reset();
        scene_.options.map.order.reset();
        if (scene_.options.map.layer == Layer::Mode)
            scene_.options.map.layer = Layer::Temperature;
        scene_.options.map.range.reset();
        scene_.options.cost = CostAxis::Sweeps;
        scene_.options.arithmetic = {};
        scene_.options.plane = {};
        scene_.options.stage.reset();
        scene_.options.constant.clear();
        accept({.study = document_.study()}, nullptr);
    });
    startRun();
}

bool Workbench::isIdle() const {
    return std::ranges::none_of(std::array{&runQueue_, &pictureQueue_, &diagnosisQueue_, &omegaQueue_,
                                           &scanQueue_, &constantScanQueue_, &pinsQueue_, &raceQueue_,
                                           &modesQueue_, &refinementQueue_, &flowsQueue_,
                                           &continuationQueue_},
                                &JobQueue::isBusy);
}

bool Workbench::isCurrent() const {
    return haveSameRun(scene_.study, document_.study());
}

void Workbench::followDocument() {
    const Study& study = document_.study();
    if (!haveSameRun(study, requested_))
        raceQueue_.cancel();
    if (!haveSameRun(study, requested_) || (sketching_ && !document_.inGesture()))
        return startRun();
    const bool profileMoved = study.profile != requested_.profile;
    requested_ = study;
    if (!isCurrent())
        return;
    scene_.study = study;
    updatePins();
    updateScans();
    if (profileMoved)
        updatePicture();
    emit sceneChanged();
}

void Workbench::startRun() {
    const Study& study = document_.study();
    sketching_ = document_.inGesture() && study.problem.plate() != nullptr &&
                 (sketching_ || study.problem != requested_.problem);
    requested_ = study;
    // Only the equations are wanted of the earlier results; its run may be large.
    const Results earlier{.study = scene_.study, .grid = scene_.grid, .setup = scene_.setup};
    continuationQueue_.cancel();
    const RunJob job{study,        earlier,    scene_.options, needs_,
                     chosenSweep_, sketching_, followsPlain_,  looksBack_};
    runQueue_.submit(
        [this, job](const JobContext& context) {
            job(
                [&](const Results& results, const std::shared_ptr<const Picture>& picture) {
                    context.deliver([this, results, picture, map = job.options.map, sweep = job.sweep] {
                        const bool isWanted = map == scene_.options.map && sweep == chosenSweep_ &&
                                              results.study.profile == requested_.profile;
                        const bool lacksExtras =
                            picture && results.run && results.run->outcome &&
                            !std::ranges::includes(picture->extras, extrasOfPicture(needs_));
                        accept(results, (isWanted && !lacksExtras) || !results.run ? picture : nullptr);
                        refineFreeGrid();
                    });
                },
                context.cancellation);
        },
        [this](const std::string& cause) { failRun(cause); });
}

/// A run that has ended stays on show, if it was only what follows it that failed.
void Workbench::failRun(const std::string& cause) {
    if (!isCurrent() || !scene_.run || !scene_.run->outcome)
        return accept({.study = requested_, .fault = cause}, nullptr);
    scene_.failures[SideResult::Explanations] = cause;
    emit sceneChanged();
}

void Workbench::compute(SideResult part, JobQueue& queue, JobQueue::Job job) {
    if (scene_.failures.erase(part) > 0)
        emit sceneChanged();
    queue.submit(std::move(job), [this, part](const std::string& cause) {
        scene_.failures[part] = cause;
        if ((part == SideResult::Scan || part == SideResult::ConstantScan) &&
            !scanOf(part)) // so that it waits to be asked again
            scanOf(part) = std::make_shared<const Scan>();
        if (part == SideResult::Picture) { // the last one is of another sweep
            scene_.picture.reset();
            emit pictureChanged();
        }
        emit sceneChanged();
    });
}

void Workbench::accept(const Results& results, std::shared_ptr<const Picture> picture) {
    const bool sameProblem = scene_.setup.iteration == results.setup.iteration;
    // Remedies can arrive after the user has taken the run further.
    const auto further = results.run && results.run == scene_.endedRun ? scene_.run : nullptr;
    const bool sameRun = further || scene_.run == results.run;
    const auto diagnosis =
        sameProblem && scene_.study.settings == results.study.settings ? scene_.diagnosis : nullptr;
    const auto estimates = scene_.estimates;
    static_cast<Results&>(scene_) = results;
    if (further) {
        scene_.endedRun = std::exchange(scene_.run, further);
        scene_.estimates = estimates;
    }
    scene_.failures.erase(SideResult::Explanations);
    scene_.failures.erase(SideResult::Continuation);
    if (isCurrent())
        scene_.study = document_.study();
    if (!scene_.diagnosis)
        scene_.diagnosis = diagnosis;
    if (!sameProblem) {
        scene_.failures.clear();
        scene_.modes.reset();
        scene_.bestOmega.reset();
        if (lit_ && (!scene_.setup.iteration || *lit_ >= scene_.setup.iteration->size()))
            light(std::nullopt);
    }

    settleSweep();
    if (picture || !scene_.run) {
        pictureQueue_.cancel();
        scene_.failures.erase(SideResult::Picture);
        scene_.picture = std::move(picture);
        emit pictureChanged();
    } else if (!sameRun) {
        if (scene_.picture &&
            (scene_.picture->grid == nullptr) != (scene_.grid == nullptr)) // of another kind of problem
            scene_.picture.reset();
        updatePicture();
    }
    updateSideJobs();
    emit sceneChanged();
    emit sweepChanged();
}

void Workbench::refineFreeGrid() {
    if (!scene_.accuracy || !scene_.accuracy->resolvingGrid || !isCurrent())
        return;
    const UnresolvedShape nodes = *scene_.accuracy->resolvingGrid;
    if (document_.refineFreeGrid(
            applied(document_.study(), {.settings = document_.study().settings, .nodes = nodes})))
        emit noticed(tr("The grid now has %1 × %2 nodes, which a fine detail of the drawing needs.")
                         .arg(nodes.columns)
                         .arg(nodes.rows));
}

void Workbench::goOnTo(int sweep) {
    if (!scene_.run || !scene_.run->outcome || !isCurrent())
        return;
    compute(SideResult::Continuation, continuationQueue_,
            [this, run = scene_.run, sweep](const JobContext& context) {
                const auto further = std::make_shared<const Run>(
                    goOn(*run, std::min(sweep, sweepLimit), context.cancellation));
                context.deliver(
                    [this, run, further, estimates = followEstimates(*further, context.cancellation)] {
                        scene_.estimates = estimates;
                        if (!scene_.endedRun)
                            scene_.endedRun = run;
                        scene_.run = further;
                        choose(std::nullopt);
                        settleSweep();
                        updatePicture();
                        updateModes();
                        emit sceneChanged();
                        emit sweepChanged();
                    });
            });
}

void Workbench::setFollowsPlain(bool follows) {
    if (std::exchange(followsPlain_, follows) != follows) {
        choose(std::nullopt);
        startRun();
    }
}

void Workbench::updatePicture() {
    if (!scene_.run || (!scene_.grid && !(scene_.run->outcome && showsLine(scene_, needs_))))
        return;
    compute(SideResult::Picture, pictureQueue_,
            [this, maker = pictureMaker_, run = scene_.run, sweep = scene_.sweep,
             request = PictureRequest{scene_.options.map, requested_.profile, scene_.modes,
                                      extrasOfPicture(needs_)}](const JobContext& context) {
                context.deliver([this, picture = maker->at(*run, sweep, request, context.cancellation)] {
                    scene_.picture = picture;
                    emit pictureChanged();
                });
            });
}

void Workbench::setOptions(const ViewOptions& options) {
    if (options == scene_.options)
        return;
    const ViewOptions before = std::exchange(scene_.options, options);
    const bool lacksErrors =
        options.norm != before.norm &&
        ((options.norm == Norm::Error && !(scene_.run && scene_.run->measuresError())) ||
         (options.norm == Norm::Energy && !(scene_.run && scene_.run->measuresEnergy())));
    if (lacksErrors || options.firstTabled != before.firstTabled || options.plane.pair != before.plane.pair)
        startRun();
    if (options.constant != before.constant)
        updateScans();
    if (options.map != before.map) {
        updateModes();
        updatePicture();
    }
    emit sceneChanged();
}

void Workbench::setViewpoint(const Viewpoint& viewpoint) {
    scene_.options.viewpoint = viewpoint;
    emit viewpointChanged();
}

void Workbench::setNeeds(const Needs& needs) {

    const auto isNew = [&](Need need) { return needs.contains(need) && !needs_.contains(need); };
    const bool wantsErrorsNow = isNew(Need::Errors);
    const bool wantsLineNow = isNew(Need::Line) || std::ranges::any_of(extrasOfPicture(needs), isNew);
    needs_ = needs;
    if (wantsLineNow)
        updatePicture();
    if (wantsErrorsNow && (!scene_.run || std::isnan(scene_.run->history.answer(0).error)))
        startRun();
    updateScans();
    updateModes();
    updateRefinement();
    updateFlowDoubts();
}

bool Workbench::provides(const Needs& needs) const {
    if (needs.contains(Need::FlowDoubts) && flowsQueue_.isBusy())
        return false;
    return std::ranges::none_of(std::array{Need::Errors, Need::Scan, Need::ConstantScan, Need::Line,
                                           Need::Waves, Need::Stages, Need::Polynomial, Need::Modes,
                                           Need::Refinement, Need::FlowDoubts},
                                [&](Need need) { return needs.contains(need) && !needs_.contains(need); });
}

void Workbench::showSweep(int sweep) {
    const bool isLast = scene_.run && scene_.run->outcome && sweep >= scene_.run->sweeps() && isCurrent();
    choose(isLast ? std::nullopt : std::optional(std::max(sweep, 0)));
    const int before = scene_.sweep;
    settleSweep();
    if (scene_.sweep != before) {
        updatePicture();
        emit sweepChanged();
    }
}

bool Workbench::stepStage(int direction) {
    if (!needs_.contains(Need::Stages) || !scene_.run || !scene_.picture || !scene_.picture->stages)
        return false;
    const int count = sizeOf(scene_.picture->stages->stages);
    const int present = scene_.sweep == 0 ? count : std::min(scene_.options.stage.value_or(count), count);
    const int place =
        std::clamp((scene_.sweep - 1) * count + present + direction, 0, scene_.run->sweeps() * count);
    editOptions([&](ViewOptions& options) {
        options.stage = place % count == 0 ? std::nullopt : std::optional(place % count);
    });
    showSweep((place + count - 1) / count);
    return true;
}

void Workbench::showLastSweep() {
    showSweep(sweepLimit);
    choose(std::nullopt);
}

void Workbench::choose(std::optional<int> sweep) {
    chosenSweep_ = sweep;
    *looksBack_ = sweep.has_value();
}

void Workbench::settleSweep() {
    scene_.sweep = scene_.run ? std::min(chosenSweep_.value_or(sweepLimit), scene_.run->sweeps()) : 0;
}

void Workbench::light(std::optional<int> unknown) {
    if (std::exchange(lit_, unknown) != unknown)
        emit litChanged();
}

} // namespace aitken
