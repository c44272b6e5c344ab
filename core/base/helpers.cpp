#include "core/base/helpers.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <vector>

#ifdef __linux__
#include <sched.h>
#endif

namespace aitken {
namespace {

/// The loops are bound by memory, which a few cores saturate.
constexpr int maximumThreads = 4;

/// For so long after a loop, a helper looks out for the next without sleeping.
constexpr std::chrono::microseconds alertTime{100};

std::atomic_bool helpersAllowed = true;

/// Each thread takes the next job that nobody has, so one that starts late delays no other.
class Loop {
public:
    Loop(int count, const std::function<void(int)>& job) : count_(count), job_(job) {}

    void drain() {
        for (int number = take(); number < count_; number = take())
            job_(number);
    }

private:
    int take() { return next_.fetch_add(1, std::memory_order_relaxed); }

    int count_;
    const std::function<void(int)>& job_;
    std::atomic_int next_ = 0;
};

class Helpers {
public:
    Helpers() {
        for (int k = 1; k < threadCount(); ++k)
            threads_.emplace_back([this] { serve(); });
    }
    Helpers(const Helpers&) = delete;
    Helpers& operator=(const Helpers&) = delete;

    ~Helpers() {
        {
            const std::scoped_lock lock(mutex_);
            closing_ = true;
        }
        posted_.notify_all();
        for (std::thread& thread : threads_)
            thread.join();
    }

    /// Returns when the loop is done.
    void share(Loop& loop) {
        if (isTaken_.exchange(true))
            return loop.drain();
        post(&loop);
        posted_.notify_all();
        loop.drain();
        post(nullptr);
        while (working_ > 0) // for one job at most
            std::this_thread::yield();
        isTaken_ = false;
    }

private:
    void post(Loop* loop) {
        const std::scoped_lock lock(mutex_);
        loop_ = loop;
    }

    void serve() {
        std::unique_lock lock(mutex_);
        while (true) {
            posted_.wait(lock, [&] { return closing_ || loop_ != nullptr; });
            if (closing_)
                return;
            Loop* const loop = loop_;
            ++working_;
            lock.unlock();
            loop->drain();
            lock.lock();
            loop_ = nullptr; // it has no jobs left, and no other is posted while `working_` is above 0
            --working_;
            lock.unlock();
            // Loops come in quick succession, and waking takes as long as a short one.
            for (const auto end = std::chrono::steady_clock::now() + alertTime;
                 loop_ == nullptr && std::chrono::steady_clock::now() < end;)
                std::this_thread::yield();
            lock.lock();
        }
    }

    std::atomic_bool isTaken_ = false; ///< while a thread is being helped, which may itself ask again
    std::mutex mutex_;
    std::condition_variable posted_;
    std::atomic<Loop*> loop_ = nullptr;
    bool closing_ = false;
    std::atomic_int working_ = 0;
    std::vector<std::thread> threads_;
};

} // namespace

void shareJobs(int count, const std::function<void(int)>& job) {
    Loop loop(count, job);
    if (helpersAllowed) {
        static Helpers helpers;
        helpers.share(loop);
    } else {
        loop.drain();
    }
}

int threadCount() {
    auto cores = static_cast<int>(std::thread::hardware_concurrency());
#ifdef __linux__
    // Helpers wait by spinning, so one with no core of its own takes time from the thread that it waits for.
    if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        cores = CPU_COUNT(&allowed);
#endif
    return std::clamp(cores, 1, maximumThreads);
}

void allowHelpers(bool allowed) {
    helpersAllowed = allowed;
}

} // namespace aitken
