#pragma once

#include <atomic>
#include <exception>
#include <memory>

namespace aitken {

struct Cancelled : std::exception {};

/// Lets one thread end another's work. Copies share one flag.
class Cancellation {
public:
    void request() const { flag_->store(true, std::memory_order_relaxed); }
    bool requested() const { return flag_->load(std::memory_order_relaxed); }

    /// Long computations call this as they go, and unwind.
    void check() const {
        if (requested())
            throw Cancelled{};
    }

private:
    std::shared_ptr<std::atomic_bool> flag_ = std::make_shared<std::atomic_bool>(false);
};

} // namespace aitken
