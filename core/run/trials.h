#pragma once

#include "core/run/remedies.h"

namespace aitken {

/// Tries candidate remedies out on one problem, within a budget.
class Trials {
public:
    Trials(Setup setup, const Cancellation& cancellation)
        : setup_(std::move(setup)), cancellation_(cancellation) {}

    /// From now on a candidate counts only if it needs fewer sweeps and less work than this run.
    void mustBeat(const Run& run);

    /// The candidate's own run, if it converges to an accurate answer within so many multiplications.
    std::optional<Run> tryOut(const Remedy& candidate, double effort, int maxSweeps = sweepLimit) const;
    /// The one that converges soonest, if any does. They share the effort.
    std::optional<Remedy> fastest(const std::vector<Remedy>& candidates, double effort) const;

private:
    Setup setup_;
    const Cancellation& cancellation_;
    int sweepsToBeat_ = sweepLimit + 1;
    double workToBeat_ = std::numeric_limits<double>::infinity();
};

/// The same problem with its equations in another order, if one is given.
Setup reordered(Setup setup, const std::optional<RowOrder>& order);

} // namespace aitken
