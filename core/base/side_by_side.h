#pragma once

#include <future>
#include <utility>

namespace aitken {

/// Starts a job, on a thread of its own if it is long. A short one waits until its result is asked for.
template <class Job>
auto meanwhile(bool isLong, Job job) {
    return std::async(isLong ? std::launch::async | std::launch::deferred : std::launch::deferred,
                      std::move(job));
}

/// The results of two jobs. If both throw, it is the first's exception that arrives.
template <class First, class Second>
auto sideBySide(bool areLong, First first, Second second) {
    auto later = meanwhile(areLong, std::move(second));
    auto result = first();
    return std::pair(std::move(result), later.get());
}

} // namespace aitken
