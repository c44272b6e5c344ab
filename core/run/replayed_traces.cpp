#include "core/run/replayed_traces.h"

#include "core/run/replay.h"
#include "core/run/stepper.h"

#include <deque>
#include <numeric>

namespace aitken {
namespace {

/// Steps through a run, and remembers the last few of the sweeps that it is for.
class TraceCursor {
public:
    TraceCursor(bool isForFed, int depth) : isForFed_(isForFed), depth_(depth) {}

    Trace at(const Run& run, int sweep, int order, int unknown) {
        auto slice = std::ranges::find(slices_, sweep, &Slice::sweep);
        if (slice == slices_.end()) {
            goTo(run, sweep);
            slice = std::prev(slices_.end());
        }
        return slice->traces[static_cast<std::size_t>(order) * run.iteration().size() + unknown];
    }

private:
    struct Slice {
        int sweep = 0;
        std::vector<Trace> traces; ///< by order, and then by unknown
    };

    void goTo(const Run& run, int sweep) {
        const int stride = run.history.stride();
        const int firstKept = sweep - (depth_ - 1) * stride;
        // A stride sooner, since a difference needs the term before.
        if (const int from = std::max(firstKept - stride, 0);
            !stepper_ || stepper_->sweep() > sweep || stepper_->sweep() < from - 1000)
            stepper_ = Replay().stepperAt(run, from).clone();
        for (;; stepper_->advance()) {
            const int now = stepper_->sweep();
            if (now >= firstKept && run.history.record(now).wasFed == isForFed_ &&
                (now == sweep || isForFed_) && std::ranges::count(slices_, now, &Slice::sweep) == 0)
                remember(run);
            if (now == sweep)
                return;
        }
    }

    void remember(const Run& run) {
        if (sizeOf(slices_) == depth_)
            slices_.pop_front();
        Slice& slice = slices_.emplace_back(Slice{stepper_->sweep()});
        for (int order = 0; order < run.history.orderCount(); ++order)
            for (int unknown = 0; unknown < run.iteration().size(); ++unknown)
                slice.traces.push_back(stepper_->trace(order, unknown));
    }

    bool isForFed_;
    int depth_;
    std::shared_ptr<Stepper> stepper_;
    std::deque<Slice> slices_;
};

} // namespace

Run withEveryUnknown(const Run& run) {
    const History& history = run.history;
    std::vector<int> all(run.iteration().size());
    std::iota(all.begin(), all.end(), 0);
    std::vector<int> slots(all.size(), -1);
    for (int slot = 0; slot < sizeOf(history.traced()); ++slot)
        slots[history.traced()[slot]] = slot;
    // A table's row looks ahead to the terms that its highest order is made of, which lie whole strides
    // apart.
    const int terms = history.level(history.orderCount() - 1).lag / history.stride() + 3;
    const auto cursors = std::make_shared<std::array<TraceCursor, 2>>(
        std::array{TraceCursor(false, 1), TraceCursor(true, terms)});
    Run whole = run;
    whole.history.traceBy(
        [run, slots, cursors](int sweep, int order, int unknown) {
            return slots[unknown] >= 0
                       ? run.history.trace(sweep, order, slots[unknown])
                       : (*cursors)[run.history.record(sweep).wasFed ? 1 : 0].at(run, sweep, order, unknown);
        },
        std::move(all));
    return whole;
}

} // namespace aitken
