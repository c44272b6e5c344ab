#include "core/scene/run_job.h"

#include "core/base/input_error.h"
#include "core/run/setting_rules.h"
#include "core/scene/computation.h"
#include "core/scene/findings.h"

#include <chrono>
#include <thread>
#include <utility>

namespace aitken {
namespace {

constexpr int maxQuickSize = 64;
constexpr int maxFramedSize =
    100'000; ///< up to which the newest values are kept while an earlier sweep is on show
// Under a moving slider the window must answer within a frame, so a longer run first shows its beginning.
constexpr double quickSeconds = 0.0015;
constexpr std::chrono::milliseconds betweenFrames{25};
constexpr std::chrono::milliseconds whileLookingBack{300};

/// Keeps publications apart, so that under a moving slider each job costs the window one repaint.
class Pacer {
public:
    Pacer(const RunJob::Publish& publish, const Cancellation& cancellation)
        : publish_(publish), cancellation_(cancellation) {}

    bool hasRested(std::chrono::milliseconds time) const {
        return !last_ || std::chrono::steady_clock::now() - *last_ > time;
    }

    void publish(const Results& results, std::shared_ptr<const Picture> picture) {
        while (!hasRested(betweenFrames)) {
            cancellation_.check();
            std::this_thread::sleep_for(std::chrono::microseconds(250));
        }
        publish_(results, std::move(picture));
        last_ = std::chrono::steady_clock::now();
    }

private:
    const RunJob::Publish& publish_;
    const Cancellation& cancellation_;
    std::optional<std::chrono::steady_clock::time_point> last_;
};

} // namespace

bool isQuick(const Iteration& iteration) {
    return iteration.size() <= maxQuickSize;
}

void RunJob::operator()(const Publish& publish, const Cancellation& cancellation) const {
    Results results = beginResults(study, earlier, cancellation);
    if (!results.setup.iteration)
        return publish(results, nullptr);
    const Iteration& iteration = *results.setup.iteration;
    PictureRequest request{options.map, study.profile, nullptr, extrasOfPicture(needs)};
    if (!isQuick(iteration)) // the run does not wait for these
        std::erase_if(request.extras, [](Need need) { return need != Need::Waves; });
    // A slow method would never get near the solution between two moves of the pointer.
    if (sketching && !isQuick(iteration))
        return publish(results, steadyPicture(results.setup.analysis(), request, cancellation));

    Pacer pacer(publish, cancellation);
    PictureMaker maker;
    const auto publishRun = [&](const Run& run) {
        results.run = std::make_shared<const Run>(run);
        const int shown = std::min(sweep.value_or(run.sweeps()), run.sweeps());
        const bool isAtHand =
            (results.grid ? !showsMode(study, options) : showsLine(results, needs) && run.outcome) &&
            (isQuick(iteration) || (shown == run.sweeps() && !*looksBack));
        pacer.publish(results, isAtHand ? maker.at(run, shown, request, cancellation) : nullptr);
    };
    try {
        if (isQuick(iteration))
            results.diagnosis =
                std::make_shared<const Diagnosis>(iteration.diagnose(study.settings, cancellation));
        RunOptions wanted = runOptions(results, options, needs);
        wanted.measuresError = wanted.measuresError || isQuick(iteration);
        results.gridError = gridErrorNorm(results, wanted, cancellation);
        wanted.onProgress = publishRun;
        wanted.wantedProgress = [&] {
            if (*looksBack && !pacer.hasRested(whileLookingBack))
                return Progress::Nothing;
            return *looksBack && iteration.size() > maxFramedSize ? Progress::Norms : Progress::NormsAndFrame;
        };
        wanted.secondsToFirstProgress = (isQuick(iteration) ? 1 : 2) * quickSeconds;
        Run run = solve(results.setup, study.settings, wanted, cancellation);
        results.accuracy = measureAccuracy(run, cancellation);
        if (followsPlain && canFollowPlain(run.settings)) {
            results.endedRun = std::make_shared<const Run>(run);
            run = goOn(*results.endedRun, std::nullopt, cancellation);
        }
        results.estimates = followEstimates(run, cancellation);
        bool isShown = false;
        const auto show = [&](const Run&) {
            if (!std::exchange(isShown, true))
                publishRun(run);
        };
        if (!isQuick(iteration) || run.seconds >= quickSeconds)
            show(run);
        results.lowerOrders = runLowerOrders(run, cancellation, show);
        if (!isShown || !results.lowerOrders.empty())
            publishRun(run);
    } catch (const InputError& error) {
        results.run.reset();
        results.endedRun.reset();
        results.accuracy.reset();
        results.fault = error.what();
        pacer.publish(results, nullptr);
    }
    // Which remedies are called for depends on the diagnosis, which for a large problem has a queue of its
    // own.
    if (!results.diagnosis &&
        (iteration.size() <= maxTrialSize || (results.run && mayNeedStride(*results.run))))
        results.diagnosis =
            std::make_shared<const Diagnosis>(iteration.diagnose(study.settings, cancellation));
    results.remedies = remediesFor(results, Patience::Long, cancellation);
    if (!results.remedies.empty())
        pacer.publish(results, nullptr);
}

} // namespace aitken
