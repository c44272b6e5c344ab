#pragma once

#include "core/base/helpers.h"

#include <atomic>
#include <future>
#include <utility>

namespace aitken {

/// Does two jobs, at once if they are long. Returns both results, or the second's if the first has none. If
/// both throw, it is the first's exception that arrives.
template <class First, class Second>
auto sideBySide(bool areLong, First first, Second second) {
    auto one = std::async(std::launch::deferred, std::move(first));
    auto other = std::async(std::launch::deferred, std::move(second));
    if (areLong)
        shareJobs(2, [&](int job) { job == 0 ? one.wait() : other.wait(); });
    if constexpr (std::is_void_v<std::invoke_result_t<First>>) {
        one.get();
        return other.get();
    } else {
        return std::pair{one.get(), other.get()};
    }
}

/// Like `shareJobs`, for jobs that may throw. Once one has, no other begins, and its exception arrives.
inline void shareFallibleJobs(int count, const std::function<void(int)>& job) {
    std::atomic_bool hasFailed = false;
    std::exception_ptr failure;
    shareJobs(count, [&](int number) {
        try {
            if (!hasFailed)
                job(number);
        } catch (...) {
            if (!hasFailed.exchange(true))
                failure = std::current_exception();
        }
    });
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace aitken
