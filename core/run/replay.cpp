#include "core/run/replay.h"

#include "core/base/invariant.h"
#include "core/run/stepper.h"

#include <algorithm>

namespace aitken {
namespace {

constexpr std::size_t checkpointBudget = 50'000'000; // bytes
constexpr std::size_t maxCheckpoints = 1024;

int firstExactSweep(const std::shared_ptr<const Stepper>& checkpoint) {
    return checkpoint->sweep() == 0 ? 0 : checkpoint->sweep() + checkpoint->recoverySweeps();
}

} // namespace

std::shared_ptr<const Frame> Replay::frameAt(const Run& run, int sweep, const Cancellation& cancellation) {
    if (run.last && run.last->sweep == sweep)
        return run.last;
    return frameOf(stepperAt(run, sweep, cancellation), run.history);
}

const Stepper& Replay::stepperAt(const Run& run, int sweep, const Cancellation& cancellation) {
    AITKEN_INVARIANT(!run.checkpoints.empty() && sweep >= 0 && sweep <= run.sweeps());
    const auto& nearest = *std::prev(std::ranges::upper_bound(run.checkpoints, sweep, {}, firstExactSweep));
    const bool canGoOn = origin_.lock() == run.checkpoints.front() && exactFrom_ <= sweep &&
                         nearest->sweep() <= stepper_->sweep() && stepper_->sweep() <= sweep;
    if (!canGoOn) {
        stepper_.reset();
        stepper_ = nearest->clone();
        origin_ = run.checkpoints.front();
        exactFrom_ = firstExactSweep(nearest);
    }
    while (stepper_->sweep() < sweep) {
        cancellation.check();
        stepper_->advance();
    }
    return *stepper_;
}

std::shared_ptr<const Frame> frameOf(const Stepper& stepper, const History& history) {
    auto frame = std::make_shared<Frame>();
    frame->sweep = stepper.sweep();
    frame->answerOrder = history.record(frame->sweep).answerOrder;
    for (int order = 0; order < history.orderCount(); ++order)
        frame->orders.push_back(stepper.values(order));
    frame->wideAnswer = stepper.wideValues(frame->answerOrder);
    return frame;
}

CheckpointKeeper::CheckpointKeeper(const std::vector<std::shared_ptr<const Stepper>>& checkpoints) {
    if (checkpoints.size() > 1)
        interval_ = checkpoints[1]->sweep();
    for (const auto& checkpoint : checkpoints)
        bytes_ += checkpoint->bytes();
}

void CheckpointKeeper::offer(const Stepper& stepper,
                             std::vector<std::shared_ptr<const Stepper>>& checkpoints) {
    if (stepper.sweep() % interval_ != 0 || (stepper.sweep() > 0 && stepper.bytes() > 4 * checkpointBudget))
        return;
    checkpoints.push_back(stepper.checkpoint());
    bytes_ += checkpoints.back()->bytes();
    while (checkpoints.size() > 1 && (bytes_ > checkpointBudget || checkpoints.size() > maxCheckpoints)) {
        interval_ *= 2;
        std::erase_if(checkpoints, [&](const auto& checkpoint) {
            const bool dropped = checkpoint->sweep() % interval_ != 0;
            bytes_ -= dropped ? checkpoint->bytes() : 0;
            return dropped;
        });
    }
}

} // namespace aitken
