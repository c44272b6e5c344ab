#pragma once

#include "core/base/helpers.h"

#include <future>
#include <utility>

namespace aitken {

/// The results of two jobs, which are done at once if they are long. If both throw, it is the first's
/// exception that arrives.
template <class First, class Second>
auto sideBySide(bool areLong, First first, Second second) {
    auto one = std::async(std::launch::deferred, std::move(first));
    auto other = std::async(std::launch::deferred, std::move(second));
    if (areLong)
        shareJobs(2, [&](int job) { job == 0 ? one.wait() : other.wait(); });
    return std::pair{one.get(), other.get()};
}

} // namespace aitken
