#pragma once

#include "core/run/run.h"

namespace aitken {

/// Gives the frames of a run that kept its checkpoints. Runs are deterministic, so stepping back is running
/// forward from an earlier checkpoint. Playing forward goes on from the frame before.
class Replay {
public:
    std::shared_ptr<const Frame> frameAt(const Run& run, int sweep, const Cancellation& cancellation = {});

    /// The run's stepper as it was at that sweep. It stays valid until the next call.
    const Stepper& stepperAt(const Run& run, int sweep, const Cancellation& cancellation = {});

private:
    std::weak_ptr<const Stepper> origin_; ///< the run's first checkpoint, which tells it from others
    std::shared_ptr<Stepper> stepper_;
    int exactFrom_ = 0;
};

std::shared_ptr<const Frame> frameOf(const Stepper& stepper, const History& history);

/// Keeps checkpoints evenly spaced and within a fixed amount of memory, however long the run.
class CheckpointKeeper {
public:
    CheckpointKeeper() = default;
    /// Goes on with those that another has kept.
    explicit CheckpointKeeper(const std::vector<std::shared_ptr<const Stepper>>& checkpoints);

    void offer(const Stepper& stepper, std::vector<std::shared_ptr<const Stepper>>& checkpoints);

private:
    int interval_ = 32;
    std::size_t bytes_ = 0;
};

} // namespace aitken
