#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

namespace aitken {

/// A thread, and the one lock under which all work passes to it and all results pass back. Qt's pools and
/// queued calls would do the same, but ThreadSanitizer cannot see their locks, and so could check nothing.
class Worker {
public:
    using Task = std::function<void()>;

    Worker() = default;
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;
    /// Waits for the task under way.
    ~Worker();

    /// Takes the place of a task that has not begun.
    void start(Task task);

    void reply(Task task);
    /// The oldest. There must be one.
    Task takeReply();

private:
    Task waitForTask();

    std::mutex mutex_;
    std::condition_variable woken_;
    Task next_;
    std::deque<Task> replies_;
    bool closing_ = false;
    std::thread thread_{[this] {
        while (const Task task = waitForTask())
            task();
    }};
};

} // namespace aitken
