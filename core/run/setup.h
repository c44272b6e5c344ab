#pragma once

#include "core/analysis/iteration.h"
#include "core/problem/problem.h"

namespace aitken {

/// A problem, ready to be run with any settings.
struct Setup {
    std::shared_ptr<const Iteration> iteration;
    Start start;
    Problem source; ///< only of an iteration that is not linear

    /// Only of an iteration that is linear.
    const Analysis& analysis() const;
};

/// Where there can be many solutions, errors are measured from the one that these settings lead to. Throws
/// InputError for a problem that is unfinished.
Setup makeSetup(const Problem& problem, const Settings& settings = {}, const Cancellation& cancellation = {});
/// The same, of a system or a plate.
Setup setUpLinear(const Problem& problem, const Settings& settings, const Cancellation& cancellation);

} // namespace aitken
